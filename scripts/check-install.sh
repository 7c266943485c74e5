#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from git (so: as last committed): with the Node.js on
# the path and npm 10, then with the newest Node.js, npm 12 and no compiler. $NEWEST_NODE may name that Node.js' binary.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Where SQLite has to be compiled, doing so unoptimised takes a fifth of the time.
export CFLAGS=${CFLAGS:--O0} CXXFLAGS=${CXXFLAGS:--O0} JOBS=max
export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error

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

check_examples() {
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
}

# Makes a folder to serve as the whole path: the Node.js and the npm major version given, and no compiler.
toolbox() {
  local folder=$scratch/npm-$2 tool
  npm install --silent --prefix "$folder" "npm@$2"
  ln -s "$1" "$folder/node_modules/.bin/node"
  # Git needs the last three.
  for tool in sh git basename sed uname; do ln -s "$(command -v "$tool")" "$folder/node_modules/.bin/"; done
  echo "$folder/node_modules/.bin"
}

# Makes the project $1, and with the path $2 runs the install command $3 and the demo.
install_and_demo() {
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  PATH=$2 sh -c "$3"
  PATH=$2 node_modules/.bin/phrasemill demo 2>demo.log | grep '^BLEU [4-9][0-9]' || { cat demo.log; exit 1; }
}

# $1 names the run, and $2 is the path that installing sees.
check_installs() (
  install_and_demo "$1-git" "$2" "$git_install"
  install_and_demo "$1-tarball" "$2" "npm install '$tarball'"
  # The two hold the same files, so the examples need to run in only one.
  diff --recursive --brief --exclude=node_modules {"$scratch/$1-git",.}/node_modules/phrasemill
  PATH=$PWD/node_modules/.bin:$2:$PATH
  check_examples
  echo "Node.js $(node --version), npm $(npm --version): installs from git and from a tarball; the examples run."
)

git_install=$(grep -o "npm install [^#]*git+<this repository's URL>" "$checkout/README.md")
git_install=${git_install/<*>/file://$checkout}

newest=${NEWEST_NODE:-}
if [ -z "$newest" ] && command -v micromamba >/dev/null; then
  micromamba create --quiet --yes --prefix "$scratch/node" --override-channels --channel conda-forge nodejs=26
  newest=$scratch/node/bin/node
fi

git clone --quiet "$checkout" "$scratch/clone"
if [ -n "$newest" ]; then
  newest_tools=$(toolbox "$newest" 12)
  (
    cd "$scratch/clone"
    PATH=$newest_tools:$PATH
    # With no compiler to be had, a set-up that tried to compile would fail.
    export CC=false CXX=false
    npm run demo 2>&1 | tee demo.log | grep '^BLEU [4-9][0-9]' || { cat demo.log; exit 1; }
    # What touches SQLite or workers is what differs between versions of Node.js.
    npm test -- packages/runtime packages/phrase-table packages/pipeline/src/model compatibility/models
  )
else
  echo "No micromamba and no \$NEWEST_NODE: the checks on the newest Node.js did not run."
  (cd "$scratch/clone" && npm run setup)
fi
tarball=$scratch/$(cd "$scratch/clone" && npm pack --silent --pack-destination "$scratch" | tail -n 1)

[ -z "$newest" ] || check_installs newest "$newest_tools"
# Version 12 of better-sqlite3 would first look for a binary on GitHub.
export npm_config_build_from_source=true
oldest_tools=$(toolbox "$(node --print process.execPath)" 10)
check_installs oldest "$oldest_tools:$PATH"
