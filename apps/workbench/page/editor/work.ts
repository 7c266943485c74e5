/** What a person has done to a row. It is all that the editor must never lose, since the rest can be computed again. */
export interface Work {
  id: string;
  /** It belongs to the row with this key. */
  key: string;
  /** The text was written for this source. If the row now has another, the text is stale. */
  source: string;
  /** Without a text, the row shows its draft. */
  text?: string;
  /** Whether the text came from the keyboard, and not from a list. */
  isTyped: boolean;
  /** These typed texts have made way for others, the latest first. */
  earlier: { text: string; source: string }[];
  isConfirmed: boolean;
  /** Its source has left the document. */
  isSetAside?: boolean;
  /** Confirming has added the correction with this id. */
  correction?: number;
  /** It says how a confirmed text fails to fit its source. */
  warning?: string;
}

/** Lists the texts that exist nowhere else. A confirmed one is among the model's corrections. */
export function typedTexts({ text, isTyped, isConfirmed, earlier }: Work): string[] {
  return [...(text?.trim() && isTyped && !isConfirmed ? [text] : []), ...earlier.map((other) => other.text)];
}
