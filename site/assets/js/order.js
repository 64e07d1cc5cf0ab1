// A size's page: chooses among its options, checks the bores, and builds the order code and enquiry.

import { numberIn, readAddress, writeAddress } from "./address.js";
import { fill } from "./dom.js";
import { Field } from "./fields.js";
import { plainNumber } from "./numbers.js";
import { formatLength, unitName } from "./units.js";

/** A limit is null where it is on request. */
function verdict(bore, { min, max }) {
  if (max !== null && bore > max) return "large";
  if (min !== null && bore < min) return "small";
  return min === null || max === null ? "ask" : "fits";
}

class Order {
  constructor(form, onChange) {
    this.form = form;
    this.words = JSON.parse(form.dataset.words);
    this.limits = JSON.parse(form.dataset.bores);
    this.fields = [...form.querySelectorAll("input")].map((input) => new Field(input, onChange));
    form.addEventListener("submit", (event) => event.preventDefault());
    const copy = form.querySelector("[data-copy]");
    copy.hidden = !navigator.clipboard;
    copy.addEventListener("click", () => this.copy(copy));
  }

  get bores() {
    return Object.fromEntries(this.fields.map(({ input, value }) => [input.name, value]));
  }

  set bores(bores) {
    for (const field of this.fields) field.set(bores[field.input.name] || null);
  }

  /** A bore that does not fit never gets into the code. */
  update() {
    const written = { d1: "…", d2: "…" };
    for (const field of this.fields) {
      if (field.value && this.check(field)) {
        written[field.input.name] = plainNumber(Number(field.value.toFixed(3)));
      }
    }
    const parts = [...this.form.querySelectorAll("[data-code]")];
    for (const part of parts) part.textContent = fill(part.dataset.code, written);
    this.code = parts.map((part) => part.textContent).join(" ");
    const enquiry = this.form.querySelector("[data-enquiry]");
    const text = (name) => encodeURIComponent(fill(this.words[name], { code: this.code }));
    if (enquiry) enquiry.search = `?subject=${text("subject")}&body=${text("body")}`;
  }

  check(field) {
    const limits = this.limits[field.input.name];
    const found = verdict(field.value, limits);
    const limit = { large: "max", small: "min" }[found];
    if (!limit) {
      field.say(this.words[found], found === "fits" ? "good" : "");
      return true;
    }
    const shown = `${formatLength(limits[limit], { limit })}\u00a0${unitName()}`;
    const hint = this.fitsSwapped() ? ` ${this.words.swap}` : "";
    field.say(fill(this.words[found], { limit: shown }) + hint, "bad");
    return false;
  }

  fitsSwapped() {
    const { d1, d2 } = this.bores;
    const fits = (bore, end) => bore && verdict(bore, this.limits[end]) === "fits";
    return fits(d1, "d2") && fits(d2, "d1");
  }

  async copy(button) {
    button.dataset.label ??= button.textContent;
    try {
      await navigator.clipboard.writeText(this.code);
    } catch {
      return getSelection().selectAllChildren(this.form.querySelector(".tb-code"));
    }
    button.textContent = this.words.copied;
    setTimeout(() => (button.textContent = button.dataset.label), 2000);
  }
}

export function startOrders() {
  const forms = [...document.querySelectorAll(".tb-order")];
  if (!forms.length) return;
  const orders = new Map(
    forms.map((form) => [form.closest("[data-option]").dataset.option, new Order(form, changed)]),
  );
  const buttons = document.querySelectorAll(".tb-options button");
  let option;

  function changed() {
    orders.get(option).update();
    writeAddress({ option: orders.size > 1 && option, ...orders.get(option).bores });
  }

  function choose(chosen, bores) {
    option = orders.has(chosen) ? chosen : [...orders.keys()][0];
    for (const part of document.querySelectorAll("div[data-option]")) {
      part.classList.remove("tb-waiting");
      part.hidden = part.dataset.option !== option;
    }
    for (const button of buttons) button.setAttribute("aria-pressed", button.value === option);
    orders.get(option).bores = bores;
    orders.get(option).update();
  }

  for (const button of buttons) {
    button.addEventListener("click", () => {
      choose(button.value, orders.get(option).bores);
      changed();
    });
  }
  const address = readAddress();
  choose(address.get("option"), { d1: numberIn(address, "d1"), d2: numberIn(address, "d2") });
}
