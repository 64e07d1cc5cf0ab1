// A result's steps, checks and notes as text, as torquebook/views/working.py words them.

import { fill } from "../dom.js";
import { decimalsOf, formatNumber, plainNumber } from "../numbers.js";
import { currentUnit, formatLength, unitName } from "../units.js";
import { settled } from "./judge.js";
import { formulaUsed } from "./steps.js";
import { asWorked, written } from "./typeset.js";

const SIGNIFICANT = 3;
const MOST_DECIMALS = 9;

/** The step's decimals, or more to show three significant digits. */
function workedNumber(value, decimals) {
  return formatNumber(value, Math.max(decimals, decimalsOf(Number(value.toPrecision(SIGNIFICANT)))));
}

const withUnit = (number, unit) => (unit ? `${number}\u00a0${unit}` : number);

/** An input's value: a choice by its label, and a length in the reader's unit. */
export function inputText(input, value) {
  if (input.kind !== "number") return input.choices.find((each) => each.value === value).label;
  if (input.isLength) return withUnit(formatLength(value), unitName());
  return withUnit(formatNumber(value), input.unit);
}

export class Wording {
  constructor(data, result) {
    Object.assign(this, { words: data.words, inputs: data.inputs, result, scope: result.scope });
    this.terms = result.method.terms;
  }

  #other(value) {
    if (typeof value === "boolean") return this.words[value ? "yes" : "no"];
    return value === null ? this.words.onRequest : (value ?? "–");
  }

  /** What was given or read from a table keeps all its digits. */
  #number(name) {
    const value = this.scope[name];
    if (typeof value !== "number") return this.#other(value);
    const step = this.result.method.steps.find((each) => each.name === name);
    const decimals = this.terms[name]?.decimals ?? 0;
    const isWorked = step?.formula && this.scope[`assumed_${name}`] !== false;
    if (isWorked) return workedNumber(value, decimals);
    return formatNumber(value, Math.max(decimals, decimalsOf(value)));
  }

  #amount(name) {
    return withUnit(this.#number(name), typeof this.scope[name] === "number" && this.terms[name].unit);
  }

  #given(name) {
    const isChoice = typeof this.scope[name] === "string" && name in this.inputs;
    return isChoice ? inputText(this.inputs[name], this.scope[name]) : this.#amount(name);
  }

  #formula(tree, inFigures) {
    return written(tree, (kind, value) => {
      if (kind === "number") return plainNumber(value);
      const word = inFigures ? this.#number(value) : (this.terms[value]?.symbol ?? value);
      return word.startsWith("−") ? `(${word})` : word;
    });
  }

  /** Each with a label, the working, and the value that ends it. */
  steps() {
    const worked = this.result.method.steps.filter(({ name }) => typeof this.scope[name] === "number");
    return worked.map((step) => {
      const { symbol, label } = this.terms[step.name];
      const isGiven = this.scope[`assumed_${step.name}`] === false;
      const formula = !isGiven && !step.table && formulaUsed(step, this.scope);
      const tree = formula ? asWorked(formula, this.scope) : ["number"];
      const parts = [symbol];
      if (tree[0] !== "number") parts.push(this.#formula(tree, false));
      if (tree[0] !== "number" && tree[0] !== "name") parts.push(this.#formula(tree, true));
      return {
        label: step.table && !isGiven ? `${label} (${this.#given(step.table.by)})` : label,
        working: [...parts, ""].join(" = "),
        value: this.#amount(step.name),
      };
    });
  }

  /** What is required and the limit, with decimals that part them, and their unit. */
  compared({ check, required, limit }) {
    const { term, sign } = check;
    const [a, b] = [settled(required), settled(limit)];
    if (term.isLength && currentUnit() !== "mm") {
      const safe = { "<": "max", ">": "min" }[sign[0]];
      const shown = (value, side) =>
        typeof value === "number" ? formatLength(value, { limit: side }) : this.#other(value);
      return [shown(a), shown(b, safe), unitName()];
    }
    let places = term.decimals ?? 0;
    const differ = typeof a === "number" && typeof b === "number" && a !== b;
    while (differ && places < MOST_DECIMALS && formatNumber(a, places) === formatNumber(b, places)) places++;
    const shown = (value, decimals) => {
      if (typeof value !== "number") return this.#other(value).replace(/(?<=\d)x(?=\d)/, "×");
      return decimals === null ? formatNumber(value) : workedNumber(value, decimals);
    };
    return [shown(a, term.decimals === null ? null : places), shown(b, check.limitDecimals), term.unit];
  }

  /** Why the size fails. */
  failure() {
    const { stop } = this.result;
    if (stop.check.fails) return `${stop.check.label}: ${this.#sentence(stop.check.fails)}`;
    const [a, b, unit] = this.compared(stop);
    const kind = a === b && stop.check.sign === "<" ? "equal" : "over";
    const values = { check: stop.check.label, required: withUnit(a, unit), limit: withUnit(b, unit) };
    return fill(this.words[typeof stop.required === "boolean" ? "fails" : kind], values);
  }

  /** Each with its text, its effect, and the inputs that would change it. */
  notes() {
    const { stop, candidate, checks, notes, assumed } = this.result;
    const { words } = this;
    const said = [];
    const say = (effect, text, inputs = []) => said.push({ effect, text, inputs });
    if (stop) say("stop", `${fill(words.none, { size: candidate.size })} ${this.failure()}`);
    else if (candidate?.earlier) say("consult", words.earlier);
    for (const { check, status } of stop ? [] : checks) {
      if (status === "consult") say("consult", fill(words.unknown, { check: check.label }));
    }
    for (const name of assumed) {
      say("assumption", `${this.inputs[name].label}: ${this.#given(name)}`, [name]);
    }
    for (const { effect, text, inputs } of notes) say(effect, this.#sentence(text), inputs);
    return said;
  }

  #sentence(text) {
    return text.replace(/\{(\w+)\}/g, (_, name) => this.#given(name));
  }
}
