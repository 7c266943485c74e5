import { pageWording } from "../ui/messages.js";

export type Complete = (prefix: string, signal: AbortSignal) => Promise<string[]>;

/** Keeps the completions of a text that is being typed. One request is open at a time, so a slow host builds no queue. */
export class Completer {
  failure: string | undefined;
  private known: string[] = [];
  private wanted: string | undefined;
  private answered: string | undefined;
  private request: AbortController | undefined;

  constructor(
    private readonly complete: Complete,
    private readonly onChange: () => void,
  ) {}

  get isWaiting(): boolean {
    return this.request !== undefined;
  }

  /** Gives what each completion adds to the text, best first. An earlier answer serves as long as the text follows it. */
  restsAfter(text: string): string[] {
    return this.known.flatMap((whole) => (whole.startsWith(text) ? whole.slice(text.length) : []));
  }

  ask(prefix: string): void {
    this.wanted = prefix;
    if (this.request === undefined && prefix !== this.answered) void this.fetch();
  }

  stop(): void {
    this.request?.abort();
    [this.request, this.answered, this.failure, this.known] = [undefined, undefined, undefined, []];
  }

  private async fetch(): Promise<void> {
    const request = new AbortController();
    this.request = request;
    while (this.wanted !== this.answered) {
      const prefix = this.wanted as string;
      const answer = await this.complete(prefix, request.signal).catch(pageWording);
      if (request.signal.aborted) return;
      this.answered = prefix;
      this.failure = typeof answer === "string" ? answer : undefined;
      const fits =
        typeof answer !== "string" && answer.some((whole) => whole.startsWith(this.wanted as string));
      if (fits) this.known = answer;
      if (this.wanted === prefix) this.request = undefined;
      this.onChange();
    }
  }
}
