// What follows from a result: its name and order code, its files, and an enquiry by email.

import { element, fill } from "../dom.js";
import { plainNumber } from "../numbers.js";
import { inputText } from "./wording.js";

export function nameOf({ version, chosen }) {
  const model = [version.model, chosen?.size].filter(Boolean).join(" ");
  const extra = [version.variant, chosen?.optionName].filter(Boolean).join(", ");
  return { model, extra, whole: [`${version.brand} ${model}`, extra].filter(Boolean).join(", ") };
}

/** The bores are the scope's, which has them swapped if the coupling is fitted the other way round. */
function orderCode({ version, chosen, scope }) {
  const bore = (value) => (value ? plainNumber(value) : "…");
  const values = { size: chosen.size, option: chosen.option ?? "…", d1: bore(scope.d1), d2: bore(scope.d2) };
  return fill(version.order.join(" "), values);
}

function sizePage({ version, chosen, scope }) {
  const known = Object.entries({ option: chosen.option, d1: scope.d1, d2: scope.d2 }).filter(([, v]) => v);
  return `${version.link}${chosen.size}/${known.length ? "?" : ""}${new URLSearchParams(known)}`;
}

function enquiry({ email, words, inputs }, given, result) {
  const product = result.chosen ? orderCode(result) : nameOf(result).whole;
  const lines = Object.entries(given).map(
    ([name, value]) => `${inputs[name].label}: ${inputText(inputs[name], value)}`,
  );
  const body = [fill(words.letter, { product }), "", ...lines, "", location.href].join("\r\n");
  const subject = encodeURIComponent(fill(words.subject, { code: product }));
  const to = encodeURIComponent(email).replace("%40", "@");
  return `mailto:${to}?subject=${subject}&body=${encodeURIComponent(body)}`;
}

export function ordering(data, given, result) {
  const { words } = data;
  const { chosen, status } = result;
  const link = (href, text, leads) =>
    href ? element("a", { href, class: leads ? "tb-button" : "tb-button tb-quiet" }, text) : null;
  const print = { type: "button", class: "tb-button tb-quiet", onclick: () => window.print() };
  return element(
    "div",
    { class: "calc-order" },
    chosen && element("p", {}, element("small", {}, result.version.orderLabel), element("b", {}, orderCode(result))),
    element(
      "div",
      { class: "tb-actions" },
      status !== "ok" && data.email && link(enquiry(data, given, result), words.enquire, true),
      element("button", print, words.print),
      chosen && [
        link(chosen.dxf, "DXF"),
        link(chosen.datasheet, words.datasheet),
        link(sizePage(result), words.sizePage, status === "ok"),
      ],
    ),
  );
}
