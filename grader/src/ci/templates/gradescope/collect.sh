# shellcheck shell=bash
# Makes one crate out of an upload: a crate at any depth, a src/ folder alone, or loose files.

# Sets `sources` to each folder of the upload $1 that could be the student's src/.
find_sources() {
  local folder kept crates=() loose=()
  while IFS= read -r -d '' folder; do
    if [[ $folder == */src/ ]]; then crates+=("${folder%src/}"); else loose+=("$folder"); fi
  done < <(
    find "$1/" -mindepth 1 \( -name '.*' -o -name __MACOSX -o -name target \) -prune \
      -o -type f -name '*.rs' -printf '%h/\0' | LC_ALL=C sort --zero-terminated --unique
  )

  local candidates=("${loose[@]}") suffix=
  if ((${#crates[@]})); then
    mapfile -d '' candidates < <(printf '%s\0' "${crates[@]}" | LC_ALL=C sort --zero-terminated)
    suffix=src/
  fi
  # What lies inside another candidate is a part of it: a module's folder, or a backup.
  sources=() kept=
  for folder in "${candidates[@]}"; do
    if [[ -z $kept || $folder != "$kept"* ]]; then
      kept=$folder
      sources+=("$folder$suffix")
    fi
  done
}

# Copies the sources $1 into the empty folder $3. The template $2 fills in what a partial upload
# lacks. Links are copied as links, for the grader to refuse those that lead outside.
assemble() {
  local manifest=$1Cargo.toml
  if [[ $1 == */src/ ]]; then manifest=${1%src/}Cargo.toml; fi
  if [[ ! -f $manifest || ! -f $1lib.rs ]]; then cp -R "$2/." "$3"; fi
  mkdir -p "$3/src"
  cp -RP --remove-destination "$1." "$3/src"
  if [[ -f $manifest ]]; then cp -P --remove-destination "$manifest" "$3/Cargo.toml"; fi
}
