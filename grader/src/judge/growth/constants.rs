//! Every number that a verdict on growth rests on. `docs/complexity.md` follows the same order, and
//! `calibration.rs` measures what they give together.
//!
//! An *excess* is measured in logs: 0 is the bound, and 1 is the bound times log n.

/// Below this size, fixed costs and base cases say nothing about growth.
pub const SMALLEST_SIZE: u64 = 8;

/// An excess up to this is within the bound. An extra log n shows as 0.4 even under a linear term
/// of 20n on the same line, while a lower term that dies away as slowly as n^-0.16 shows as 0.15.
pub const ALLOWED_EXCESS: f64 = 0.25;

/// The same, read over wide stretches. They reach down to sizes where lower terms of both signs mix.
pub const ALLOWED_WIDE_EXCESS: f64 = 0.5;

/// By how many standard errors an excess must be above 0 to count against the student.
pub const ERRORS_TO_FAIL: f64 = 4.5;

/// By how many standard errors an excess must be below 1 for the doubt to be over.
pub const ERRORS_TO_CLEAR: f64 = 4.5;

/// Noise is estimated from the zigzags of a series. An estimate from this many is doubled, and one
/// from more is raised less, since a few can be small by chance.
pub const ZIGZAGS: usize = 8;

/// Under a bound with a log, the wander of a series is taken to be this many times what it shows.
/// Real skip lists can look smooth for six sizes in a row.
pub const WANDER_MARGIN: f64 = 2.25;

/// One round of sizes can look smooth by chance. It takes this many to fail, or to overrule a sign of excess.
pub const FEWEST_ROUNDS: usize = 4;

/// A site with a smaller share of the work is not judged. It could not hide much, and rare
/// branches come and go with the input.
pub const SMALLEST_SHARE: f64 = 0.02;

/// Nor is a site that counts less than this: a short scan at the end of a search is uneven.
pub const SMALLEST_COUNT: u64 = 32;

/// A site that outgrows the bound by more than this power of n is *steep*. So is a branch that is merely
/// taken more and more often, until it is always taken. A site that is really too slow soon outweighs the rest.
pub const STEEP_POWER: f64 = 0.3;

/// So steep sites count only once what they do beyond the bound is this share of all the work. So does
/// any site where few sizes can be afforded.
pub const SURPLUS_SHARE: f64 = 0.25;

/// While the total loses ground on a bound with no log, work may only be moving from one site to another,
/// as from making a trie's nodes to following them. Chance alone seldom lowers it this many times in a row.
pub const FALLING_SIZES: usize = 5;

/// Where the statement allows a cutoff and the bound is above n log n, the share of calls that fall
/// under it drifts with n. So an excess must also be this power of n, or 6% a doubling. The next
/// class is at least 14% away, and an extra log n about 8%.
pub const DRIFT_POWER: f64 = 0.085;

/// At sizes that rise as a recursion splits, counts are exact but for a carry or two. So growth need
/// only be this many times the bound's; six products of thirds are 1.05 times it.
pub const SPLIT_MARGIN: f64 = 1.02;
