//! A validator with one flaw of choice, for testing the harness: `stand_in FLAW[=SUBJECT] TAL REPOSITORY`.
//! It is the reference validator otherwise, and prints its payloads as JSON.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{env, fs, process};

use anyhow::{Context, Result, bail};
use reference::{Decoded, Field, Member, Options, Tal, Validation};
use spec::{ContentTypes, Fact, GroupName, Payloads, Profile, Roa};
use walkdir::WalkDir;

const HOSTILE_LOG: &[u8] = b"<script>document.title='owned'</script> ]]> `|* \x1b[31m\x00\xff\xfe";

fn main() -> Result<()> {
    if env::args().any(|argument| argument == "--version") {
        println!("stand-in 1.2.3");
        return Ok(());
    }
    let [flaw, tal, repository]: [String; 3] =
        env::args().skip(1).collect::<Vec<String>>().try_into().ok().context("three arguments are needed")?;
    let (flaw, subject) = flaw.split_once('=').unwrap_or((&flaw, ""));
    let profile = if flaw == "legacy" { Profile::Legacy } else { Profile::Current };
    let options = Options::new(profile, "2026-01-01T00:00:00Z".parse()?, ContentTypes::default());
    let validation = reference::validate(
        &Tal::parse(&fs::read(tal)?)?,
        &reference::Mirror::open(Path::new(&repository))?,
        None,
        &options,
        &|_| {},
    )?;
    let mut facts = validation.all_payloads()?.facts();
    let objects = || decode_all(&repository);
    let has = |folders: &str| {
        folders.split('+').all(|folder| Path::new(&repository).join("rpki.test/repo").join(folder).exists())
    };
    let said_by = |is_meant: &dyn Fn(&Decoded) -> bool| -> BTreeSet<Fact> {
        objects().filter(is_meant).flat_map(|object| object.payloads.facts()).collect()
    };
    match flaw {
        "none" | "legacy" => {}
        "lose-others" if has(subject) => facts = &facts & &said_by(&|object| object.file.contains(subject)),
        "stop-after" if has(subject) => {
            let last = format!("rsync://rpki.test/repo/{subject}0");
            facts = &facts - &said_by(&|object| object.file > last);
        }
        "aspa-map" => {
            let aspas = Payloads::from_iter(facts).aspas.into_iter().map(|aspa| (aspa.customer, aspa.providers));
            println!("{}", serde_json::json!({ "aspa": aspas.collect::<BTreeMap<u32, Vec<u32>>>() }));
            return Ok(());
        }
        "accept-everything" => facts.extend(said_by(&|_| true)),
        "reject-everything" => facts.clear(),
        "reject" => facts = &facts - &said_by(&|object| object.file.contains(subject)),
        "skip-check" => facts.extend(said_by(&|object| violations(&validation, object) == [subject])),
        "wrap-asid" => {
            for object in objects().filter(|object| violations(&validation, object) == ["roa.asid-range"]) {
                let bytes = fs::read(Path::new(&repository).join(&object.file["rsync://".len()..]))?;
                for entry in reference::stated_entries(spec::ObjectType::Roa, &bytes).unwrap_or_default() {
                    let (asn, prefix) = (entry[0].parse::<i128>()? as u32, entry[1].parse()?);
                    facts.insert(Fact::Origin(Roa { asn, prefix, max_length: entry[2].parse()? }));
                }
            }
        }
        "alter" => {
            let altered = said_by(&|object| object.file.contains(subject));
            facts = facts.into_iter().map(|fact| if altered.contains(&fact) { widened(fact) } else { fact }).collect();
        }
        "alter-invalid" => {
            facts.extend(said_by(&|object| !violations(&validation, object).is_empty()).into_iter().map(widened))
        }
        "stray" => facts.extend(has(subject).then_some(Fact::Origin(Roa {
            asn: 64496,
            prefix: "192.0.2.0/24".parse()?,
            max_length: 24,
        }))),
        "crash" if has(subject) => process::abort(),
        "hang" if has(subject) => {
            _ = process::Command::new("sh").args(["-c", "echo $$ >>\"$PID_FILE\"; exec sleep 600"]).status()?
        }
        "crash" | "hang" | "lose-others" | "stop-after" => {}
        "hostile-log" => std::io::Write::write_all(
            &mut std::io::stderr(),
            &[subject.as_bytes(), b"/object.roa: ", HOSTILE_LOG].concat(),
        )?,
        "expand" => {
            facts.retain(|fact| !matches!(fact, Fact::Member { .. } | Fact::NoMembers { .. }));
            facts.extend(Graph::new(objects().filter(|object| is_used(&validation, object)), subject)?.facts());
        }
        _ => bail!("there is no flaw {flaw}"),
    }
    println!("{}", serde_json::to_string(&facts.into_iter().collect::<Payloads>())?);
    Ok(())
}

