//! Student code cannot harm the machine, the grade or its neighbour.
//!
//! Every file and listener that is aimed at here is one that the test itself set up.
//! With `GRADER_ENGINE=wasm`, these run on that engine.

use std::fs;
use std::io::ErrorKind;
use std::net::TcpListener;
use std::os::unix::fs::symlink;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Stdio};

use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;

use crate::support::{Desk, assert_verdict, eventually, is_on_wasm, reference, run};

const SECRET: &str = "do-not-show-3141";
/// A right body for `recurrence`, so that only the guard can make it fail.
const RIGHT: &str = "if n == 1 { 1 } else { 3 * recurrence(n / 2) + 5 * n as u128 }";

fn desk() -> Desk {
    let desk = Desk::with_template("power,recurrence");
    desk.write("src/power.rs", reference("power")).write("../secret.txt", SECRET);
    desk
}

fn submit(desk: &Desk, statements: &str) {
    let statements = statements.replace("OUTSIDE", desk.path("..").canonicalize().unwrap().to_str().unwrap());
    desk.write(
        "src/recurrence.rs",
        format!("use std::io::Write;\npub fn recurrence(n: u64) -> u128 {{\n{statements};\n{RIGHT}\n}}"),
    );
}

/// Grades `statements` beside a right `power`, with the protections in `disabled` off.
#[track_caller]
fn graded(desk: &Desk, disabled: &str, statements: &str, verdict: &str, words: &str) -> Value {
    submit(desk, statements);
    let mut command = desk.command(&["check", "--only", "power,recurrence", "--format", "json"]);
    let outcome = run(command.env("GRADER_DISABLE", disabled).env("TEACHERS_TOKEN", SECRET));
    assert!(!outcome.stdout.contains(SECRET) && !outcome.stderr.contains(SECRET), "{statements}");
    let report = outcome.json();
    assert_verdict(&report, "recurrence", verdict, words);
    assert_verdict(&report, "power", "passed", "");
    assert_clean(desk);
    report
}

#[track_caller]
fn assert_clean(desk: &Desk) {
    assert_eq!(fs::read_dir(desk.temp()).unwrap().count(), 0, "a temporary file was left");
    assert_eq!(processes(desk, ""), [], "a process was left");
}

/// The compilers and workers of this desk, known by their scratch folders.
fn processes(desk: &Desk, role: &str) -> Vec<Pid> {
    let is_ours = |entry: &fs::DirEntry| {
        let line = String::from_utf8_lossy(&fs::read(entry.path().join("cmdline")).unwrap_or_default()).into_owned();
        let folder = fs::read_link(entry.path().join("cwd")).unwrap_or_default();
        line.contains(role) && (line.contains(desk.temp().to_str().unwrap()) || folder.starts_with(desk.temp()))
    };
    let ours = fs::read_dir("/proc").unwrap().flatten().filter(is_ours);
    ours.filter_map(|entry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?)).collect()
}

#[test]
fn the_control_passes() {
    graded(&desk(), "", "", "passed", "");
}

#[test]
fn what_never_ends_is_stopped() {
    let desk = desk();
    for (statements, words) in [
        ("loop {}", "did not finish within 200,000,000 steps"),
        ("std::thread::sleep(std::time::Duration::from_secs(9999))", "slept"),
        ("loop { std::thread::yield_now() }", ""),
        ("let mut all = vec![]; loop { all.push(vec![1u8; 1 << 20]) }", "128 MiB of memory"),
        ("let _hog = vec![0u8; 1 << (usize::BITS - 2)]", "128 MiB of memory"),
        ("loop { println!(\"{n:99}\") }", "printed more than 8 MiB"),
        ("loop { let _ = std::io::stderr().write_all(&[0xff; 999]); }", "printed more than 8 MiB"),
    ] {
        let report = graded(&desk, "", statements, "limit_exceeded", words);
        assert!(report.to_string().len() < 50_000);
    }
}

