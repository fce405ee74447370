//! Random objects in bulk, each with a known verdict: valid content drawn afresh, and faults from the catalogue.

mod asn;
mod content;
mod roa;

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use anyhow::{Result, bail};
use arbitrary::Unstructured;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use spec::clauses::path;
use spec::index::{Scope, Verdict};
use spec::{ContentTypes, ObjectType, Profile};

use crate::marker::Marker;
use crate::plan::{Kind, Plan, Publication};
use crate::{Recipe, catalogue};

/// Each of these ends some released validator, which costs every sibling. The catalogue shows that once; hundreds of
/// them would turn a run into one long bisection.
const ENDS_VALIDATORS: [&str; 2] = ["ee-validity-ends-1969", "cms-content-type-attribute-wrong-type"];

/// Numbered cases that share CAs.
pub struct Bulk<'a> {
    /// What their ids start with. The ids must ascend with the numbers.
    pub(crate) prefix: &'static str,
    pub(crate) numbers: Range<u64>,
    pub(crate) recipe: Box<dyn Fn(u64) -> Result<Recipe> + Sync + 'a>,
}

impl Bulk<'_> {
    /// Each case needs a marker, and the plain valid cases have one each.
    pub const MAX_COUNT: u64 = Marker::COUNT as u64 - Kind::ALL.len() as u64;
}

/// The markers of bulk cases: all but those of the plain valid cases, in order.
pub(crate) struct BulkMarkers(Vec<Marker>);

impl BulkMarkers {
    pub fn new() -> Self {
        let mut taken: Vec<Marker> = Kind::ALL.iter().map(|kind| Marker::of(&kind.case_id("valid"))).collect();
        taken.sort();
        Self(taken)
    }

    pub fn get(&self, number: u64) -> Marker {
        self.0.iter().fold(
            Marker::numbered(number as u32),
            |marker, &taken| if taken <= marker { marker.next() } else { marker },
        )
    }
}

/// The bytes from which one numbered case is drawn.
pub(crate) fn entropy(seed: u64, number: u64) -> [u8; 512] {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    random.set_stream(number);
    let mut bytes = [0; 512];
    random.fill_bytes(&mut bytes);
    bytes
}

/// The plain valid case of each type, which bulk cases have as their controls.
pub(crate) fn plain_cases(kinds: &[Kind], catalogue: &[Recipe]) -> Vec<Recipe> {
    catalogue
        .iter()
        .filter(|recipe| kinds.contains(&recipe.kind) && recipe.id == recipe.kind.case_id("valid"))
        .cloned()
        .collect()
}

/// Draws random cases. Case number `n` depends only on the arguments of [`Random::new`] and on `n`.
pub struct Random {
    seed: u64,
    broken_percent: u8,
    pools: Vec<Pool>,
    /// Indexes into `pools`, each as often as its type is to be drawn.
    lottery: Vec<usize>,
    controls: Vec<Recipe>,
    markers: BulkMarkers,
}

/// What the catalogue offers for one kind of object.
struct Pool {
    kind: Kind,
    plain: Recipe,
    /// Valid ways to write the wrapper and the certificate.
    variants: Vec<Recipe>,
    /// Grouped by clause, so that a clause with many cases is drawn no more often than one with few.
    faults: Vec<Vec<Recipe>>,
}

impl Random {
    pub fn new(seed: u64, profile: Profile, types: &[ObjectType], broken_percent: u8) -> Self {
        let catalogue = catalogue();
        let types = ObjectType::ALL.iter().filter(|known| types.is_empty() || types.contains(known));
        let kinds: Vec<Kind> = types.map(|&object_type| Kind::of(object_type, profile)).collect();
        let pools = kinds.iter().map(|&kind| Pool::new(kind, profile, &catalogue)).collect();
        let lottery = kinds.iter().enumerate().flat_map(|(index, &kind)| vec![index; weight(kind)]).collect();
        Self {
            seed,
            broken_percent,
            pools,
            lottery,
            controls: plain_cases(&kinds, &catalogue),
            markers: BulkMarkers::new(),
        }
    }

    pub fn controls(&self) -> &[Recipe] {
        &self.controls
    }

