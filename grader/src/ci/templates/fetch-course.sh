git init --quiet "$COURSE_HOME"
git -C "$COURSE_HOME" fetch --quiet --depth 1 "$COURSE_GIT" "$COURSE_REV"
git -C "$COURSE_HOME" checkout --quiet --detach "$COURSE_REV"
