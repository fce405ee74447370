//! Checks one signed object: the template, its eContent, its EE certificate and, given an issuer, its path.

use spec::{FileKind, SignedType};

use crate::encoding::asn1::{Element, dotted, read_der};
use crate::findings::Findings;
use crate::options::Options;
use crate::profile::certificate::Certificate;
use crate::profile::content::{self, Statement};
use crate::profile::path::{self, Issuer};
use crate::profile::template::{self, SignedObject};

pub struct Checked {
    pub found: Findings,
    pub statement: Option<Statement>,
    pub ee: Option<Certificate>,
}

/// The extension of `file` counts only where the object's own content types do not tell what it is.
pub fn check_object(file: &str, bytes: &[u8], issuer: Option<&Issuer>, options: &Options) -> Checked {
    let mut found = Findings::new(options.profile, file, FileKind::Object);
    found.report.object_type = SignedType::of_file(file).map(Into::into);
    let Some(object) = template::read(bytes, &mut found) else { return Checked { found, statement: None, ee: None } };
    let root = object.content.as_ref().and_then(|content| read_der(content, "the eContent", &mut found));
    let mut statement: Option<Statement> = None;
    match identify(&object, root.as_ref(), options, &found) {
        Some(object_type) => {
            found.report.object_type = Some(object_type.into());
            let expected = options.content_types.oid(object_type);
            object.require_type(&expected, content::clauses_of(object_type).content_type, &mut found);
            statement = root.as_ref().and_then(|root| content::read(object_type, root, &mut found));
            if let Some(ee) = &object.ee {
                content::check_certificate(object_type, statement.as_ref(), ee, &path::held_by(ee, issuer), &mut found);
            }
        }
        None => {
            found.report.error = Some(format!(
                "its content type, {}, is that of no object that the suite knows",
                dotted(&object.content_type)
            ))
        }
    }
    if let Some(ee) = &object.ee {
        path::check_time(ee, options.at.as_second(), &mut found);
        issuer.inspect(|issuer| issuer.check(ee, &mut found));
    }
    Checked { found, statement, ee: object.ee }
}

/// The eContentType, the attribute and the file's extension each may name a type. Where they differ, the first that
/// the eContent fits is taken, so that a wrong OID is reported as that and not as a broken object of another type.
fn identify(
    object: &SignedObject<'_>,
    root: Option<&Element<'_>>,
    options: &Options,
    found: &Findings,
) -> Option<SignedType> {
    let oids = [&object.content_type].into_iter().chain(&object.attribute_type);
    let mut named: Vec<SignedType> =
        oids.filter_map(|oid| options.content_types.named_by(oid)).chain(found.report.signed_type()).collect();
    named.dedup();
    let fits = |&object_type: &SignedType| {
        root.is_some_and(|root| content::read(object_type, root, &mut found.scratch()).is_some())
    };
    if named.len() > 1 { named.iter().copied().find(fits) } else { None }.or(named.first().copied())
}
