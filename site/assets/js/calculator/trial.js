// One drive under one method, as torquebook/selection/trial.py has it.

import { evaluate, mayHold } from "./formula.js";
import { judge } from "./judge.js";
import { runStep } from "./steps.js";

const extended = (scope, values) => Object.assign(Object.create(scope), values);

function isFor({ versions, sizes }, version, candidate) {
  if (sizes.length && !sizes.includes(candidate?.size)) return false;
  return !versions.length || versions.includes(version.id) || versions.includes(version.family);
}

export class Trial {
  /** The status of every version, if the method cannot get as far as trying a size. */
  halt = null;
  #tableNotes = [];

  /** `given` holds what the customer said, and `inputs` the defaults for the rest. */
  constructor(method, inputs, given) {
    this.method = method;
    this.assumed = method.defaults.filter((name) => !(name in given) && inputs[name].default !== null);
    const scope = Object.create(null);
    for (const [name, input] of Object.entries(inputs)) {
      if (name in given || input.default !== null) scope[name] = given[name] ?? input.default;
      scope[`assumed_${name}`] = !(name in given);
    }
    for (const step of method.steps.filter(({ ofDrive }) => ofDrive)) {
      const isGiven = step.name in scope;
      runStep(step, scope);
      if (step.table && !isGiven) this.#noteTable(step, scope);
    }
    this.ways = [extended(scope, { turned: false })];
    const [one, other] = method.eitherWay;
    if (one && scope[one] !== scope[other]) {
      this.ways.push(extended(scope, { [one]: scope[other], [other]: scope[one], turned: true }));
    }
    this.driveNotes = method.notes.filter(
      ({ ofDrive, when }) => ofDrive && (!when || mayHold(evaluate(when, scope))),
    );
    if (this.driveNotes.some(({ effect }) => effect === "incomplete")) this.halt = "incomplete";
  }

  #noteTable({ name, table }, scope) {
    const note = (code, text, effect) => this.#tableNotes.push({ code, text, effect, inputs: [table.by] });
    if (scope[name] === null && table.outside) {
      this.halt = "consult";
      note(`outside-${name}`, table.outside, "consult");
    }
    for (const { text, entries } of table.notes) {
      if (entries.includes(scope[table.by])) note(`about-${name}`, text, "advice");
    }
  }

  #result(version, status, scope, notes, rest) {
    const { method, assumed } = this;
    return { version, method, assumed, status, scope, notes: [...this.#tableNotes, ...notes], ...rest };
  }

  withoutSize(version) {
    const notes = this.driveNotes.filter((note) => note.effect !== "advice" && isFor(note, version));
    return this.#result(version, this.halt, this.ways[0], notes, { checks: [] });
  }

  /** The first check that the size fails, with its place in the method; null if there is none. */
  failure(candidate, way) {
    const scope = extended(way, candidate.scope);
    for (const [place, check] of this.method.checks.entries()) {
      for (const index of check.steps) runStep(this.method.steps[index], scope);
      const verdict = judge(check, scope);
      if (verdict?.status === "fail") return { ...verdict, place };
    }
    return null;
  }

  assess(version, candidate, way) {
    const scope = extended(way, candidate.scope);
    for (const step of this.method.steps) if (!step.ofDrive) runStep(step, scope);
    const checks = this.method.checks.map((check) => judge(check, scope)).filter(Boolean);
    const stop = checks.find(({ status }) => status === "fail");
    const notes = this.method.notes.filter((note) => {
      if ((stop && note.effect !== "assumption") || !isFor(note, version, candidate)) return false;
      if (note.ofDrive) return this.driveNotes.includes(note);
      const answer = evaluate(note.when, scope);
      return answer === null ? note.effect === "consult" : Boolean(answer);
    });
    const doubts = [...checks.map(({ status }) => status), ...notes.map(({ effect }) => effect)];
    const passed = doubts.includes("consult") || candidate.earlier ? "consult" : "ok";
    const chosen = stop ? undefined : candidate;
    return this.#result(version, stop ? "none" : passed, scope, notes, { candidate, chosen, checks, stop });
  }
}
