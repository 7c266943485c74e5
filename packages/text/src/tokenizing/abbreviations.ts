/** Words whose period belongs to them. Each list leaves out what is also a common word of its language. */
const BY_LANGUAGE: Record<string, string> = {
  en: "Mr Mrs Ms Messrs Dr Prof Rev Hon St Mt Jr Sr Gen Col Capt Lt Sgt Gov Sen Inc Ltd Corp Co Bros Dept etc vs cf approx incl viz",
  de: "Hr Fr Dr Prof St Nr Str Abs Abb Bd Mio Mrd Tel bzw usw vgl ggf evtl inkl exkl ca sog bspw zzgl bzgl etc",
  fr: "MM Mme Mlle Dr Pr St Ste cf etc env chap",
  es: "Sr Sra Srta Sres Dr Dra Ud Uds Vd Vds pág núm aprox etc ej",
  pt: "Sr Sra Srs Dr Dra Exmo Exma Prof pág aprox etc",
  it: "Sig Sigg Dott Prof Avv Ing ecc pag",
  nl: "dhr mevr Dhr Mevr dr prof bijv blz enz nr ca",
  sv: "osv dvs bl ca nr resp",
  pl: "np tzn tzw itd itp ul prof dr nr godz",
  cs: "např tzv atd apod tj Ing Mgr",
  ru: "гг ул стр см др пр рис тыс млн млрд руб им",
};

/** Abbreviations only where a number follows, as in "No. 5". */
const BEFORE_NUMBERS = new Set(
  "No no Nos Art art Fig fig Vol vol p pp Jan Feb Mar Apr Aug Sep Sept Oct Nov Dec".split(" "),
);

/** Those that are ordinary words in some other language. */
const NEED_LANGUAGE = new Set("Gen Col Sen Hon Rev ca sog env chap ej pag bl ul см им рис".split(" "));

const lists = new Map(Object.entries(BY_LANGUAGE).map(([code, list]) => [code, new Set(list.split(" "))]));
const ANY_LANGUAGE = new Set(
  [...lists.values()].flatMap((list) => [...list]).filter((word) => !NEED_LANGUAGE.has(word)),
);

const DOTTED_LETTERS = /^\p{L}{1,2}(?:\.\p{L})+$/u;
const INITIAL = /^\p{Lu}$/u;
const SPACED_LETTER = /^\s\p{L}\./u;

/** Whether the period between `word` and the text `after` it is part of the word. */
export function isAbbreviation(word: string, after: string, language: string | undefined): boolean {
  if (ANY_LANGUAGE.has(word) || lists.get(language ?? "")?.has(word)) return true;
  if (BEFORE_NUMBERS.has(word) && /^\s?\d/.test(after)) return true;
  if (word.length > 1) return DOTTED_LETTERS.test(word);
  return INITIAL.test(word) ? /^\s\S/.test(after) : /\p{L}/u.test(word) && SPACED_LETTER.test(after);
}
