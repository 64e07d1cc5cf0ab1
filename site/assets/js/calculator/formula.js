// Works out a formula's tree, as torquebook/formula/evaluate.py does.
// What does not apply is undefined, and what is on request is null.

export class Unworkable extends Error {}

const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  neg: (a) => -a,
  not: (a) => !a,
  min: Math.min,
  max: Math.max,
  abs: Math.abs,
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceil: Math.ceil,
  round: (a) => Math.floor(a + 0.5),
  tan: (degrees) => Math.tan((degrees * Math.PI) / 180),
};

const ON_UNKNOWNS = {
  given: ([value]) => value !== undefined,
  known: ([value]) => isKnown(value),
  first: (values) => values.find((value) => value !== undefined),
};

export const isKnown = (value) => value !== undefined && value !== null;

/** A condition that rests on a figure on request may hold, so it counts. */
export const mayHold = (answer) => answer === null || Boolean(answer);

export function operate(name, values) {
  if (values.includes(undefined)) return undefined;
  if (values.includes(null)) return null;
  const hasText = values.some((value) => typeof value === "string");
  if (hasText && name !== "==" && name !== "!=") throw new Unworkable(name);
  const result = OPERATIONS[name](...values.map((v) => (typeof v === "boolean" ? Number(v) : v)));
  if (typeof result === "number" && !Number.isFinite(result)) throw new Unworkable(name);
  return result;
}

/** Three-valued: one decisive term settles it, whatever the other is. */
function decide(terms, scope, decisive) {
  let result = !decisive;
  for (const term of terms) {
    const answer = evaluate(term, scope);
    if (!isKnown(answer)) result = result === undefined ? undefined : answer;
    else if (Boolean(answer) === decisive) return decisive;
  }
  return result;
}

export function evaluate(tree, scope) {
  const kind = tree[0];
  if (kind === "name") return scope[tree[1]];
  if (kind === "number" || kind === "text") return tree[1];
  if (kind === "and" || kind === "or") return decide(tree.slice(1), scope, kind === "or");
  if (kind === "if") {
    const answer = evaluate(tree[1], scope);
    return isKnown(answer) ? evaluate(tree[answer ? 2 : 3], scope) : answer;
  }
  const name = kind === "call" ? tree[1] : kind;
  const values = tree.slice(kind === "call" ? 2 : 1).map((term) => evaluate(term, scope));
  return name in ON_UNKNOWNS ? ON_UNKNOWNS[name](values) : operate(name, values);
}
