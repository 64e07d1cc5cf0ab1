// Keeps a page's inputs in its address, so that it can be shared and survives a change of language.

export function readAddress() {
  return new URLSearchParams(location.search);
}

/** A number above zero, or null. */
export function numberIn(address, name) {
  const value = Number(address.get(name));
  return value > 0 && value < 1e12 ? value : null;
}

/** Empty values are left out. */
export function writeAddress(values) {
  const given = Object.entries(values).filter(([, value]) => value);
  const target = new URL(location.href);
  target.search = String(new URLSearchParams(given)).replaceAll("%2C", ",").replaceAll("%2F", "/");
  history.replaceState(history.state, "", target);
}
