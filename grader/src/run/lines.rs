//! From return addresses to a line of the student's code.

use crate::build::Library;
use crate::report::Location;
use crate::submission::Sources;

/// The innermost frame that lies in one of the student's files. `library` needs line tables.
pub fn locate(library: &Library, frames: &[u64], sources: &Sources) -> Option<Location> {
    let loader = addr2line::Loader::new(library.path()).ok()?;
    let folder = library.path().parent()?.canonicalize().ok()?;
    frames.iter().find_map(|address| {
        // A return address lies just past its call.
        let mut inlined = loader.find_frames(address.checked_sub(1)?).ok()?;
        std::iter::from_fn(|| inlined.next().ok()?).find_map(|frame| {
            let at = frame.location?;
            let file = std::path::Path::new(at.file?).strip_prefix(&folder).ok()?.to_str()?;
            sources.files.contains_key(file).then_some(Location { file: file.to_owned(), line: at.line? })
        })
    })
}
