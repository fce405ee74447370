//! From the steps of a scenario to the files that are its own.

use anyhow::{Context, Result};
use spec::scenario::MISNAMED_HOST;

use super::edits::rewritten;
use super::server::{Feed, Origin, behaviour_file};
use super::{Authority, Files, sign_below};
use crate::case::{Ca, Held, Location, Locator, Repository, Scenario, Scheme, Step};
use crate::keys::KeyShape;
use crate::objects::rrdp::Objects;
use crate::objects::tal::tal;
use crate::settings::Settings;

/// What is served at one step.
#[derive(Default)]
pub struct Served {
    /// By their paths below the base URI.
    pub rsync: Files,
    /// By host and path.
    pub https: Files,
    /// The SLURM files, which are given to the validator, by their names.
    pub slurm: Files,
}

impl Served {
    /// All below the trust anchor, and the scenario's own servers.
    pub fn of(settings: &Settings, step: &Step) -> Result<Self> {
        let anchor = Authority::new(settings, &step.anchor)?;
        // It is signed with the rest of its batch. This shows a wrong edit early.
        if !step.anchor.certificate.edits.is_empty() {
            anchor.sign_certificate(&anchor, &step.anchor.certificate.edits).context("in the trust anchor")?;
        }
        let mut served = Self {
            rsync: sign_below(&anchor, &step.state)?.files.into_iter().collect(),
            https: Files::new(),
            slurm: step.slurm_names().zip(step.slurm.iter().map(|text| text.clone().into_bytes())).collect(),
        };
        if let Some(second) = &step.second_anchor {
            let own = Authority::new(settings, second)?;
            let revoked = Vec::from_iter(second.revoked.iter().map(String::as_str));
            served.rsync.extend(sign_below(&own, &step.state)?.close(&own, &revoked, &own)?.files);
            let certificate = served.rsync.get(&second.certificate_path()).cloned();
            served
                .https
                .extend(certificate.map(|bytes| (format!("{}/{}", settings.host(), second.certificate_path()), bytes)));
        }
        let objects = |state: &Repository, point: &str| -> Result<Objects> {
            let files = sign_below(&anchor, state)?.files.into_iter();
            let own = files.filter(|(path, _)| path.split('/').next() == Some(point));
            Ok(own.map(|(path, bytes)| (settings.uri(&path), bytes)).collect())
        };
        for server in &step.servers {
            let folder = &format!("{}/", server.name);
            let host = server.host.unwrap_or(settings.host());
            Origin { host, folder, files: &mut served.https }.serve(&Feed::of(server, &settings.uri(""), objects)?)?;
        }
        Ok(served)
    }

    pub fn append(&mut self, mut other: Self) {
        self.rsync.append(&mut other.rsync);
        self.https.append(&mut other.https);
        self.slurm.append(&mut other.slurm);
    }

    /// Puts at each location of a TAL what belongs there. `certificate` is `None` if the trust anchor has none published.
    pub(super) fn place_anchor(
        &mut self,
        settings: &Settings,
        locator: &Locator,
        certificate: Option<&[u8]>,
    ) -> Result<()> {
        for location in locator.locations() {
            let bytes = match location.holds {
                Held::Anchor => certificate.map(Vec::from),
                Held::Stranger => Some(stranger(settings)?),
                Held::Nothing => None,
            };
            let Some(bytes) = bytes else { continue };
            self.https.extend(behaviour_file(&https_place(settings, location), &locator.behaviour)?);
            self.https.insert(https_place(settings, location), bytes.clone());
            self.rsync.insert(location.path.into(), bytes);
        }
        Ok(())
    }
}

/// The files of each step that are the scenario's own.
pub fn sign_scenario(scenario: &Scenario) -> Result<Vec<Served>> {
    let steps = (1..).zip(&scenario.steps);
    steps.map(|(number, step)| Served::of(&scenario.settings, step).with_context(|| format!("step {number}"))).collect()
}

pub fn locator_text(settings: &Settings, locator: &Locator, anchor: &Ca, over_https: bool) -> Result<String> {
    let key = settings.key(locator.key_of.unwrap_or(&anchor.folder), anchor.certificate.key_shape)?;
    let uri = |location: &Location| match location.scheme {
        Scheme::Rsync => settings.uri(location.path),
        Scheme::InUse if !over_https => settings.uri(location.path),
        Scheme::InUse | Scheme::Misnamed => format!("https://{}", https_place(settings, location)),
    };
    let text = tal(&locator.locations().iter().map(uri).collect::<Vec<String>>(), &key);
    rewritten(text, &locator.rewrites, "the TAL")
}

pub fn second_locator_text(settings: &Settings, anchor: &Ca, over_https: bool) -> Result<String> {
    let path = anchor.certificate_path();
    let uri = if over_https { format!("https://{}/{path}", settings.host()) } else { settings.uri(&path) };
    Ok(tal(&[uri], &settings.key(&anchor.folder, KeyShape::STANDARD)?))
}

fn https_place(settings: &Settings, location: &Location) -> String {
    format!("{}/{}", if location.scheme == Scheme::Misnamed { MISNAMED_HOST } else { settings.host() }, location.path)
}

fn stranger(settings: &Settings) -> Result<Vec<u8>> {
    let mut ca = Ca::trust_anchor();
    (ca.certificate.key_of, ca.certificate.key_shape) = (Some("stranger".into()), KeyShape::STANDARD);
    let authority = Authority::new(settings, &ca)?;
    authority.sign_certificate(&authority, &[])
}

impl Locator {
    fn locations(&self) -> &[Location] {
        if self.locations.is_empty() { &[Location::USUAL] } else { &self.locations }
    }
}
