//! Picks out what a student wrote for one exercise, to show and to compare.

use crate::batch::intake::Assignment;
use crate::course::Exercise;
use crate::report::render::html::SourceFile;
use crate::submission::Sources;
use crate::sys::text::clip;

/// Far more than any solution, and little enough for a page.
const MAX_CHARS: usize = 60_000;
const MAX_FILES: usize = 20;

/// The exercise's file, and the edited helpers that it uses, directly or not.
pub fn written_for(exercise: &Exercise, sources: &Sources, assignment: &Assignment) -> Vec<SourceFile> {
    let own = exercise.file();
    let is_written = |path: &&String| path.ends_with(".rs") && assignment.is_work(path, &sources.files[*path]);
    let mut waiting: Vec<&String> = sources.files.keys().filter(is_written).collect();
    waiting.retain(|path| **path == own || !assignment.is_exercise(path));
    let (mut taken, mut room) = (Vec::<SourceFile>::new(), MAX_CHARS);
    while taken.len() < MAX_FILES && room > 0 {
        let is_needed = |path: &&String| {
            let uses = |words: &str| taken.iter().any(|file| file.text.contains(words));
            match module(path) {
                name if name == module(&own) || exercise.is_at_root => true,
                "lib" => uses("crate::") && sources.text(path).is_some_and(|text| text.contains("fn ")),
                name => uses(&format!("{name}::")) || uses(&format!("::{name}")),
            }
        };
        let Some(at) = waiting.iter().position(|path| **path == own).or(waiting.iter().position(is_needed)) else {
            break;
        };
        let path = waiting.remove(at);
        let text = clip(sources.text(path).unwrap_or_default(), room);
        room = room.saturating_sub(text.chars().count());
        taken.push(SourceFile { path: path.clone(), text });
    }
    taken
}

fn module(path: &str) -> &str {
    path.split(['/', '.']).nth(1).unwrap_or_default()
}
