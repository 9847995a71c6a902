#!/usr/bin/env bash
# Builds what is stale, then runs a command with the stock bot and this project's features.
# See ./kickstand --help. Do not edit: ./kickstand upgrade replaces this file.
set -euo pipefail

version=@version@
project=$(cd "$(dirname "$(realpath "${BASH_SOURCE[0]}")")" && pwd)
home=$project/target/kickstand
features=$project/target/features
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "kickstand: $1" >&2
  exit 1
}

need() {
  command -v "$1" >/dev/null || fail "$2 is needed, and $1 was not found"
}

# The newer Kickstand does the work, so it also succeeds in a project that does not build.
upgrade() {
  (($# == 1)) || fail "upgrade takes the newer Kickstand's checkout or release archive, unpacked or not"
  local newer=$1
  if [[ -f $newer && $newer == *.zip ]]; then
    need unzip unzip
    unpacked=$(mktemp -d)
    trap 'rm -rf "$unpacked"' EXIT
    unzip -q "$newer" -d "$unpacked" || fail "$newer could not be unpacked"
    newer=$(find "$unpacked" -mindepth 1 -maxdepth 1 -name 'kickstand-*' -print -quit)
  fi
  [[ -x $newer/kickstand && -f $newer/template.yaml ]] ||
    fail "$1 is neither a checkout of Kickstand nor its release archive"
  "$newer/kickstand" upgrade "$project"
}

# Whether a folder was built for this version, and Maven's repository still has the jars.
built() {
  [[ -f $1/built-$version ]] || return 1
  local jar IFS=:
  set -f
  for jar in $(<"$1/classpath"); do
    [[ -e $jar ]] || return 1
  done
}

# Folders count too, since deleting a file changes only its folder.
edited() {
  [[ -n $(cd "$project" && find pom.xml src/main .mvn -newer "$features/built-$version" -print -quit 2>/dev/null) ]]
}

# Into an emptied folder, so that nothing deleted lives on, and a running dev keeps the jar it opened.
build() {
  local folder=$1
  shift
  need mvn Maven
  rm -rf "$folder"
  mkdir -p "$folder"
  # Dated from the start, so that an edit during the build makes it stale.
  touch "$folder/building"
  (cd "$project" && mvn -B -q "$@") >&2 </dev/null 9>&- || fail "the build failed"
  mv "$folder/building" "$folder/built-$version"
}

if [[ ${1:-} == upgrade && ${2:-} != -* ]]; then
  upgrade "${@:2}"
  exit
fi

need "$java" "Java 17 or later"

# Java decodes by the locale, and would mangle chat text and paths in one that is not UTF-8.
if [[ $(locale charmap 2>/dev/null) != UTF-8 ]]; then
  export LC_ALL=C.UTF-8
fi

# A second command waits for the build of the first. macOS has no flock.
mkdir -p "$project/target"
exec 9>"$project/target/kickstand.lock"
if command -v flock >/dev/null; then
  flock 9
fi

if ! (built "$home"); then
  echo "Fetching what Kickstand $version needs." >&2
  build "$home" -f vendor/kickstand/command-line.xml -Dkickstand.build=../../target/kickstand package
fi
if ! (built "$features") || edited; then
  echo "Building." >&2
  build "$features" -Dkickstand.build=target/features -Dmaven.test.skip package
fi

# The quick compiler starts sooner. A benchmark's emulators need the thorough one to keep up.
tier=1
if [[ ${1:-} == bench ]]; then
  tier=4
fi
if [[ ${1:-} == dev || ${1:-} == bench ]]; then
  need node Node
  node "$home/emulator/dynalite/install.js" >&2 </dev/null || fail "npm could not install the local tables"
fi
exec 9>&-

exec "$java" -XX:TieredStopAtLevel=$tier -XX:+UseSerialGC -Dfile.encoding=UTF-8 \
  -Dkickstand.home="$home" -Dkickstand.project="$project" \
  -cp "$features/jar/*:$(<"$features/classpath"):$(<"$home/classpath")" \
  dev.kickstand.local.cli.Kickstand "$@"
