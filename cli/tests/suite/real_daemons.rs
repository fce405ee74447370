//! Routinator, FORT, and rpki-client with StayRTR, as daemons; and real routers beside the suite's own client.

use std::collections::BTreeSet;
use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use serde_json::Value;

use crate::catalogue::INDEX;
use crate::driver::*;

const TOOLS: [&str; 5] = ["rsync", "rpki-client", "stayrtr", "routinator", "fort"];

fn baseline(name: &str) -> Value {
    let bytes = fs::read(root().join(format!("baselines/{name}.json"))).unwrap();
    serde_json::from_slice::<Value>(&bytes).unwrap()["runs"][0].take()
}

fn hold(validator: &str, version: &str, cases: &str) {
    if has(&TOOLS) {
        let file = format!("@baselines/daemon/{validator}-{version}.json");
        let run = format!("run --daemon --corpus @corpus --validator {validator} --baseline {file} --format json");
        Desk::new().run(&format!("{run} {cases}")).equals_baseline();
    }
}

#[test]
fn routinator_holds_its_baseline() {
    hold("routinator", "0.15.3", "--slow");
}

/// Several scenarios break `rtr.fatal`, and this one is not about it.
#[test]
fn a_scenario_has_the_same_result_alone() {
    hold("routinator", "0.15.3", "--case rtr/version-raised");
}

#[test]
fn rpki_client_and_stayrtr_hold_their_baseline() {
    hold("rpki-client", "9.7", "--slow");
}

/// It takes a minute for each further step, so these have at most two.
#[test]
fn fort_holds_its_baseline_on_a_few() {
    hold("fort", "1.6.6", "--case {roa/[r-z]*,rtr/{delta,version-*,unknown-type,other-session}}");
}

#[test]
fn verdicts_over_rtr_are_those_from_files_but_for_known_findings() {
    for (name, known) in [
        ("routinator-0.15.3", &["aspa/union-with-as0", "http/not-modified-always"][..]),
        // Only the daemon passes their control.
        ("fort-1.6.6", &["ta/forged-then-missing", "time/anchor-and-ee-expire-unreachable"]),
        (
            "rpki-client-9.7",
            &[
                "roa/ipv4-prefix-0",
                "roa/ipv4-prefix-0-max-length-full",
                "roa/ipv6-prefix-0",
                "roa/ipv6-prefix-0-max-length-full",
                "time/anchor-expires",
            ],
        ),
    ] {
        let [file, rtr] = ["current", "daemon"].map(|folder| outcomes_of(&baseline(&format!("{folder}/{name}"))));
        // Without a daemon, rpki-client has no SLURM.
        let is_in_both = |case: &str| name != "rpki-client-9.7" || !case.starts_with("slurm/");
        let differs = |(case, outcome): &(&String, &String)| {
            is_in_both(case) && file.get(*case).is_some_and(|own| own != *outcome)
        };
        let tested = rtr.iter().filter(|(_, outcome)| *outcome != "unsupported");
        assert_eq!(Vec::from_iter(tested.filter(differs).map(|(case, _)| case.as_str())), known, "{name}");
    }
}

#[test]
fn an_installed_validator_that_cannot_be_a_daemon_is_left_out() {
    if has(&TOOLS) && has(&["octorpki"]) {
        let results = Desk::new().run("run --daemon --case roa/valid --format json").exits(0).json();
        assert_eq!(results["runs"].as_array().unwrap().len(), 3);
    }
}

/// It is ended when it is dropped.
struct Started(Child);

impl Drop for Started {
    fn drop(&mut self) {
        let _ =
            nix::sys::signal::killpg(nix::unistd::Pid::from_raw(self.0.id().cast_signed()), nix::sys::signal::SIGTERM);
        let _ = self.0.wait();
    }
}

fn start(command: &mut Command) -> Started {
    use std::os::unix::process::CommandExt;
    Started(command.process_group(0).stderr(Stdio::null()).spawn().unwrap())
}

/// The local addresses, as the kernel writes them, on which a group of processes listens.
fn listening(group: u32) -> BTreeSet<String> {
    let is_member = |process: &std::path::PathBuf| {
        let stat = fs::read_to_string(process.join("stat")).unwrap_or_default();
        stat.rsplit(") ").next().unwrap().split(' ').nth(2) == Some(&group.to_string())
    };
    let processes = fs::read_dir("/proc").unwrap().flatten().map(|entry| entry.path()).filter(is_member);
    let files = processes.flat_map(|process| fs::read_dir(process.join("fd")).into_iter().flatten().flatten());
    let links: Vec<String> =
        files.filter_map(|file| Some(fs::read_link(file.path()).ok()?.display().to_string())).collect();
    let tables =
        ["tcp", "tcp6", "udp", "udp6"].map(|name| fs::read_to_string(format!("/proc/net/{name}")).unwrap_or_default());
    let rows =
        tables.iter().flat_map(|table| table.lines().skip(1)).map(|line| Vec::from_iter(line.split_whitespace()));
    let own = rows.filter(|row| ["0A", "07"].contains(&row[3]) && links.contains(&format!("socket:[{}]", row[9])));
    own.map(|row| row[1].to_owned()).collect()
}

