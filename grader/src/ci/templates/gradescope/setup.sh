#!/usr/bin/env bash
# Gradescope runs this once, to build the image that every submission is graded in.
set -euo pipefail
root=${AUTOGRADER_ROOT:-/autograder}
# shellcheck source=/dev/null
source "$root/source/settings.sh"

export DEBIAN_FRONTEND=noninteractive
apt-get update
apt-get install --yes --no-install-recommends ca-certificates curl gcc libc6-dev
curl --proto '=https' --tlsv1.2 --silent --show-error --fail --retry 3 https://sh.rustup.rs |
  sh -s -- -y --no-modify-path --profile minimal --default-toolchain "$RUSTUP_TOOLCHAIN"
if [ -n "$RUST_TARGET" ]; then rustup target add "$RUST_TARGET"; fi

if [ -f "$root/source/grader" ]; then
  install -D "$root/source/grader" "$GRADER_HOME/bin/grader"
elif [ -f "$root/source/grader.crate" ]; then
  package=$(mktemp -d)
  tar --extract --gzip --file "$root/source/grader.crate" --directory "$package" --strip-components 1
  cargo install --locked --force --root "$GRADER_HOME" --path "$package" --features "$GRADER_FEATURES"
  rm -rf "$package"
else
  bash -e "$root/source/install-grader.sh"
fi

# A grader that cannot work here must fail the teacher's build, not a student's submission.
# The trial also leaves the reference's answers in the image, so that no submission waits for them.
if [ "$IS_HANDOUT" = true ]; then
  check "$root/source/course/student-template" || [ $? -eq 1 ]
else
  check "$root/source/course/reference"
fi
