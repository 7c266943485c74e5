import type { Decoding, Training } from "../phrasemill.js";
import { formatBytes, formatNumber, formatSeconds, type Report } from "../report.js";

/** A system's result on one corpus. One that was only trained, or only decodes, lacks the other part. */
export interface SystemRow {
  corpus: string;
  system: string;
  training?: Omit<Training, "stages">;
  decoding?: Decoding;
  modelBytes?: number;
}

export interface StageRow {
  corpus: string;
  system: string;
  name: string;
  seconds: number;
  peakMemoryBytes: number;
}

export interface BeamRow extends Decoding {
  corpus: string;
  decoder: string;
  beam: number;
}

interface Comparison {
  ours: SystemRow;
  peer: SystemRow;
}

export interface TranslationTables {
  addSystem(row: SystemRow): void;
  addStage(row: StageRow): void;
  addBeam(row: BeamRow): void;
  addComparison(row: Comparison): void;
}

function ratio(ours: number | undefined, peer: number | undefined): string {
  return formatNumber((ours ?? Number.NaN) / (peer ?? Number.NaN), 3);
}

export function translationTables(report: Report): TranslationTables {
  return {
    addSystem: report.table<SystemRow>("Systems", {
      Corpus: (row) => row.corpus,
      System: (row) => row.system,
      "Test BLEU": (row) => formatNumber(row.decoding?.bleu),
      "Dev BLEU": (row) => formatNumber(row.training?.devBleu),
      Training: (row) => formatSeconds(row.training?.seconds),
      "Training memory": (row) => formatBytes(row.training?.peakMemoryBytes),
      Decoding: (row) => formatSeconds(row.decoding?.seconds),
      "Decoding memory": (row) => formatBytes(row.decoding?.peakMemoryBytes),
      Model: (row) => formatBytes(row.modelBytes),
    }),
    addComparison: report.table<Comparison>("Phrasemill against each peer", {
      Corpus: ({ ours }) => ours.corpus,
      System: ({ ours }) => ours.system,
      Peer: ({ peer }) => peer.system,
      "BLEU difference": ({ ours, peer }) =>
        formatNumber((ours.decoding?.bleu ?? Number.NaN) - (peer.decoding?.bleu ?? Number.NaN)),
      "Training time ratio": ({ ours, peer }) => ratio(ours.training?.seconds, peer.training?.seconds),
      "Decoding time ratio": ({ ours, peer }) => ratio(ours.decoding?.seconds, peer.decoding?.seconds),
      "Decoding memory ratio": ({ ours, peer }) =>
        ratio(ours.decoding?.peakMemoryBytes, peer.decoding?.peakMemoryBytes),
    }),
    addStage: report.table<StageRow>("Training by stage", {
      Corpus: (row) => row.corpus,
      System: (row) => row.system,
      Stage: (row) => row.name,
      Time: (row) => formatSeconds(row.seconds),
      "Peak memory": (row) => formatBytes(row.peakMemoryBytes),
    }),
    addBeam: report.table<BeamRow>("Both decoders on Moses' tuned model", {
      Corpus: (row) => row.corpus,
      Decoder: (row) => row.decoder,
      "Pop limit": (row) => `${row.beam}`,
      "Test BLEU": (row) => formatNumber(row.bleu),
      Time: (row) => formatSeconds(row.seconds),
      "Peak memory": (row) => formatBytes(row.peakMemoryBytes),
    }),
  };
}
