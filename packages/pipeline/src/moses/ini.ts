import { FileError } from "@phrasemill/runtime";

export interface MosesFeature {
  type: string;
  /** The name is the feature's `name=`, or else its type and a number, as Moses counts them. */
  name: string;
  settings: ReadonlyMap<string, string>;
  line: number;
}

export interface IniLine {
  text: string;
  line: number;
}

export interface MosesIni {
  features: MosesFeature[];
  weights: ReadonlyMap<string, number[]>;
  /** Each section's lines are kept without comments and blanks. */
  sections: ReadonlyMap<string, IniLine[]>;
}

export function parseIni(lines: readonly string[], path: string): MosesIni {
  const sections = new Map<string, IniLine[]>();
  let section: IniLine[] | undefined;
  for (const [index, written] of lines.entries()) {
    const text = written.replace(/#.*/, "").trim();
    if (text === "") continue;
    const name = /^\[(.+)\]$/.exec(text)?.[1];
    if (name !== undefined) {
      section = sections.get(name) ?? [];
      sections.set(name, section);
    } else if (section === undefined) {
      throw new FileError(path, "is not a moses.ini: expected a [section]", index + 1);
    } else {
      section.push({ text, line: index + 1 });
    }
  }
  const featureLines = sections.get("feature");
  if (featureLines === undefined) {
    throw new FileError(
      path,
      "has no [feature] section; files from before Moses 2.0 must be converted first",
    );
  }
  const weights = new Map((sections.get("weight") ?? []).map((entry) => parseWeights(entry, path)));
  return { features: parseFeatures(featureLines, path), weights, sections };
}

function parseFeatures(lines: readonly IniLine[], path: string): MosesFeature[] {
  const unnamed = new Map<string, number>();
  return lines.map(({ text, line }) => {
    const [type, ...fields] = text.split(/\s+/);
    const settings = new Map<string, string>();
    for (const field of fields) {
      const equals = field.indexOf("=");
      if (equals < 1) throw new FileError(path, `expected key=value, but found "${field}"`, line);
      settings.set(field.slice(0, equals), field.slice(equals + 1));
    }
    const number = unnamed.get(type) ?? 0;
    if (!settings.has("name")) unnamed.set(type, number + 1);
    return { type, name: settings.get("name") ?? `${type}${number}`, settings, line };
  });
}

function parseWeights({ text, line }: IniLine, path: string): [string, number[]] {
  const [, name, list] = /^([^\s=]+)\s*=\s*(\S.*)$/.exec(text) ?? [];
  const weights = list?.split(/\s+/).map(Number);
  if (weights === undefined || !weights.every(Number.isFinite)) {
    throw new FileError(path, `expected "Name= numbers", but found "${text}"`, line);
  }
  return [name, weights];
}
