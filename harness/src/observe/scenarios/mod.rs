//! Plays scenarios. Those of one setting share their runs, until one of them does harm to the others.

mod obstacle;
mod player;
mod served;

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::time::Duration;

use anyhow::Result;
use spec::scenario::{Fetch, Scenario, Setting};

use self::obstacle::obstacle;
use self::player::{Played, Player};
use super::{Conditions, Observation, side_by_side};
use crate::cases::Stage;
use crate::validator::Validator;

/// Settings that are under way at once, so that one can run while another waits between its steps.
const UNDER_WAY: usize = 64;

/// Runs that go on at once, where they may. Most of a small run is spent waiting for rsync.
const LANES: usize = 4;

/// The most scenarios with RRDP servers of their own in one run. FORT asks them one after the other, and is slow at
/// it where the machine's CA bundle cannot be hidden.
const SERVERS_IN_A_RUN: usize = 18;

/// What came of one scenario.
#[derive(Clone, Default)]
pub struct Performance {
    /// It ends early at a step that ends the validator, or before one that proves nothing.
    pub steps: Vec<Observation>,
    /// Why the next step proves nothing, or cannot be played.
    pub gap: Option<String>,
}

#[derive(Default)]
pub struct Performances<'a> {
    pub by_id: BTreeMap<&'a str, Performance>,
    pub notes: Vec<String>,
    /// How long the validator itself ran.
    pub duration: Duration,
}

pub fn play<'a>(validator: &Validator, stage: &Stage<'a>, conditions: Conditions<'_>) -> Result<Performances<'a>> {
    let mut all = Performances::default();
    let mut settings: BTreeMap<(&Setting, bool), Vec<&'a Scenario>> = BTreeMap::new();
    for &scenario in stage.scenarios.iter().filter(|scenario| validator.knows(scenario.object_type)) {
        match obstacle(validator, scenario) {
            Some(reason) => all.set_gap(&[scenario], &reason),
            None => settings.entry((&scenario.setting, validator.suspects(&scenario.id))).or_default().push(scenario),
        }
    }
    let lanes = if validator.may_run_beside_itself() { LANES } else { 1 };
    let mut casts: Vec<Vec<&'a Scenario>> = settings.into_values().flat_map(|cast| divided(cast, lanes)).collect();
    casts.sort_by_key(|cast| std::cmp::Reverse(longest(cast).steps.len()));
    let turns: Vec<Mutex<Duration>> = (0..lanes).map(|_| Mutex::default()).collect();
    let casts: Vec<(&Vec<&'a Scenario>, &Mutex<Duration>)> = casts.iter().zip(turns.iter().cycle()).collect();
    for casts in casts.chunks(UNDER_WAY) {
        let played =
            side_by_side(casts, |&(cast, turn)| of_setting(&Player { validator, stage, conditions, turn }, cast))?;
        for performances in played {
            all.append(performances?);
        }
    }
    Ok(Performances { duration: turns.iter().flat_map(|turn| turn.lock().map(|spent| *spent)).sum(), ..all })
}

/// Those of the same length stay together, so that few parts need many steps.
fn divided(mut cast: Vec<&Scenario>, lanes: usize) -> Vec<Vec<&Scenario>> {
    if lanes == 1 || cast[0].setting.fetch == Fetch::Either {
        return vec![cast];
    }
    cast.sort_by_key(|scenario| scenario.steps.len());
    cast.chunks(SERVERS_IN_A_RUN).map(<[_]>::to_vec).collect()
}

fn longest<'a>(cast: &[&'a Scenario]) -> &'a Scenario {
    cast.iter().max_by_key(|scenario| scenario.steps.len()).expect("a setting comes from a scenario")
}

fn of_setting<'a>(player: &Player<'_>, cast: &[&'a Scenario]) -> Result<Performances<'a>> {
    let played = player.play(longest(cast), cast, None)?;
    let mut all = Performances::default();
    if played.trouble.is_none() || cast[0].setting.has_own_anchor {
        all.add(cast, played);
        return Ok(all);
    }
    let control = player.play(longest(cast), &[], None)?;
    let Some(trouble) = control.trouble else {
        if let Some(trouble) = played.trouble.as_ref().filter(|_| cast.len() > 1) {
            let label = &player.validator.identity.label;
            (player.conditions.tell)(format!("{label} {}; looking for the scenario", trouble.what));
        }
        return trace(player, cast, played, 4 * control.slowest + Duration::from_secs(2));
    };
    // The steps before that one still count.
    let (short, long): (Vec<&Scenario>, Vec<&Scenario>) =
        cast.iter().partition(|scenario| scenario.steps.len() <= trouble.step);
    all.set_gap(&long, &format!("it {}, even with no scenario", trouble.what));
    if !short.is_empty() {
        all.append(of_setting(player, &short)?);
    }
    Ok(all)
}

/// A short limit can only cause a needless split, since a single scenario always gets the full one.
fn trace<'a>(player: &Player<'_>, cast: &[&'a Scenario], played: Played, limit: Duration) -> Result<Performances<'a>> {
    let mut all = Performances::default();
    let Some(trouble) = played.trouble.as_ref().filter(|_| cast.len() > 1) else {
        all.add(cast, played);
        return Ok(all);
    };
    let mut is_explained = trouble.is_stall;
    let (first, second) = cast.split_at(cast.len() / 2);
    for half in [first, second] {
        let played = player.play(longest(half), half, Some(limit).filter(|_| half.len() > 1))?;
        is_explained |= played.trouble.is_some();
        all.append(trace(player, half, played, limit)?);
    }
    if !is_explained {
        all.notes.push(format!(
            "it {} with {} scenarios together, and with neither half of them",
            trouble.what,
            cast.len()
        ));
    }
    Ok(all)
}

impl<'a> Performances<'a> {
    fn add(&mut self, cast: &[&'a Scenario], played: Played) {
        self.by_id.extend(cast.iter().map(|scenario| scenario.id.as_str()).zip(played.performances));
    }

    fn set_gap(&mut self, cast: &[&'a Scenario], reason: &str) {
        let performance = Performance { steps: Vec::new(), gap: Some(reason.into()) };
        self.by_id.extend(cast.iter().map(|scenario| (scenario.id.as_str(), performance.clone())));
    }

    fn append(&mut self, other: Self) {
        self.by_id.extend(other.by_id);
        self.notes.extend(other.notes);
    }
}
