// The finder's data in; its products out, filtered and sorted.
//
// A figure is { value, decimals, quantity }. In its place stands a string for a text, ON_REQUEST,
// or undefined where it does not apply.

export const ON_REQUEST = null;
const [FAILS, UNSURE, PASSES] = [0, 1, 2];

export function readProducts({ versions, quantities, roles }) {
  return versions.flatMap((version) =>
    version.products.map((product) => {
      const figures = {};
      for (const [key, cell] of Object.entries(product.values)) {
        figures[key] = Array.isArray(cell)
          ? { value: cell[0], decimals: cell[1], quantity: quantities[key] }
          : cell;
      }
      const columns = {
        torque: figures.T_KN,
        speed: figures.n_max,
        bore: largest(figures, ["d1_max", "d2_max"]),
        diameter: largest(figures, roles.diameter),
        length: largest(figures, roles.length),
        gap: largest(figures, roles.gap),
        mass: figures.m,
      };
      const id = [version.id, product.size, product.option].filter(Boolean).join("/");
      return { ...product, id, version, figures, columns };
    }),
  );
}

function largest(figures, keys = []) {
  const given = keys.map((key) => figures[key]).filter((figure) => figure !== undefined);
  if (given.includes(ON_REQUEST)) return ON_REQUEST;
  return given.toSorted((a, b) => b.value - a.value)[0];
}

function check(wanted, figure, holds, ifAbsent = UNSURE) {
  if (!wanted) return PASSES;
  if (figure === undefined) return ifAbsent;
  if (figure === ON_REQUEST) return UNSURE;
  return holds(figure.value, wanted) ? PASSES : FAILS;
}

const atLeast = (value, wanted) => value >= wanted;
const atMost = (value, wanted) => value <= wanted;
// Half a tenth of a millimetre lets a gap that was typed in inches match.
const equal = (value, wanted) => Math.abs(value - wanted) < 0.05;

/** The shafts may go in either way round. */
function checkBores({ figures }, { d1, d2 }) {
  const fit = (shaft, end) =>
    Math.min(
      check(shaft, figures[`${end}_max`], atLeast),
      check(shaft, figures[`${end}_min`], atMost, PASSES),
    );
  return Math.max(Math.min(fit(d1, "d1"), fit(d2, "d2")), Math.min(fit(d1, "d2"), fit(d2, "d1")));
}

function verdict(product, wishes) {
  const { version, columns } = product;
  if (wishes.family.length && !wishes.family.includes(version.family)) return FAILS;
  if (!wishes.features.every((trait) => version.traits.includes(trait))) return FAILS;
  return Math.min(
    check(wishes.torque, columns.torque, atLeast),
    check(wishes.speed, columns.speed, atLeast),
    check(wishes.diameter, columns.diameter, atMost),
    check(wishes.gap, columns.gap, equal, FAILS),
    checkBores(product, wishes),
  );
}

/** `unsure` are those that fail no filter, but whose limit for one is on request. */
export function filter(products, wishes) {
  const having = (wanted) => products.filter((product) => verdict(product, wishes) === wanted);
  return { sure: having(PASSES), unsure: having(UNSURE) };
}

/** A column with a minus before it falls. What has no figure comes last either way. */
export function sorted(products, sort) {
  const column = sort.replace(/^-/, "");
  const falls = column !== sort;
  if (column === "name") return falls ? products.toReversed() : products;
  const rank = ({ columns }) => (columns[column] ? columns[column].value * (falls ? -1 : 1) : 1e300);
  return products.toSorted((a, b) => rank(a) - rank(b));
}
