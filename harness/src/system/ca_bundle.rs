//! Has a program see another file in place of the machine's CA bundle, in a mount namespace of its own.

use std::path::Path;
use std::process::Command;
use std::sync::OnceLock;
use std::time::Duration;

use nix::unistd::Uid;

use super::process::{self, Ending};

const OF_MACHINE: &str = "/etc/ssl/certs/ca-certificates.crt";

/// Where the machine has no such namespace to give, the program is to run as it is. A trial shows that, so that no failure
/// of `unshare` or `mount` can pass for the program's.
pub fn seeing(bundle: &Path, command: Command) -> Command {
    static CAN_MOUNT: OnceLock<bool> = OnceLock::new();
    let try_once = || process::run(&mut in_namespace(bundle, &Command::new("true")), Duration::from_secs(20), 1 << 16);
    let can_mount = || try_once().is_ok_and(|finished| finished.ending == Ending::Exited(0));
    if bundle.is_file() && *CAN_MOUNT.get_or_init(can_mount) { in_namespace(bundle, &command) } else { command }
}

/// Each program on the way becomes the next, so a signal that ends the last one is seen as such.
fn in_namespace(bundle: &Path, command: &Command) -> Command {
    let script = format!(r#"mount -n --bind "$1" {OF_MACHINE} >&2 && shift && exec "$@""#);
    let mut outer = Command::new("unshare");
    // Private, or the mount could reach the whole machine.
    outer.args(["--mount", "--propagation", "private"]);
    // Not for root: the rsync daemon would then switch to a user that the namespace lacks.
    if !Uid::effective().is_root() {
        outer.args(["--map-current-user", "--keep-caps"]);
    }
    outer.args(["/bin/sh", "-c", &script, "sh"]).arg(bundle).arg(command.get_program()).args(command.get_args());
    for (name, value) in command.get_envs() {
        match value {
            Some(value) => outer.env(name, value),
            None => outer.env_remove(name),
        };
    }
    outer.current_dir(command.get_current_dir().unwrap_or(Path::new(".")));
    outer
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::io::Write;

    use super::*;

    /// What a script made of its argument, its variables and its folder, and whether it saw the bundle.
    fn observed(bundle: &Path) -> (Ending, String, bool) {
        let script =
            format!(r#"printf %s "$1 $SET ${{HOME-unset}} $PWD" >&2; cat {OF_MACHINE} 2>/dev/null; kill -KILL $$"#);
        let mut command = Command::new("/bin/sh");
        command.args(["-c", &script, "sh", "'$1' *"]).env("SET", "set").env_remove("HOME").current_dir("/");
        let finished = process::run(&mut seeing(bundle, command), Duration::from_secs(60), 1 << 20).unwrap();
        (finished.ending, String::from_utf8(finished.stderr).unwrap(), finished.stdout == b"small")
    }

    #[test]
    fn only_the_program_sees_the_bundle_and_nothing_else_differs() {
        let bundle = tempfile::Builder::new().prefix("a bundle's $HOME ").tempfile().unwrap();
        fs::write(&bundle, "small").unwrap();
        let before = fs::read(OF_MACHINE).ok();
        let flags = if Uid::effective().is_root() { "-m" } else { "-cm --keep-caps" }.split(' ');
        let probe =
            Command::new("unshare").args(flags).args(["mount", "-n", "--bind", OF_MACHINE, OF_MACHINE]).output();
        let (ending, said, has_seen) = observed(bundle.path());
        assert_eq!((ending, said.as_str()), (Ending::Killed(9), "'$1' * set unset /"));
        assert_eq!(fs::read(OF_MACHINE).ok(), before);
        if probe.is_ok_and(|probe| probe.status.success()) {
            assert!(has_seen);
        } else {
            writeln!(std::io::stderr(), "SKIPPED hiding the CA bundle: there is no mount namespace to be had").unwrap();
        }
    }

    #[test]
    fn a_failed_mount_leaves_no_trace() {
        assert_eq!(observed(Path::new("/no/such/file")), (Ending::Killed(9), "'$1' * set unset /".into(), false));
    }
}