fn of_rtrclient(desk: &Desk, port: &str) -> BTreeSet<String> {
    let mut command = Command::new("timeout");
    command.args(["60", "rtrclient", "-e", "-t", "csv", "-o", "rtrclient.csv", "tcp", "127.0.0.1", port]);
    finish(command.current_dir(desk.path(""))).exits(0);
    let text = desk.read("rtrclient.csv");
    let rows = text.lines().map(|line| Vec::from_iter(line.split(',').map(str::trim))).filter(|row| row.len() == 4);
    // It prints an AS number with a sign.
    rows.map(|row| format!("{}/{}-{} AS{}", row[0], row[1], row[2], row[3].parse::<i64>().unwrap() as u32)).collect()
}

/// It prints each key on the way, as a line with the AS number and two blocks of hexadecimal digits.
fn keys_of_rtrclient(desk: &Desk, port: &str) -> BTreeSet<String> {
    let mut command = Command::new("timeout");
    command.args(["60", "rtrclient", "-k", "-e", "-o", "rtrclient.txt", "tcp", "127.0.0.1", port]);
    let text = finish(command.current_dir(desk.path(""))).exits(0).stdout;
    let key = |block: &str| block.split("+ HOST").next().unwrap().replace(|c: char| c.is_whitespace() || c == ':', "");
    text.replace("Sync done", "").split("ASN:").skip(1).map(key).collect()
}

fn of_bird(desk: &Desk, port: &str, count: usize) -> BTreeSet<String> {
    use std::io::Write;
    let channels = "roa4 { table r4; }; roa6 { table r6; };";
    desk.write(
        "bird.conf",
        format!("router id 127.0.0.1; roa4 table r4; roa6 table r6; protocol rpki {{ {channels} remote 127.0.0.1 port {port}; }}"),
    );
    let mut bird = Command::new(locate("bird").unwrap());
    let _bird =
        start(bird.args(["-f", "-c", "bird.conf", "-s", "bird.ctl", "-P", "bird.pid"]).current_dir(desk.path("")));
    let routes = || -> Option<BTreeSet<String>> {
        let mut control = std::os::unix::net::UnixStream::connect(desk.path("bird.ctl")).ok()?;
        control.write_all(b"show route table all\n").ok()?;
        let lines = BufReader::new(control).lines().map_while(Result::ok).skip(1);
        let lines = lines.take_while(|line| !line.starts_with(['0', '8', '9']));
        let route = |line: String| {
            let words = Vec::from_iter(line.trim_start_matches("1007-").split_whitespace().take(2));
            words.get(1)?.starts_with("AS").then(|| words.join(" "))
        };
        Some(lines.filter_map(route).collect())
    };
    wait_until(|| routes().is_some_and(|routes| routes.len() >= count));
    routes().unwrap()
}

