//! A student's source as an explanation quotes it.

use crate::course::Meter;
use crate::evidence::{Location, Quote};
use crate::judge::growth::Sample;
use crate::sites::{SiteId, SiteMap};
use crate::submission::Sources;
use crate::sys::text::{clip, listed};

/// Characters that are kept before, in and after the part of a line that is pointed at.
const QUOTED: [usize; 3] = [60, 70, 40];

/// A student's source, and its sites.
#[derive(Clone, Copy)]
pub struct Code<'a> {
    pub sources: &'a Sources,
    pub sites: &'a SiteMap,
}

impl Code<'_> {
    /// What all the sites on the line of `site` count.
    pub fn on_line(self, site: SiteId, sample: &Sample, meter: Meter) -> u64 {
        let place = |id: SiteId| (self.sites[id].line, &self.sites[id].file);
        sample.profile.iter().filter(|(id, _)| place(*id) == place(site)).map(|(_, at)| at.counts[meter]).sum()
    }
}

pub fn quote(code: Code<'_>, id: SiteId, label: String) -> Quote {
    let site = &code.sites[id];
    let text =
        code.sources.text(&site.file).and_then(|text| text.lines().nth(site.line as usize - 1)).unwrap_or_default();
    let part = |range: Option<&str>| range.unwrap_or_default().to_owned();
    let before = part(text.get(..site.columns.start)).trim_start().chars().rev().collect::<String>();
    Quote {
        location: Location { file: site.file.clone(), line: site.line },
        before: clip(&before, QUOTED[0]).chars().rev().collect(),
        marked: clip(&part(text.get(site.columns.clone())), QUOTED[1]),
        after: clip(part(text.get(site.columns.end..)).trim_end(), QUOTED[2]),
        label,
    }
}

/// "line 3", or "lines 3, 4 and 9".
pub fn lines(code: Code<'_>, sites: impl Iterator<Item = SiteId>) -> String {
    let mut numbers: Vec<u32> = sites.map(|site| code.sites[site].line).collect();
    numbers.sort();
    numbers.dedup();
    format!("line{} {}", if numbers.len() == 1 { "" } else { "s" }, listed(numbers.iter().map(u32::to_string)))
}

pub fn noun(meter: Meter) -> String {
    if meter == Meter::Bytes { "bytes copied".to_owned() } else { meter.to_string() }
}
