//! How the runtime is compiled: its flags, and the functions of std that it stands in for, as
//! `runtime/src/precompiled.rs` explains. The build script includes this file too.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use object::ReadRef;
use object::read::ReadCache;
use object::read::archive::ArchiveFile;

/// How the names start of the libraries that define those functions.
pub const LIBRARIES: [&str; 3] = ["libcore-", "liballoc-", "libstd-"];

/// At any lower level, a student's crate would share the runtime's uncounted copies of generic code.
const FLAGS: &str = "lib.rs --edition=2021 --crate-type=rlib --crate-name=grader_runtime --cap-lints=allow \
    -Copt-level=2 -Cpanic=abort -Ccodegen-units=2 -Clto=off -Cembed-bitcode=no -Cno-vectorize-loops -Cno-vectorize-slp \
    -Crelro-level=partial";

/// The runtime's word for each function, and the paths that it has had in releases of std.
const FUNCTIONS: [(&str, &[&str]); 13] = [
    ("print", &["std::io::stdio::_print"]),
    ("eprint", &["std::io::stdio::_eprint"]),
    ("count_chars", &["core::str::count::do_count_chars"]),
    ("from_utf8", &["core::str::converts::from_utf8"]),
    ("from_utf8_mut", &["core::str::converts::from_utf8_mut"]),
    ("str_from_utf8", &["<str>::from_utf8", "core::str::<impl str>::from_utf8"]),
    ("from_utf8_lossy", &["<alloc::string::String>::from_utf8_lossy", "alloc::string::String::from_utf8_lossy"]),
    ("utf8_chunk", &["<core::str::lossy::Utf8Chunks as core::iter::traits::iterator::Iterator>::next"]),
    ("memchr", &["core::slice::memchr::memchr_aligned"]),
    ("memrchr", &["core::slice::memchr::memrchr", "core::slice::memchr::memrchr_aligned"]),
    ("new_searcher", &["<core::str::pattern::StrSearcher>::new", "core::str::pattern::StrSearcher::new"]),
    (
        "parse_f32",
        &[
            "<f32 as core::str::traits::FromStr>::from_str",
            "core::num::dec2flt::<impl core::str::traits::FromStr for f32>::from_str",
        ],
    ),
    (
        "parse_f64",
        &[
            "<f64 as core::str::traits::FromStr>::from_str",
            "core::num::dec2flt::<impl core::str::traits::FromStr for f64>::from_str",
        ],
    ),
];

macro_rules! handles {
    ($($word:literal $handle:literal,)*) => {[$(
        (concat!($word, "_write"), &[concat!("<", $handle, " as std::io::Write>::write")]),
        (concat!($word, "_write_all"), &[concat!("<", $handle, " as std::io::Write>::write_all")]),
        (concat!($word, "_write_fmt"), &[concat!("<", $handle, " as std::io::Write>::write_fmt")]),
    )*]};
}

/// Those that only WebAssembly needs, for `runtime/src/wasm/stand_ins.rs`.
const SYSTEM: [(&str, &[&str]); 9] = [
    ("instant_now", &["<std::time::Instant>::now", "std::time::Instant::now"]),
    ("instant_elapsed", &["<std::time::Instant>::elapsed", "std::time::Instant::elapsed"]),
    ("time_now", &["<std::time::SystemTime>::now", "std::time::SystemTime::now"]),
    ("time_elapsed", &["<std::time::SystemTime>::elapsed", "std::time::SystemTime::elapsed"]),
    ("sleep", &["std::thread::functions::sleep", "std::thread::sleep"]),
    ("sleep_ms", &["std::thread::functions::sleep_ms", "std::thread::sleep_ms"]),
    ("exit", &["std::process::exit"]),
    ("process_id", &["std::process::id"]),
    ("hash_keys", &["std::sys::random::unsupported::hashmap_random_keys"]),
];
const HANDLES: [(&str, &[&str]); 18] = handles! {
    "out" "std::io::stdio::Stdout",
    "out_ref" "&std::io::stdio::Stdout",
    "out_lock" "std::io::stdio::StdoutLock",
    "err" "std::io::stdio::Stderr",
    "err_ref" "&std::io::stdio::Stderr",
    "err_lock" "std::io::stdio::StderrLock",
};

/// Those in `folder` whose names start so, in order.
pub fn rlibs(folder: &Path, start: &str) -> Vec<PathBuf> {
    let fits = |name: &str| name.starts_with(start) && name.ends_with(".rlib");
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut rlibs = Vec::from_iter(entries.filter(|it| fits(&it.file_name().to_string_lossy())).map(|it| it.path()));
    rlibs.sort();
    rlibs
}

/// `variables` come from [`find`], and go into the compiler's environment as well.
pub fn flags(variables: &[(&str, String)]) -> Vec<String> {
    let settings = variables.iter().map(|(word, _)| format!("--cfg={word}"));
    FLAGS.split_whitespace().map(String::from).chain(settings).collect()
}

/// The word and the mangled name of each function that these libraries define.
pub fn find(libraries: &[PathBuf]) -> Vec<(&'static str, String)> {
    let mut found: Vec<(&str, String)> = Vec::new();
    for file in libraries.iter().filter_map(|path| File::open(path).ok()) {
        for name in symbols(&ReadCache::new(file)) {
            let path = format!("{:#}", rustc_demangle::demangle(name));
            let mut known = FUNCTIONS.iter().chain(&SYSTEM).chain(&HANDLES);
            let word = known.find(|(_, paths)| paths.contains(&path.as_str())).map(|(word, _)| *word);
            found.extend(
                word.filter(|word| found.iter().all(|(known, _)| known != word)).map(|word| (word, name.to_owned())),
            );
        }
    }
    found
}

/// The names that an rlib defines.
pub fn symbols<'a>(rlib: impl ReadRef<'a>) -> impl Iterator<Item = &'a str> {
    let table = ArchiveFile::parse(rlib).and_then(|archive| archive.symbols());
    table.into_iter().flatten().flatten().filter_map(|symbol| str::from_utf8(symbol.ok()?.name()).ok())
}
