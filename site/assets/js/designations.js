// A designation as people type it in; the versions and sizes that it may mean out, best first.

// Cyrillic is typed either for its looks (С for C) or for its sound (С for S).
const BY_LOOKS = alphabet("АВЕКМНОРСТУХ", "A B E K M H O P C T Y X");
const BY_SOUND = alphabet("АБВГДЕЗИЙКЛМНОПРСТУФХЦЫЭ", "A B V G D E Z I I K L M N O P R S T U F X C I E");

function alphabet(letters, latin) {
  return Object.fromEntries(latin.split(" ").map((letter, i) => [letters[i], letter]));
}

/** Runs of letters and runs of digits: kxd170 is KXD 170. A bore such as Ø38 is no size. */
function tokens(text, letters = BY_LOOKS) {
  const capitals = text.toUpperCase().replace(/[Ø⌀∅]\s*[\d.,]+/g, " ");
  const latin = capitals.replace(/\p{L}/gu, (letter) => letters[letter] ?? letter);
  return latin.replaceAll("Y", "I").replaceAll("KS", "X").match(/\p{L}+|\d+/gu) ?? [];
}

/** What is left once `phrase` is taken out, however it was spaced; null if it is not there. */
function without(words, phrase, { joined = false } = {}) {
  const wanted = tokens(phrase).join("");
  for (let start = 0; wanted && start < words.length; start++) {
    let run = "";
    for (let end = start; end < words.length && wanted.startsWith(run); end++) {
      run += words[end];
      if (run === wanted || (joined && run.startsWith(wanted))) {
        const rest = run.slice(wanted.length);
        return [...words.slice(0, start), ...(rest ? [rest] : []), ...words.slice(end + 1)];
      }
    }
  }
  return null;
}

/** Takes the version's names out of the words, and scores how much of the query they explain. */
function named(words, version) {
  const branded = without(words, version.family) ?? without(words, version.brand, { joined: true });
  const modelled = without(branded ?? words, version.model);
  const rest = modelled ?? branded ?? words;
  const left = without(rest, version.variant) ?? rest;
  const explained = words.join("").length - left.join("").length;
  return { left, explained, isNamed: Boolean(modelled), isBranded: Boolean(branded) };
}

function matches(words, version) {
  const { left, explained, isNamed, isBranded } = named(words, version);
  const onlySize = (rest) => rest?.length === 0;
  const exact = version.sizes.filter((size) =>
    isNamed ? without(left, size) : onlySize(without(left, size)),
  );
  // Of several numbers, such as a size and a shaft gap, the size is written first.
  const place = (size) => left.indexOf(tokens(size)[0]);
  const [size] = exact.toSorted((a, b) => place(a) - place(b) || b.length - a.length);
  const score = explained + (isNamed ? 100 : 0);
  const found = size ? [{ version, size, score: score + 0.6 }] : [];
  if (isNamed) {
    const begun = version.sizes.filter(
      (other) => other !== size && left.length && tokens(other).join("").startsWith(left.join("")),
    );
    found.push(...begun.map((other) => ({ version, size: other, score: score + 0.3 })));
    if (left.length <= 1 || isBranded || size) found.push({ version, score });
  }
  return found;
}

export function findDesignations(query, versions) {
  const readings = [tokens(query), tokens(query, BY_SOUND)];
  const found = readings.flatMap((words) => versions.flatMap((version) => matches(words, version)));
  const unique = new Map();
  for (const match of found.toSorted((a, b) => b.score - a.score)) {
    const folder = [match.version.id, match.size, ""].filter((part) => part !== undefined).join("/");
    if (!unique.has(folder)) unique.set(folder, { ...match, folder });
  }
  return [...unique.values()];
}
