//! What every output is drawn from, and where it goes.

use std::fs::File;
use std::io::{self, BufWriter};

use super::destination::Destination;
use super::row::Row;
use crate::batch::adjust::{Adjustments, WorkStamps};
use crate::batch::state::{Manifest, State};
use crate::error::{Error, Result};
use crate::sys::digest::Digest;
use crate::sys::files;

pub struct Writer<'a> {
    pub manifest: &'a Manifest,
    pub adjustments: &'a Adjustments,
    pub stamps: WorkStamps,
    pub state: &'a State,
    pub to: &'a Destination,
}

impl Writer<'_> {
    pub fn row(&self, &(index, checksum): &(usize, Digest)) -> Result<Row<'_>> {
        let record = self.state.record_as_of(&self.manifest.class[index].id, checksum)?;
        Ok(Row::new(index, record, self.manifest, self.adjustments, &self.stamps))
    }

    pub fn write(&self, name: &str, fill: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>) -> Result<()> {
        let path = self.to.folder.join(name);
        files::write_atomic_with(&path, |out| fill(out).map_err(|cause| Error::writing(&path, cause)))
    }
}