/// Our client has just the payloads that are due, or the cases would not pass.
#[test]
fn each_daemon_binds_loopback_alone_and_gives_real_routers_what_it_gives_ours() {
    if !has(&TOOLS) || !has(&["rtrclient", "bird"]) {
        return;
    }
    let of_roas = ["roa/valid", "roa/asid-0", "roa/asid-max", "roa/ipv4-prefix-full", "roa/ipv6-prefix-full"];
    let names = [&of_roas[..], &["bgpsec/valid", "bgpsec/two-routers", "bgpsec/one-key-two-asns"]].concat();
    let cases = Vec::from_iter(INDEX.cases.iter().filter(|case| names.contains(&case.id.as_str())));
    assert_eq!(cases.len(), names.len());
    let payloads = cases
        .iter()
        .flat_map(|case| [&case.expect[&spec::Profile::Current].payloads, &case.sibling.as_ref().unwrap().payloads]);
    let keys = payloads.clone().flat_map(|payloads| &payloads.router_keys);
    let due_keys: BTreeSet<String> =
        keys.map(|key| format!("{}SKI{}SPKI{}", key.asn, key.ski_in_hex(), hex::encode(&key.spki))).collect();
    assert_eq!(due_keys.len(), 5);
    let due: BTreeSet<String> = payloads
        .flat_map(|payloads| &payloads.roas)
        .map(|roa| format!("{}-{} AS{}", roa.prefix, roa.max_length, roa.asn))
        .collect();
    for validator in ["routinator", "fort", "rpki-client"] {
        let (desk, options) = (Desk::new(), format!("--daemon --validator {validator} --case {{{}}}", names.join(",")));
        let ours = desk.run(&format!("run {options} --format json")).exits(0).outcomes();
        let has_keys = validator != "fort";
        assert_eq!(with_outcome(&ours, "pass").len(), if has_keys { names.len() } else { of_roas.len() });
        let mut served = start(desk.command(&format!("serve {options}")).stdout(Stdio::piped()));
        let mut lines = BufReader::new(served.0.stdout.take().unwrap()).lines().map(Result::unwrap);
        let port = lines.find_map(|line| Some(line.split_once("with RTR at 127.0.0.1:")?.1.to_owned())).unwrap();
        let daemon = start(Command::new("sh").args(["-c", &lines.next().unwrap()]).stdout(Stdio::null()));
        wait_until(|| !listening(daemon.0.id()).is_empty());
        wait_until(|| has_data(&port));
        assert_eq!(of_rtrclient(&desk, &port), due, "{validator}");
        assert_eq!(keys_of_rtrclient(&desk, &port), if has_keys { due_keys.clone() } else { BTreeSet::new() });
        assert_eq!(of_bird(&desk, &port, due.len()), due, "{validator}");
        assert_eq!(listening(daemon.0.id()), [format!("0100007F:{:04X}", port.parse::<u16>().unwrap())].into());
    }
}

/// A router that asks too early would wait ten minutes before it asks again.
fn has_data(port: &str) -> bool {
    use std::io::{Read, Write};
    let ask = || -> std::io::Result<bool> {
        let (mut stream, mut start) = (std::net::TcpStream::connect(format!("127.0.0.1:{port}"))?, [0; 10]);
        stream.write_all(&[1, 2, 0, 0, 0, 0, 0, 8])?;
        stream.read_exact(&mut start).map(|()| start[1] == 3 && start[9] != 7)
    };
    ask().unwrap_or(false)
}

#[test]
fn a_reproducer_of_a_daemons_finding_runs_a_daemon() {
    if !has(&TOOLS) {
        return;
    }
    let desk = Desk::new();
    desk.run("repro rtr-fatal-error --results @baselines/daemon/routinator-0.15.3.json --out bug").exits(0);
    assert!(["RFC 8210 §12", "daemon"].iter().all(|part| desk.read("bug/report.md").contains(part)));
    let shown = finish(Command::new(desk.path("bug/run.sh")).arg("routinator").env("RPKI_CONFORMANCE", PROGRAM));
    assert!(shown.stdout.contains("kept the session open"), "{}{}", shown.stdout, shown.stderr);
}

#[test]
fn a_finding_of_stayrtrs_names_it_and_gives_its_command() {
    let desk = Desk::new();
    let results = "--results @baselines/daemon/rpki-client-9.7.json";
    desk.run(&format!("repro rejects-rtr-all-records {results} --out bug")).exits(0);
    let report = desk.read("bug/report.md");
    assert!(report.contains("## Observed: stayrtr 0.6.2") && report.contains("\nstayrtr -cache"), "{report}");
    for (name, program, ids) in
        [("daemon/rpki-client-9.7", "stayrtr 0.6.2", "rtr-"), ("current/fort-1.6.6", "libcurl 7.88.1", "http-length")]
    {
        for finding in baseline(name)["findings"].as_array().unwrap() {
            let is_of_slurm = finding["example"].as_str().unwrap().starts_with("slurm/");
            let is_of_program = is_of_slurm || finding["id"].as_str().unwrap().contains(ids);
            assert_eq!(finding["program"] == program, is_of_program, "{finding}");
        }
    }
}

#[test]
fn the_stayrtr_of_debian_12_runs_though_it_prints_no_version() {
    if !has(&TOOLS) || !has(&["stayrtr-0.5.1"]) {
        return;
    }
    let desk = Desk::new();
    std::os::unix::fs::symlink(locate("stayrtr-0.5.1").unwrap(), desk.path("stayrtr")).unwrap();
    let path = format!("{}:{}", desk.path("").display(), std::env::var("PATH").unwrap());
    let run = "run --daemon --validator rpki-client --case rtr/{delta,version-[012]} --format json";
    let results = finish(desk.command(run).env("PATH", path)).exits(0).json();
    assert_eq!(results["runs"][0]["validator"]["rtr_server"], "stayrtr");
}
