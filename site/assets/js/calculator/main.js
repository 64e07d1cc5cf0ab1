// Runs the calculator's page: the address fills the form, and every change gives a new answer.

import { readAddress, writeAddress } from "../address.js";
import { element, fill, typeset } from "../dom.js";
import { onUnitChange } from "../units.js";
import { showAnswer } from "./answer.js";
import { select } from "./engine.js";
import { Form } from "./form.js";
import { Unworkable } from "./formula.js";
import { nameOf } from "./ordering.js";
import { inputText } from "./wording.js";

const part = (name) => document.querySelector(`.calc-${name}`);
const isNarrow = () => part("results").offsetTop > part("form").offsetTop + 100;

class Calculator {
  allSteps = false;

  constructor(data) {
    const address = readAddress();
    this.data = data;
    this.only = (address.get("version") ?? "").toLowerCase().split(/[,;\s]+/).filter(Boolean);
    this.wanted = { id: location.hash.slice(1), isPinned: true };
    this.form = new Form(part("form"), data, () => this.changed());
    // What was typed before the data came is kept.
    const early = [...part("form").querySelectorAll("input[name]")].map((node) => [node, node.value]);
    this.form.load(address);
    for (const [node, text] of early.filter(([, typed]) => typed)) {
      node.value = text;
      node.dispatchEvent(new Event("input"));
    }
    part("form").addEventListener("submit", (event) => event.preventDefault());
    part("status").querySelector("button").addEventListener("click", () => part("results").focus());
    part("only").querySelector("button").addEventListener("click", () => {
      this.only = [];
      this.changed();
      part("results").focus();
    });
    onUnitChange(() => this.update());
    addEventListener("beforeprint", () => this.fillReport());
    this.update();
    if (isNarrow() && part("start").hidden) part("results").scrollIntoView();
  }

  focus(names) {
    this.form.focus(names);
  }

  changed() {
    writeAddress({ ...this.form.address, version: this.only.join(",") });
    this.update();
  }

  update() {
    const { words, versions } = this.data;
    const named = (id) => versions.filter((version) => id === version.id || id === version.family);
    const title = (id) => {
      const [version] = named(id);
      return id === version?.id ? nameOf({ version }).whole : (version?.familyName ?? id);
    };
    part("only").hidden = !this.only.length;
    part("only").querySelector("b").textContent = fill(words.only, { name: this.only.map(title).join("; ") });
    this.given = this.form.given;
    const { mistaken, missing } = this.form.review();
    const listed = (controls) => ({ inputs: controls.map(({ input }) => input.label).join(", ") });
    if (mistaken.length) return this.prompt(fill(words.mistaken, listed(mistaken)));
    if (missing.length) return this.prompt(fill(words.missing, listed(missing)));
    if (this.only.some((id) => !named(id).length)) return this.prompt(words.noVersion);
    try {
      const chosen = this.only.length ? [...new Set(this.only.flatMap(named))] : versions;
      this.answer(select(this.data, this.given, chosen));
    } catch (error) {
      if (!(error instanceof Unworkable)) throw error;
      this.prompt(words.unworkable);
    }
  }

  prompt(text) {
    part("answer").replaceChildren();
    part("prompt").textContent = text;
    part("start").hidden = false;
    this.announce(null);
  }

  answer(results) {
    part("start").hidden = true;
    const onChoose = (wanted, opened) => {
      this.wanted = wanted;
      history.replaceState(history.state, "", `#${wanted.id}`);
      if (opened) this.announce(opened);
      else this.update();
    };
    this.announce(showAnswer(part("answer"), results, this, this.wanted, onChoose));
  }

  /** For a screen reader, and for a phone, where the results stand below the form. */
  announce(result) {
    const button = part("status").querySelector("button");
    const text = result ? `${nameOf(result).whole}: ${this.data.words[`status-${result.status}`]}` : "";
    button.hidden = !result;
    if (button.textContent !== text) button.textContent = text;
  }

  fillReport() {
    const entries = this.form.filled.map(({ input, value }) => {
      const label = [input.label, input.symbol].filter(Boolean).join("\u00a0");
      return element("div", {}, element("dt", {}, typeset(label)), element("dd", {}, inputText(input, value)));
    });
    part("report").querySelector("dl").replaceChildren(...entries);
    const today = new Date().toLocaleDateString(document.documentElement.lang, { dateStyle: "long" });
    part("report").querySelector("time").textContent = today;
    Object.assign(part("address").querySelector("a"), { href: location.href, textContent: location.href });
  }
}

try {
  const response = await fetch(new URL("../../../calculator/data.json", import.meta.url));
  new Calculator(await response.json());
} catch (error) {
  part("failed").hidden = false;
  throw error;
}
