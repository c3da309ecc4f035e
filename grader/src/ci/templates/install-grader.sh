"$GRADER_HOME/bin/grader" --version 2>/dev/null ||
  cargo install --locked --force --root "$GRADER_HOME" --git "$GRADER_GIT" --rev "$GRADER_REV" \
    --features "${GRADER_FEATURES:-}" grader
