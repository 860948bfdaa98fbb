name: Fairpool verify
description: Checks that a sharing rule, health model or decumulation plan keeps its invariants.

inputs:
  plugin:
    description: A jar, a folder, or a .java, .py or .R file.
    required: true
  require:
    description: Invariants that a rule must keep whatever it claims, such as fair,self-sustaining.
    default: ""
  scenario:
    description: A scenario from whose members and model more pools are drawn.
    default: ""
  seed:
    description: The seed of the random cases.
    default: "1"

outputs:
  report:
    description: The folder with report.html, junit.xml and the counterexamples.
    value: ${{ steps.verify.outputs.report }}

runs:
  using: composite
  steps:
    - uses: actions/setup-java@v4
      with:
        distribution: temurin
        java-version: "17"
    - id: verify
      shell: bash
      # Inputs go through the environment, so that nothing in them is run.
      env:
        PLUGIN: ${{ inputs.plugin }}
        REQUIRE: ${{ inputs.require }}
        SCENARIO: ${{ inputs.scenario }}
        SEED: ${{ inputs.seed }}
      run: |
        out="$(mktemp -d "$RUNNER_TEMP/fairpool.XXXXXX")/report"
        echo "report=$out" >> "$GITHUB_OUTPUT"
        status=0
        bash "$GITHUB_ACTION_PATH/fairpool" verify "--plugin=$PLUGIN" "--seed=$SEED" \
          ${REQUIRE:+"--require=$REQUIRE"} ${SCENARIO:+"--scenario=$SCENARIO"} \
          --format markdown --out "$out" >> "$GITHUB_STEP_SUMMARY" || status=$?
        if [ -f "$out/annotations.txt" ]; then cat "$out/annotations.txt"; fi
        exit "$status"
