//! `feedback.zip`, for Moodle's "Upload multiple feedback files in a zip".

use std::collections::BTreeMap;
use std::fs::File;
use std::io;
use std::path::Path;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::batch::out_folder::REPORTS;

/// Moodle gives each file to the participant whose number is in the name of its folder. `pages` is by that name.
pub fn write(out: impl io::Write + io::Seek, folder: &Path, pages: &BTreeMap<String, String>) -> io::Result<()> {
    let mut archive = ZipWriter::new(out);
    let options = SimpleFileOptions::default().compression_level(Some(1));
    for (moodle_folder, page) in pages {
        archive.start_file(format!("{moodle_folder}/report.html"), options)?;
        io::copy(&mut File::open(folder.join(REPORTS).join(page))?, &mut archive)?;
    }
    archive.finish()?;
    Ok(())
}
