//! A shell that ends our process groups if we are killed, when no code of ours can.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;

use super::mutex::lock;

/// Each line lists the groups that are alive. The input ends when we do.
const SCRIPT: &str =
    r#"while read -r line; do groups=$line; done; for group in $groups; do kill -s KILL -- "-$group"; done"#;

static WATCHDOG: Mutex<Watchdog> = Mutex::new(Watchdog { shell: None, groups: BTreeSet::new() });

struct Watchdog {
    shell: Option<Child>,
    groups: BTreeSet<u32>,
}

/// Starts a program in a process group of its own, which is watched until [`forget`] is called.
pub fn spawn_watched(command: &mut Command) -> io::Result<Child> {
    let mut watchdog = lock(&WATCHDOG);
    if watchdog.shell.as_mut().is_none_or(|shell| !matches!(shell.try_wait(), Ok(None))) {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", SCRIPT]).env_clear().current_dir("/");
        // In a group of its own, so that what kills our group spares it.
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).process_group(0);
        watchdog.shell = Some(shell.spawn()?);
    }
    let child = command.process_group(0).spawn()?;
    watchdog.groups.insert(child.id());
    watchdog.send_groups();
    Ok(child)
}

pub fn forget(group: u32) {
    let mut watchdog = lock(&WATCHDOG);
    watchdog.groups.remove(&group);
    watchdog.send_groups();
}

impl Watchdog {
    fn send_groups(&mut self) {
        let line: String = self.groups.iter().map(|group| format!("{group} ")).chain(["\n".into()]).collect();
        // A shell that somebody has ended is replaced at the next start of a program.
        let _ =
            self.shell.as_mut().and_then(|shell| shell.stdin.as_mut()).map(|input| input.write_all(line.as_bytes()));
    }
}
