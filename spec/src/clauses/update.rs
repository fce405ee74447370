//! A repository that changes between two runs on one cache.

use super::*;

clauses! {
    CURRENT_MANIFEST = must("update.current-manifest", "A validator uses what a CA's new manifest lists, and no longer what only the old one did.").topic(topics::OUTDATED).both(RFC9286, "6").binds_validators();
    UNCHANGED = must("update.unchanged", "A manifest that is fetched again is not a new one, and stays current until its nextUpdate.").both(RFC9286, "4.2.1").with(&[(RFC9286, "6")]).binds_validators();
    NUMBER_HIGHER = must("update.number-higher", "A new manifest under the same file name has a higher number than the last one validated.").topic(topics::REPLAY).both(RFC9286, "4.2.1").with(&[(RFC9981, "2")]);
    SAME_NUMBER = must("update.same-number", "A validator does not use another manifest with the number of the last one.").topic(topics::REPLAY_SAME_NUMBER).both(RFC9286, "4.2.1").binds_validators();
    THIS_UPDATE_LATER = must("update.this-update-later", "A new manifest under the same file name has a later thisUpdate than the last one validated.").topic(topics::REPLAY_BY_TIME).both(RFC9286, "4.2.1");
    RENAMED_LATER = must("update.renamed-later", "A manifest under a new file name still has a later thisUpdate than the last one validated.").topic(topics::REPLAY_RENAMED).both(RFC9286, "4.2.1").with(&[(RFC9981, "2")]);
    NAME_RESETS_NUMBER = must("update.name-resets-number", "A validator does not reject a manifest for its number if its file name has changed.").both(RFC9981, "2").with(&[(RFC9981, "3")]).binds_validators();
    NAME_IS_LAST_SEGMENT = must("update.name-is-last-segment", "A manifest keeps its file name, and needs a higher number, while any manifest URI of its CA ends in that name.").both(RFC9981, "3").with(&[(RFC9286, "4.2.1")])
        .tolerated("RFC 9286 counts numbers for one publication point, and RFC 9981 puts no MUST on a relying party here.");
    NAME_KEPT = should("update.name-kept", "A CA keeps the file name of its manifest, unless it has run out of numbers.").both(RFC9981, "2");
    NAME_ALERT = must("update.name-alert", "A relying party alerts its operator when the file name of a manifest changes.").both(RFC9981, "2").untestable(NO_PAYLOAD_FOR_A_WARNING);
    CACHE_AFTER_FAILURE = should("update.cache-after-failure", "After a failed fetch, a validator uses the CA's objects from the last good one until they are stale.").both(RFC9286, "6.6").binds_validators();
    RECOVERY = must("update.recovery", "After a failed fetch, a validator fetches again, and uses the publication point once it is in order.").topic(topics::OUTDATED).both(RFC9286, "6").with(&[(RFC9286, "6.6"), (RFC8182, "3.4.1")]).binds_validators();
    PRESENT_PATH = must("update.present-path", "An object that has not changed is judged by the certificates and CRLs that are above it now.").topic(topics::OUTDATED).both(RFC6487, "7.2").with(&[(RFC9829, "3.2")]).binds_validators();
    KEY_ROLLOVER = must("update.key-rollover", "A new key is a new CA, with a manifest and manifest numbers of its own, also in the old key's publication point.").both(RFC9286, "6.1").with(&[(RFC6489, "2"), (RFC9981, "1")]).binds_validators();
    DAILY_FETCH = must("update.daily-fetch", "A relying party fetches at least every 24 hours.").both(RFC6489, "3").untestable(THE_SUITE_STARTS_RUNS);
}
