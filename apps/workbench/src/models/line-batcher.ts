import type { LineResult } from "@phrasemill/engine";
import type { Message } from "@phrasemill/text";

/** Lines that are answered together. */
interface Job {
  translations: LineResult[];
  isAssessed: boolean;
  left: number;
  hasFailed: boolean;
  resolve(translations: LineResult[]): void;
  reject(error: unknown): void;
}

interface Line {
  message: Message;
  job: Job;
  index: number;
}

/** A request's lines, of all its jobs. */
interface Request {
  lines: Line[];
  started: number;
  /** How many running batches have some of them. */
  lanes: number;
}

/** Tells whether a request's client is still there. The one function also stands for the request. */
export type IsWanted = () => boolean;

export interface BatchLimits {
  /** Batches that run at once, and how many of them one request may be in. */
  lanes: number;
  lanesForOne: number;
  /** A batch is closed once it has this many characters, and a request's part of it once that has so many. */
  characters: number;
  charactersForOne: number;
}

/**
 * Joins the lines of waiting requests into one worker task, since a task costs a good part of what a
 * sentence does. Nothing waits while a lane is free, and requests take turns line by line, so that a long
 * text does not hold up a short one.
 */
export class LineBatcher {
  /** In the order of their turns. */
  private readonly requests = new Map<IsWanted, Request>();
  private freeLanes: number;

  constructor(
    private readonly translateLines: (lines: Message[], isAssessed: boolean) => Promise<LineResult[]>,
    private readonly limits: BatchLimits,
  ) {
    this.freeLanes = limits.lanes;
  }

  /**
   * Once `isWanted` turns false, the lines not yet started come back untranslated. A whole batch is assessed if
   * one of its lines is to be.
   */
  translate(messages: readonly Message[], isWanted: IsWanted, isAssessed = false): Promise<LineResult[]> {
    if (messages.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      const translations = messages.map(({ text }) => text);
      const job = { translations, isAssessed, left: messages.length, hasFailed: false, resolve, reject };
      const request = this.requests.get(isWanted) ?? { lines: [], started: 0, lanes: 0 };
      for (const [index, message] of messages.entries()) request.lines.push({ message, job, index });
      this.requests.set(isWanted, request);
      this.fillLanes();
    });
  }

  private fillLanes(): void {
    while (this.freeLanes > 0) {
      const { batch, parts } = this.takeBatch();
      if (batch.length === 0) return;
      void this.run(batch, [...parts.keys()]);
    }
  }

  /** Leaves the other free lanes their share. `parts` has each request's characters in the batch. */
  private takeBatch(): { batch: Line[]; parts: Map<Request, number> } {
    const { limits, requests } = this;
    const turns = [...requests].filter(([, request]) => request.lanes < limits.lanesForOne);
    const left = turns.reduce((sum, [, request]) => sum + request.lines.length - request.started, 0);
    const share = Math.ceil(left / this.freeLanes);
    const batch: Line[] = [];
    const parts = new Map<Request, number>();
    let size = 0;
    for (const turn of turns) {
      if (size >= limits.characters || batch.length >= share) break;
      const [isWanted, request] = turn;
      const line = nextLine(request, isWanted);
      requests.delete(isWanted);
      if (line !== undefined || request.lanes > 0) requests.set(isWanted, request);
      if (line === undefined) continue;
      const part = (parts.get(request) ?? 0) + line.message.text.length + 1;
      size += line.message.text.length + 1;
      parts.set(request, part);
      batch.push(line);
      if (part < limits.charactersForOne && request.started < request.lines.length) turns.push(turn);
    }
    return { batch, parts };
  }

  private async run(batch: readonly Line[], requests: readonly Request[]): Promise<void> {
    this.freeLanes--;
    for (const request of requests) request.lanes++;
    try {
      const translations = await this.translateLines(
        batch.map(({ message }) => message),
        batch.some(({ job }) => job.isAssessed),
      );
      for (const [at, line] of batch.entries()) finish(line, translations[at]);
    } catch (error) {
      for (const { job } of batch) {
        job.hasFailed = true;
        job.reject(error);
      }
    }
    this.freeLanes++;
    for (const request of requests) request.lanes--;
    for (const [isWanted, { lanes, started, lines }] of this.requests)
      if (lanes === 0 && started === lines.length) this.requests.delete(isWanted);
    this.fillLanes();
  }
}

/** Passes over the lines that nobody waits for. */
function nextLine(request: Request, isWanted: IsWanted): Line | undefined {
  while (request.started < request.lines.length) {
    const line = request.lines[request.started++];
    if (isWanted() && !line.job.hasFailed) return line;
    finish(line, line.message.text);
  }
  return undefined;
}

function finish({ job, index }: Line, translation: LineResult): void {
  job.translations[index] = translation;
  if (--job.left === 0) job.resolve(job.translations);
}
