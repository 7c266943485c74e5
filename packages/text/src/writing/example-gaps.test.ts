import { expect, test } from "vitest";
import { WrittenLanguage } from "../written-language.js";
import { withExampleGaps } from "./example-gaps.js";

const language = new WrittenLanguage({ tokenized: false });
const WORDS = ["VLC", "は", "%d", "個", "を", "開く"];
const spaced = (usual, examples) =>
  withExampleGaps(["", usual, usual, usual, "", ""], WORDS, language, () => examples)
    .map((gap, at) => gap + WORDS[at])
    .join("");

test("gaps between scripts follow the nearest translation that has any, and else the corpus", () => {
  expect(spaced(" ", ["閉じる (_C)", "GIMPを開く", "GTK を開く"])).toBe("VLCは%d個を開く");
  expect(spaced("", ["GTK を開く"])).toBe("VLC は %d 個を開く");
  expect(spaced("", ["GTK を %d個"])).toBe("VLC は %d個を開く");
  expect(spaced(" ", [])).toBe("VLC は %d 個を開く");
});
