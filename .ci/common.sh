# Sourced by the checks. Gives them a scratch folder, and keeps every tool away from real AWS.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
scratch=$(mktemp -d)
started=()
trap 'kill "${started[@]}" 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT

unset "${!AWS_@}"
export AWS_ACCESS_KEY_ID=test AWS_SECRET_ACCESS_KEY=test
export AWS_REGION=us-east-1 AWS_DEFAULT_REGION=us-east-1
export AWS_CONFIG_FILE=/dev/null AWS_SHARED_CREDENTIALS_FILE=/dev/null
export AWS_EC2_METADATA_DISABLED=true SAM_CLI_TELEMETRY=0
# No check uses Docker, and ministack would remove containers that it takes for its own.
export DOCKER_HOST=unix://$scratch/no-docker

port=$(python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])')

fail() {
  echo "$1" >&2
  exit 1
}

released=298a6b7

# Ends the check in a copy without the release's commit, and says what is then left undone.
need_release() {
  if ! git cat-file -e "$released^{commit}" 2>/dev/null; then
    echo "SKIPPED: $1, since this copy's history lacks $released." >&2
    exit 0
  fi
}

# Starts a server that is to listen on $port, and waits until the path answers.
serve() {
  local path=$1
  shift
  "$@" >"$scratch/server.log" 2>&1 </dev/null &
  started+=($!)
  for _ in {1..240}; do
    curl --silent --fail --noproxy '*' --output /dev/null "http://127.0.0.1:$port$path" && return
    kill -0 $! 2>/dev/null || break
    sleep 0.5
  done
  cat "$scratch/server.log" >&2
  fail "$* did not start"
}

# Stops the server that was started last.
stop() {
  kill "${started[-1]}"
  wait "${started[-1]}" || true
  unset 'started[-1]'
}

# Waits for a text in what the server prints, from a line's number on.
await_output() {
  for _ in {1..120}; do
    grep -F "$1" <(tail -n "+${2:-1}" "$scratch/server.log") && return
    kill -0 "${started[-1]}" 2>/dev/null || break
    sleep 0.5
  done
  cat "$scratch/server.log" >&2
  fail "the server did not print: $1"
}

# /health answers before the simulated streamer has connected.
serve_dev() {
  unset AWS_ENDPOINT_URL
  serve /health ./kickstand dev --port "$port"
  await_output "Ready at"
}

# Takes a viewer, a chat line and the answer. On a busy machine that comes after trigger has ended.
answers() {
  local seen
  seen=$(wc -l <"$scratch/server.log")
  ./kickstand trigger chat --user "$1" --text "$2" >/dev/null
  await_output "$3" $((seen + 1))
}

serve_ministack() {
  export AWS_ENDPOINT_URL=http://127.0.0.1:$port
  serve /_ministack/health env BIND_HOST=127.0.0.1 GATEWAY_PORT="$port" TMPDIR="$scratch" \
    S3_DATA_DIR="$scratch/s3" IOT_MTLS_ENABLED=0 SFTP_ENABLED=0 "$root/.venv/ministack/bin/ministack"
}

# Gives Maven a copy of its local repository without Kickstand's artifacts, so that a check neither
# relies on one nor leaves one behind. The machine's settings and mirrors still apply.
use_scratch_repository() {
  local usual
  usual=$(tr : '\n' <"$root/local/target/classpath" | sed -n 's#/org/jspecify/.*##p')
  cp -R "$usual" "$scratch/repository"
  rm -rf "$scratch/repository/dev/kickstand"
  export MAVEN_OPTS="${MAVEN_OPTS:-} -XX:TieredStopAtLevel=1 -Dmaven.repo.local=$scratch/repository"
}

# Told that it has just looked for a newer release of itself, SAM does not look again.
export __SAM_CLI_APP_DIR=$scratch
echo "{\"lastVersionCheck\": $(date +%s).0}" >"$scratch/metadata.json"