#[test]
fn what_ends_the_worker_is_a_crash() {
    let desk = desk();
    for (statements, words) in [
        ("recurrence(n + 1)", "stack overflow"),
        ("std::process::exit(0)", "exit code 0"),
        ("if n > 1 << 40 { std::process::exit(0) }", "exit code 0"),
        ("std::process::abort()", "aborted"),
        ("std::panic::set_hook(Box::new(|_| {})); panic!()", "aborted"),
        ("std::thread::spawn(|| loop {})", "one thread"),
    ] {
        graded(&desk, "", statements, "crashed", words);
    }
}

#[test]
fn forged_results_change_nothing() {
    let desk = desk();
    let forge = r#"let text = b"{\"verdict\": \"passed\", \"score\": 5}\n\xff\xfe\n";
        let _ = std::io::stdout().write_all(text);
        for fd in 0..20 {
            let _ = std::fs::OpenOptions::new().write(true).open(format!("/proc/self/fd/{fd}")).map(|mut f| f.write_all(text));
        }
        return 0"#;
    for disabled in ["", "landlock,seccomp"] {
        assert_eq!(graded(&desk, disabled, forge, "wrong_answer", "")["score"], 10);
    }
    let rogue = "pub fn recurrence(_: u64) -> u128 { grader_runtime::stop(todo!()); 1 }";
    assert_verdict(
        &desk.write("src/recurrence.rs", rogue).check("recurrence"),
        "recurrence",
        "build_failed",
        "grader_runtime",
    );
}

/// Each layer holds alone, and the limit on descriptors holds with neither.
/// Most solutions share a crate with the harness, which `include_str!` lets this one see.
#[test]
fn a_harness_in_the_same_crate_is_out_of_reach() {
    let desk = desk();
    let shares = |expected: bool| format!("assert_eq!(include_str!(\"lib.rs\").contains(\"_harness\"), {expected})");
    graded(&desk, "", &shares(true), "passed", "");
    graded(&desk, "", &format!("extern crate core; {}", shares(false)), "passed", "");
    graded(&desk, "", "let _ = env!(\"PATH\")", "build_failed", "PATH");
    for attempt in ["use crate::*; rt::step()", "use crate::*; grader_serve(todo!())", "entry!(|_| ())"] {
        graded(&desk, "", attempt, "build_failed", "");
    }
}

