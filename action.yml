name: RPKI conformance
description: Tests an RPKI validator on valid and deliberately broken RPKI objects, certificates, CRLs and manifests.

inputs:
  arguments:
    description: Arguments for `rpki-conformance run`, separated by white space, such as `--validator fort=./src/fort`.
    required: true
  baseline:
    description: A file of saved results. If it is set, the step fails only on regressions.
    default: ""
  waivers:
    description: A TOML file of known failures that should not fail the step.
    default: ""
  fail-on:
    description: >-
      The lowest severity that fails the step, such as `unauthorized`. By default, any severity does. With `change`,
      permitted behaviour that differs from the baseline fails it too.
    default: ""
  reports:
    description: The folder for results.json, junit.xml and report.html.
    default: rpki-conformance-reports

runs:
  using: composite
  steps:
    - name: Build rpki-conformance
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action-build" "$RUNNER_TEMP/rpki-conformance"'
    - name: Run the suite
      shell: bash
      env:
        PROGRAM: ${{ runner.temp }}/rpki-conformance/bin/rpki-conformance
        ARGUMENTS: ${{ inputs.arguments }}
        BASELINE: ${{ inputs.baseline }}
        WAIVERS: ${{ inputs.waivers }}
        FAIL_ON: ${{ inputs.fail-on }}
        REPORTS: ${{ inputs.reports }}
      run: '"$GITHUB_ACTION_PATH/scripts/action"'
