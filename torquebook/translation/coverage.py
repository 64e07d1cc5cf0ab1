"""A catalogue in; which of its messages each language has, lacks or has only as fuzzy out."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from torquebook.faults import Fault, FaultsFound, Place, quoted
from torquebook.language.messages import read_entries
from torquebook.language.po import Entry, Key, Source, po_name
from torquebook.model.catalogue import Catalogue
from torquebook.translation.extract import program_messages

PROGRAM, SHARED = "(program)", "(shared texts)"
_MOST_LISTED = 20


class Gaps(NamedTuple):
    """The messages that fall back on the source language."""

    fuzzy: list[Source]
    missing: list[Source]

    def __str__(self) -> str:
        return f"{len(self.missing)} missing, {len(self.fuzzy)} fuzzy"

    @property
    def number(self) -> int:
        return len(self.fuzzy) + len(self.missing)


def messages_by_part(catalogue: Catalogue, *, quick: bool = False) -> dict[str, list[Source]]:
    """The parts are the program, the texts outside any family, and each family by its id."""
    program = [entry.source for entry in program_messages(catalogue.root, quick=quick)]
    parts = {PROGRAM: program, SHARED: [], **{family: [] for family in catalogue.families}}
    for text in catalogue.texts:
        if text.translatable:
            folder = text.place.file.removeprefix("content/families/").partition("/")[0]
            in_family = text.place.file.startswith("content/families/") and folder in parts
            parts[folder if in_family else SHARED].append(Source(text.context, text.msgid))
    return {part: list(dict.fromkeys(sources)) for part, sources in parts.items()}


def distinct(parts: dict[str, list[Source]]) -> list[Source]:
    return list(dict.fromkeys(source for sources in parts.values() for source in sources))


def find_gaps(sources: Iterable[Source], entries: dict[Key, Entry]) -> Gaps:
    gaps = Gaps([], [])
    for source in sources:
        entry = entries.get(source.key)
        if not (entry and entry.done):
            fuzzy = entry and entry.fuzzy and any(entry.forms)
            (gaps.fuzzy if fuzzy else gaps.missing).append(source)
    return gaps


def coverage_notes(catalogue: Catalogue, codes: Sequence[str], *, release: bool) -> list[str]:
    """A line for each language with text that falls back; with `release`, raises FaultsFound."""
    first = catalogue.file.languages[0]
    codes = [code for code in codes if code != first]
    sources = distinct(messages_by_part(catalogue, quick=not release)) if codes else []
    notes: list[str] = []
    faults: list[Fault] = []
    for code in codes:
        entries, _ = read_entries(catalogue.root, code)
        gaps = find_gaps(sources, entries)
        if gaps.number:
            count = f"{gaps.number} of {len(sources)} messages"
            notes.append(f"{code}: {count} are untranslated ({gaps}) and fall back to English.")
            faults += _release_faults(code, gaps, entries)
    if release and faults:
        raise FaultsFound(faults)
    return notes


def _release_faults(code: str, gaps: Gaps, entries: dict[Key, Entry]) -> Iterator[Fault]:
    name = po_name(code)
    for source in [*gaps.fuzzy, *gaps.missing][:_MOST_LISTED]:
        entry = entries.get(source.key)
        if not entry:
            state, remedy = "not in the file", "run `locales update`, then translate it"
        elif source in gaps.fuzzy:
            state, remedy = "fuzzy", 'check its translation, then clear "Needs work" (fuzzy)'
        else:
            state, remedy = "untranslated", "translate it"
        place = Place(name, entry.line if entry else 0)
        yield Fault(place, f"{quoted(source.text)} is {state}", remedy)
    if gaps.number > _MOST_LISTED:
        cause = f"{gaps.number} messages in all are untranslated ({gaps})"
        yield Fault(Place(name), cause, "translate them, or build without --release")
