// A result's checks as a table: a bar for each share of a limit, and a line for each other check.

import { element, fill, typeset } from "../dom.js";
import { formatNumber } from "../numbers.js";
import { governing, utilisation } from "./judge.js";
import { OPERATORS } from "./typeset.js";

/** Never 100 % for what is short of its limit or beyond it. */
export function percent(verdict) {
  const exact = Number((100 * utilisation(verdict)).toPrecision(12));
  const shown = exact < 100 ? Math.min(Math.round(exact), 99) : Math.ceil(exact);
  return `${formatNumber(shown)}\u00a0%`;
}

function comparison(verdict, wording) {
  const [value, limit, unit] = wording.compared(verdict);
  const unitOf = (figure) => (unit && typeof figure === "number" ? `\u00a0${unit}` : "");
  const bound = limit + unitOf(verdict.limit);
  if (typeof verdict.required === "boolean") return limit;
  if (utilisation(verdict) !== null) return fill(wording.words.share, { value, limit: bound });
  if (verdict.status === "consult") return `${value}${unitOf(verdict.required)}; ${bound}`;
  const sign = OPERATORS[verdict.check.sign][0];
  const broken = { " < ": " ≥ ", " ≤ ": " > ", " > ": " ≤ ", " ≥ ": " < ", " = ": " ≠ ", " ≠ ": " = " };
  return value + (verdict.status === "fail" ? broken[sign] : sign) + bound;
}

function row(verdict, wording, governs) {
  const share = utilisation(verdict);
  const bar = element("i");
  bar.style.width = `${Math.min(100, 100 * share)}%`;
  const status = wording.words[`status-${verdict.status === "fail" ? "none" : verdict.status}`];
  return element(
    "tr",
    { "data-check": verdict.status, class: governs && "calc-governs" },
    element("th", { scope: "row" }, typeset(verdict.check.label)),
    element("td", { class: "calc-bar" }, share !== null && element("span", {}, bar)),
    element("td", {}, comparison(verdict, wording)),
    element("td", {}, share === null ? element("span", { class: "calc-mark", role: "img", "aria-label": status }) : percent(verdict)),
  );
}

export function checksTable(wording) {
  const { result } = wording;
  const top = result.stop ?? governing(result);
  const barsFirst = result.checks.toSorted((a, b) => (utilisation(a) === null) - (utilisation(b) === null));
  return element(
    "table",
    { class: "calc-checks", "aria-label": wording.words.checks },
    element("tbody", {}, barsFirst.map((verdict) => row(verdict, wording, verdict === top))),
  );
}
