// A drive in; for each version its smallest size that fails no check, or what stops it, out.
// torquebook/selection/engine.py gives the same answers.

import { Trial } from "./trial.js";

function miss({ required, limit }) {
  return typeof required === "number" && typeof limit === "number" ? Math.abs(required - limit) : 0;
}

const isCloser = (a, b) => a.place > b.place || (a.place === b.place && miss(a) < miss(b));

/** Within the smallest size that passes, the first option that is ok. Else what got furthest. */
function best(trial, version, candidates) {
  let first, closest;
  for (const candidate of candidates) {
    if (first && candidate.size !== first.chosen.size) break;
    for (const way of trial.ways) {
      const failure = trial.failure(candidate, way);
      if (!failure) {
        const result = trial.assess(version, candidate, way);
        if (result.status === "ok") return result;
        first ??= result;
      } else if (!closest || isCloser(failure, closest.failure)) closest = { failure, candidate, way };
    }
  }
  return first ?? trial.assess(version, closest.candidate, closest.way);
}

/** Why the next smaller size fails, if there is one. */
function sizeBelow(trial, { version, chosen }) {
  const { candidates } = version;
  const below = candidates[candidates.findIndex(({ size }) => size === chosen?.size) - 1];
  return below && best(trial, version, candidates.filter(({ size }) => size === below.size));
}

export function select(data, given, versions = data.versions) {
  const trials = new Map();
  return versions.map((version) => {
    if (!trials.has(version.method)) {
      trials.set(version.method, new Trial(data.methods[version.method], data.inputs, given));
    }
    const trial = trials.get(version.method);
    if (trial.halt) return trial.withoutSize(version);
    const result = best(trial, version, version.candidates);
    return { ...result, below: sizeBelow(trial, result) };
  });
}
