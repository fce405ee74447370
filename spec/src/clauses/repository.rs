//! How objects are published.

use super::*;

clauses! {
    LISTED = must("repository.listed", "A file that is not on the manifest is not used.").topic(topics::UNLISTED_FILE).both(RFC9286, "6");
    MANIFEST_VALID = must("repository.manifest-valid", "Nothing is used from a publication point without a valid manifest.").topic(topics::MANIFEST_VALIDITY).both(RFC9286, "6.2").with(&[(RFC9286, "6"), (RFC9286, "6.6")]);
    CRL_LISTED = must("repository.crl-listed", "Nothing is used from a publication point whose manifest does not list the CRL.").topic(topics::CRL_VALIDITY).both(RFC9286, "6").with(&[(RFC9286, "6.6")]);
    MANIFEST_CURRENT = must("repository.manifest-current", "Nothing is used from a publication point whose manifest is stale or not yet current.").topic(topics::MANIFEST_VALIDITY).both(RFC9286, "6.3").with(&[(RFC9286, "6.6")]);
    FILES_PRESENT = must("repository.files-present", "Nothing is used from a publication point that lacks a file on its manifest.").topic(topics::INCOMPLETE_POINT).both(RFC9286, "6.4").with(&[(RFC9286, "6.6")]);
    HASHES_MATCH = must("repository.hashes-match", "Nothing is used from a publication point where a file's hash differs from the manifest's.").topic(topics::INCOMPLETE_POINT).both(RFC9286, "6.5").with(&[(RFC9286, "6.6")]);
    NO_DESCENT = must("repository.no-descent", "After a failed fetch, nothing is used from the CAs whose certificates came with it.").both(RFC9286, "6.6").binds_validators();
    WARNING = must("repository.warning", "A relying party warns of a failed fetch, and gives the reason.").both(RFC9286, "6.6").untestable(NO_PAYLOAD_FOR_A_WARNING);
    NEIGHBOURS = must("repository.neighbours", "A listed file that is invalid, or of a type that the validator does not use, costs no other file.").both(RFC9286, "6.6").with(&[(RFC6488, "3"), (RFC6481, "3")]).binds_validators();
    SEPARATE_CAS = must("repository.separate-cas", "Each CA's manifest is processed by itself, also where another CA shares or names its publication point.").both(RFC9286, "6.1").binds_validators();
    REPLACED = must("repository.replaced", "A new CRL or manifest replaces the CA's previous one.").both(RFC6481, "2.2").untestable(ISSUERS_DUTY_OVER_TIME);
    FILE_EXTENSION = must("repository.file-extension", "A ROA is published as a .roa file, and each other type under the extension that its own text registers.").both(RFC6481, "2.2").tolerated(ISSUERS_DUTY);
}
