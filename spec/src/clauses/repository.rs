//! How objects are published.

use super::*;

clauses! {
    LISTED = must("repository.listed", "A file that is not on the manifest is not used.").topic(topics::UNLISTED_FILE).both(RFC9286, "6");
    MANIFEST_VALID = must("repository.manifest-valid", "If a publication point has no valid manifest, none of its objects is used.").topic(topics::MANIFEST_VALIDITY).both(RFC9286, "6.2").with(&[(RFC9286, "6"), (RFC9286, "6.6")]);
    CRL_LISTED = must("repository.crl-listed", "If a publication point's manifest does not list the CRL, none of its objects is used.").topic(topics::CRL_VALIDITY).both(RFC9286, "6").with(&[(RFC9286, "6.6")]);
    MANIFEST_CURRENT = must("repository.manifest-current", "If a publication point's manifest is stale or not yet current, none of its objects is used.").topic(topics::MANIFEST_VALIDITY).both(RFC9286, "6.3").with(&[(RFC9286, "6.6")]);
    FILES_PRESENT = must("repository.files-present", "If a file on the manifest is missing, none of the publication point's objects is used.").topic(topics::INCOMPLETE_POINT).both(RFC9286, "6.4").with(&[(RFC9286, "6.6")]);
    HASHES_MATCH = must("repository.hashes-match", "If a file does not match its hash on the manifest, none of the publication point's objects is used.").topic(topics::INCOMPLETE_POINT).both(RFC9286, "6.5").with(&[(RFC9286, "6.6")]);
    NO_DESCENT = must("repository.no-descent", "After a failed fetch, a validator uses nothing from the child CAs whose certificates were part of that fetch.").both(RFC9286, "6.6").binds_validators();
    WARNING = must("repository.warning", "A relying party warns about a failed fetch, and says why it failed.").both(RFC9286, "6.6").untestable(NO_PAYLOAD_FOR_A_WARNING);
    NEIGHBOURS = must("repository.neighbours", "A listed file that is invalid, or of a type that the validator does not use, does not cause any other file to be rejected.").both(RFC9286, "6.6").with(&[(RFC6488, "3"), (RFC6481, "3")]).binds_validators();
    SEPARATE_CAS = must("repository.separate-cas", "Each CA's manifest is processed separately, even if another CA shares or points to the same publication point.").both(RFC9286, "6.1").binds_validators();
    REPLACED = must("repository.replaced", "A new CRL or manifest replaces the CA's previous one.").both(RFC6481, "2.2").untestable(ISSUERS_DUTY_OVER_TIME);
    FILE_EXTENSION = must("repository.file-extension", "A ROA is published as a .roa file, and every other type with the file extension that its specification registers.").both(RFC6481, "2.2").tolerated(ISSUERS_DUTY);
}
