/** The `plural=` expression of a catalogue's header: C's arithmetic on one unsigned number, `n`. */
import { PhrasemillError } from "@phrasemill/runtime/portable";

export class PluralFormsError extends PhrasemillError {}

type Expression = (n: bigint) => bigint;
type Operator = (left: Expression, right: Expression) => Expression;

/** Three times the longest rule of any language. It also bounds the depth of the recursion. */
const MOST_TOKENS = 600;

const arithmetic =
  (apply: (left: bigint, right: bigint) => bigint | boolean): Operator =>
  (left, right) =>
  (n) =>
    BigInt.asUintN(64, BigInt(apply(left(n), right(n))));

function divisor(value: bigint): bigint {
  if (value === 0n) throw new PluralFormsError("divides by zero");
  return value;
}

/** From the loosest binding to the tightest. */
const LEVELS: readonly ReadonlyMap<string, Operator>[] = (
  [
    { "||": (left, right) => (n) => BigInt(left(n) !== 0n || right(n) !== 0n) },
    { "&&": (left, right) => (n) => BigInt(left(n) !== 0n && right(n) !== 0n) },
    { "==": arithmetic((a, b) => a === b), "!=": arithmetic((a, b) => a !== b) },
    {
      "<": arithmetic((a, b) => a < b),
      "<=": arithmetic((a, b) => a <= b),
      ">": arithmetic((a, b) => a > b),
      ">=": arithmetic((a, b) => a >= b),
    },
    { "+": arithmetic((a, b) => a + b), "-": arithmetic((a, b) => a - b) },
    {
      "*": arithmetic((a, b) => a * b),
      "/": arithmetic((a, b) => a / divisor(b)),
      "%": arithmetic((a, b) => a % divisor(b)),
    },
  ] as Record<string, Operator>[]
).map((level) => new Map(Object.entries(level)));

/** Both this and the function that it returns throw only `PluralFormsError`. */
export function parsePluralExpression(text: string): (n: number) => number {
  const tokens: string[] = text.match(/\d{1,20}|[<>=!]=|&&|\|\||\S/g) ?? [];
  if (tokens.length > MOST_TOKENS) throw new PluralFormsError("is too long");
  let position = 0;
  const unexpected = (): PluralFormsError =>
    new PluralFormsError(
      position < tokens.length ? `has an unexpected "${tokens[position]}"` : "ends too early",
    );
  const accept = (token: string): boolean => tokens[position] === token && ++position > 0;
  const expect = (token: string): void => {
    if (!accept(token)) throw unexpected();
  };

  function conditional(): Expression {
    const condition = binary(0);
    if (!accept("?")) return condition;
    const then = conditional();
    expect(":");
    const otherwise = conditional();
    return (n) => (condition(n) === 0n ? otherwise(n) : then(n));
  }

  function binary(level: number): Expression {
    if (level === LEVELS.length) return operand();
    let left = binary(level + 1);
    for (;;) {
      const operator = LEVELS[level].get(tokens[position]);
      if (operator === undefined) return left;
      position++;
      left = operator(left, binary(level + 1));
    }
  }

  function operand(): Expression {
    if (accept("n")) return (n) => n;
    if (accept("!")) {
      const negated = operand();
      return (n) => BigInt(negated(n) === 0n);
    }
    if (accept("(")) {
      const inner = conditional();
      expect(")");
      return inner;
    }
    if (!/^\d/.test(tokens[position] ?? "")) throw unexpected();
    const value = BigInt(tokens[position++]);
    return () => value;
  }

  const expression = conditional();
  if (position < tokens.length) throw unexpected();
  return (n) => Number(expression(BigInt(n)));
}
