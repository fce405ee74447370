//! Puts a library with no fetcher under test: the `rpki` crate, which Routinator is built on.
//! `examples/rpki-crate.toml` is its adapter. It exits with 0 to accept and 1 to reject.

use std::process::ExitCode;
use std::sync::Arc;
use std::{env, fs};

use anyhow::{Context, Result, anyhow, ensure};
use rpki::repository::cert::{Cert, ResourceCert};
use rpki::repository::crl::Crl;
use rpki::repository::error::{ValidationError, VerificationError};
use rpki::repository::tal::TalInfo;
use rpki::repository::x509::Time;
use rpki::repository::{aspa::Aspa, manifest::Manifest, roa::Roa};

const STRICT: bool = true;

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [object_type, paths @ .., time] = &arguments[..] else { return usage() };
    let (Ok([object, issuer, crl, trust_anchor]), Ok(time)) = (<&[String; 4]>::try_from(paths), time.parse()) else {
        return usage();
    };
    let [Ok(object), Ok(issuer), Ok(crl), Ok(trust_anchor)] = [object, issuer, crl, trust_anchor].map(fs::read) else {
        return usage();
    };
    match authority(&issuer, &trust_anchor, time).and_then(|issuer| validate(object_type, &object, &issuer, &crl, time))
    {
        Ok(()) => ExitCode::SUCCESS,
        Err(reason) => {
            eprintln!("{reason:#}");
            ExitCode::FAILURE
        }
    }
}

fn usage() -> ExitCode {
    eprintln!("usage: rpki_crate roa|aspa|bgpsec|ca|crl|manifest OBJECT ISSUER CRL TRUST_ANCHOR TIME");
    ExitCode::from(2)
}

fn explain(error: impl std::fmt::Display) -> anyhow::Error {
    anyhow!("{error}")
}

/// The crate takes only an issuer that it has validated itself.
fn authority(issuer: &[u8], trust_anchor: &[u8], time: Time) -> Result<ResourceCert> {
    let tal = Arc::new(TalInfo::from_name("suite".into()));
    let trust_anchor =
        Cert::decode(trust_anchor).map_err(explain)?.validate_ta_at(tal, STRICT, time).map_err(explain)?;
    Cert::decode(issuer)
        .map_err(explain)?
        .validate_ca_at(&trust_anchor, STRICT, time)
        .map_err(explain)
        .context("the issuer")
}

/// The crate judges the object's own validity period by the clock, within which the expectations hold too.
fn validate(object_type: &str, object: &[u8], issuer: &ResourceCert, crl: &[u8], time: Time) -> Result<()> {
    if object_type == "crl" {
        return current_crl(object, issuer, time).map(drop);
    }
    let crl = current_crl(crl, issuer, time).context("the issuer's CRL")?;
    let is_not_revoked = |ee: &Cert| -> Result<(), ValidationError> {
        if crl.contains(ee.serial_number()) {
            Err(VerificationError::new("the certificate is revoked").into())
        } else {
            Ok(())
        }
    };
    match object_type {
        "roa" => Roa::decode(object, STRICT)
            .map_err(explain)?
            .process(issuer, STRICT, is_not_revoked)
            .map(drop)
            .map_err(explain),
        "aspa" => Aspa::decode(object, STRICT)
            .map_err(explain)?
            .process(issuer, STRICT, is_not_revoked)
            .map(drop)
            .map_err(explain),
        "bgpsec" => {
            let router = Cert::decode(object).map_err(explain)?;
            router.validate_router_at(issuer, STRICT, time).map_err(explain)?;
            is_not_revoked(&router).map_err(explain)
        }
        "ca" => {
            let ca = Cert::decode(object).map_err(explain)?.validate_ca_at(issuer, STRICT, time).map_err(explain)?;
            is_not_revoked(&ca).map_err(explain)
        }
        _ => {
            let manifest = Manifest::decode(object, STRICT).map_err(explain)?;
            let (ee, content) = manifest.validate_at(issuer, STRICT, time).map_err(explain)?;
            ensure!((content.this_update()..=content.next_update()).contains(&time), "the manifest is not current");
            is_not_revoked(&ee).map_err(explain)
        }
    }
}

fn current_crl(crl: &[u8], issuer: &ResourceCert, time: Time) -> Result<Crl> {
    let crl = Crl::decode(crl).map_err(explain)?;
    crl.verify_signature(issuer.subject_public_key_info()).map_err(explain)?;
    ensure!(time <= crl.next_update(), "the CRL is stale");
    Ok(crl)
}
