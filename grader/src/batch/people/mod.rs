//! The teacher's own lists: who is in the class, and where their grades go.

mod attendance;
mod columns;
mod decimal;
mod groups;
mod handin;
mod matching;
#[cfg(test)]
mod properties;
mod roster;
mod sheet;
mod sheets;
mod standing;
mod table;
mod totals;
mod worksheet;

pub use self::attendance::{Attendance, Lists};
pub use self::handin::Handin;
pub use self::sheet::Sheet;
pub use self::sheets::Sheets;
pub use self::standing::Standing;
pub use self::table::{Row, Table};
pub use self::worksheet::{Clash, Worksheet};
