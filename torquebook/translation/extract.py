"""A catalogue in; every message that needs translating out, once, with its notes and files.

Messages name files but no lines, so that moving a line changes no PO file.
"""

from collections.abc import Iterable, Iterator
from pathlib import Path

from torquebook.content.text import PLACEHOLDER
from torquebook.language.po import Entry, Key, Source, read_po
from torquebook.model.catalogue import Catalogue
from torquebook.model.load import read_catalogue
from torquebook.resources import BUNDLED
from torquebook.translation.calls import Call, python_calls, template_calls
from torquebook.translation.notes import content_notes, program_notes

POT = "locales/messages.pot"
PROGRAM_FOLDERS = ("torquebook/", "templates/")


def all_messages(catalogue: Catalogue) -> list[Entry]:
    """In a checkout they include the texts of the starter, which `init` hands on translated."""
    entries = [*program_messages(catalogue.root), *_content_messages(catalogue)]
    if catalogue.root == BUNDLED:
        entries += _content_messages(read_catalogue(BUNDLED / "starter")[0], "starter/")
    return _joined(entries)


def program_messages(root: Path, *, quick: bool = False) -> list[Entry]:
    """`quick` trusts the bundled POT file in place of reading all of the program's source."""
    if quick:
        listed = read_po(BUNDLED, POT).entries
        entries = [e for e in listed if e.files and e.files[0].startswith(PROGRAM_FOLDERS)]
    else:
        entries = [*_entries(python_calls()), *_entries(template_calls(BUNDLED))]
    return entries if root == BUNDLED else [*entries, *_entries(template_calls(root))]


def _entries(calls: Iterable[Call]) -> Iterator[Entry]:
    for place, source in calls:
        if source and source.text:
            yield Entry(source, notes=program_notes(source), files=(place.file,))


def _content_messages(catalogue: Catalogue, folder: str = "") -> Iterator[Entry]:
    order = {file: i for i, file in enumerate(dict.fromkeys(t.place.file for t in catalogue.texts))}
    texts = sorted(catalogue.texts, key=lambda text: (order[text.place.file], text.place))
    for text in texts:
        if text.translatable:
            notes = content_notes(text, catalogue)
            yield Entry(
                Source(text.context, text.msgid), notes=notes, files=(folder + text.place.file,)
            )


def _joined(entries: Iterable[Entry]) -> list[Entry]:
    """A message that stands in several places has all their files, and the first one's notes."""
    joined: dict[Key, Entry] = {}
    for entry in entries:
        first = joined.setdefault(entry.source.key, entry)
        source = entry.source if entry.source.plural else first.source
        joined[source.key] = first._replace(
            source=source,
            forms=("", "") if source.plural else ("",),
            files=tuple(dict.fromkeys(first.files + entry.files)),
            flags=("python-brace-format",) if PLACEHOLDER.search("".join(source[1:])) else (),
        )
    return list(joined.values())
