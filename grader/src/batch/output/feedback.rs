//! `feedback.zip`, for Moodle's "Upload multiple feedback files in a zip".

use std::fs::File;
use std::io;
use std::path::Path;

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::destination::REPORTS;
use crate::batch::identity::Identity;

/// Moodle gives each file to the participant whose number is in the name of its folder.
pub fn write(out: impl io::Write + io::Seek, folder: &Path, students: &[&Identity]) -> io::Result<()> {
    let mut archive = ZipWriter::new(out);
    let options = SimpleFileOptions::default().compression_level(Some(1));
    for student in students {
        let Some(moodle_folder) = &student.feedback_folder else { continue };
        archive.start_file(format!("{moodle_folder}/report.html"), options)?;
        io::copy(&mut File::open(folder.join(REPORTS).join(&student.page))?, &mut archive)?;
    }
    archive.finish()?;
    Ok(())
}
