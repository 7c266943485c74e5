/** What each `msgstr` of an entry teaches. Training and `sync` must agree on it. */
import type { LocalisedPair } from "../localisation.js";
import { directivesOf } from "./format-directives.js";
import { countsOf, defaultForms, type PluralForm } from "./plural-forms.js";

export interface GettextTexts {
  id: string;
  context?: string;
  plural?: string;
  translations: readonly string[];
}

/** An untranslated form has an empty target. There are no pairs if it is unclear which numbers the forms are for. */
export function gettextPairs(
  { id, context, plural, translations }: GettextTexts,
  ruleForms: readonly PluralForm[] | undefined,
): LocalisedPair[] | undefined {
  if (plural === undefined) return [{ source: id, target: translations[0] ?? "", context }];
  const size = translations.length;
  const forms = ruleForms?.length === size ? ruleForms : size <= 2 ? defaultForms(size) : undefined;
  if (forms === undefined) return undefined;
  const originals = forms.map(({ isSingular }, form) =>
    isSingular && !isOfPlural(translations[form], id, plural) ? id : plural,
  );
  const counts = countsOf(forms, originals);
  return forms.flatMap(({ isUsed, isSingular }, form) => {
    const pair = { source: originals[form], target: translations[form], context, count: counts[form] };
    return isUsed ? { ...pair, ...(isSingular && { isSingular }) } : [];
  });
}

/** Where the form for 1 also serves 21, it shows a number that a singular such as "One file" lacks. */
function isOfPlural(translation: string, singular: string, plural: string): boolean {
  const [own, fewer, all] = [translation, singular, plural].map(
    (text) => directivesOf(text, undefined).length,
  );
  return own === all && fewer < all;
}
