//! What the page is told of a class.

use crate::course::{ExerciseId, Points};
use crate::report::Report;
use crate::report::render::html::Grade;

/// One exercise of the table.
#[derive(Clone, Debug)]
pub struct Column {
    pub id: ExerciseId,
    pub title: String,
    pub points: Points,
}

/// One submission. Every string is plain text, which the page escapes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Student<'a> {
    pub id: &'a str,
    pub name: &'a str,
    /// The path of their page from the folder of `index.html`, with `/` between folders, not yet percent-encoded.
    pub link: Option<&'a str>,
    /// `None` where nothing was graded. Without a report there is no score.
    pub report: Option<&'a Report>,
    /// Why the teacher must look at this submission, which then has no score, whatever its report says.
    /// A `grader_error` in the report is listed even without a message.
    pub attention: Option<&'a str>,
    /// Short remarks beside the name, such as "late".
    pub notes: &'a [String],
    /// The page that their cells open, if it is not `link`.
    pub teacher_page: Option<&'a str>,
    pub grade: Option<Grade>,
}

/// Submissions whose code for one exercise is the same but for comments and white space.
#[derive(Clone, Debug)]
pub struct Identical {
    pub exercise: ExerciseId,
    /// As in [`Student::id`].
    pub students: Vec<String>,
}

/// Two submissions whose code for one exercise is alike.
#[derive(Clone, Debug)]
pub struct Similar {
    pub exercise: ExerciseId,
    /// As in [`Student::id`].
    pub students: [String; 2],
    pub percent: usize,
    /// The page that shows them side by side, as in [`Student::link`]. Without one, the pair is only counted.
    pub link: Option<String>,
}

/// A list of things that the teacher should know before uploading.
#[derive(Clone, Debug)]
pub struct Notice {
    pub title: String,
    pub lines: Vec<String>,
}

/// What is known of the class as a whole. An empty list leaves its section out.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    pub notices: Vec<Notice>,
    pub identical: Vec<Identical>,
    /// The closest first.
    pub similar: Vec<Similar>,
    /// Those on the roster who submitted nothing, as they should be shown.
    pub missing: Vec<String>,
    /// Submissions that match nobody on the roster: a [`Student::id`], which is linked, or any other text.
    pub unmatched: Vec<String>,
}
