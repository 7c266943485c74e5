/** What the phrase table says of single source words. */
import { UNKNOWN_WORD, type Vocabulary } from "@phrasemill/corpus/portable";
import { PhrasePair, type PhraseSource, RowReader } from "@phrasemill/phrase-table/portable";

interface Entry {
  /** The commonest first, each with spaces between its words. */
  translations: string[];
  /** How often the commonest was extracted. */
  bestCount: number;
}

const USUAL_SHARE = 0.3;
const NO_ENTRY: Entry = { translations: [], bestCount: 0 };

export class WordTranslations {
  private readonly reader: RowReader;
  private readonly pair: PhrasePair;
  private readonly entries = new Map<string, Entry>();
  /** Every word of a sentence is asked for its count, and few for their translations. */
  private readonly counts = new Map<string, number>();

  constructor(
    readonly table: PhraseSource,
    readonly sourceVocabulary: Vocabulary,
    readonly targetVocabulary: Vocabulary,
  ) {
    this.reader = new RowReader(table.layout);
    this.pair = new PhrasePair(table.layout);
  }

  /** How often the word was extracted on its own. */
  countOf(word: string): number {
    let count = this.counts.get(word);
    if (count !== undefined) return count;
    if (this.sourceVocabulary.idOf(word) === UNKNOWN_WORD) return 0;
    const row = this.table.row(word);
    if (row) this.reader.open(row);
    count = row && this.reader.startPair() ? this.reader.sourceCount : 0;
    this.counts.set(word, count);
    return count;
  }

  /** The commonest comes first. */
  translationsOf(word: string): readonly string[] {
    return this.entryOf(word).translations;
  }

  /** Whether the word has one usual translation, which a preposition or a word seen once has not. */
  hasUsualTranslation(word: string): boolean {
    return this.entryOf(word).bestCount >= Math.max(2, USUAL_SHARE * this.countOf(word));
  }

  /** Whether translators mostly leave the word as it is. */
  isUsuallyCopied(word: string): boolean {
    return this.translationsOf(word)[0]?.toLowerCase() === word.toLowerCase();
  }

  /** The translations of a word or a phrase, read anew. */
  pairsOf(phrase: string): { target: number[]; count: number }[] {
    const { reader, pair } = this;
    const row = this.table.row(phrase);
    const pairs: { target: number[]; count: number }[] = [];
    if (!row) return pairs;
    for (reader.open(row); reader.next(pair); )
      pairs.push({ target: Array.from(pair.target.view()), count: pair.count });
    return pairs;
  }

  private entryOf(word: string): Entry {
    const known = this.entries.get(word);
    if (known !== undefined) return known;
    if (this.sourceVocabulary.idOf(word) === UNKNOWN_WORD) return NO_ENTRY;
    const entry = this.read(word);
    this.entries.set(word, entry);
    return entry;
  }

  private read(word: string): Entry {
    const pairs = this.pairsOf(word);
    if (pairs.length === 0) return NO_ENTRY;
    const found = pairs.map(({ target, count }) => ({
      text: target.map((id) => this.targetVocabulary.words[id]).join(" "),
      count,
    }));
    found.sort((one, other) => other.count - one.count || one.text.length - other.text.length);
    return { translations: found.map(({ text }) => text), bestCount: found[0].count };
  }
}
