//! Writes what the teacher reads and uploads, from the saved records, one at a time.

mod destination;
mod feedback;
mod grades;
mod notices;
mod pages;
mod redact;
mod results;
mod row;
mod summary;
mod tables;
mod uploads;
mod writer;

pub use self::destination::{Destination, Dialect};
pub use self::summary::Summary;

use self::uploads::Uploads;
use self::writer::Writer;
use super::adjust::Adjustments;
use super::people::Worksheet;
use super::state::{Manifest, State};
use crate::error::Result;

/// Writes every output, then marks the run as finished.
pub fn publish(
    manifest: &Manifest,
    adjustments: &Adjustments,
    worksheet: Option<Worksheet>,
    state: &State,
    to: &Destination,
) -> Result<Summary> {
    let mut stamps = state.stamps();
    stamps.update(adjustments, |index| {
        let (_, checksum) = manifest.records.iter().find(|entry| entry.0 == index)?;
        state.record_as_of(&manifest.class[index].id, *checksum).ok()
    });
    state.save_stamps(&stamps)?;
    let writer = Writer { manifest, adjustments, stamps, state, to };
    let unconfined = manifest.missing_protections.iter().map(|lack| format!("graded unconfined: {lack}"));
    let mut summary = Summary {
        shard: manifest.shard,
        engine: Some(manifest.setup.engine),
        max_score: manifest.setup.max_score(),
        ignored: manifest.ignored.clone(),
        notes: unconfined.chain(manifest.sheets.notes()).chain(adjustments.rules.notes()).collect(),
        folder: to.folder.clone(),
        ..Summary::default()
    };
    let mut pages = writer.write_pages()?;
    let mut uploads = Uploads::new(worksheet, summary.max_score, adjustments.rules.keep_grades);
    writer.write_tables(std::mem::take(&mut pages.similar), &mut uploads, &mut summary)?;
    writer.remove_old_pages(&pages)?;
    writer.write_uploads(uploads, &mut summary)?;
    state.finish(manifest)?;
    Ok(summary)
}
