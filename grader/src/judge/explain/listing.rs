//! The student's source, with the cost beside each line.

use std::collections::BTreeMap;

use super::{Code, blame, code};
use crate::course::Meter;
use crate::course::spec::Family;
use crate::evidence::{ListedFile, ListedLine, Listing};
use crate::judge::growth::{Growth, Sample};
use crate::sites::{Kind, SiteId};
use crate::sys::text::{clip, thousands};

/// Past this, only the lines that cost something are listed, and past twice this only the first.
const MOST_LINES: usize = 400;
const LONGEST_LINE: usize = 160;

/// The functions that ran at the last size. `None` without sites.
pub fn listing(code: Code<'_>, family: &Family, growth: &Growth) -> Option<Listing> {
    let mut latest = growth.samples().rev();
    let (run, earlier) = (latest.next()?, latest.next());
    let operation = Some(growth.lead()).filter(|meter| meter.is_operation());
    let is_asked = |meter: Meter| family.on_memory.iter().chain([family]).any(|held| held.held == Some(meter));
    let mut stacks: BTreeMap<(&str, u32), u64> = BTreeMap::new();
    let mut lines: BTreeMap<(&str, u32), ListedLine> = BTreeMap::new();
    for (id, site) in code.sites.iter().filter(|(_, site)| run.profile[site.function].runs > 0) {
        if let Kind::Function { last_line, .. } = site.kind {
            (site.line..=last_line).for_each(|line| _ = lines.entry((&site.file, line)).or_default());
        }
        let (line, counts) = (lines.entry((&site.file, site.line)).or_default(), run.profile[id]);
        line.runs = line.runs.max(counts.runs);
        line.steps += counts.counts[Meter::Steps];
        line.earlier_steps += earlier.map_or(0, |earlier| earlier.profile[id].counts[Meter::Steps]);
        line.operations += operation.map_or(0, |meter| counts.counts[meter]);
        line.bytes += counts.counts[Meter::Bytes];
        if is_asked(Meter::Memory) {
            // Two recursive calls on one line take turns on one stack.
            let stack = stacks.entry((&site.file, site.line)).or_default();
            line.memory += counts.counts[Meter::Memory] - counts.stack.min(*stack);
            *stack = counts.stack.max(*stack);
        }
        line.retained += if is_asked(Meter::Retained) { counts.counts[Meter::Retained] } else { 0 };
    }
    if lines.len() > MOST_LINES {
        lines.retain(|_, line| line.steps > 0);
    }
    let mut files: Vec<ListedFile> = Vec::new();
    let mut texts: Vec<&str> = Vec::new();
    for ((file, number), line) in lines.into_iter().take(2 * MOST_LINES) {
        if files.last().is_none_or(|last| last.file != file) {
            files.push(ListedFile { file: file.to_owned(), lines: Vec::new() });
            texts = code.sources.text(file).unwrap_or_default().lines().collect();
        }
        let text = clip(texts.get(number as usize - 1).map_or("", |text| text.trim_end()), LONGEST_LINE);
        files.last_mut()?.lines.push(ListedLine { line: number, text, ..line });
    }
    let recursive = run.profile.iter().filter(|(_, counts)| counts.depth > 1);
    (!files.is_empty()).then(|| Listing {
        family: family.name.clone(),
        n: run.n,
        earlier_n: earlier.map(|earlier| earlier.n),
        operation,
        steps: run.counts[Meter::Steps],
        files,
        recursion: recursive.map(|(function, _)| recursion(code, run, function)).collect(),
    })
}

/// How a function's calls branch.
pub fn recursion(code: Code<'_>, run: &Sample, function: SiteId) -> String {
    let counts = run.profile[function];
    let branches = counts.branches();
    let each = match (branches * 10.0).round() / 10.0 {
        1.0 => "1 more call".to_owned(),
        whole if whole.fract() == 0.0 => format!("{whole} more calls"),
        mean => format!("{mean} more calls on average"),
    };
    let mut sites = blame::recursive_sites(run, function).map(|(site, _)| site).peekable();
    let place = if sites.peek().is_some() { format!(", on {}", code::lines(code, sites)) } else { String::new() };
    format!(
        "`{}` was called {} times, {} levels deep; a call that recurses makes {each}{place}",
        code.sites.function_name(function),
        thousands(counts.runs),
        thousands(counts.depth),
    )
}
