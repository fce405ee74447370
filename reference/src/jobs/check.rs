//! Checks one file, alone or with the issuer that the user gives, and says what that leaves open.

use anyhow::{Result, anyhow, bail};
use spec::clauses::ta;
use spec::{FileKind, Profile};

use crate::encoding::asn1::parse;
use crate::findings::{FileReport, Findings};
use crate::options::Options;
use crate::profile::ca::{check_issued, check_trust_anchor, resembles_trust_anchor};
use crate::profile::certificate::Certificate;
use crate::profile::crl::Crl;
use crate::profile::kind::{Kind, foreign_kind, kind_of};
use crate::profile::manifest::Manifest;
use crate::profile::object::{Checked, check_object};
use crate::profile::path::{Issuer, check_time};
use crate::profile::router::check_router;
use crate::profile::rrdp::{Changes, DELTA, Format, NOTIFICATION, Notification, Refusal, SNAPSHOT};
use crate::profile::slurm;
use crate::profile::tal::Tal;

const TRUST_ANCHOR: Option<&str> = Some("trust-anchor");
const ON_MANIFEST: &str = "whether a current manifest lists it";

impl Issuer {
    /// From the DER of a CA certificate and of its CRL. What is wrong with either is reported with each file checked.
    pub fn read(certificate: &[u8], crl: Option<&[u8]>) -> Result<Self> {
        // The profiles do not differ in their rules for certificates and CRLs.
        let mut found = Findings::new(Profile::default(), "the issuer", FileKind::Ca);
        let Some(certificate) = read_certificate(certificate, None, &mut found) else {
            let fault = found.report.first_fault().unwrap_or_default();
            bail!("cannot use the issuer: it cannot be parsed as a certificate ({fault})");
        };
        if !certificate.extensions.is_ca || certificate.key.is_none() {
            bail!("the issuer is not the certificate of a CA with an RSA key");
        }
        let mut issuer = Self::new(certificate, None, None);
        issuer.faults.push(found);
        if let Some(crl) = crl {
            let mut found = Findings::new(Profile::default(), "the CRL", FileKind::Crl);
            let crl = Crl::read(crl, &mut found).ok_or_else(|| {
                anyhow!(
                    "cannot use the CRL: it cannot be parsed as a CRL ({})",
                    found.report.first_fault().unwrap_or_default()
                )
            })?;
            issuer.check_crl(&crl, &mut found);
            issuer = issuer.with_crl(crl, None);
            issuer.faults.push(found);
        }
        // A file is not judged under an issuer that could not be read to its end.
        if let Some((found, error)) = issuer.faults.iter().find_map(|found| Some((found, found.report.error.as_ref()?)))
        {
            bail!("cannot use {}: {error}", found.report.file);
        }
        Ok(issuer)
    }

    fn is_trust_anchor(&self) -> bool {
        self.faults.first().is_some_and(|found| found.report.kind == TRUST_ANCHOR)
    }

    /// Adds what is wrong with the issuer and, if the file rests on it too, with its CRL.
    fn report_faults(&self, rests_on_crl: bool, at: i64, found: &mut Findings) {
        for (position, own) in self.faults.iter().enumerate().take(1 + usize::from(rests_on_crl)) {
            let mut own = own.clone();
            match &self.crl {
                Some(crl) if position > 0 => crl.check_time(at, &mut own),
                _ => check_time(&self.certificate, at, &mut own),
            }
            found.adopt(&own, &own.report.file);
        }
    }
}

/// Names every clause that one file violates: a signed object, a certificate, a CRL or a manifest in DER, a TAL, a
/// SLURM file, or a file of RRDP.
/// `file` is its name, whose extension counts only where the contents do not tell what it is.
pub fn check(file: &str, bytes: &[u8], issuer: Option<&Issuer>, options: &Options) -> FileReport {
    let at = options.at.as_second();
    let new = |file_kind| Findings::new(options.profile, file, file_kind);
    // The extension of a signed object is a claim, and such a file is invalid whatever it holds.
    if let Some(what) = foreign_kind(&parse(bytes).0).filter(|_| Kind::of_name(file) != Kind::Object) {
        return FileReport::unreadable(file, format!("it is a {what}, not an RPKI file"));
    }
    let (found, gaps) = match Kind::of(file, bytes, options) {
        kind @ Kind::OtherObject(_) => {
            return FileReport::unreadable(file, format!("it is a {}, which this program does not check", kind.name()));
        }
        Kind::Object | Kind::Unknown => {
            if let Some(what) = kind_of(&parse(bytes).0).filter(|&what| what != "manifest") {
                return FileReport::unreadable(
                    file,
                    format!("it is a {what}, which does not match its file extension"),
                );
            }
            object(check_object(file, bytes, issuer, options), issuer, options)
        }
        Kind::RouterCertificate => object(check_router(file, bytes, issuer, options), issuer, options),
        Kind::Slurm => (slurm::check(file, bytes), vec!["whether it overlaps with other SLURM files"]),
        Kind::Certificate => certificate(bytes, issuer, options, new(FileKind::Ca)),
        Kind::Crl => crl(bytes, issuer, options, new(FileKind::Crl)),
        Kind::Manifest => manifest(bytes, issuer, options, new(FileKind::Manifest)),
        Kind::Tal => tal(bytes, issuer, at, new(FileKind::Object)),
        Kind::Notification => notification(bytes, new(FileKind::Object)),
        Kind::Snapshot => changes(bytes, &SNAPSHOT, new(FileKind::Object)),
        Kind::Delta => changes(bytes, &DELTA, new(FileKind::Object)),
    };
    FileReport { not_checked: Some(gaps.join("; ")), ..found.report }
}

