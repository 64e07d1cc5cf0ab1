"""Two editions in; what differs in their files besides the products' figures out.

The files are compared value by value, so comments, quoting and layout count for nothing.
"""

import difflib
import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field

from torquebook.content.nodes import Fields, Node, Scalar, compose
from torquebook.content.text import Text
from torquebook.faults import FaultsFound, Place
from torquebook.model.catalogue import Catalogue
from torquebook.textfile import read_text

# These reach the products, and are compared there.
_FIGURE_KEYS = ("tables", "values", "takes", "derived", "sizes")


@dataclass(frozen=True)
class Item:
    """A value or a list of values, under its keys. It has a `text` if it is translated."""

    keys: tuple[str, ...]
    written: str
    place: Place = field(compare=False)
    text: Text | None = field(default=None, compare=False)


@dataclass
class WordingChange:
    """`item` is the new one, or the old one if that was removed."""

    old: Item | None
    new: Item | None
    item: Item


def wording_changes(
    old: Catalogue, new: Catalogue, skipped: tuple[str, ...]
) -> list[WordingChange]:
    """Files whose names start with one of `skipped` are left out."""
    texts = [{text.place: text for text in catalogue.texts} for catalogue in (old, new)]
    changes: list[WordingChange] = []
    for name in sorted(_files(old) | _files(new)):
        before, now = _read(old, name), _read(new, name)
        if before != now and not name.startswith(skipped):
            changes += _changes(_items(before, name, texts[0]), _items(now, name, texts[1]))
    return changes


def _files(catalogue: Catalogue) -> set[str]:
    """Those that are published: a version that no family lists is not."""
    names = {text.place.file for text in catalogue.texts}
    names |= {f"content/families/{id_}.yaml" for id_ in catalogue.versions}
    return names | {f"content/{p.name}" for p in catalogue.root.glob("content/[!.]*.yaml")}


def _read(catalogue: Catalogue, name: str) -> str:
    try:
        return read_text(catalogue.root, name)
    except FaultsFound:
        return ""


def _items(source: str, name: str, texts: dict[Place, Text]) -> list[Item]:
    try:
        root = compose(source, name, [])
    except FaultsFound:
        return []
    items = _flattened(root, (), texts)
    is_family = name.startswith("content/families/")
    return [item for item in items if not (is_family and {*item.keys[:1]} & {*_FIGURE_KEYS})]


def _flattened(node: Node, keys: tuple[str, ...], texts: dict[Place, Text]) -> Iterator[Item]:
    if isinstance(node, Scalar):
        yield Item(keys, " ".join(node.split()), node.place, texts.get(node.place))
    elif isinstance(node, Fields):
        for key in sorted(node):
            yield from _flattened(node[key], (*keys, str(key)), texts)
    elif all(isinstance(child, Scalar) and child.place not in texts for child in node):
        yield Item(keys, f"[{', '.join(map(str, node))}]", node.place)
    else:
        for child in node:
            yield from _flattened(child, keys, texts)


def _changes(old: list[Item], new: list[Item]) -> list[WordingChange]:
    """Only values under the same keys are paired as old and new."""
    by_keys: dict[tuple[str, ...], tuple[list[Item], list[Item]]] = {}
    for side, items in enumerate((old, new)):
        for item in items:
            by_keys.setdefault(item.keys, ([], []))[side].append(item)
    changes = []
    for before, now in by_keys.values():
        for tag, a, b, c, d in difflib.SequenceMatcher(None, before, now).get_opcodes():
            if tag != "equal":
                pairs = itertools.zip_longest(before[a:b], now[c:d])
                changes += [WordingChange(was, item, item or was) for was, item in pairs]
    return sorted(changes, key=lambda change: change.item.place)
