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
  # The examples are run for their commands, not for their quality, so a part of the corpus will do.
  for side in de en; do head -n 300 "node_modules/phrasemill/test-data/sample/train.$side" >"train.$side"; done
  examples sh >example.sh
  bash -eo pipefail example.sh >example.out 2>example.log || { cat example.log; exit 1; }
  grep '^BLEU ' example.out
  examples ts >example.ts
  "$checkout/node_modules/.bin/tsc" --strict --module nodenext --target es2022 --types node \
    --typeRoots "$checkout/node_modules/@types" example.ts
  node example.js | grep .
  node "$checkout/scripts/check-examples.mjs"
  check_server
}

check_tutorial() {
  sed -n '/^```sh$/,/^```$/{ /^```/!p }' "$checkout/docs/tutorial.md" >tutorial.sh
  bash -eo pipefail tutorial.sh >tutorial.out 2>tutorial.log || { cat tutorial.log; exit 1; }
  grep yard tutorial.out
  tail -n 1 tutorial.out | grep ferret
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

# Runs the command given, which must print the demo: a new message filled, marked as a draft, and one explained.
check_demo() {
  "$@" >demo.out 2>demo.log && grep '→ .*invoice.*{email}' demo.out && grep -q '^draft [0-9]' demo.out &&
    grep -q 'Fahrkarte .*ticket .*[0-9] of [0-9]' demo.out || { cat demo.log demo.out; exit 1; }
}

# Makes the project $1, and with the path $2 runs the install command $3.
install_project() {
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  PATH=$2 sh -c "$3"
}

# $1 names the run, and $2 is the path that installing sees.
check_installs() (
  install_project "$1-git" "$2" "$git_install"
  install_project "$1-tarball" "$2" "npm install '$tarball'"
  PATH=$PWD/node_modules/.bin:$2:$PATH
  check_examples
  # It adds only commands, which the unit tests run on the oldest Node.js anyway.
  if [ "$1" = newest ] || [ -z "$newest" ]; then check_tutorial; fi
  # The two hold the same files, so the one from git need only show that its SQLite and its workers load.
  # Bundles with libraries inside are left out, since npm and pnpm give those other paths and perhaps other versions.
  diff --recursive --brief --exclude={node_modules,browser,command,page,site-files} {"$scratch/$1-git",.}/node_modules/phrasemill
  echo "Der Hund" | PATH=$2 "$scratch/$1-git/node_modules/.bin/phrasemill" decode --model de-en.db --threads 2 | grep dog
  PATH=$2 "$scratch/$1-git/node_modules/.bin/phrasemill" export --model de-en.db --to site --output git-site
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
    check_demo npm run demo
    # What touches SQLite or workers is what differs between versions of Node.js.
    npm test -- packages/runtime packages/phrase-table packages/model compatibility/models
  )
else
  echo "No micromamba and no \$NEWEST_NODE: the checks on the newest Node.js did not run."
  (cd "$scratch/clone" && npm run setup)
fi
tarball=$scratch/$(cd "$scratch/clone" && npm pack --silent --pack-destination "$scratch" | tail -n 1)

if [ -n "$newest" ]; then
  check_installs newest "$newest_tools"
  # Only this install has the build of SQLite that Bun and Deno can load.
  (cd "$scratch/newest-tarball" && "$checkout/scripts/check-runtimes.sh" "$scratch/runtimes")
fi
# Version 12 of better-sqlite3 would first look for a binary on GitHub.
export npm_config_build_from_source=true
oldest_tools=$(toolbox "$(node --print process.execPath)" 10)
check_installs oldest "$oldest_tools:$PATH"
cd "$scratch/oldest-tarball"
check_demo node_modules/.bin/phrasemill demo
