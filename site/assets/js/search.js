// The search boxes: designations first, then the pages in which Pagefind finds the words.

import { findDesignations } from "./designations.js";
import { element, fill } from "./dom.js";

const HOME = new URL("../../", import.meta.url);
const MOST_DESIGNATIONS = 12;
const MOST_PAGES = 8;
let versions;

async function byDesignation(query) {
  versions ??= await (await fetch(new URL("designations.json", HOME))).json();
  return findDesignations(query, versions)
    .slice(0, MOST_DESIGNATIONS)
    .map(({ version, size, folder }) => ({
      link: new URL(folder, HOME).href,
      title: [[version.brand, version.model, size].join(" ").trim(), version.variant]
        .filter(Boolean)
        .join(", "),
      text: [version.title],
      isSize: Boolean(size),
    }));
}

async function byWords(query) {
  const pagefind = await import(new URL("pagefind/pagefind.js", HOME));
  await pagefind.options({ baseUrl: HOME.pathname, excerptLength: 16 });
  const { results } = await pagefind.search(query);
  const pages = await Promise.all(results.slice(0, MOST_PAGES).map((result) => result.data()));
  return pages.map((page) => {
    // A word that is only in one chapter leads straight to it.
    const place = page.sub_results[0] ?? page;
    const link = new URL(place.url, HOME).href;
    return { link, title: page.meta.title, text: marked(place.excerpt) };
  });
}

/** Of Pagefind's excerpt only the text and its marks are kept. */
function marked(excerpt) {
  const { childNodes } = new DOMParser().parseFromString(excerpt, "text/html").body;
  return [...childNodes].map(({ nodeName, textContent }) =>
    nodeName === "MARK" ? element("mark", {}, textContent) : textContent,
  );
}

async function search(query) {
  const named = await byDesignation(query);
  if (named[0]?.isSize) return named;
  const pages = await byWords(query);
  return [...named, ...pages.filter((page) => !named.some(({ link }) => link === page.link))];
}

function item({ link, title, text }) {
  const content = [element("b", {}, title), " ", element("span", {}, text)];
  return element("li", {}, element("a", { href: link }, content));
}

function startSearch(form) {
  const [input, panel, list, status] = form.querySelectorAll("input, div, ul, p");

  /** Resolves to the results, or to none if the reader has typed on. */
  async function show() {
    const query = input.value.trim();
    const found = query ? await search(query).catch(() => null) : [];
    if (query !== input.value.trim()) return [];
    list.replaceChildren(...(found ?? []).map(item));
    panel.hidden = !query || !form.contains(document.activeElement);
    const { none, found: some, failed } = form.dataset;
    status.textContent = found ? fill(found.length ? some : none, { count: found.length }) : failed;
    return found ?? [];
  }

  function onKey(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = [input, ...list.querySelectorAll("a")];
    if (step) {
      event.preventDefault();
      panel.hidden = !input.value.trim();
      stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
    } else if (event.key === "Escape") {
      input.focus();
      panel.hidden = true;
    }
  }

  input.addEventListener("input", show);
  input.addEventListener("click", show);
  form.addEventListener("keydown", onKey);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const [first] = await show();
    if (first) location.assign(first.link);
  });
  for (const name of ["click", "focusin"]) {
    document.addEventListener(name, ({ target }) => {
      if (!target.contains(form) || name === "click") panel.hidden ||= !form.contains(target);
    });
  }
}

export function startSearches() {
  for (const form of document.querySelectorAll("form[data-search]")) startSearch(form);
}