/// What could not be checked.
type Gaps = Vec<&'static str>;

fn object(
    Checked { mut found, statement, .. }: Checked,
    issuer: Option<&Issuer>,
    options: &Options,
) -> (Findings, Gaps) {
    let gaps = rest_on(issuer, ON_MANIFEST, options.at.as_second(), &mut found);
    if statement.is_some() {
        found.tolerate(options, issuer.is_some());
    }
    (found, gaps)
}

fn notification(bytes: &[u8], mut found: Findings) -> (Findings, Gaps) {
    found.report.kind = Some(NOTIFICATION.root);
    if let Err(refusal) = Notification::read(bytes, None, &mut found) {
        refusal.report(&mut found);
    }
    (found, vec!["whether it comes from the origin that it names", "the files that it lists"])
}

fn changes(bytes: &[u8], format: &'static Format, mut found: Findings) -> (Findings, Gaps) {
    found.report.kind = Some(format.root);
    let mut read = || -> Result<(), Refusal> {
        let mut changes = Changes::open(bytes, format, &mut found)?;
        while changes.next(&mut found)?.is_some() {}
        Ok(())
    };
    if let Err(refusal) = read() {
        refusal.report(&mut found);
    }
    (found, vec!["whether a notification file lists it", "the objects in it"])
}

fn certificate(bytes: &[u8], issuer: Option<&Issuer>, options: &Options, mut found: Findings) -> (Findings, Gaps) {
    let (at, certificate) = (options.at.as_second(), read_certificate(bytes, issuer, &mut found));
    certificate.iter().for_each(|certificate| check_time(certificate, at, &mut found));
    let mut gaps = match found.report.kind {
        TRUST_ANCHOR => vec!["whether a TAL has its key"],
        _ => rest_on(issuer, ON_MANIFEST, at, &mut found),
    };
    gaps.push("its publication point");
    if certificate.is_some() {
        found.tolerate(options, issuer.is_some() || found.report.kind == TRUST_ANCHOR);
    }
    (found, gaps)
}

/// As a trust anchor if it looks like one, unless the issuer is another CA.
fn read_certificate(bytes: &[u8], issuer: Option<&Issuer>, found: &mut Findings) -> Option<Certificate> {
    let certificate = check_issued(bytes, issuer, found)?;
    if resembles_trust_anchor(&certificate)
        && issuer.is_none_or(|issuer| issuer.certificate.key_id == certificate.key_id)
    {
        *found = found.scratch();
        return check_trust_anchor(bytes, found);
    }
    Some(certificate)
}

fn crl(bytes: &[u8], issuer: Option<&Issuer>, options: &Options, mut found: Findings) -> (Findings, Gaps) {
    let (at, crl) = (options.at.as_second(), Crl::read(bytes, &mut found));
    if let Some(crl) = &crl {
        crl.check_time(at, &mut found);
        issuer.inspect(|issuer| issuer.check_crl(crl, &mut found));
    }
    issuer.inspect(|issuer| issuer.report_faults(false, at, &mut found));
    if crl.is_some() {
        found.tolerate(options, issuer.is_some());
    }
    let alone = vec!["the signature and the certification path, because no issuer was given"];
    (found, issuer.map_or(alone, |issuer| vec![above(issuer), ON_MANIFEST]))
}

fn manifest(bytes: &[u8], issuer: Option<&Issuer>, options: &Options, mut found: Findings) -> (Findings, Gaps) {
    let at = options.at.as_second();
    let manifest = Manifest::check(bytes, issuer, at, &mut found);
    let mut gaps = rest_on(issuer, "whether it is the CA's latest", at, &mut found);
    gaps.push("the files that it lists");
    if manifest.is_some() {
        found.tolerate(options, issuer.is_some());
    }
    (found, gaps)
}

/// The issuer of a TAL is the certificate that it leads to.
fn tal(bytes: &[u8], anchor: Option<&Issuer>, at: i64, mut found: Findings) -> (Findings, Gaps) {
    found.report.kind = Some("tal");
    let tal = Tal::read(bytes, &mut found);
    let Some(anchor) = anchor else {
        return (found, vec!["the trust anchor, because its certificate was not given as the issuer"]);
    };
    if let Some(tal) = tal {
        let mut of_anchor = found.scratch();
        tal.check_key(&anchor.certificate, &mut of_anchor);
        if !anchor.is_trust_anchor() {
            of_anchor.add(ta::SELF_SIGNED, format!("it was issued by \"{}\"", anchor.certificate.issuer));
        }
        found.adopt(&of_anchor, "the issuer");
    }
    anchor.report_faults(false, at, &mut found);
    (found, vec!["what its URIs lead to"])
}

/// For a file that holds a certificate: reports the issuer's faults, and returns what the issuer leaves open.
fn rest_on(issuer: Option<&Issuer>, in_repository: &'static str, at: i64, found: &mut Findings) -> Gaps {
    let Some(issuer) = issuer else { return vec!["the certification path, because no issuer was given"] };
    issuer.report_faults(true, at, found);
    let gaps = [
        issuer.crl.is_none().then_some("revocation, because no CRL was given"),
        issuer.held.iter().any(Option::is_none).then_some("the resources that the issuer inherits"),
        Some(above(issuer)),
        Some(in_repository),
    ];
    gaps.into_iter().flatten().collect()
}

fn above(issuer: &Issuer) -> &'static str {
    if issuer.is_trust_anchor() {
        "whether a TAL has the issuer's key"
    } else {
        "the certification path above the issuer"
    }
}
