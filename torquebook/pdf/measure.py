"""Our own HTML snippets in; the millimetres and lines that they will take on paper out."""

import functools
import html
import re

from torquebook.fonts import Face, width

_SCRIPT = re.compile(r"<su[bp]>(.*?)</su[bp]>")
_SCRIPT_SIZE = 0.72


@functools.lru_cache(maxsize=20_000)
def length(snippet: str, points: float, face: Face) -> float:
    parts = (html.unescape(re.sub(r"<[^>]*>", "", part)) for part in _SCRIPT.split(str(snippet)))
    return sum(width(p, points * (_SCRIPT_SIZE if i % 2 else 1), face) for i, p in enumerate(parts))


def words(snippet: str) -> list[str]:
    return re.split(r" (?![^<]*>)", str(snippet))


@functools.lru_cache(maxsize=20_000)
def lines(snippet: str, room: float, points: float, face: Face) -> int:
    count, used, space = 1, 0.0, width(" ", points, face)
    for word in words(snippet):
        size = length(word, points, face)
        if used and used + size > room:
            count, used = count + 1, 0
        used += size + space
    return count


def narrowest(snippet: str, most_lines: int, points: float, face: Face) -> float:
    """The least room in which it takes no more than so many lines."""
    room = max(length(word, points, face) for word in words(snippet))
    while lines(snippet, room, points, face) > most_lines:
        room += 1
    return room
