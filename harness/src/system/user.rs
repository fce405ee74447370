//! The user that a program runs as when root starts it.

use std::process::Command;

use anyhow::Result;
use nix::unistd::User;

pub const NOBODY: &str = "65534";
/// The words before a command that make it run as that user. Unlike `Command::uid`, they can be printed and run by hand.
pub const AS_NOBODY: [&str; 4] = ["setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"];

/// Runs a command that ends at once, and returns the user that its process had at the end, unless that is root.
#[cfg(target_os = "linux")]
pub fn at_exit(command: &mut Command) -> Result<Option<u32>> {
    use std::time::{Duration, Instant};

    // A process that has ended stays in /proc until it is waited for, which happens when this is dropped.
    let running = super::process::Running::start(command, 1 << 20)?;
    let Ok(process) = procfs::process::Process::new(running.id().cast_signed()) else { return Ok(None) };
    let deadline = Instant::now() + Duration::from_secs(20);
    while process.is_alive() && Instant::now() < deadline {
        super::interrupt::check()?;
        std::thread::sleep(Duration::from_millis(1));
    }
    Ok(process.status().ok().map(|status| status.euid).filter(|&user| user != 0))
}

#[cfg(not(target_os = "linux"))]
pub fn at_exit(_: &mut Command) -> Result<Option<u32>> {
    Ok(None)
}

/// Packages name the user of a program `_NAME` or `NAME`.
pub fn named_after(program: &str) -> Option<String> {
    [format!("_{program}"), program.to_owned()].into_iter().find(|name| matches!(User::from_name(name), Ok(Some(_))))
}
