//! The places in a student's code that work is charged to. `build` finds them, and `run` counts by them.

use std::ops::{Index, Range};

/// An index into a [`SiteMap`]. Site 0 takes the work that no other does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SiteId(pub usize);

#[derive(Clone, Debug)]
pub struct Site {
    /// From the crate's root.
    pub file: String,
    pub line: u32,
    /// The bytes of that line to point at.
    pub columns: Range<usize>,
    pub kind: Kind,
    /// The header of the function that it lies in.
    pub function: SiteId,
    /// The nearest loop or test around it, in that function.
    pub within: Option<SiteId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The header of a function, which ends on `last_line`.
    Function {
        name: String,
        last_line: u32,
    },
    /// A call of a function, a method or a macro such as `format!`. `on` is the type of std that
    /// the method's receiver was declared with, where the source says so.
    Call {
        name: String,
        on: Option<&'static str>,
    },
    Loop,
    /// The condition of an `if`.
    Test,
    Other,
}

/// The sites of one library. It is empty where the source could not be marked.
#[derive(Clone, Debug, Default)]
pub struct SiteMap(Vec<Site>);

impl SiteMap {
    /// How many ids there are, with site 0.
    pub fn count(&self) -> usize {
        self.0.len() + 1
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn add(&mut self, site: Site) -> SiteId {
        self.0.push(site);
        SiteId(self.0.len())
    }

    /// Takes back the sites that were added since there were `count`.
    pub fn truncate(&mut self, count: usize) {
        self.0.truncate(count - 1);
    }

    pub fn get(&self, id: SiteId) -> Option<&Site> {
        self.0.get(id.0.checked_sub(1)?)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (SiteId, &Site)> + Clone {
        self.0.iter().enumerate().map(|(index, site)| (SiteId(index + 1), site))
    }

    /// The name of the function that a site lies in.
    pub fn function_name(&self, id: SiteId) -> &str {
        match &self[self[id].function].kind {
            Kind::Function { name, .. } => name,
            _ => "",
        }
    }
}

/// For any id but 0.
impl Index<SiteId> for SiteMap {
    type Output = Site;

    fn index(&self, id: SiteId) -> &Site {
        &self.0[id.0 - 1]
    }
}
