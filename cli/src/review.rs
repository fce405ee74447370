//! `snapshot --review`: one question for each change. An accepted change is written at once, so Ctrl-C loses no answer.

use std::io::{self, IsTerminal};

use anyhow::{Context, Result, ensure};
use console::{Key, Term};
use harness::interrupt::{self, Interrupted};
use harness::report::counted;
use harness::snapshot::{Change, Folder, Taken};
use spec::text::{abridge, printable};

use crate::output::print;

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Accept,
    Reject,
    Skip,
    Quit,
}

pub fn require_terminal() -> Result<()> {
    ensure!(
        io::stdin().is_terminal() && io::stdout().is_terminal(),
        "--review is interactive, so standard input and output must be a terminal\n\
         use --check to see the changes, or --update to accept them all"
    );
    Ok(())
}

/// Returns whether every change was accepted.
pub fn review(changes: &[Change], folder: &Folder, taken: &Taken) -> Result<bool> {
    let mut answers = vec![Answer::Skip; changes.len()];
    let asked = ask_all(changes, folder, taken, &mut answers);
    let with = |wanted: Answer| {
        let answered = changes.iter().zip(&answers).filter(|(_, answer)| **answer == wanted);
        Vec::from_iter(answered.map(|(change, _)| change))
    };
    let mut text = String::from("\n");
    for (answer, word) in [(Answer::Accept, "accepted"), (Answer::Reject, "rejected"), (Answer::Skip, "skipped")] {
        let changes = with(answer);
        let snapshots = changes.iter().map(|change| change.ids().len()).sum();
        if snapshots > 0 {
            text += &format!("{word} {} in {}\n", counted(changes.len(), "change"), counted(snapshots, "snapshot"));
        }
    }
    let rejected = with(Answer::Reject);
    if !rejected.is_empty() {
        let examples = abridge(rejected.iter().map(|change| printable(change.ids()[0])), 20);
        text += &format!("--check will fail until the rejected changes are undone. See {examples}.\n");
    }
    print(&text)?;
    asked.map(|()| answers.iter().all(|&answer| answer == Answer::Accept))
}

fn ask_all(changes: &[Change], folder: &Folder, taken: &Taken, answers: &mut [Answer]) -> Result<()> {
    for (position, change) in changes.iter().enumerate() {
        let answer = ask(change, &format!("{} of {}", position + 1, changes.len()))?;
        match answer {
            Answer::Accept => folder.accept(&change.ids(), taken)?,
            Answer::Reject | Answer::Skip => {}
            Answer::Quit => break,
        }
        answers[position] = answer;
    }
    Ok(())
}

fn ask(change: &Change, number: &str) -> Result<Answer> {
    let count = change.ids().len();
    let next = if count > 1 { "[n]ext example, " } else { "" };
    let mut example = 0;
    loop {
        print(&format!(
            "\n{}change {number}, in {}: [a]ccept, [r]eject, [s]kip, {next}[q]uit? ",
            change.text(example),
            counted(count, "snapshot")
        ))?;
        let key = read_one_of(if count > 1 { "arsqn" } else { "arsq" })?;
        print(&format!("{key}\n"))?;
        match key {
            'a' => return Ok(Answer::Accept),
            'r' => return Ok(Answer::Reject),
            's' => return Ok(Answer::Skip),
            'q' => return Ok(Answer::Quit),
            _ => example += 1,
        }
    }
}

/// Any other key is ignored, so that a stray Enter answers nothing.
fn read_one_of(keys: &str) -> Result<char> {
    const CTRL_D: char = '\u{4}';
    loop {
        interrupt::check()?;
        let key = Term::stdout().read_key_raw();
        interrupt::check()?;
        match key.context("cannot read from the terminal")? {
            Key::CtrlC => return Err(Interrupted.into()),
            Key::Char(CTRL_D) => return Ok('q'),
            Key::Char(key) if keys.contains(key.to_ascii_lowercase()) => return Ok(key.to_ascii_lowercase()),
            _ => {}
        }
    }
}
