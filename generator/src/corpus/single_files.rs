//! Signs cases for test vectors: of each only the file that it is about, under an issuer that most of them share.

use std::collections::HashSet;

use anyhow::{Context, Result};
use rayon::prelude::*;
use spec::Profile;
use spec::clauses::path;
use spec::index::{Case, Subject, Verdict};

use super::index_entry::entry_with_own_cas;
use super::{Contents, Progress};
use crate::case::{Ca, Kind, Place, Recipe, Repository};
use crate::catalogue::around_content;
use crate::objects::resources::Resources;
use crate::settings::Settings;
use crate::signing::{Authority, Signed, sign_below};

/// The first CA of every case has this folder, and so the same key and name.
const SHARED_FOLDER: &str = "plain";

pub struct SingleFiles {
    pub valid_at: String,
    /// The certificate of the trust anchor.
    pub trust_anchor: Vec<u8>,
    pub cases: Vec<SignedCase>,
    /// How many cases and scenarios are about more than one file.
    pub left_out: usize,
}

pub struct SignedCase {
    pub case: Case,
    pub file: Vec<u8>,
    /// The certificate of the CA that issued the file.
    pub issuer: Vec<u8>,
    /// That CA's CRL, which is a valid one where the case is about a CRL.
    pub crl: Vec<u8>,
    /// The case edits the file, and nothing in an eContent.
    pub spares_content: bool,
}

struct Signer<'a> {
    anchor: Authority<'a>,
    /// The files of the trust anchor, and those of the shared CA as no case has changed it.
    unchanged: Vec<(String, Vec<u8>)>,
}

pub fn single_files(settings: &Settings, contents: Contents<'_>, progress: Progress<'_>) -> Result<SingleFiles> {
    let anchor = Ca::trust_anchor();
    let signer = Signer::new(settings, &anchor)?;
    let sign = |recipe: &Recipe| progress(1).and_then(|()| signer.sign(recipe));
    let mut signed: Vec<Option<SignedCase>> =
        thinned(contents.cases).into_par_iter().map(sign).collect::<Result<_>>()?;
    if let Some(bulk) = contents.bulk {
        let of_bulk = bulk.numbers.clone().into_par_iter().map(|number| sign(&(bulk.case)(number)?.0));
        signed.extend(of_bulk.collect::<Result<Vec<_>>>()?);
    }
    Ok(SingleFiles {
        valid_at: Settings::VALID_AT.into(),
        trust_anchor: signer.find(&[], &settings.corpus_path(&anchor.certificate_path()))?,
        left_out: signed.iter().filter(|case| case.is_none()).count(),
        cases: signed.into_iter().flatten().collect(),
    })
}

impl<'a> Signer<'a> {
    fn new(settings: &'a Settings, anchor: &'a Ca) -> Result<Self> {
        let shared = Ca::holding_everything(SHARED_FOLDER, &anchor.folder);
        let anchor = Authority::new(settings, anchor)?;
        let of_shared = Signed::default().close(&Authority::new(settings, &shared)?, &[], &anchor)?;
        let unchanged = of_shared.close(&anchor, &[], &anchor)?.files;
        Ok(Self { anchor, unchanged })
    }

    /// `None` for a case that is about more than one file.
    fn sign(&self, recipe: &Recipe) -> Result<Option<SignedCase>> {
        if recipe.is_scenario() {
            return Ok(None);
        }
        let settings = self.anchor.settings;
        let mut repository = under_shared_issuer(settings, recipe);
        let edits = &repository.target().edits;
        let spares_content =
            !edits.is_empty() && edits.iter().all(|edit| edit.path.split('.').next() != Some("content"));
        let case = entry_with_own_cas(settings, recipe, &repository);
        let Some(paths) = case.single_file() else { return Ok(None) };
        let own = sign_below(&self.anchor, &repository).with_context(|| format!("case {}", recipe.id))?.files;
        let crl = match recipe.subject {
            Subject::Crl => self.find(&[], &settings.corpus_path(&format!("{SHARED_FOLDER}/{}", Ca::CRL))),
            Subject::Object | Subject::Ca | Subject::Manifest | Subject::Router => self.find(&own, &paths.crl),
        };
        Ok(Some(SignedCase {
            file: self.find(&own, &paths.file)?,
            issuer: self.find(&own, &paths.issuer)?,
            crl: crl?,
            spares_content,
            case,
        }))
    }

    /// The file with this path in a corpus.
    fn find(&self, own: &[(String, Vec<u8>)], path: &str) -> Result<Vec<u8>> {
        let mut files = own.iter().chain(&self.unchanged);
        let found = files.find(|(own, _)| self.anchor.settings.corpus_path(own) == path);
        Ok(found.with_context(|| format!("{path} was not signed"))?.1.clone())
    }
}

/// An issuer that a case leaves unchanged comes out with the same bytes for all, once it holds all resources.
fn under_shared_issuer(settings: &Settings, recipe: &Recipe) -> Repository {
    // An EE certificate gets its key and serial number from the name of its file.
    let file_prefix = if recipe.subject == Subject::Object { recipe.folder() + "-" } else { String::new() };
    let place = Place { folder: SHARED_FOLDER.into(), parent: Ca::TRUST_ANCHOR.into(), file_prefix };
    let mut repository = recipe.repository_at(place, settings);
    // The edits of a manifest count on its entry for the sibling.
    if recipe.subject == Subject::Manifest && repository.has_sibling {
        repository.add_sibling();
    }
    let issuer = if recipe.subject == Subject::Ca { &repository.cas[0].parent } else { &repository.cas[0].folder };
    let (issuer, of_marker) = (issuer.clone(), repository.marker.resources());
    if let Some(issuer) = repository.cas.iter_mut().find(|ca| ca.folder == issuer)
        && issuer.resources == of_marker
        && !may_exceed_issuer(recipe)
    {
        issuer.resources = Resources::everything();
    }
    repository
}

/// A user's case need not name the clause that it breaks.
fn may_exceed_issuer(recipe: &Recipe) -> bool {
    recipe.profiles().iter().any(|&profile| {
        let clauses = recipe.violated(profile);
        let is_unexplained = clauses.is_empty() && recipe.verdict(profile) == Verdict::Reject;
        is_unexplained || clauses.contains(&path::IP_ENCOMPASSED) || clauses.contains(&path::AS_ENCOMPASSED)
    })
}

/// Where the ROAs have the same fault of the wrapper or the EE certificate, an ASGroup and an Opt-Out Listing keep only
/// the first case for each set of clauses, and its control.
fn thinned(cases: &[Recipe]) -> Vec<&Recipe> {
    let of_roas: HashSet<&str> = cases.iter().filter(|case| case.kind == Kind::Roa).map(Recipe::fault).collect();
    let around_groups = [Kind::Group, Kind::Listing].into_iter().flat_map(around_content);
    let around_groups: HashSet<String> = around_groups.map(|recipe| recipe.id).collect();
    let mut seen = HashSet::new();
    let mut kept: HashSet<String> = HashSet::new();
    for case in cases {
        let clauses = Profile::ALL.map(|profile| Vec::from_iter(case.violated(profile).iter().map(|clause| clause.id)));
        let is_repeat = around_groups.contains(&case.id)
            && of_roas.contains(case.fault())
            && !seen.insert((case.object_type(), clauses));
        if !is_repeat {
            kept.insert(case.id.clone());
            kept.extend(case.profiles().iter().filter_map(|&profile| case.control(profile)));
        }
    }
    cases.iter().filter(|case| kept.contains(&case.id)).collect()
}
