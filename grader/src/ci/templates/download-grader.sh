mkdir -p "$GRADER_HOME/bin"
rm -f "$GRADER_HOME/bin/grader"
curl --fail --silent --show-error --location --retry 3 --output "$GRADER_HOME/download" --url "$GRADER_URL" || exit 3
if [ "$(sha256sum <"$GRADER_HOME/download")" != "$GRADER_SHA256  -" ]; then
  rm -f "$GRADER_HOME/download"
  echo "error: $GRADER_URL does not have the pinned checksum, so it was not run. Tell your teacher." >&2
  exit 3
fi
chmod 755 "$GRADER_HOME/download"
mv "$GRADER_HOME/download" "$GRADER_HOME/bin/grader"
