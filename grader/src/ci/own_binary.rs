//! Whether this very program can be sent to Gradescope, whose default image is Ubuntu 22.04 on x86-64.

use std::env::consts::{ARCH, OS};
use std::fs;

use crate::engine::Engine;
use crate::error::{Error, Result};

/// Ubuntu 22.04 has glibc 2.35.
const GLIBC_MINOR: u32 = 35;

/// The bytes of the running program, if they will run there and have the engine.
pub fn for_gradescope(engine: Engine) -> Result<Vec<u8>> {
    let path = std::env::current_exe().map_err(|cause| Error::bug(format!("cannot find this program: {cause}")))?;
    let bytes = fs::read(&path).map_err(|cause| Error::reading(&path, cause))?;
    let lacks_engine = engine == Engine::Wasm && !cfg!(feature = "wasm");
    match obstacle(OS, ARCH, &bytes).or(lacks_engine.then(|| "it was built without the wasm engine".to_owned())) {
        None => Ok(bytes),
        Some(cause) => Err(Error::in_file(
            &path,
            cause,
            "add `--grader-url URL --grader-sha256 HEX` for a released binary; or have Gradescope build one, \
             with `--grader-git URL --grader-rev COMMIT` or `--grader-crate FILE`",
        )),
    }
}

fn obstacle(os: &str, arch: &str, elf: &[u8]) -> Option<String> {
    if (os, arch) != ("linux", "x86_64") {
        return Some(format!("it is built for {os} on {arch}, and Gradescope runs linux on x86_64"));
    }
    // The symbol versions that a program needs are plain strings in its dynamic string table.
    let versions = elf.split(|&byte| byte == 0).filter_map(|name| name.strip_prefix(b"GLIBC_2."));
    let newest = versions.filter_map(|rest| str::from_utf8(rest).ok()?.split('.').next()?.parse::<u32>().ok()).max()?;
    (newest > GLIBC_MINOR)
        .then(|| format!("it needs glibc 2.{newest}, and Gradescope's Ubuntu 22.04 has 2.{GLIBC_MINOR}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_newer_glibc_or_another_machine_is_an_obstacle() {
        let old = b"\0GLIBC_2.2.5\0GLIBC_2.35\0GLIBC_2.4\0";
        assert_eq!(obstacle("linux", "x86_64", old), None);
        assert!(obstacle("windows", "x86_64", b"MZ").unwrap().contains("windows"));
        assert!(obstacle("linux", "aarch64", old).unwrap().contains("aarch64"));
        assert!(obstacle("linux", "x86_64", b"\0GLIBC_2.39\0GLIBC_2.4\0").unwrap().contains("glibc 2.39"));
    }
}
