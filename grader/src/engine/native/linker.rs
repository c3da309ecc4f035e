//! Finding the linker. That is Rust's own where there is one, since going through the C compiler
//! starts three more programs. The C compiler is then only asked where the system's libraries are.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::engine::{Linker, shipped_linker};
use crate::error::{Error, Result};
use crate::sys::rust::{ask, on_path};

const INSTALL: &str =
    "install a C toolchain: `apt install build-essential` on Debian or Ubuntu, `dnf install gcc` on Fedora";
/// What the C compiler runs in order to link.
const TOOLS: [&str; 4] = ["/bin", "/usr/bin", "/usr/libexec", "/usr/local/libexec"];
/// What std links with.
const SYSTEM_LIBRARIES: [&str; 7] = ["c", "m", "gcc_s", "util", "rt", "pthread", "dl"];

pub struct Linking {
    c_compiler: Linker,
    sysroot: PathBuf,
    /// With the folders of the system's libraries. Left until a build needs it.
    direct: OnceLock<Option<(Linker, Vec<PathBuf>)>>,
    is_direct_refused: AtomicBool,
}

impl Linking {
    pub fn find(sysroot: &Path) -> Result<Self> {
        Ok(Self {
            c_compiler: c_compiler()?,
            sysroot: sysroot.to_owned(),
            direct: OnceLock::new(),
            is_direct_refused: AtomicBool::new(false),
        })
    }

    pub fn linker(&self) -> &Linker {
        self.direct().map_or(&self.c_compiler, |(linker, _)| linker)
    }

    /// Debian's rustc, for one, can link a library in no other way.
    pub fn use_c_compiler(&self) {
        self.is_direct_refused.store(true, Ordering::SeqCst);
    }

    /// The flags of rustc that pass `arguments` to the linker.
    pub fn flags(&self, arguments: impl Iterator<Item = String>) -> Vec<String> {
        let Some((_, folders)) = self.direct() else {
            return vec![arguments.fold("-Clink-arg=-Wl".to_owned(), |flag, argument| flag + "," + &argument)];
        };
        let folders = folders.iter().map(|folder| format!("-L{}", folder.display()));
        let arguments = arguments.chain(folders).chain(["--threads=1", "-O0"].map(String::from));
        arguments
            .map(|argument| format!("-Clink-arg={argument}"))
            .chain(["-Clinker-flavor=ld.lld".to_owned()])
            .collect()
    }

    fn direct(&self) -> Option<&(Linker, Vec<PathBuf>)> {
        if self.is_direct_refused.load(Ordering::SeqCst) {
            return None;
        }
        let find = || {
            let (program, folders) = (shipped_linker(&self.sysroot)?, library_folders(&self.c_compiler.program)?);
            Some((
                Linker {
                    files: [&folders[..], std::slice::from_ref(&program)].concat(),
                    variables: Vec::new(),
                    program,
                },
                folders,
            ))
        };
        self.direct.get_or_init(find).as_ref()
    }
}

/// `None` unless the C compiler names a folder for each of [`SYSTEM_LIBRARIES`].
fn library_folders(c_compiler: &Path) -> Option<Vec<PathBuf>> {
    let listing = ask(Command::new(c_compiler).arg("-print-search-dirs").env("LC_ALL", "C")).ok()?;
    let searched = listing.lines().find_map(|line| line.strip_prefix("libraries: ="))?;
    let mut folders = Vec::new();
    for name in SYSTEM_LIBRARIES {
        let has_it =
            |folder: &PathBuf| ["so", "a"].iter().any(|kind| folder.join(format!("lib{name}.{kind}")).is_file());
        let folder = std::env::split_paths(searched).find(has_it)?.canonicalize().ok()?;
        folders.extend((!folders.contains(&folder)).then_some(folder));
    }
    Some(folders)
}

fn c_compiler() -> Result<Linker> {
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
