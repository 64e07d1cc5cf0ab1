// One version's result: a line that unfolds into its checks, assumptions, working and order code.

import { element, fill, typeset } from "../dom.js";
import { currentUnit } from "../units.js";
import { checksTable, percent } from "./checks.js";
import { governing } from "./judge.js";
import { nameOf, ordering } from "./ordering.js";
import { Wording } from "./wording.js";

const FIRST_STEPS = 4;

function heading(result, words, gist) {
  const { version, status } = result;
  const { model, extra } = nameOf(result);
  return [
    version.picture && element("img", { src: version.picture, alt: "", width: 240, height: 180, loading: "lazy" }),
    element("h2", {}, `${version.brand} `, element("span", {}, model), extra && [" ", element("small", {}, extra)]),
    element("span", { class: "calc-gist" }, gist),
    element("span", { class: "calc-badge" }, words[`status-${status}`]),
  ];
}

function gistOf(result, words, notes) {
  const top = governing(result);
  if (result.status !== "ok") return notes.find(({ effect }) => !["advice", "assumption"].includes(effect)).text;
  return top ? fill(words.governs, { check: top.check.label, value: percent(top) }) : result.version.title;
}

function leadTo({ inputs, text }, label, page) {
  const attributes = { type: "button", class: "tb-link", "aria-label": `${label}: ${text}` };
  return inputs.length > 0 && [" ", element("button", { ...attributes, onclick: () => page.focus(inputs) }, label)];
}

function list(notes, kind, page) {
  const item = (note) => element("li", {}, typeset(note.text), leadTo(note, page.data.words.change, page));
  return notes.length > 0 && element("ul", { class: kind }, notes.map(item));
}

function working(wording, page) {
  const { words, result } = wording;
  const rows = wording.steps().map(({ label, working: text, value }) =>
    element("tr", {}, element("th", { scope: "row" }, typeset(label)), element("td", {}, typeset(text), element("b", {}, value))),
  );
  const isShort = !page.allSteps && rows.length > FIRST_STEPS + 1;
  const box = element(
    "div",
    { class: "calc-working", "data-short": isShort, tabindex: -1 },
    element("h3", {}, `${words.working}: `, element("a", { href: `../methods/${result.version.method}/` }, result.method.title)),
    element("table", {}, element("tbody", {}, rows)),
    currentUnit() !== "mm" && element("p", {}, words.inMillimetres),
    isShort && element("button", { type: "button", class: "tb-link", onclick: showAll }, words.allSteps),
  );
  function showAll({ target }) {
    page.allSteps = true;
    box.removeAttribute("data-short");
    box.focus({ preventScroll: true });
    target.remove();
  }
  return box;
}

function body(wording, notes, page) {
  const { words, result } = wording;
  const of = (effect) => notes.filter((note) => note.effect === effect);
  const { below } = result;
  const reason = below && `${fill(words.below, below.candidate)} ${new Wording(page.data, below).failure()}`;
  return element(
    "div",
    { class: "calc-body" },
    list(of("consult"), "calc-doubts", page),
    result.checks.length > 0 && checksTable(wording),
    list([reason && { text: reason, inputs: [] }, ...of("advice")].filter(Boolean), "tb-list", page),
    of("assumption").length > 0 && element("h3", { class: "tb-label" }, words.assumptions),
    list(of("assumption"), "calc-assumed", page),
    working(wording, page),
    ordering(page.data, page.given, result),
  );
}

/** `page` has the data, what was given, `focus` to lead to inputs, and whether to show all steps. */
export function card(result, page) {
  const wording = new Wording(page.data, result);
  const { words } = wording;
  const notes = wording.notes();
  const marks = {
    class: "calc-card",
    "data-version": result.version.id,
    "data-size": result.chosen?.size ?? "",
    "data-status": result.status,
  };
  if (result.status === "incomplete") {
    const asked = notes.find(({ effect }) => effect === "incomplete");
    const gist = [typeset(asked.text), leadTo(asked, words.enter, page)];
    return element("div", marks, element("div", { class: "calc-line" }, heading(result, words, gist)));
  }
  const line = heading(result, words, typeset(gistOf(result, words, notes)));
  return element("details", marks, element("summary", { class: "calc-line" }, line), body(wording, notes, page));
}
