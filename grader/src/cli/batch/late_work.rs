//! The flags of `batch` and `merge` that turn measured scores into grades.

use crate::batch::{Deadline, Delay, Percent, RuleChanges};

#[derive(clap::Args)]
#[command(next_help_heading = "Late work and students' pages (remembered in --out)")]
pub struct LateWork {
    /// The deadline with its time zone, such as '2026-12-04 23:59 Europe/Paris', or `none`
    ///
    /// A Git clone is graded at its last commit before it.
    #[arg(long, value_name = "TIME", value_parser = deadline)]
    deadline: Option<Due>,
    /// How long after the deadline is still on time, such as 15m
    #[arg(long, value_name = "DELAY", value_parser = delay)]
    grace: Option<Delay>,
    /// The percentage of the score that each day begun costs [default: 0]
    #[arg(long, value_name = "PERCENT")]
    late_penalty: Option<Percent>,
    /// The most that lateness can cost [default: 100]
    #[arg(long, value_name = "PERCENT")]
    late_cap: Option<Percent>,
    /// Leave failing inputs, answers and printed text out of the students' pages
    #[arg(long)]
    hide_inputs: bool,
    /// Show them again
    #[arg(long, conflicts_with = "hide_inputs")]
    show_inputs: bool,
}

#[derive(Clone)]
struct Due(Option<Deadline>);

fn deadline(text: &str) -> Result<Due, String> {
    (text != "none").then(|| text.to_owned().try_into()).transpose().map(Due)
}

fn delay(text: &str) -> Result<Delay, &'static str> {
    Delay::parse(text).ok_or("write it with a unit, such as 15m, 2h or 1d")
}

impl LateWork {
    pub fn changes(&self) -> RuleChanges {
        RuleChanges {
            deadline: self.deadline.clone().map(|due| due.0),
            grace: self.grace,
            daily: self.late_penalty,
            cap: self.late_cap,
            hide_inputs: (self.hide_inputs || self.show_inputs).then_some(self.hide_inputs),
            ..RuleChanges::default()
        }
    }
}
