//! Finding the C compiler, which rustc links with.

use std::path::{Path, PathBuf};

use crate::engine::Linker;
use crate::error::{Error, Result};
use crate::sys::rust::on_path;

const INSTALL: &str =
    "install a C toolchain: `apt install build-essential` on Debian or Ubuntu, `dnf install gcc` on Fedora";
/// What the C compiler runs in order to link.
const TOOLS: [&str; 4] = ["/bin", "/usr/bin", "/usr/libexec", "/usr/local/libexec"];

pub fn find() -> Result<Linker> {
    // A wrapper such as ccache needs a home folder, which a confined linker does not have.
    let is_real =
        |path: &PathBuf| path.canonicalize().is_ok_and(|real| !real.ends_with("ccache") && !real.ends_with("sccache"));
    let program = ["cc", "gcc", "clang"].into_iter().flat_map(on_path).find(is_real);
    let program = program.ok_or_else(|| Error::fault("no linker was found: there is no `cc` on PATH", INSTALL))?;

    let real = program.canonicalize().unwrap_or_else(|_| program.clone());
    let prefix = real.ancestors().nth(2).unwrap_or(Path::new("/usr"));
    let own = ["bin", "lib", "lib64", "libexec"].map(|part| prefix.join(part));
    // The C compiler looks there for its own parts.
    let search_path = format!("{}:/usr/bin:/bin", program.parent().unwrap_or(Path::new("/usr/bin")).display());
    Ok(Linker {
        files: TOOLS.into_iter().map(PathBuf::from).chain(own).collect(),
        variables: vec![("PATH", search_path)],
        program,
    })
}
