// Adds the value of a method's step to a scope, as torquebook/selection/steps.py does.

import { evaluate, mayHold } from "./formula.js";

/** Between two bands the next one counts. Outside the table the factor is on request. */
function factor(table, scope) {
  const value = scope[table.by];
  if (typeof value === "string") return Object.hasOwn(table.choices, value) ? table.choices[value] : null;
  if (typeof value !== "number") return value;
  if (table.lowest !== null && value < table.lowest) return null;
  return table.upTo.find(([top]) => value <= top)?.[1] ?? null;
}

/** The next higher point that the size has, or else its last, and the figure there. */
function reading({ at, points }, scope) {
  if (typeof scope[at] !== "number") return [];
  const held = points.filter(([, key]) => key in scope);
  const found = held.find(([point]) => point >= scope[at]) ?? held.at(-1);
  return found ? [found[0], scope[found[1]]] : [];
}

const exception = (step, scope) => step.unless.find(({ when }) => mayHold(evaluate(when, scope)));

export function formulaUsed(step, scope) {
  return (exception(step, scope) ?? step).formula;
}

export function runStep(step, scope) {
  if (step.name in scope || (step.when && !mayHold(evaluate(step.when, scope)))) return;
  if (step.series) {
    [scope[`${step.name}_at`], scope[step.name]] = reading(step.series, scope);
    return;
  }
  const { when, formula } = exception(step, scope) ?? { formula: step.formula };
  if (when && evaluate(when, scope) === null) scope[step.name] = null;
  else if (formula) scope[step.name] = evaluate(formula, scope);
  else scope[step.name] = step.table ? factor(step.table, scope) : undefined;
}
