//! One tab of a headless Chromium, driven over the DevTools protocol on a pair of pipes.

use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{env, fs, thread};

use serde_json::{Value, json};
use tempfile::TempDir;
use wait_timeout::ChildExt;

const NAMES: [&str; 4] = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const FLAGS: [&str; 8] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--remote-debugging-pipe",
];
/// Only so that a hung browser fails the test.
const PATIENCE: Duration = Duration::from_secs(90);

pub struct Chromium {
    process: Child,
    messages: Receiver<Value>,
    calls: u64,
    tab: Option<Value>,
    /// Since the last page was opened.
    events: Vec<Value>,
    folder: TempDir,
}

fn program() -> PathBuf {
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path)
        .flat_map(|folder| NAMES.map(|name| folder.join(name)))
        .find(|file| file.is_file())
        .unwrap_or_else(|| panic!("the pages are tested in Chromium: install it, so that PATH has one of {NAMES:?}"))
}

impl Chromium {
    pub fn start() -> Self {
        let folder = tempfile::tempdir().unwrap();
        // Chromium reads descriptor 3 and writes 4, which `Command` cannot set without unsafe code.
        let mut process = Command::new("sh")
            .args(["-c", r#"exec "$@" 3<&0 4>&1 </dev/null >&2"#, "sh"])
            .arg(program())
            .args(FLAGS)
            .args(rustix::process::geteuid().is_root().then_some("--no-sandbox"))
            .arg(format!("--user-data-dir={}", folder.path().join("profile").display()))
            .arg("about:blank")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(fs::File::create(folder.path().join("log")).unwrap())
            .spawn()
            .unwrap();
        let (sender, messages) = mpsc::channel();
        let replies = BufReader::new(process.stdout.take().unwrap()).split(0).map_while(Result::ok);
        thread::spawn(move || {
            replies.map(|text| serde_json::from_slice(&text).unwrap()).try_for_each(|m| sender.send(m))
        });

        let mut browser = Self { process, messages, calls: 0, tab: None, events: Vec::new(), folder };
        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}));
        let attached = browser.call("Target.attachToTarget", json!({"targetId": target["targetId"], "flatten": true}));
        browser.tab = Some(attached["sessionId"].clone());
        for domain in ["Page", "Network", "Log", "Runtime"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser
    }

    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.calls += 1;
        let mut message = json!({"id": self.calls, "method": method, "params": params});
        if let Some(tab) = &self.tab {
            message["sessionId"] = tab.clone();
        }
        // Where the browser has gone, `receive` says why.
        let _ = self.process.stdin.as_mut().unwrap().write_all(format!("{message}\0").as_bytes());
        loop {
            let mut reply = self.receive();
            if reply["id"] == self.calls {
                assert!(reply["error"].is_null(), "{method}: {reply}");
                return reply["result"].take();
            }
        }
    }

    fn receive(&mut self) -> Value {
        let message = self.messages.recv_timeout(PATIENCE).unwrap_or_else(|cause| {
            let log = fs::read_to_string(self.folder.path().join("log")).unwrap_or_default();
            panic!("Chromium does not answer ({cause}):\n{log}")
        });
        assert!(message["method"] != "Page.javascriptDialogOpening", "a script ran: {message}");
        self.events.push(message.clone());
        message
    }

    /// Saves a file beside the pages, and gives its URL.
    pub fn save(&self, name: &str, content: &str) -> String {
        let file = self.folder.path().join(name);
        fs::write(&file, content).unwrap();
        format!("file://{}", file.display())
    }

    pub fn open(&mut self, html: &str) {
        let url = self.save(&format!("page{}.html", self.calls), html);
        self.load(|browser| drop(browser.call("Page.navigate", json!({"url": url}))));
    }

    /// Does something that leads to another page, and waits for that page.
    pub fn load(&mut self, action: impl FnOnce(&mut Self)) {
        self.events.clear();
        action(self);
        // The blank first page may report its own load late.
        let done = |events: &[Value]| {
            let mut since = events.iter().skip_while(|event| event["method"] != "Page.frameNavigated");
            since.any(|event| event["method"] == "Page.loadEventFired")
        };
        while !done(&self.events) {
            self.receive();
        }
    }

    pub fn eval(&mut self, expression: &str) -> Value {
        let mut reply = self.call("Runtime.evaluate", json!({"expression": expression, "returnByValue": true}));
        assert!(reply["exceptionDetails"].is_null(), "{expression}: {reply}");
        reply["result"]["value"].take()
    }

    pub fn press(&mut self, key: Key) {
        let (key, code, text) = match key {
            Key::Tab => ("Tab", 9, ""),
            Key::Enter => ("Enter", 13, "\r"),
            Key::Space => (" ", 32, " "),
        };
        for (kind, text) in [("keyDown", text), ("keyUp", "")] {
            let event = json!({"type": kind, "key": key, "windowsVirtualKeyCode": code, "text": text});
            self.call("Input.dispatchKeyEvent", event);
        }
    }

    pub fn resize(&mut self, width: u32) {
        let screen = json!({"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": false});
        self.call("Emulation.setDeviceMetricsOverride", screen);
    }

    /// One field, by JSON pointer, of each event of one kind on this page.
    pub fn seen(&mut self, method: &str, field: &str) -> Vec<Value> {
        // Events sent before this reply arrive before it.
        self.eval("0");
        let events = self.events.iter().filter(|event| event["method"] == method);
        events.map(|event| event["params"].pointer(field).unwrap().clone()).collect()
    }
}

#[derive(Clone, Copy)]
pub enum Key {
    Tab,
    Enter,
    Space,
}

impl Drop for Chromium {
    fn drop(&mut self) {
        // A closed pipe makes the browser quit, and take its child processes with it.
        drop(self.process.stdin.take());
        if !matches!(self.process.wait_timeout(Duration::from_secs(10)), Ok(Some(_))) {
            let _ = self.process.kill();
            let _ = self.process.wait();
        }
    }
}
