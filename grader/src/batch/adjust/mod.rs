//! What stands between a measured score and a grade: the teacher's decisions and the late policy.
//!
//! None of it is saved with a result. It is applied afresh whenever the outputs are written.

mod adjustments;
mod decisions;
mod lateness;
mod outcome;
mod policy;
#[cfg(test)]
mod properties;
mod rules;
mod subjects;
mod work_stamps;

pub use self::adjustments::Adjustments;
pub use self::outcome::{Outcome, Submitted};
pub use self::policy::{Deadline, Percent};
pub use self::rules::{RuleChanges, Rules};
pub use self::subjects::Subject;
pub use self::work_stamps::WorkStamps;
