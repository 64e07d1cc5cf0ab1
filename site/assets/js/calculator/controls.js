// The form's three kinds of field. Each holds a `value` or a `mistake`, or neither if it is empty,
// and can `load` a text from the address and give its value as `address`.

import { element, fill, typeset } from "../dom.js";
import { decimal, formatNumber, group, plainNumber } from "../numbers.js";
import { readNumber } from "../typed.js";
import { MM_PER_INCH, currentUnit, onUnitChange, unitName } from "../units.js";
import { Combobox } from "./combobox.js";

// Beyond these a number is a slip, and its products could overflow.
const [SMALLEST, LARGEST] = [1e-9, 1e12];

class Control {
  remark = "";

  constructor(name, input, words) {
    Object.assign(this, { name, input, words, node: document.getElementById(`input-${name}`) });
  }

  hold(value, mistake) {
    Object.assign(this, { value, mistake, remark: "" });
  }

  get address() {
    return String(this.value ?? "");
  }

  /** `clash` is a mistake that only the other fields show. */
  explain(clash) {
    const mistake = this.mistake ?? clash;
    const line = document.getElementById(`${this.node.id}-says`);
    const text = mistake ?? (this.remark || this.input.hint);
    if (text !== this.said) line.replaceChildren(...typeset(text));
    this.said = text;
    line.dataset.state = mistake ? "bad" : "";
    this.node.setAttribute("aria-invalid", Boolean(mistake));
  }
}

class NumberControl extends Control {
  listen(onChange) {
    // A phone's decimal keypad has no minus sign.
    if (this.input.min < 0) this.node.inputMode = "text";
    const showDefault = () => {
      if (this.input.default !== null) this.node.placeholder = this.#written(this.input.default);
    };
    showDefault();
    this.node.addEventListener("input", () => {
      this.#read(this.node.value, { decimal, group }, this.#scale);
      if (this.value !== undefined && this.#written(this.value) !== this.node.value.trim()) {
        const unit = this.input.isLength ? unitName() : this.input.unit;
        this.remark = fill(this.words.read, { value: `${this.#written(this.value)} ${unit}`.trim() });
      }
      onChange();
    });
    onUnitChange(() => {
      showDefault();
      if (this.input.isLength && this.value !== undefined) this.load(this.address);
    });
  }

  load(text) {
    this.#read(text, { decimal: "." }, 1);
    this.node.value = this.value === undefined ? text : this.#written(this.value);
  }

  get #scale() {
    return this.input.isLength && currentUnit() === "in" ? MM_PER_INCH : 1;
  }

  #written(value) {
    return plainNumber(this.#scale === 1 ? value : Number((value / this.#scale).toFixed(4)));
  }

  #read(text, convention, scale) {
    if (!text.trim()) return this.hold();
    const { min, units, unit } = this.input;
    const { value, mistake, readings = [] } = readNumber(text, convention, units, scale);
    const [one, other] = readings.map((reading) => plainNumber(reading));
    const kind = mistake ?? this.#outside(value);
    if (!kind) return this.hold(value + 0);
    this.hold(undefined, fill(this.words[kind], { one, other, unit, number: formatNumber(min) }));
  }

  #outside(value) {
    const { min } = this.input;
    if (min === null ? value <= 0 : value < min) return min === null ? "notAboveZero" : "tooLow";
    return value && (Math.abs(value) < SMALLEST || Math.abs(value) > LARGEST) ? "outOfRange" : null;
  }
}

const FLAG_WORDS = { 1: "yes", true: "yes", 0: "no", false: "no" };
const nameOf = (value) => (typeof value === "boolean" ? FLAG_WORDS[value] : value);

class ListControl extends Control {
  get address() {
    return nameOf(this.value) ?? "";
  }

  find(text) {
    const typed = text.trim().toLowerCase().replace(/[×х*]/g, "x");
    const wanted = this.input.kind === "flag" ? (FLAG_WORDS[typed] ?? typed) : typed;
    const choice = this.input.choices.find(({ value }) => nameOf(value).toLowerCase() === wanted);
    this.hold(choice?.value, typed && !choice ? this.words.notOffered : undefined);
    return choice;
  }
}

class ChoiceControl extends ListControl {
  listen(onChange) {
    const { choices, default: usual } = this.input;
    const assumed = choices.find(({ value }) => value === usual);
    const empty = assumed ? fill(this.words.byDefault, { value: assumed.label }) : this.words.notGiven;
    this.node.append(element("option", { value: "" }, empty));
    for (const title of new Set(choices.map((choice) => choice.group))) {
      const options = choices
        .filter((choice) => choice.group === title)
        .map(({ value, label }) => element("option", { value: nameOf(value) }, label));
      this.node.append(...(title ? [element("optgroup", { label: title }, options)] : options));
    }
    this.node.addEventListener("change", () => {
      this.find(this.node.value);
      onChange();
    });
  }

  load(text) {
    this.find(text);
    this.node.value = this.address;
    if (this.mistake) this.node.selectedIndex = -1;
  }
}

class SearchControl extends ListControl {
  listen(onChange) {
    this.box = new Combobox(this.node, this.input.choices, {
      nothingFound: this.words.noMatch,
      onChoose: (choice) => {
        this.hold(choice?.value);
        onChange();
      },
      onLeave: () => {
        if (this.box.chosen || !this.node.value.trim()) return;
        this.hold(undefined, this.words.notOffered);
        onChange();
      },
    });
  }

  /** By its id, or by words that fit no other choice. */
  load(text) {
    const [only, ...more] = this.box.search(text);
    this.box.show(this.find(text) ?? (text.trim() && only && !more.length ? this.find(only.value) : null));
    if (this.mistake) this.node.value = text;
  }
}

export function control(name, input, words) {
  const Kind = { number: NumberControl, listed: SearchControl }[input.kind] ?? ChoiceControl;
  return new Kind(name, input, words);
}
