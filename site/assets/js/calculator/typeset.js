// A formula's tree as it is printed, as torquebook/formula/typeset.py has it.

import { evaluate, mayHold } from "./formula.js";

/** Each operator's sign, and how tightly it binds. */
export const OPERATORS = {
  if: ["", 0], or: [" | ", 1], and: [" & ", 2], not: ["¬", 3],
  "<": [" < ", 4], "<=": [" ≤ ", 4], ">": [" > ", 4], ">=": [" ≥ ", 4], "==": [" = ", 4], "!=": [" ≠ ", 4],
  "+": [" + ", 5], "-": [" − ", 5], "*": [" · ", 6], "/": [" / ", 6], neg: ["−", 7], "**": ["^", 8],
};

const isLeaf = ([kind]) => ["number", "text", "name"].includes(kind);
const termsOf = (tree) => tree.slice(tree[0] === "call" ? 2 : 1);

/** With each choice replaced by the branch that `scope` takes. */
export function asWorked(tree, scope) {
  if (isLeaf(tree)) return tree;
  const terms = termsOf(tree);
  if (tree[0] === "call" && tree[1] === "first") {
    return asWorked(terms.find((term) => evaluate(term, scope) !== undefined) ?? terms[0], scope);
  }
  if (tree[0] === "if") return asWorked(terms[mayHold(evaluate(terms[0], scope)) ? 1 : 2], scope);
  const worked = terms.map((term) => asWorked(term, scope));
  const zero = worked.findIndex(([kind, value]) => kind === "number" && value === 0);
  if (tree[0] === "+" && zero >= 0) return worked[1 - zero];
  return [...tree.slice(0, -terms.length), ...worked];
}

/** Of a tree as worked, with no more brackets than it needs. `word` writes a name or a number. */
export function written(tree, word) {
  const [kind, value] = tree;
  if (kind === "text") return value;
  if (isLeaf(tree)) return value === Math.PI ? "π" : word(kind, value);
  const terms = termsOf(tree);
  if (kind === "call") return `${value}(${terms.map((term) => written(term, word)).join("; ")})`;
  const [sign, binding] = OPERATORS[kind];
  const bracketed = (term, least) =>
    (OPERATORS[term[0]]?.[1] ?? Infinity) >= least ? written(term, word) : `(${written(term, word)})`;
  if (terms.length === 1) return sign + bracketed(terms[0], binding);
  return bracketed(terms[0], binding + (kind === "**")) + sign + bracketed(terms[1], binding + 1);
}
