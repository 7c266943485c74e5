/** Which numbers each `msgstr[n]` of a catalogue is for. */
import { pluralCategories, SAMPLE_NUMBERS } from "@phrasemill/text";
import { PluralFormsError, parsePluralExpression } from "./plural-expression.js";

export interface PluralForm {
  /** As in `Message`. Only a language with more than two forms has it. */
  count?: number;
  /** Whether it is the form for 1, in a language that has others. */
  isSingular: boolean;
  isOnlyForOne: boolean;
  /** Some catalogues have a form for fractions, which no whole number reaches. */
  isUsed: boolean;
}

export interface PluralRule {
  /** The value of the header's field. */
  text: string;
  forms: PluralForm[];
}

const MOST_FORMS = 20;

/** The customary spellings of the world's rules. A language gets the one that divides the numbers as CLDR does. */
const EXPRESSIONS: readonly string[] = [
  "0",
  "(n != 1)",
  "(n > 1)",
  "(n%10!=1 || n%100==11)",
  "(n%10==4 || n%10==6 || n%10==9)",
  "(n>=2 && (n<11 || n>99))",
  "(n==1 ? 0 : n==2 ? 1 : 2)",
  "(n==0 ? 0 : n==1 ? 1 : 2)",
  "(n<=1 ? 0 : n<=10 ? 1 : 2)",
  "(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2)",
  "(n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2)",
  "(n%10==1 && n%100!=11 ? 0 : n%10==0 || (n%100>=11 && n%100<=19) ? 2 : 1)",
  "(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2)",
  "(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2)",
  "(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2)",
  "(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3)",
  "(n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3)",
  "(n%10==1 ? 0 : n%10==2 ? 1 : n%20==0 ? 2 : 3)",
  "(n%10==1 && n%100!=11 && n%100!=71 && n%100!=91 ? 0 : n%10==2 && n%100!=12 && n%100!=72 && n%100!=92 ? 1 : (n%10==3 || n%10==4 || n%10==9) && n%100/10!=1 && n%100/10!=7 && n%100/10!=9 ? 2 : 3)",
  "(n==1 ? 0 : n==2 ? 1 : n>2 && n<7 ? 2 : n>6 && n<11 ? 3 : 4)",
  "(n==1 ? 0 : n==2 ? 1 : n==0 || (n%100>2 && n%100<11) ? 2 : n%100>10 && n%100<20 ? 3 : 4)",
  "(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5)",
  "(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5)",
];

/** The rule that a header states. A template states none. Throws `PluralFormsError`. */
export function statedRule(header: string): PluralRule | undefined {
  const text = /^Plural-Forms:(.*)/im.exec(header)?.[1].trim();
  return !text || /INTEGER|EXPRESSION/.test(text) ? undefined : parseRule(text);
}

function parseRule(text: string): PluralRule {
  const size = Number(/\bnplurals\s*=\s*(\d+)/.exec(text)?.[1]);
  const expression = /\bplural\s*=([^;]*)/.exec(text)?.[1];
  if (!(size >= 1 && size <= MOST_FORMS))
    throw new PluralFormsError(`needs nplurals from 1 to ${MOST_FORMS}`);
  if (expression === undefined) throw new PluralFormsError('has no "plural="');
  const formOf = parsePluralExpression(expression);
  const served = Array.from({ length: size }, (): number[] => []);
  for (const number of SAMPLE_NUMBERS) {
    const numbers = served.at(formOf(number));
    if (numbers === undefined)
      throw new PluralFormsError(`gives form ${formOf(number)}, but nplurals is ${size}`);
    numbers.push(number);
  }
  const used = served.filter((numbers) => numbers.length > 0).length;
  const forms = served.map((numbers) => ({
    count: used > 2 ? numbers[0] : undefined,
    isSingular: used > 1 && numbers[0] === 1,
    isOnlyForOne: numbers[0] === 1 && numbers.length === 1,
    isUsed: numbers.length > 0,
  }));
  return { text, forms };
}

/** The usual rule of a language, if it is known. */
export function languageRule(language: string | undefined): PluralRule | undefined {
  const groups = [...(pluralCategories(language)?.values() ?? [])].filter((numbers) => numbers.length > 0);
  const expression = EXPRESSIONS.find((candidate) => {
    const formOf = parsePluralExpression(candidate);
    const forms = groups.map((numbers) => formOf(numbers[0]));
    return (
      new Set(forms).size === groups.length &&
      groups.every((numbers, group) => numbers.every((number) => formOf(number) === forms[group]))
    );
  });
  return groups.length === 0 || expression === undefined
    ? undefined
    : parseRule(`nplurals=${groups.length}; plural=${expression};`);
}

/** Where a singular and a plural translate the same text, such as "%d selected", only a count tells them apart. */
export function countsOf(forms: readonly PluralForm[], originals: readonly string[]): (number | undefined)[] {
  const areAlike = forms.some(({ isSingular }) => isSingular) && new Set(originals).size === 1;
  return forms.map(({ count, isSingular }) => count ?? (areAlike ? (isSingular ? 1 : 2) : undefined));
}

/** Without a rule, gettext takes the first form for 1. */
export function defaultForms(size: number): PluralForm[] {
  return Array.from({ length: size }, (_, form) => ({
    isSingular: form === 0 && size > 1,
    isOnlyForOne: form === 0 && size === 2,
    isUsed: true,
  }));
}
