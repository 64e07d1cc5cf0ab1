"""Reads the files that selection needs."""

from dataclasses import dataclass

from torquebook.content.reader import Reader


@dataclass
class Selection:
    pass


def read_selection(reader: Reader) -> Selection:
    return Selection()
