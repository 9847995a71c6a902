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

# Told that it has just looked for a newer release of itself, SAM does not look again.
export __SAM_CLI_APP_DIR=$scratch
echo "{\"lastVersionCheck\": $(date +%s).0}" >"$scratch/metadata.json"
