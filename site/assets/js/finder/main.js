// Runs the finder: keeps its form, its list, the comparison and the address in step.

import { numberIn, readAddress, writeAddress } from "../address.js";
import { element, fill } from "../dom.js";
import { Field } from "../fields.js";
import { formatNumber } from "../numbers.js";
import { filter, readProducts, sorted } from "./products.js";
import { comparison, listRow } from "./show.js";

const MOST_COMPARED = 4;
const ROWS_AT_ONCE = 50;
const USUAL_SORT = "torque";

const finder = document.querySelector(".tb-finder");
const words = JSON.parse(finder.dataset.words);
const find = (selector) => finder.querySelector(selector);
const all = (selector) => [...finder.querySelectorAll(selector)];
const heads = all("[data-column]");
const fields = all(".tb-field input").map((input) => new Field(input, update));
let data = null;
let products = [];
let compared = [];
let sort = USUAL_SORT;
let shown = ROWS_AT_ONCE;

function wishes() {
  const ticked = (name) => all(`form [name=${name}]:checked`).map((box) => box.value);
  const numbers = Object.fromEntries(fields.map(({ input, value }) => [input.name, value]));
  return { ...numbers, family: ticked("family"), features: ticked("features") };
}

function remember() {
  const { family, features, ...numbers } = wishes();
  writeAddress({
    ...numbers,
    family: family.join(),
    features: features.join(),
    sort: sort !== USUAL_SORT && sort,
    compare: compared.join(),
  });
}

function restore(address) {
  const listed = (name) => address.get(name)?.split(",") ?? [];
  for (const field of fields) field.set(numberIn(address, field.input.name));
  for (const box of all("form [type=checkbox]")) box.checked = listed(box.name).includes(box.value);
  find("details").open = Boolean(find("form :checked")) || matchMedia("(min-width: 62.01rem)").matches;
  const column = address.get("sort")?.replace(/^-/, "");
  if (heads.some((head) => head.dataset.column === column)) sort = address.get("sort");
  compared = [...new Set(listed("compare"))].slice(0, MOST_COMPARED);
}

function showList() {
  const wanted = wishes();
  const isReadable = fields.every((field) => !Number.isNaN(field.value));
  const { sure, unsure } = filter(isReadable ? products : [], wanted);
  const found = [...sorted(sure, sort), ...sorted(unsure, sort)];
  const columns = heads.slice(1).map((head) => head.dataset.column);
  const shafts = { d1: wanted.d1, d2: wanted.d2 };
  const rows = found
    .slice(0, shown)
    .map((product, i) => listRow(product, { columns, words, shafts, isUnsure: i >= sure.length }));
  const none = element("tr", {}, element("td", { colspan: heads.length, class: "tb-none" }, words.none));
  find("#matches tbody").replaceChildren(...(rows.length ? rows : [none]));
  find("#more").hidden = found.length <= shown;
  const count = (message, list) => fill(message, { count: formatNumber(list.length) });
  find("[role=status]").textContent =
    count(words.count, sure) + (unsure.length ? ` · ${count(words.unsure, unsure)}` : "");
  for (const head of heads) {
    const order = { [head.dataset.column]: "ascending", [`-${head.dataset.column}`]: "descending" };
    if (order[sort]) head.setAttribute("aria-sort", order[sort]);
    else head.removeAttribute("aria-sort");
  }
}

function showComparison() {
  for (const box of all("#matches [type=checkbox]")) {
    box.checked = compared.includes(box.value);
    box.disabled = !box.checked && compared.length >= MOST_COMPARED;
  }
  const chosen = compared.map((id) => products.find((product) => product.id === id));
  const jump = find(".tb-tally a");
  jump.textContent = fill(words.chosen, { count: chosen.length });
  jump.hidden = find("#comparison").hidden = !chosen.length;
  find("#comparison .tb-scroll").replaceChildren(comparison(chosen, data, words));
}

function update() {
  if (!data) return;
  showList();
  showComparison();
  remember();
}

function toggle(id) {
  compared = compared.includes(id) ? compared.filter((other) => other !== id) : [...compared, id];
  showComparison();
  remember();
}

function listen() {
  find("form").addEventListener("submit", (event) => event.preventDefault());
  find("details").addEventListener("change", update);
  find("form").addEventListener("reset", (event) => {
    event.preventDefault();
    for (const field of fields) field.set(null);
    for (const box of all("form :checked")) box.checked = false;
    update();
  });
  for (const head of heads) {
    head.addEventListener("click", () => {
      sort = sort === head.dataset.column ? `-${sort}` : head.dataset.column;
      update();
    });
  }
  find("#more").addEventListener("click", () => {
    const firstNew = shown;
    shown += ROWS_AT_ONCE;
    update();
    all("#matches tbody a")[firstNew].focus();
  });
  find("#matches").addEventListener("change", ({ target }) => toggle(target.value));
  find("#comparison").addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    toggle(target.value);
    find(compared.length ? "#comparison .tb-scroll" : ".tb-scroll").focus();
  });
}

restore(readAddress());
listen();
data = await fetch("data.json")
  .then((response) => response.json())
  .catch(() => null);
if (data) {
  products = readProducts(data);
  compared = compared.filter((id) => products.some((product) => product.id === id));
  update();
} else {
  find("[role=status]").textContent = words.failed;
}
