/**
 * Looks for a second language among one side's sentences. Many such sentences teach that side's model their language, and
 * then none of them looks odd. So some suspects start a model of their own, which draws in all that it explains better.
 */
import { sum } from "../sample.js";
import { evidenceFor, type OwnWords } from "./own-words.js";
import { WordModel } from "./word-model.js";

const FEWEST_STRANGERS = 3;
const MOST_ROUNDS = 6;
/** A sentence joins the strangers if their model leads by so many nats. */
const LEAST_LEAD = 3;
/** Their model saves this share of the bits if they are in another language. Another subject or spelling saves less. */
const LEAST_GAIN = 0.3;
/** A model of a random part of the sentences saves nothing. */
const MOST_PARTNERS_GAIN = 0.03;
/** The natives know at most this share of the strangers' words, measured against the share that they know of their own. */
const MOST_KNOWN = 0.5;
/** Fewer strangers must be stranger still, since a few similar lines also explain each other well. */
const MANY_STRANGERS = 50;

/** Returns the natives and the strangers, if the suspects lead to another language. */
export function splitOffStrangers(
  spellings: readonly string[],
  sentences: readonly OwnWords[],
  suspects: readonly OwnWords[],
  partnerOf: (sentence: OwnWords) => OwnWords,
): OwnWords[][] | undefined {
  let members = new Set(suspects);
  const camps = (): OwnWords[][] => [sentences.filter((own) => !members.has(own)), [...members]];
  for (let round = 1; members.size >= FEWEST_STRANGERS; round++) {
    const [natives, strangers] = camps().map((own) => new WordModel(spellings, own));
    const before = members.size;
    members = new Set(
      sentences.filter(
        (own) => evidenceFor(strangers.logProbabilities(own), natives.logProbabilities(own)) >= LEAST_LEAD,
      ),
    );
    const [rest, drawn] = camps();
    const gain = gainOf(drawn, strangers, natives);
    // The suspects are a mixed lot, but what they draw in soon shows whether there is a language.
    if (round > 1 && gain < LEAST_GAIN / 2) return undefined;
    if (round < MOST_ROUNDS && Math.abs(members.size - before) > 0.03 * before) continue;
    const mostKnown = MOST_KNOWN * Math.min(1, drawn.length / MANY_STRANGERS) * natives.knownShare(rest);
    if (!(gain >= LEAST_GAIN && natives.knownShare(drawn) <= mostKnown)) return undefined;
    // If their other sides are a camp of their own too, the pairs are of another kind, such as an old dictionary's examples.
    const partners = [drawn, rest].map((camp) => camp.map(partnerOf));
    const [own, others] = partners.map((camp) => new WordModel(spellings, camp));
    if (gainOf(partners[0], own, others) > MOST_PARTNERS_GAIN) return undefined;
    return drawn.length > rest.length ? [drawn, rest] : [rest, drawn];
  }
  return undefined;
}

/** Gives the share of the bits that their own model saves on some sentences. */
function gainOf(sentences: readonly OwnWords[], own: WordModel, rival: WordModel): number {
  const total = (model: WordModel): number =>
    sum(sentences.flatMap((sentence) => model.logProbabilities(sentence)));
  return 1 - total(own) / total(rival);
}
