import { FileError } from "@phrasemill/runtime/portable";
import * as v from "valibot";

/** Parses JSON from the model at `path`. `part` says in an error where it stood. */
export function parseStored(json: string, path: string, part: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new FileError(path, `the model is damaged: ${part} is not JSON`);
  }
}

/** Returns `value` itself, with any fields that the schema does not name. */
export function checkStored<Value>(
  schema: v.GenericSchema<unknown, Value>,
  value: unknown,
  path: string,
  part: string,
): Value {
  const { issues } = v.safeParse(schema, value, { abortEarly: true });
  if (issues === undefined) return value as Value;
  const [issue] = issues;
  const field = v.getDotPath(issue);
  const fault = issue.input === undefined ? "is missing" : `cannot be ${issue.received.slice(0, 40)}`;
  throw new FileError(path, `the model is damaged: ${field ? `${field} in ` : ""}${part} ${fault}`);
}
