// Whether a coupling passes one check, as torquebook/selection/judge.py decides it.

import { evaluate, isKnown, mayHold, operate } from "./formula.js";

/** Without the noise of binary arithmetic, so that 500 · 1.1 equals a limit of 550. */
export const settled = (value) => (typeof value === "number" ? Number(value.toPrecision(12)) : value);

/** Null if the check is not made. A figure that is unknown never passes. */
export function judge(check, scope) {
  if (check.when && !mayHold(evaluate(check.when, scope))) return null;
  const required = evaluate(check.required, scope);
  if (required === undefined && !check.when) return null;
  const limit = evaluate(check.limit, scope);
  const edge = limit === null && check.ceiling ? evaluate(check.ceiling, scope) : limit;
  if (operate(check.sign, [settled(required), settled(edge)]) === false) {
    return { check, required, limit: edge, status: "fail" };
  }
  return { check, required, limit, status: isKnown(required) && isKnown(limit) ? "ok" : "consult" };
}

/** The share of an upper limit that is used, or null if that says nothing. */
export function utilisation({ check, required, limit }) {
  const isMeasured = typeof required === "number" && typeof limit === "number" && limit > 0;
  return check.bar && check.sign.startsWith("<") && isMeasured ? required / limit : null;
}

export function governing({ checks }) {
  const measured = checks.filter((verdict) => utilisation(verdict) !== null);
  return measured.toSorted((a, b) => utilisation(b) - utilisation(a))[0];
}
