/** Cyrillic and Greek letters, and Latin ones that languages swap in shared words, by their rough sound. */
const TRANSLITERATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    a: "аяα",
    b: "бβ",
    c: "kqкцκ",
    ch: "чχ",
    d: "дδđ",
    e: "еэєεηæ",
    f: "фφ",
    g: "гґγ",
    h: "х",
    i: "yиыіјιυı",
    l: "лљλł",
    m: "мμ",
    n: "нњν",
    o: "оοωø",
    p: "пπ",
    ps: "ψ",
    r: "рρ",
    s: "zзсζσςß",
    sh: "жшщ",
    t: "тτθ",
    u: "ую",
    v: "wв",
    x: "ξ",
    "": "ъь",
  }).flatMap(([sound, letters]) => [...letters].map((letter) => [letter, sound] as const)),
);

/** Spells a word so that its cognates in other languages look like it. It must be in lower case and without accents. */
export function bySound(word: string): string {
  let sounds = "";
  for (const character of word.replaceAll("ph", "f").replaceAll("th", "t"))
    sounds += TRANSLITERATIONS.get(character) ?? character;
  return sounds.replace(/([a-z])\1+/g, "$1");
}
