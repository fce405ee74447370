//! Tests start in the order of their names. This one waits for a minute and a half, so it starts first.

use crate::scenarios::{findings, run_with};

#[test]
fn a_validator_with_no_timeout_is_caught() {
    assert_eq!(
        findings(&run_with("no-timeout", "limit/https-silent")),
        ["outage stall-repository [limit/https-silent]"]
    );
}
