#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from git (so: as last committed), and runs the
# examples of the README and the tutorial against each.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Where SQLite has to be compiled, doing so unoptimised takes a fifth of the time.
export CFLAGS=-O0 CXXFLAGS=-O0 JOBS=max

# Prints the README's code blocks in the given language that follow the heading "Use".
examples() {
  awk -v opening='```'"$1" '/^## /{ using = ($0 == "## Use") } /^```$/{ inside = 0 } inside; using && $0 == opening { inside = 1 }' \
    "$checkout/README.md"
}

# The server's libraries and its page must have come with the package.
check_server() {
  phrasemill serve --model de-en.db --port 0 --threads 1 >serve.out &
  local server=$! address= status=0
  while [ -z "$address" ] && kill -0 "$server"; do
    sleep 0.2
    address=$(grep -o 'http://127\.0\.0\.1:[0-9]*' serve.out || true)
  done
  node --input-type=module --eval '
    const [, address] = process.argv;
    const body = new URLSearchParams({ q: "Der Hund schläft.", source: "de", target: "en" });
    const { translatedText } = await (await fetch(`${address}/translate`, { method: "POST", body })).json();
    const [page, script] = await Promise.all([fetch(address), fetch(`${address}/main.js`)]);
    process.exit(/dog/.test(translatedText) && page.ok && script.ok ? 0 : 1);' "$address" || status=$?
  kill "$server"
  wait "$server"
  return "$status"
}

check() {
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --no-audit --no-fund --loglevel=error "$2"
  export PATH="$PWD/node_modules/.bin:$PATH"
  phrasemill demo 2>/dev/null | grep '^BLEU [4-9][0-9]'

  cp node_modules/phrasemill/test-data/sample/* .
  examples sh >example.sh
  bash -eo pipefail example.sh 2>example.log | tee example.out || { cat example.log; exit 1; }
  grep -q '^BLEU ' example.out
  examples ts >example.ts
  "$checkout/node_modules/.bin/tsc" --strict --module nodenext --target es2022 --types node example.ts
  node example.js | grep .
  sed -n '/^```sh$/,/^```$/{ /^```/!p }' "$checkout/docs/tutorial.md" >tutorial.sh
  bash -eo pipefail tutorial.sh >tutorial.out 2>tutorial.log || { cat tutorial.log; exit 1; }
  grep yard tutorial.out
  tail -n 1 tutorial.out | grep ferret
  check_server
  echo "Installed from $1: the examples run, and so does the server."
}

tarball=$(cd "$checkout" && npm pack --silent --pack-destination "$scratch" | tail -n 1)
(check tarball "$scratch/$tarball")
(check git "git+file://$checkout")
