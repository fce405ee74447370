//! A repository that changes between two runs on one cache.

use super::*;

clauses! {
    CURRENT_MANIFEST = must("update.current-manifest", "A validator uses the files on a CA's new manifest, and stops using files that only the old manifest listed.").topic(topics::OUTDATED).both(RFC9286, "6").binds_validators();
    UNCHANGED = must("update.unchanged", "Fetching the same manifest again does not make it a new manifest. It stays current until its nextUpdate.").both(RFC9286, "4.2.1").with(&[(RFC9286, "6")]).binds_validators();
    NUMBER_HIGHER = must("update.number-higher", "A new manifest with the same file name has a higher manifestNumber than the last validated manifest.").topic(topics::REPLAY).both(RFC9286, "4.2.1").with(&[(RFC9981, "2")]);
    SAME_NUMBER = must("update.same-number", "A validator does not use a different manifest that has the same manifestNumber as the previous one.").topic(topics::REPLAY_SAME_NUMBER).both(RFC9286, "4.2.1").binds_validators();
    THIS_UPDATE_LATER = must("update.this-update-later", "A new manifest with the same file name has a later thisUpdate than the last validated manifest.").topic(topics::REPLAY_BY_TIME).both(RFC9286, "4.2.1");
    RENAMED_LATER = must("update.renamed-later", "A manifest with a new file name still has a later thisUpdate than the last validated manifest.").topic(topics::REPLAY_RENAMED).both(RFC9286, "4.2.1").with(&[(RFC9981, "2")]);
    NAME_RESETS_NUMBER = must("update.name-resets-number", "If a manifest's file name has changed, a validator does not reject it because of its manifestNumber.").both(RFC9981, "2").with(&[(RFC9981, "3")]).binds_validators();
    NAME_IS_LAST_SEGMENT = must("update.name-is-last-segment", "A manifest's file name counts as unchanged, so a higher manifestNumber is needed, as long as any manifest URI of its CA ends in that name.").both(RFC9981, "3").with(&[(RFC9286, "4.2.1")])
        .tolerated("RFC 9286 compares numbers within one publication point, and RFC 9981 has no MUST for relying parties here.");
    NAME_KEPT = should("update.name-kept", "A CA keeps the file name of its manifest, unless the manifestNumber has reached its maximum.").both(RFC9981, "2");
    NAME_ALERT = must("update.name-alert", "A relying party alerts its operator when the file name of a manifest changes.").both(RFC9981, "2").untestable(NO_PAYLOAD_FOR_A_WARNING);
    CACHE_AFTER_FAILURE = should("update.cache-after-failure", "After a failed fetch, a validator keeps using the CA's objects from the last successful fetch until they become stale.").both(RFC9286, "6.6").binds_validators();
    RECOVERY = must("update.recovery", "After a failed fetch, a validator fetches again, and uses the publication point once it is valid.").topic(topics::OUTDATED).both(RFC9286, "6").with(&[(RFC9286, "6.6"), (RFC8182, "3.4.1")]).binds_validators();
    PRESENT_PATH = must("update.present-path", "An unchanged object is validated against the current certificates and CRLs of its certification path.").topic(topics::OUTDATED).both(RFC6487, "7.2").with(&[(RFC9829, "3.2")]).binds_validators();
    KEY_ROLLOVER = must("update.key-rollover", "A new key is a new CA instance with its own manifest and manifest numbers, even if it shares the old key's publication point.").both(RFC9286, "6.1").with(&[(RFC6489, "2"), (RFC9981, "1")]).binds_validators();
    DAILY_FETCH = must("update.daily-fetch", "A relying party fetches at least every 24 hours.").both(RFC6489, "3").untestable(THE_SUITE_STARTS_RUNS);
}
