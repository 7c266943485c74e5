#!/usr/bin/env bash
# Runs the library under Bun and Deno, in the current folder, where `phrasemill` must be installed. $1 is a folder for them.
set -euo pipefail
# Neither may look for updates, or report anything.
export DO_NOT_TRACK=1 BUN_ENABLE_CRASH_REPORTING=0 DENO_NO_UPDATE_CHECK=1 DENO_DIR=$1/cache
# Without their install scripts, the makers' packages only bring this system's binary along.
npm install --silent --ignore-scripts --prefix "$1" bun@1.5.0 deno@2.9.6
binary() { find "$1/node_modules/$2" -type f -name "$3" -not -path '*musl*' | sort | head -n 1; }

cat >runtime.mjs <<'PROGRAM'
import { deepStrictEqual } from "node:assert";
import { Translator, train } from "phrasemill";

const pairs = [
  { source: "das Haus", target: "the house" },
  { source: "das Buch", target: "the book" },
  { source: "ein Buch", target: "a book" },
];
await train({ pairs, model: "runtime.db", force: true, threads: 2 });
const translator = await Translator.open("runtime.db", { threads: 2 });
await translator.learn([{ source: "das Boot", target: "the boat" }]);
const { content } = await translator.translateDocument('["ein Haus", "das Boot"]', { format: "json" });
deepStrictEqual([await translator.translate("ein Haus"), content], ["a house", '["a house", "the boat"]']);
await translator.close();
console.log("trains, translates and learns");
PROGRAM

report() {
  local said
  rm -f runtime.db
  said=$("$@" runtime.mjs)
  # A runtime that ends early, with a worker's answer outstanding, may still exit with 0.
  [ "$said" = "trains, translates and learns" ]
  echo "$(basename "$1") $("$1" --version | grep -oE -m 1 '[0-9]+(\.[0-9]+)+' | head -n 1): $said."
}
report "$(binary "$1" @oven bun)" --no-install
report "$(binary "$1" @deno deno)" run --cached-only --allow-read --allow-write --allow-env --allow-sys --allow-ffi
