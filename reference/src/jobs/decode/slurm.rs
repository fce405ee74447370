//! The members of a SLURM file, in their order.

use spec::Payloads;
use spec::text::printable;

use super::field::Field;
use crate::profile::slurm::Slurm;
use crate::profile::slurm::json::Json;

/// That of an entry's member. Below it, a valid file has only the list of an ASPA's providers.
const DEEPEST: usize = 4;

/// Also returns whether the file is JSON.
pub fn field(bytes: &[u8]) -> (Field, bool) {
    let text = spec::text::decode_lossy(bytes);
    match Json::parse(&text) {
        Ok(root) => (field_of("slurm", &root, 0), true),
        Err(error) => {
            let notes = vec![format!("reading stopped: {error}")];
            (Field { name: "slurm".into(), notes, ..Field::default() }, false)
        }
    }
}

/// Nothing for a file with an error, since none of it counts.
pub fn asserted(bytes: &[u8]) -> Payloads {
    let (slurm, _) = Slurm::read(&[(String::new(), bytes.into())]);
    slurm.map(|slurm| slurm.apply(Payloads::default())).unwrap_or_default()
}

fn field_of(name: &str, value: &Json<'_>, depth: usize) -> Field {
    let mut field = Field { name: printable(name).into(), ..Field::default() };
    if depth < DEEPEST {
        for (name, member) in value.members().into_iter().flatten() {
            field.fields.push(field_of(&name, &member, depth + 1));
        }
        for (index, element) in value.elements().into_iter().flatten().enumerate() {
            field.fields.push(field_of(&index.to_string(), &element, depth + 1));
        }
    }
    if field.fields.is_empty() {
        let lines = Vec::from_iter(value.text().lines().map(str::trim));
        field.value = Some(printable(&lines.join(" ")).into());
    }
    field
}