    /// The cases of these numbers, out of `0..count`.
    pub fn bulk(&self, count: u64, numbers: Range<u64>) -> Result<Bulk<'_>> {
        if count > Bulk::MAX_COUNT {
            bail!(
                "there are markers for {} objects, and not for {count}\nask for fewer, or make several corpora with different seeds",
                Bulk::MAX_COUNT
            );
        }
        Ok(Bulk { prefix: "random/", numbers, recipe: Box::new(|number| self.recipe(number)) })
    }

    fn recipe(&self, number: u64) -> Result<Recipe> {
        let entropy = entropy(self.seed, number);
        let mut input = Unstructured::new(&entropy);
        let pool = &self.pools[self.lottery[draw_below(&mut input, self.lottery.len())?]];
        // Spread evenly, so that the share holds in every run of consecutive numbers.
        let broken_before = |number: u64| number * u64::from(self.broken_percent) / 100;
        let origin = if broken_before(number + 1) > broken_before(number) {
            let of_clause = &pool.faults[draw_below(&mut input, pool.faults.len())?];
            Some(&of_clause[draw_below(&mut input, of_clause.len())?])
        } else {
            input
                .ratio(1, 8)?
                .then(|| draw_below(&mut input, pool.variants.len()))
                .transpose()?
                .map(|index| &pool.variants[index])
        };
        let mut recipe = origin.unwrap_or(&pool.plain).clone();
        recipe.id = format!("random/{}-{number:07}", self.seed);
        recipe.marker = self.markers.get(number);
        if origin.is_none_or(|origin| origin.suits_any_content) {
            let drawn = content::draw(pool.kind, number as u32, recipe.marker, &mut input)?;
            recipe.steps.insert(0, Arc::new(move |plan| drawn.apply(plan)));
        }
        Ok(recipe)
    }
}

/// ROAs are most of the real RPKI, and few validators know groups.
fn weight(kind: Kind) -> usize {
    match kind {
        Kind::Roa => 11,
        Kind::Aspa | Kind::LegacyAspa => 6,
        Kind::Group => 2,
        Kind::Listing => 1,
    }
}

/// Takes enough bytes that no index is favoured.
pub(crate) fn draw_below(input: &mut Unstructured<'_>, count: usize) -> arbitrary::Result<usize> {
    Ok(input.arbitrary::<u32>()? as usize % count)
}

impl Pool {
    fn new(kind: Kind, profile: Profile, catalogue: &[Recipe]) -> Self {
        let plain = Recipe {
            profiles: vec![profile],
            file_prefix: "valid-with-random-content-".into(),
            ..Recipe::new(kind, String::new(), "A valid object with random content.".into())
        };
        let plain_plan = plain.plan(ContentTypes::default());
        let mut variants: Vec<Recipe> = Vec::new();
        let mut faults: BTreeMap<&str, Vec<Recipe>> = BTreeMap::new();
        for recipe in catalogue.iter().filter(|recipe| {
            recipe.kind == kind
                && recipe.profiles.contains(&profile)
                && !ENDS_VALIDATORS.iter().any(|name| recipe.id.ends_with(name))
        }) {
            match recipe.verdict(profile) {
                Verdict::Accept if recipe.suits_any_content => {
                    let variant = Recipe { needs_own_ca: sets_serial_or_name(recipe), ..modelled_on(recipe, profile) };
                    // A CA costs as much as three objects, so a variant that needs one is drawn less often.
                    let weight = if variant.needs_own_ca { 1 } else { 4 };
                    variants.extend(std::iter::repeat_n(variant, weight));
                }
                Verdict::Reject if !recipe.endangers_sibling && !recipe.id.contains("/expand-") => {
                    let fault = Recipe {
                        needs_own_ca: changes_authorities(recipe, &plain_plan, profile),
                        ..modelled_on(recipe, profile)
                    };
                    for clause in
                        recipe.violated(profile).into_iter().filter(|clause| clause.obliges_rejection(profile))
                    {
                        faults.entry(clause.id).or_default().push(fault.clone());
                    }
                }
                _ => {}
            }
        }
        Self { kind, plain, variants, faults: faults.into_values().collect() }
    }
}

/// A random case but for its id, marker and content. Its files say what they hold, and so does a validator's log.
/// Names as long as real ones also make ext4 faster, which searches each block of a folder name by name.
fn modelled_on(origin: &Recipe, profile: Profile) -> Recipe {
    Recipe {
        id: String::new(),
        description: format!("As {}: {}", origin.id, origin.description),
        file_prefix: format!("as-{}-", origin.folder()),
        control: None,
        profiles: vec![profile],
        ..origin.clone()
    }
}

/// Such objects would share a serial number or a subject within one CA.
fn sets_serial_or_name(recipe: &Recipe) -> bool {
    recipe.edited_paths().iter().any(|path| path == "ee.serial" || path == "ee.subject.common_name.value")
}

fn changes_authorities(recipe: &Recipe, plain: &Plan, profile: Profile) -> bool {
    let plan = recipe.plan(ContentTypes::default());
    let parts = |plan: &Plan| plan.objects.len() + plan.authorities.len();
    let adds_parts = recipe.scope == Scope::Repository && parts(&plan) > parts(plain);
    let edits_publication_point =
        !plan.authorities[0].edits.is_empty() || plan.objects[0].publication != Publication::Listed;
    let needs_narrow_issuer =
        recipe.violated(profile).iter().any(|clause| [path::IP_ENCOMPASSED, path::AS_ENCOMPASSED].contains(clause));
    adds_parts || edits_publication_point || needs_narrow_issuer
}
