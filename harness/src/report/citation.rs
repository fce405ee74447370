//! Citations as links to the texts, and the order of the texts.

use serde::Serialize;
use spec::Binding;

/// One place of a citation.
#[derive(Clone, Serialize)]
pub struct Link {
    /// What stands between it and the one before.
    pub separator: &'static str,
    pub text: String,
    pub url: Option<String>,
}

pub fn links(binding: Option<Binding>) -> Vec<Link> {
    let (mut links, mut previous) = (Vec::new(), None);
    for (source, section) in binding.iter().flat_map(Binding::places) {
        let (separator, text) = match (previous.replace(source), section) {
            (Some(earlier), _) if earlier == source && !section.is_empty() => (", ", format!("§{section}")),
            (earlier, "") => (earlier.map_or("", |_| "; "), source.into()),
            (earlier, _) => (earlier.map_or("", |_| "; "), format!("{source} §{section}")),
        };
        links.push(Link { separator, text, url: url(source, section) });
    }
    links.extend(binding.and_then(|binding| binding.erratum).map(|number| Link {
        separator: "; ",
        text: format!("erratum {number}"),
        url: Some(format!("https://www.rfc-editor.org/errata/eid{number}")),
    }));
    links
}

fn rfc_number(source: &str) -> Option<u32> {
    source.strip_prefix("RFC ")?.parse().ok()
}

fn url(source: &str, section: &str) -> Option<String> {
    let text = match rfc_number(source) {
        Some(number) => format!("https://www.rfc-editor.org/rfc/rfc{number}.html"),
        None => source.starts_with("draft-").then(|| format!("https://datatracker.ietf.org/doc/html/{source}"))?,
    };
    let first = section.split([' ', ',']).next().unwrap_or_default();
    Some(match first.chars().next() {
        Some('0'..='9') => format!("{text}#section-{first}"),
        Some('A'..='Z') if first.split('.').next().is_some_and(|letter| letter.len() == 1) => {
            format!("{text}#appendix-{first}")
        }
        _ => text,
    })
}

/// RFCs by their numbers, then other texts, each by its sections. What cites nothing comes first.
pub fn order(binding: Option<Binding>) -> impl Ord {
    let numbers =
        |section: &str| Vec::from_iter(section.split(['.', ' ']).map(|part| part.parse().unwrap_or(u32::MAX)));
    binding.map(|own| (rfc_number(own.source).unwrap_or(u32::MAX), own.source, numbers(own.section)))
}

#[test]
fn the_links_of_each_clause_read_as_its_citation() {
    for binding in
        spec::clauses::all().into_iter().flat_map(|clause| spec::Profile::ALL.map(|one| clause.under(one))).flatten()
    {
        let links = links(Some(binding));
        assert_eq!(links.iter().flat_map(|link| [link.separator, &link.text]).collect::<String>(), binding.to_string());
        assert_eq!(links[0].url.is_none(), binding.source.starts_with("X.690"), "{binding}");
    }
    assert_eq!(url("RFC 6487", "4.8.10").unwrap(), "https://www.rfc-editor.org/rfc/rfc6487.html#section-4.8.10");
}
