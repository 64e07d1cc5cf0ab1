// All results, grouped by need: each family's best first, and its other versions folded away.

import { element, fill } from "../dom.js";
import { card } from "./card.js";

const BEST_FIRST = ["ok", "consult", "incomplete", "none"];
const FEW = 4;

const standing = ({ status }) => BEST_FIRST.indexOf(status);
const rank = ({ chosen }) => chosen?.rank ?? Number.MAX_VALUE;

/** `wanted` is the id of the version to show open. Returns the result that is open, or else first. */
export function showAnswer(box, results, page, wanted, onChoose) {
  const sorted = results.toSorted((a, b) => standing(a) - standing(b) || rank(a) - rank(b));
  const groups = page.data.needs
    .map(([need, title]) => ({ title, members: sorted.filter(({ version }) => version.need === need) }))
    .filter(({ members }) => members.length);
  const [likeliest] = groups.toSorted((a, b) => standing(a.members[0]) - standing(b.members[0]));
  const current = groups.find(({ members }) => members.some(({ version }) => version.id === wanted.id)) ?? likeliest;
  const shown = (wanted.isPinned && current.members.find(({ version }) => version.id === wanted.id)) || current.members[0];

  function cardOf(result) {
    const node = card(result, page);
    node.toggleAttribute("open", result === shown);
    node.querySelector("summary")?.addEventListener("click", () => {
      for (const other of box.querySelectorAll(".calc-card[open]")) if (other !== node) other.open = false;
      onChoose({ id: result.version.id, isPinned: true }, result);
      requestAnimationFrame(() => node.querySelector("summary").scrollIntoView({ block: "nearest" }));
    });
    return node;
  }

  function panel(group) {
    const { members } = group;
    const leads = (result) => result === members.find(({ version }) => version.family === result.version.family);
    const others = members.length > FEW ? members.filter((result) => !leads(result)) : [];
    const summary = element("summary", {}, fill(page.data.words.others, { count: others.length }));
    return element(
      "div",
      { hidden: group !== current },
      members.filter((result) => !others.includes(result)).map(cardOf),
      others.length > 0 && element("details", { class: "calc-others", open: others.includes(shown) }, summary, others.map(cardOf)),
    );
  }

  function tab(group, index) {
    const choose = () => {
      onChoose({ id: group.members[0].version.id, isPinned: false });
      box.querySelectorAll(".calc-needs button")[index].focus();
    };
    const count = group.members.filter(({ chosen }) => chosen).length;
    const attributes = { type: "button", "aria-pressed": String(group === current), onclick: choose };
    return element("button", attributes, group.title, " ", element("small", {}, count));
  }

  const tabs = element("div", { class: "calc-needs", hidden: groups.length < 2 }, groups.map(tab));
  box.replaceChildren(tabs, ...groups.map(panel));
  return shown;
}
