# Tests on the three systems. For a tag such as v0.2.0, it then publishes the binaries that it tested.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Install Rust
        run: |
          rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update --component clippy,rustfmt \
            --target wasm32-unknown-unknown
          # The tests scrub their environment, and so get the default.
          rustup default "$RUSTUP_TOOLCHAIN"
      - run: .ci/run

  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest glibc that the binary must run on is Gradescope's, in Ubuntu 22.04.
          - { runner: ubuntu-22.04, file: grader-linux-x86_64, built: grader }
          - { runner: macos-15, file: grader-macos-arm64, built: grader }
          - { runner: windows-2025, file: grader-windows-x86_64.exe, built: grader.exe }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    env:
      FILE: ${{ matrix.file }}
      BUILT: target/release/${{ matrix.built }}
      # So that it starts on a machine without Visual C++'s libraries.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -Ctarget-feature=+crt-static
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Install Rust
        run: |
          rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update --target wasm32-unknown-unknown
      - name: Build
        run: cargo build --release --locked --package grader --features wasm
      - name: Name the binary
        run: mkdir dist && cp "$BUILT" "dist/$FILE"
      - name: Grade with it
        run: .ci/smoke "$PWD/dist/$FILE"
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.file }}
          path: dist/${{ matrix.file }}
          if-no-files-found: error

  publish:
    if: github.ref_type == 'tag'
    needs: [test, build]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v6
        with:
          pattern: grader-*
          merge-multiple: true
      - name: Publish
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          linux=grader-linux-x86_64
          chmod +x "$linux"
          if [[ $("./$linux" --version) != "grader ${GITHUB_REF_NAME#v}" ]]; then
            echo "::error::The tag $GITHUB_REF_NAME is not the version in grader/Cargo.toml."
            exit 1
          fi
          sha256sum grader-* >SHA256SUMS
          cat >notes.md <<NOTES
          To pin this release, give these flags to \`grader init --ci\` or \`grader gradescope\`:

              --grader-url $GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases/download/$GITHUB_REF_NAME/$linux --grader-sha256 $(sha256sum <"$linux" | cut -d ' ' -f 1)
          NOTES
          gh release create "$GITHUB_REF_NAME" --verify-tag --title "grader ${GITHUB_REF_NAME#v}" --notes-file notes.md \
            grader-* SHA256SUMS
