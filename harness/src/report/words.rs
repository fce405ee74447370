//! Wording that several formats share.

use spec::ObjectType;

/// `1 case`, `2 cases`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn title(object_type: ObjectType) -> &'static str {
    match object_type {
        ObjectType::Roa => "ROA",
        ObjectType::Aspa => "ASPA",
        ObjectType::Asgroup => "ASGroup",
        ObjectType::Optout => "Opt-Out Listing",
        ObjectType::Bgpsec => "router certificate",
    }
}
