//! Drives a headless Chromium through its DevTools protocol. The messages go over pipes, so no port is opened.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::driver::{Desk, locate};

const TIME_LIMIT: Duration = Duration::from_secs(120);

const OPTIONS: [&str; 10] = [
    "--headless",
    "--remote-debugging-pipe",
    "--no-first-run",
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND",
];

/// A browser with one tab.
pub struct Browser {
    process: Child,
    requests: Option<ChildStdin>,
    messages: Receiver<Value>,
    last_id: u64,
    session: Option<Value>,
    loaded_pages: usize,
}

impl Browser {
    pub fn start(desk: &Desk) -> Self {
        // Chromium reads requests from file descriptor 3, and writes responses to 4.
        let mut process = Command::new("sh")
            .args(["-c", r#"exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1"#, "sh"])
            .arg(locate("chromium").unwrap())
            .args(OPTIONS)
            .args(nix::unistd::Uid::effective().is_root().then_some("--no-sandbox"))
            .arg(format!("--user-data-dir={}", desk.path("browser").display()))
            .arg("about:blank")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(process.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        thread::spawn(move || {
            for message in output.split(0).map_while(Result::ok) {
                let _ = sender.send(serde_json::from_slice(&message).unwrap());
            }
        });
        let requests = process.stdin.take();
        let mut browser = Self { process, requests, messages, last_id: 0, session: None, loaded_pages: 0 };
        let tab = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let attached = browser.call("Target.attachToTarget", json!({ "targetId": tab["targetId"], "flatten": true }));
        browser.session = Some(attached["sessionId"].clone());
        browser.call("Page.enable", json!({}));
        browser.call("Runtime.enable", json!({}));
        browser.call("Emulation.setFocusEmulationEnabled", json!({ "enabled": true }));
        browser
    }

    fn call(&mut self, method: &str, parameters: Value) -> Value {
        self.last_id += 1;
        let mut request = json!({ "id": self.last_id, "method": method, "params": parameters });
        if let Some(session) = &self.session {
            request["sessionId"] = session.clone();
        }
        self.requests.as_mut().unwrap().write_all(format!("{request}\0").as_bytes()).unwrap();
        loop {
            let mut message = self.receive();
            if message["id"] == self.last_id {
                assert!(message["error"].is_null(), "{request} failed: {message}");
                return message["result"].take();
            }
        }
    }

    /// An error in the page's script fails the test.
    fn receive(&mut self) -> Value {
        let message = self.messages.recv_timeout(TIME_LIMIT).expect("Chromium has exited, or does not respond");
        assert_ne!(message["method"], "Runtime.exceptionThrown", "{message}");
        if message["method"] == "Page.loadEventFired" {
            self.loaded_pages += 1;
        }
        message
    }

    fn load(&mut self, method: &str, parameters: Value) {
        let loaded_before = self.loaded_pages;
        self.call(method, parameters);
        while self.loaded_pages == loaded_before {
            self.receive();
        }
    }

    /// Loads a file afresh. `rest` is the query and the fragment of the URL.
    pub fn open(&mut self, file: &Path, rest: &str) {
        let encode = |&byte: &u8| if byte == b'/' { "/".into() } else { format!("%{byte:02X}") };
        let path: String = file.as_os_str().as_bytes().iter().map(encode).collect();
        // Without this, a URL that differs only in its fragment would not load the page again.
        self.load("Page.navigate", json!({ "url": "about:blank" }));
        self.load("Page.navigate", json!({ "url": format!("file://{path}{rest}") }));
    }

    pub fn reload(&mut self) {
        self.load("Page.reload", json!({}));
    }

    pub fn resize(&mut self, width: u32, height: u32) {
        let size = json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": false });
        self.call("Emulation.setDeviceMetricsOverride", size);
    }

    pub fn evaluate(&mut self, expression: &str) -> Value {
        let mut response = self.call("Runtime.evaluate", json!({ "expression": expression, "returnByValue": true }));
        assert!(response["exceptionDetails"].is_null(), "{expression} failed: {response}");
        response["result"]["value"].take()
    }

    /// Waits until a JavaScript expression has the expected value.
    #[track_caller]
    pub fn expect(&mut self, expression: &str, expected: impl Into<Value>) {
        let expected = expected.into();
        let deadline = Instant::now() + TIME_LIMIT / 4;
        loop {
            let actual = self.evaluate(expression);
            if actual == expected {
                return;
            }
            assert!(Instant::now() < deadline, "{expression}\n is {actual}\n expected {expected}");
            thread::sleep(Duration::from_millis(20));
        }
    }

    pub fn type_text(&mut self, text: &str) {
        for character in text.chars() {
            self.send_key(json!({ "key": character, "text": character }));
        }
    }

    pub fn press(&mut self, key: Key) {
        self.send_key(match key {
            Key::Tab => json!({ "key": "Tab", "windowsVirtualKeyCode": 9 }),
            Key::Enter => json!({ "key": "Enter", "windowsVirtualKeyCode": 13, "text": "\r" }),
            Key::Down => json!({ "key": "ArrowDown", "windowsVirtualKeyCode": 40 }),
        });
    }

    fn send_key(&mut self, mut event: Value) {
        for kind in ["keyDown", "keyUp"] {
            event["type"] = kind.into();
            self.call("Input.dispatchKeyEvent", event.clone());
        }
    }
}

#[derive(Clone, Copy)]
pub enum Key {
    Tab,
    Enter,
    Down,
}

impl Drop for Browser {
    /// Chromium exits when its pipe is closed.
    fn drop(&mut self) {
        self.requests = None;
        let deadline = Instant::now() + TIME_LIMIT / 4;
        while matches!(self.process.try_wait(), Ok(None)) && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(20));
        }
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
