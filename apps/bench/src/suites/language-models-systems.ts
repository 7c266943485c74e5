/** The two toolkits' commands, which keep their files in one folder. */
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { PhrasemillError } from "@phrasemill/runtime";
import { runPhrasemill } from "../phrasemill.js";
import { type Cost, runCommand } from "../run-command.js";

export interface Perplexities {
  perplexity: number;
  withoutUnknown: number;
}

export interface Scoring extends Perplexities {
  tokens: number;
  /** Without loading. */
  seconds: number;
}

export interface Toolkit {
  train(text: string, arpa: string, flags?: readonly string[]): Promise<Cost>;
  score(arpa: string, text: string): Promise<Scoring>;
}

async function figuresIn(log: string, ...patterns: RegExp[]): Promise<number[]> {
  const text = await readFile(log, "utf8");
  return patterns.map((pattern) => {
    const match = pattern.exec(text);
    if (!match) throw new PhrasemillError(`${log}: nothing matches ${pattern}`);
    return Number(match[1]);
  });
}

export const phrasemill: Toolkit = {
  train(text: string, arpa: string, flags: readonly string[] = []): Promise<Cost> {
    const args = ["lm", "train", "--tokenized", "--text", text, "--output", arpa, ...flags];
    return runPhrasemill(args, { log: `${arpa}.log` });
  },

  async score(arpa: string, text: string): Promise<Scoring> {
    const log = `${arpa}.score.log`;
    await runPhrasemill(["lm", "score", "--tokenized", "--lm", arpa, "--text", text], { log });
    const patterns = [
      /^Perplexity +(\d\S*)/m,
      /without unknown words +(\S+)/,
      /^Tokens +(\d+)/m,
      /tokens in (\S+) s/,
    ];
    const [perplexity, withoutUnknown, tokens, seconds] = await figuresIn(log, ...patterns);
    return { perplexity, withoutUnknown, tokens, seconds };
  },
};

/** `bin` holds lmplz, build_binary and query. Queries use the probing structure, KenLM's fastest. */
export function kenlm(bin: string): Toolkit {
  return {
    train(text: string, arpa: string): Promise<Cost> {
      const command = [join(bin, "lmplz"), "-o", "5", "-S", "2G", "-T", dirname(arpa)];
      return runCommand(command, { stdin: text, stdout: arpa, log: `${arpa}.log` });
    },

    async score(arpa: string, text: string): Promise<Scoring> {
      const [binary, log] = [`${arpa}.bin`, `${arpa}.query.log`];
      await runCommand([join(bin, "build_binary"), "probing", arpa, binary], { log });
      const command = [join(bin, "query"), "-v", "summary", binary];
      const loading = await runCommand(command, { log });
      const whole = await runCommand(command, { stdin: text, log });
      const patterns = [/including OOVs:\s+(\S+)/, /excluding OOVs:\s+(\S+)/, /Tokens:\s+(\d+)/];
      const [perplexity, withoutUnknown, tokens] = await figuresIn(log, ...patterns);
      return { perplexity, withoutUnknown, tokens, seconds: whole.seconds - loading.seconds };
    },
  };
}
