/** Qt picks a `<numerusform>` by a table of its own, which a file cannot override. */
import { primaryLanguage } from "@phrasemill/text";
import { languageRule, type PluralForm, statedRule } from "../po/plural-forms.js";

/** Qt departs from CLDR in these languages, or knows them where CLDR does not. */
const RULES: readonly [languages: string, size: number, expression: string][] = [
  ["fa gn hu om tr tt za", 1, "0"],
  ["am bn gu he hi km kn kw lo oc pa si tg zu", 2, "n!=1"],
  ["br fil tl", 2, "n>1"],
  ["dv ga gv ik mi sa sm", 3, "n==1 ? 0 : n==2 ? 1 : 2"],
  ["lv", 3, "n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2"],
  ["mk", 3, "n%10==1 ? 0 : n%10==2 ? 1 : 2"],
  ["mt", 4, "n==1 ? 0 : n==0 || (n%100>=1 && n%100<=10) ? 1 : n%100>=11 && n%100<=19 ? 2 : 3"],
  ["cy", 5, "n==0 ? 0 : n==1 ? 1 : n<=5 ? 2 : n==6 ? 3 : 4"],
];

export function numerusForms(language: string | undefined): PluralForm[] | undefined {
  const primary = primaryLanguage(language ?? "");
  const own = RULES.find(([languages]) => languages.split(" ").includes(primary));
  return (own ? statedRule(`Plural-Forms: nplurals=${own[1]}; plural=${own[2]};`) : languageRule(language))
    ?.forms;
}
