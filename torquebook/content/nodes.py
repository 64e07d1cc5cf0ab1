"""Composes YAML into mappings, lists and uninterpreted scalars that keep their places.

PyYAML's own construction is never used: it reads 010 as 8, NO as false and 1:20 as 80, forgets
the zero of 0.20, and drops a repeated key. The nodes are composed here from the parser's events,
so that depth and aliases are bounded before any recursion.
"""

import itertools
import re
from collections.abc import Iterator
from typing import Any, Self, TypeAlias

import yaml

from torquebook import limits
from torquebook.cells import comma_remedy
from torquebook.faults import Fault, FaultsFound, Place, quoted

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Scalar(str):
    """A value as it was written. `plain` is false if it stood in quotes."""

    __slots__ = ("place", "plain")
    place: Place
    plain: bool

    def __new__(cls, text: str, place: Place | None = None, *, plain: bool = True) -> Self:
        scalar = super().__new__(cls, text)
        scalar.place = place or Place("")
        scalar.plain = plain
        return scalar


class Items(list["Node"]):
    place: Place


class Fields(dict[Scalar, "Node"]):
    place: Place


Node: TypeAlias = Scalar | Items | Fields


def compose(text: str, file: str, faults: list[Fault]) -> Node:
    """Adds to `faults` what it can read past, and raises FaultsFound for what it cannot."""
    try:
        return _Composer(yaml.parse(text, Loader=_Loader), file, faults).document()
    except yaml.MarkedYAMLError as error:
        raise FaultsFound([_syntax_fault(error, text, file)]) from None
    except (yaml.YAMLError, UnicodeError):
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text)
        place = Place(file, text.count("\n", 0, control.start()) + 1 if control else 0)
        fault = Fault(place, "there is an invisible control character", "retype the line")
        raise FaultsFound([fault]) from None


class _Composer:
    def __init__(self, events: Iterator[Any], file: str, faults: list[Fault]) -> None:
        self.events = events
        self.file = file
        self.faults = faults
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = 0
        self.deepest = 0

    def document(self) -> Node:
        next(self.events)
        if isinstance(next(self.events), yaml.StreamEndEvent):
            raise _stop(Place(self.file, 1), "the file is empty", "fill it in, or delete it")
        root = self.node(next(self.events), 0)
        next(self.events)
        if not isinstance(after := next(self.events), yaml.StreamEndEvent):
            raise _stop(self.place(after), "a second document starts here", "remove the ---")
        return root

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1, event.start_mark.column)

    def node(self, event: Any, depth: int) -> Node:
        place = self.place(event)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), place, depth)
        count_before = self.count
        self.grow(1, depth, place)
        if event.tag:
            cause = f"the tag {quoted(event.tag)} has no meaning here"
            self.faults.append(Fault(place, cause, "remove it, or put the text in quotes"))
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value, place, plain=not event.style)
        else:
            is_list = isinstance(event, yaml.SequenceStartEvent)
            nodes = []
            while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
                nodes.append(self.node(child, depth + 1))
            node = self.items(nodes) if is_list else self.fields(nodes)
            node.place = place
        if event.anchor:
            height = 0 if isinstance(node, Scalar) else self.deepest - depth
            self.anchors[event.anchor] = (node, self.count - count_before, height)
        return node

    def alias(self, anchor: str, place: Place, depth: int) -> Node:
        if anchor not in self.anchors:
            remedy = "define its anchor earlier, or put the text in quotes"
            raise _stop(place, f"the alias {quoted('*' + anchor)} is not defined", remedy)
        node, count, height = self.anchors[anchor]
        self.grow(count, depth + height, place)
        return node

    def grow(self, count: int, depth: int, place: Place) -> None:
        self.count += count
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_DEPTH:
            raise _stop(place, f"this is nested over {limits.YAML_DEPTH} deep", "flatten it")
        if self.count > limits.YAML_VALUES:
            cause = f"the file has over {limits.YAML_VALUES:,} values, counting its aliases"
            raise _stop(place, cause, "split it, or use fewer aliases")

    def items(self, nodes: list[Node]) -> Items:
        """Mends [1,5] to one cell after reporting it, unless the whole list is written tight."""
        split = [_split_number(a, b) for a, b in itertools.pairwise(nodes)]
        if not any(split) or (len(nodes) > 2 and all(map(_touching, nodes, nodes[1:]))):
            return Items(nodes)
        items = Items(nodes[:1])
        for (before, node), is_split in zip(itertools.pairwise(nodes), split, strict=True):
            if not is_split:
                items.append(node)
            elif items[-1] is before:
                items[-1] = self.decimal_comma(before, node, "; between two cells, add a space")
        return items

    def fields(self, nodes: list[Node]) -> Fields:
        fields = Fields()
        last: Scalar | None = None
        for key, value in zip(nodes[::2], nodes[1::2], strict=True):
            if not isinstance(key, Scalar):
                remedy = "put a text that starts with { or [ in quotes"
                self.faults.append(Fault(key.place, "a key must be a plain name", remedy))
            elif last is not None and value == "" and _split_number(fields[last], key):
                fields[last] = self.decimal_comma(fields[last], key, "")
            elif key in fields:
                first = next(other for other in fields if other == key).place.line
                cause = f"the key {quoted(key)} is repeated from line {first}"
                self.faults.append(Fault(key.place, cause, "remove or rename one of them"))
            else:
                fields[key] = value
                last = key
        return fields

    def decimal_comma(self, whole: Node, fraction: Node, also: str) -> Scalar:
        text = f"{whole},{fraction}"
        cause = f"{quoted(text)} has a decimal comma"
        self.faults.append(Fault(whole.place, cause, comma_remedy(text) + also))
        return Scalar(f"{whole}.{fraction}", whole.place)


def _touching(a: Node, b: Node) -> bool:
    """Whether a comma alone stands between two plain values."""
    return (
        isinstance(a, Scalar)
        and b.place.column == a.place.column + len(a) + 1
        and b.place.line == a.place.line
    )


def _split_number(a: Node, b: Node) -> bool:
    return _touching(a, b) and re.fullmatch(r"[-+]?[0-9]+,[0-9]+", f"{a},{b}") is not None


def _syntax_fault(error: yaml.MarkedYAMLError, text: str, file: str) -> Fault:
    # An unclosed bracket or quote is noticed later than it was opened.
    lines = text.split("\n")
    mark, opened = error.problem_mark, error.context_mark
    if opened and lines[min(opened.line, len(lines) - 1)][opened.column :].startswith(
        tuple("[{\"'")
    ):
        mark = opened
    number = min(mark.line, len(lines) - 1) if mark else 0
    if "\t" in lines[number]:
        return Fault(Place(file, number + 1), "the line has a tab", "indent with spaces")
    return Fault(
        Place(file, number + 1),
        f"{quoted(lines[number].strip())} is not valid YAML ({error.problem})",
        'check indentation, brackets and quotes; a text with ": " or a leading { needs quotes',
    )


def _stop(place: Place, cause: str, remedy: str) -> FaultsFound:
    return FaultsFound([Fault(place, cause, remedy)])