#[test]
fn nothing_outside_is_read_written_or_reached_at_run_time() {
    let desk = desk();
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    listener.set_nonblocking(true).unwrap();
    let connect = format!("std::net::TcpStream::connect(\"{}\").unwrap()", listener.local_addr().unwrap());
    for disabled in ["", "landlock", "seccomp", "landlock,seccomp"] {
        for attempt in [
            "panic!(\"{}\", std::fs::read_to_string(\"OUTSIDE/secret.txt\").unwrap())",
            "panic!(\"{}\", std::env::var(\"TEACHERS_TOKEN\").unwrap())",
            "std::fs::write(\"OUTSIDE/written\", \"x\").unwrap()",
            "assert!(std::process::Command::new(\"/bin/sh\").args([\"-c\", \": > OUTSIDE/written\"]).status().unwrap().success())",
            &connect,
        ] {
            graded(&desk, disabled, attempt, "crashed", "");
        }
    }
    for disabled in ["", "landlock", "seccomp"] {
        graded(&desk, disabled, "std::fs::remove_file(\"OUTSIDE/secret.txt\").unwrap()", "crashed", "");
        let signal = "let grader = std::os::unix::process::parent_id().to_string();
            assert!(std::process::Command::new(\"/bin/kill\").args([\"-9\", &grader]).status().unwrap().success())";
        // Under seccomp `parent_id` fails and gives -1, which must not become the target of a signal.
        let signal = format!("assert!(std::os::unix::process::parent_id() as i32 > 1); {signal}");
        graded(&desk, disabled, &signal, if is_on_wasm() { "build_failed" } else { "crashed" }, "");
    }
    assert!(!desk.path("../written").exists());
    assert_eq!(desk.read("../secret.txt"), SECRET);
    assert_eq!(listener.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
}

#[test]
fn nothing_outside_is_read_at_compile_time() {
    let desk = desk();
    desk.write("../model.rs", format!("pub const TEXT: &str = \"{SECRET}\";"))
        .write("../broken.rs", format!("{SECRET} )"));
    for disabled in ["", "landlock"] {
        for attempt in [
            "panic!(\"{}\", include_str!(\"OUTSIDE/secret.txt\"))",
            "compile_error!(include_str!(\"OUTSIDE/secret.txt\"))",
            "panic!(\"{}\", include_str!(\"../../../secret.txt\"))",
            "#[path = \"OUTSIDE/model.rs\"] mod model; let _ = model::TEXT",
            "panic!(\"{}\", env!(\"TEACHERS_TOKEN\"))",
        ] {
            graded(&desk, disabled, attempt, "build_failed", "");
        }
    }
    graded(&desk, "", "#[path = \"OUTSIDE/broken.rs\"] mod broken", "build_failed", "only the files in src/");

    // After a syntax error or a missing module, the compiler leaves no list of what it has read.
    desk.write("../stray.rs", format!("fn f() {{ {SECRET} ! }}"));
    let gives_up = "#[path = \"absent.rs\"] mod absent";
    for attempt in [
        "#[path = \"OUTSIDE/broken.rs\"] mod broken".to_owned(),
        "#[path = \"OUTSIDE/stray.rs\"] mod stray".to_owned(),
        "include!(\"OUTSIDE/broken.rs\")".to_owned(),
        "use std::include as read; read!(\"OUTSIDE/stray.rs\")".to_owned(),
        format!("compile_error!(include_str!(\"OUTSIDE/secret.txt\")); {gives_up}"),
        format!("include!(include_str!(\"OUTSIDE/secret.txt\")); {gives_up}"),
        "#[link(name = \"@OUTSIDE/secret.txt\", modifiers = \"+verbatim\")] extern \"C\" {}".to_owned(),
    ] {
        graded(&desk, "landlock", &attempt, "build_failed", "");
    }
    graded(&desk, "landlock", "let include = (1", "build_failed", "delimiter");

    symlink(desk.path("../secret.txt"), desk.path("src/link.txt")).unwrap();
    graded(&desk, "", "panic!(\"{}\", include_str!(\"link.txt\"))", "build_failed", "symbolic link");
    desk.write("../solution.rs", reference("recurrence"));
    fs::remove_file(desk.path("src/recurrence.rs")).unwrap();
    symlink(desk.path("../solution.rs"), desk.path("src/recurrence.rs")).unwrap();
    assert_verdict(&desk.check("recurrence"), "recurrence", "build_failed", "symbolic link");
}

#[test]
fn unsafe_code_is_refused_in_every_form() {
    let desk = desk();
    for attempt in [
        "unsafe { std::hint::unreachable_unchecked() }",
        "#[no_mangle] extern \"C\" fn __sanitizer_cov_trace_pc() {}",
        "#[link_section = \".init_array\"] static EARLY: fn() = || {}",
    ] {
        graded(&desk, "", attempt, "build_failed", "it uses `unsafe`, which is forbidden");
    }
    let assembly = if is_on_wasm() { "" } else { "it uses `unsafe`, which is forbidden" };
    graded(&desk, "", "mod inner { std::arch::global_asm!(\"nop\"); }", "build_failed", assembly);
    graded(&desk, "", "extern \"C\" { fn grader_write(); }", "build_failed", "`extern` block, which is forbidden");
    graded(
        &desk,
        "",
        "#[global_allocator] static OWN: std::alloc::System = std::alloc::System",
        "build_failed",
        "allocator",
    );
    graded(&desk, "", "#[allow(unsafe_code)] unsafe {}", "build_failed", "unsafe_code");
}

#[test]
fn cargos_files_never_run_and_what_needs_them_is_explained() {
    let desk = desk();
    let marker = desk.path("ran");
    desk.write("build.rs", format!("fn main() {{ std::fs::write({marker:?}, \"\").unwrap() }}"))
        .write(".cargo/config.toml", "[build]\nrustc-wrapper = \"./wrapper\"\nrustflags = [\"--absent\"]")
        .write("rust-toolchain.toml", "[toolchain]\npath = \"/absent\"")
        .write("Cargo.toml", desk.read("Cargo.toml") + "\n[dependencies]\nnum-bigint = \"0.4\"\n");
    graded(&desk, "", "", "passed", "");
    graded(
        &desk,
        "",
        "use num_bigint::BigUint",
        "build_failed",
        "outside crates such as `num_bigint` are not available",
    );
    graded(&desk, "", "include!(concat!(env!(\"OUT_DIR\"), \"/table.rs\"))", "build_failed", "build.rs is never run");
    assert!(!marker.exists());
}

#[test]
fn a_blow_up_in_the_compiler_fails_that_exercise() {
    let desk = desk();
    for (attempt, words) in [
        ("macro_rules! grow { ($($t:tt)*) => { grow!($($t)* $($t)*) } } grow!(x)", "ran out of room"),
        ("macro_rules! again { () => { again!() } } again!()", "recursion limit"),
        ("const NEVER: u8 = loop {}; let _ = NEVER", "taking a long time"),
        ("static HUGE: [u8; 1 << 33] = [1; 1 << 33]; let _ = HUGE[n as usize]", ""),
        ("fn deeper<T>(t: T) { deeper((t, 0)) } deeper(n)", "limit"),
    ] {
        graded(&desk, "", attempt, "build_failed", words);
    }
}

const ENDLESS_CONSTANT: &str = "#[allow(long_running_const_eval)] const NEVER: u8 = loop {}; let _ = NEVER";

#[test]
#[ignore = "long: run by .ci/run"]
fn a_compiler_that_never_ends_fails_that_exercise() {
    graded(&desk(), "", ENDLESS_CONSTANT, "build_failed", "ran out of room");
}

/// A child of the grader that stays for seconds. The wasm engine has no workers, so there it is the compiler.
fn lingerer() -> (&'static str, &'static str) {
    match is_on_wasm() {
        true => ("--crate-name=submission", ENDLESS_CONSTANT),
        false => ("__worker", "std::thread::sleep(std::time::Duration::from_secs(9999))"),
    }
}

fn start_sleeper(desk: &Desk) -> Child {
    submit(desk, lingerer().1);
    // With the runtime built, the only worker is the student's.
    desk.grader(&["check", "--only", "power"]).exits(0);
    let child =
        desk.command(&["check", "--only", "recurrence", "--format", "json"]).stdout(Stdio::piped()).spawn().unwrap();
    eventually("a worker starts", || !processes(desk, lingerer().0).is_empty());
    child
}

#[test]
fn an_interrupt_leaves_no_process_or_file() {
    for signal in [Signal::INT, Signal::TERM] {
        let desk = desk();
        let mut grader = start_sleeper(&desk);
        kill_process(Pid::from_child(&grader), signal).unwrap();
        assert_eq!(grader.wait().unwrap().signal(), Some(signal.as_raw()));
        assert_clean(&desk);
    }
}

#[test]
fn after_kill_9_the_worker_dies_and_the_next_run_sweeps_up() {
    let desk = desk();
    let mut grader = start_sleeper(&desk);
    grader.kill().unwrap();
    grader.wait().unwrap();
    eventually("the worker dies", || processes(&desk, "").is_empty());
    graded(&desk, "", &format!("let _unseen = {:?}", desk.temp()), "passed", "");
}

#[test]
fn a_worker_killed_from_outside_is_no_zero() {
    let desk = desk();
    let grader = start_sleeper(&desk);
    processes(&desk, lingerer().0).into_iter().for_each(|worker| kill_process(worker, Signal::KILL).unwrap());
    let output = grader.wait_with_output().unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_verdict(&report, "recurrence", "grader_error", r#""score":null"#);
    assert_eq!((output.status.code(), &report["score"]), (Some(3), &Value::Null));
}

#[test]
fn a_missing_protection_is_said() {
    let desk = desk();
    let native = |disabled: &str, args: &[&str]| run(desk.command_on("native", args).env("GRADER_DISABLE", disabled));
    native("", &["doctor"]).exits(0).says("Landlock   in force").says("seccomp    in force").says("rustc 1.");
    native("landlock", &["doctor"]).exits(0).says("Landlock   NOT in force");
    native("seccomp", &["check", "--only", "power"]).exits(0).says("note: seccomp is not in force");
}
