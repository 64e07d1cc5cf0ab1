"""Reads a language's PO file into the translations that a build may use."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from torquebook.faults import FaultsFound
from torquebook.language.plurals import PluralRule, plural_rule, refit
from torquebook.language.po import Entry, Key, PoFile, po_name, read_po
from torquebook.resources import BUNDLED

_BREAKS = re.compile(r"[ \t\r\n]{2,}|[\t\r\n]")


@dataclass
class Messages:
    """`forms` maps (context, msgid) to its one translation or its plural forms."""

    forms: dict[Key, tuple[str, ...]] = field(default_factory=dict)
    plural: Callable[[int], int] = lambda n: int(n != 1)


def read_messages(root: Path, code: str) -> Messages:
    """Fuzzy and empty entries are left out. One that the project lacks comes from the program."""
    entries, rule = read_entries(root, code)
    forms = {
        key: tuple([_BREAKS.sub(" ", form) for form in entry.forms])
        for key, entry in entries.items()
        if entry.done
    }
    return Messages(forms, rule.form)


def read_entries(root: Path, code: str) -> tuple[dict[Key, Entry], PluralRule]:
    """The project's entries over the program's own. Raises FaultsFound for a broken file."""
    po = sound_po(root, code)
    rule = plural_rule(po, code)
    return ({} if root == BUNDLED else shipped(code, rule)) | po.current, rule


def sound_po(root: Path, code: str) -> PoFile:
    po = read_po(root, po_name(code))
    if po.faults:
        raise FaultsFound(po.faults)
    return po


def shipped(code: str, rule: PluralRule) -> dict[Key, Entry]:
    """The program's own finished translations, with their plural forms numbered by `rule`."""
    po = read_po(BUNDLED, po_name(code))
    own_rule = plural_rule(po, code)
    return {
        key: entry._replace(forms=refit(entry.forms, own_rule, rule))
        if entry.source.plural
        else entry
        for key, entry in po.current.items()
        if entry.done
    }
