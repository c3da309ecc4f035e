//! The teacher's settings that bear on outputs and not on grading, and how a run takes them over from another.

use serde::{Deserialize, Serialize};

use super::policy::{Deadline, Percent, Policy};
use crate::batch::time::Delay;
use crate::error::{Error, Result};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Rules {
    pub late: Option<Policy>,
    pub hide_inputs: bool,
    pub keep_grades: bool,
    /// Whether one member's submission counts for their group in the roster.
    pub groups: bool,
}

/// What a command says. Whatever it leaves out stays as it was.
#[derive(Default)]
pub struct RuleChanges {
    /// `Some(None)` removes the late policy.
    pub deadline: Option<Option<Deadline>>,
    pub grace: Option<Delay>,
    pub daily: Option<Percent>,
    pub cap: Option<Percent>,
    pub hide_inputs: Option<bool>,
    pub keep_grades: bool,
    pub groups: bool,
}

impl Rules {
    /// What a regrade must not lose to a forgotten flag. The rest goes with lists that are named on each run.
    pub fn lasting(self) -> Self {
        Self { late: self.late, hide_inputs: self.hide_inputs, ..Self::default() }
    }

    /// They may come from an earlier run, so each run says what they are.
    pub fn notes(&self) -> impl Iterator<Item = String> {
        let hidden = self.hide_inputs.then(|| "failing inputs are left out of the students' pages".to_owned());
        self.late.iter().map(Policy::to_string).chain(hidden)
    }

    pub fn changed(self, with: &RuleChanges) -> Result<Self> {
        let late = match (with.deadline.clone(), self.late) {
            (Some(Some(deadline)), Some(earlier)) => Some(Policy { deadline, ..earlier }),
            (Some(deadline), _) => deadline.map(Policy::new),
            (None, earlier) => earlier,
        };
        if late.is_none() && (with.grace.is_some() || with.daily.is_some() || with.cap.is_some()) {
            return Err(Error::input(
                "a late policy needs a deadline",
                "add --deadline '2026-12-04 23:59 Europe/Paris'",
            ));
        }
        Ok(Self {
            late: late.map(|late| Policy {
                grace: with.grace.unwrap_or(late.grace),
                daily: with.daily.unwrap_or(late.daily),
                cap: with.cap.unwrap_or(late.cap),
                ..late
            }),
            hide_inputs: with.hide_inputs.unwrap_or(self.hide_inputs),
            keep_grades: with.keep_grades || self.keep_grades,
            groups: with.groups || self.groups,
        })
    }
}
