name: Grade Rust exercises
description: Checks the answers and the complexity of a crate's exercises, and annotates the lines at fault.

inputs:
  path:
    description: The crate's folder in the workspace.
    default: .
  only:
    description: Only these exercises, separated by commas.
    default: ""
  tag:
    description: Only the exercises with one of these tags, separated by commas.
    default: ""
  seed:
    description: Seed of the random inputs.
    default: ""
  course-git:
    description: The teacher's Git repository that holds the course or handout. Without it, the built-in course is used.
    default: ""
  course-rev:
    description: The commit of course-git to grade with, as 40 hex digits.
    default: ""
  course-dir:
    description: The course's folder in course-git.
    default: .
  rust:
    description: The release of Rust to grade with, as X.Y.Z. Step counts depend on it.
    default: 1.95.0
  engine:
    description: How the code is built and run, `native` or `wasm`.
    default: native
  grader-url:
    description: The address of a released grader for Linux. Without it, the grader is built from this action's own files.
    default: ""
  grader-sha256:
    description: The checksum of the file at grader-url, as 64 hex digits. A file with another is never run.
    default: ""

outputs:
  reports:
    description: The folder that holds report.json, report.html and junit.xml.
    value: ${{ steps.grade.outputs.reports }}

runs:
  using: composite
  steps:
    # Without grader-url the grader is built from this action's own files, so the `uses:` line pins it.
    - name: Install Rust
      id: prepare
      shell: bash
      env:
        RUSTUP_TOOLCHAIN: ${{ inputs.rust }}
        ENGINE: ${{ inputs.engine }}
        GRADER_URL: ${{ inputs.grader-url }}
        GRADER_SHA256: ${{ inputs.grader-sha256 }}
      run: |
        case $ENGINE in
          native) target= features= ;;
          wasm) target=wasm32-unknown-unknown features=wasm ;;
          *) echo "::error::The input engine is either native or wasm." && exit 2 ;;
        esac
        rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update ${target:+--target "$target"}
        if [[ -n $GRADER_URL$GRADER_SHA256 ]]; then
          if [[ -z $GRADER_URL || ! $GRADER_SHA256 =~ ^[0-9a-f]{64}$ ]]; then
            echo "::error::Give both grader-url and grader-sha256, the file's 64 hex digits in lower case."
            exit 2
          fi
          GRADER_HOME=$RUNNER_TEMP/grader-$GRADER_SHA256
          source "$GITHUB_ACTION_PATH/grader/src/ci/templates/download-grader.sh"
          printf 'downloaded=true\nhome=%s\n' "$GRADER_HOME" >>"$GITHUB_OUTPUT"
          exit
        fi
        cd "$GITHUB_ACTION_PATH"
        digest=$(find -L Cargo.toml Cargo.lock grader -type f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum | sha256sum)
        key="grader-$RUNNER_ARCH-$RUSTUP_TOOLCHAIN-$ENGINE-${digest%% *}"
        printf 'key=%s\nhome=%s\nfeatures=%s\n' "$key" "$RUNNER_TEMP/$key" "$features" >>"$GITHUB_OUTPUT"

    - name: Restore the grader
      id: cache
      if: steps.prepare.outputs.downloaded != 'true'
      uses: actions/cache/restore@v5
      with:
        path: ${{ steps.prepare.outputs.home }}/bin
        key: ${{ steps.prepare.outputs.key }}

    - name: Build the grader
      if: steps.prepare.outputs.downloaded != 'true'
      shell: bash
      env:
        RUSTUP_TOOLCHAIN: ${{ inputs.rust }}
        GRADER_HOME: ${{ steps.prepare.outputs.home }}
        GRADER_FEATURES: ${{ steps.prepare.outputs.features }}
      run: |
        "$GRADER_HOME/bin/grader" --version 2>/dev/null ||
          cargo install --locked --force --root "$GRADER_HOME" --path "$GITHUB_ACTION_PATH/grader" \
            --features "$GRADER_FEATURES" --target-dir "$RUNNER_TEMP/grader-build"

    # Saved here, because the usual save at the end is skipped when an exercise fails.
    - name: Save the grader
      if: steps.prepare.outputs.downloaded != 'true' && steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.prepare.outputs.home }}/bin
        key: ${{ steps.prepare.outputs.key }}

    - name: Grade
      id: grade
      shell: bash
      env:
        RUSTUP_TOOLCHAIN: ${{ inputs.rust }}
        GRADER_HOME: ${{ steps.prepare.outputs.home }}
        GRADER_ENGINE: ${{ inputs.engine }}
        CRATE_DIR: ${{ inputs.path }}
        ONLY: ${{ inputs.only }}
        TAG: ${{ inputs.tag }}
        SEED: ${{ inputs.seed }}
        COURSE_GIT: ${{ inputs.course-git }}
        COURSE_REV: ${{ inputs.course-rev }}
        COURSE_DIR: ${{ inputs.course-dir }}
      run: |
        work=$(mktemp -d "$RUNNER_TEMP/grader.XXXXXX")
        echo "reports=$work/reports" >>"$GITHUB_OUTPUT"
        flags=(${ONLY:+"--only=$ONLY"} ${TAG:+"--tag=$TAG"} ${SEED:+"--seed=$SEED"})
        if [[ -n $COURSE_GIT$COURSE_REV ]]; then
          if [[ -z $COURSE_GIT || ! $COURSE_REV =~ ^[0-9a-f]{40}$ ]]; then
            echo "::error::Give both course-git and course-rev, the commit's 40 hex digits: a branch or tag can move."
            exit 2
          fi
          git init --quiet "$work/course"
          git -C "$work/course" fetch --quiet --depth 1 -- "$COURSE_GIT" "$COURSE_REV"
          git -C "$work/course" checkout --quiet --detach "$COURSE_REV"
          flags+=("--course=$work/course/$COURSE_DIR")
        fi
        GRADER_CACHE_DIR="$work/cache" "$GRADER_HOME/bin/grader" check "${flags[@]}" \
          --format github \
          --format json --output "$work/reports/report.json" \
          --format html --output "$work/reports/report.html" \
          --format junit --output "$work/reports/junit.xml" \
          -- "$CRATE_DIR"
