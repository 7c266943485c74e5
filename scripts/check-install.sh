#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from git (so: as last committed), and runs the
# README's examples against each.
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
  echo "Installed from $1, and the README's examples run."
}

tarball=$(cd "$checkout" && npm pack --silent --pack-destination "$scratch" | tail -n 1)
(check tarball "$scratch/$tarball")
(check git "git+file://$checkout")