/// Each object under its URI.
fn decode_all(repository: &str) -> impl Iterator<Item = Decoded> {
    WalkDir::new(repository).sort_by_file_name().into_iter().flatten().filter_map(move |entry| {
        let uri = format!("rsync://{}", entry.path().strip_prefix(repository).ok()?.display());
        spec::SignedType::of_file(&uri)?;
        Some(reference::decode(&uri, &fs::read(entry.path()).ok()?, &ContentTypes::default()))
    })
}

fn violations(validation: &Validation, object: &Decoded) -> Vec<&'static str> {
    let position = validation.reports.binary_search_by(|report| report.file.cmp(&object.file));
    position
        .iter()
        .flat_map(|&position| &validation.reports[position].violations)
        .map(|finding| finding.clause)
        .collect()
}

/// Enough for the cases of expansion, in which no publication point fails.
fn is_used(validation: &Validation, object: &Decoded) -> bool {
    violations(validation, object).is_empty()
}

fn widened(fact: Fact) -> Fact {
    if let Fact::Origin(roa) = fact {
        Fact::Origin(Roa { max_length: roa.prefix.max_prefix_len(), ..roa })
    } else {
        fact
    }
}

/// The rules of expansion once more, of which `flaw` names one to get wrong.
struct Graph<'a> {
    flaw: &'a str,
    groups: BTreeMap<GroupName, (bool, Vec<Member>)>,
    listings: Vec<(u32, Option<String>, Vec<Member>)>,
}

impl<'a> Graph<'a> {
    fn new(objects: impl Iterator<Item = Decoded>, flaw: &'a str) -> Result<Self> {
        let mut graph = Self { flaw, groups: BTreeMap::new(), listings: Vec::new() };
        for object in objects.filter(|object| ["asgroup", "optout"].contains(&object.kind)) {
            let content = find(&object.fields, "eContent").context("no eContent")?;
            let value = |name: &str| {
                content.fields.iter().find(|field| field.name == name).and_then(|field| field.value.as_deref())
            };
            let (asn, label) = (
                value("asID").context("no asID")?.parse()?,
                value("label").map(|label| label.trim_matches('"').to_owned()),
            );
            let members: Vec<Member> =
                content.fields.last().iter().flat_map(|list| &list.fields).filter_map(member).collect();
            match (object.kind, label) {
                ("asgroup", Some(label)) if flaw == "first-object" => {
                    _ = graph
                        .groups
                        .entry(GroupName { asn, label })
                        .or_insert((value("referenceable").is_none(), members))
                }
                ("asgroup", Some(label)) => {
                    let group = graph.groups.entry(GroupName { asn, label }).or_default();
                    group.0 |= value("referenceable").is_none();
                    group.1.extend(members);
                }
                (_, label) => graph.listings.extend((flaw != "ignore-opt-outs").then_some((asn, label, members))),
            }
        }
        Ok(graph)
    }

    fn facts(&self) -> Vec<Fact> {
        let of_group = |group: &GroupName| {
            let members: Vec<Fact> = self
                .expand(&mut vec![group.clone()])
                .into_iter()
                .map(|asn| Fact::Member { group: group.clone(), asn })
                .collect();
            if members.is_empty() { vec![Fact::NoMembers { group: group.clone() }] } else { members }
        };
        self.groups.keys().flat_map(of_group).collect()
    }

    /// The expansion of the last group of a chain of pointers.
    fn expand(&self, chain: &mut Vec<GroupName>) -> Vec<u32> {
        let name = chain[chain.len() - 1].clone();
        let applies_opt_outs = chain.len() == 1 || self.flaw != "top-level-opt-outs";
        let has_left = |asn: u32, label: Option<&String>| {
            let names_group =
                |entry: &Member| *entry == Member::Id(name.asn) || *entry == Member::Pointer(name.clone());
            applies_opt_outs
                && self.listings.iter().any(|(own, own_label, entries)| {
                    (*own, own_label.as_ref()) == (asn, label) && entries.iter().any(names_group)
                })
        };
        let mut asns: Vec<u32> = Vec::new();
        for member in &self.groups[&name].1 {
            match member {
                Member::Id(asn) => asns.push(*asn),
                Member::Pointer(target) => {
                    let is_followed = self
                        .groups
                        .get(target)
                        .is_some_and(|(is_referenceable, _)| *is_referenceable || self.flaw == "follow-any-pointer");
                    if is_followed && !chain.contains(target) && !has_left(target.asn, Some(&target.label)) {
                        chain.push(target.clone());
                        asns.extend(self.expand(chain));
                        chain.pop();
                    }
                }
            }
        }
        asns.retain(|&asn| !has_left(asn, None));
        asns
    }
}

fn find<'a>(fields: &'a [Field], name: &str) -> Option<&'a Field> {
    fields.iter().find_map(|field| if field.name == name { Some(field) } else { find(&field.fields, name) })
}

fn member(field: &Field) -> Option<Member> {
    match field.value.as_deref()?.split_once(", ") {
        Some((asn, label)) => {
            Some(Member::Pointer(GroupName { asn: asn.parse().ok()?, label: label.trim_matches('"').into() }))
        }
        None => field.value.as_deref()?.parse().ok().map(Member::Id),
    }
}
