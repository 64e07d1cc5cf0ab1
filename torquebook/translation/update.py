"""A catalogue in, the up-to-date bytes of its POT file and of its languages' PO files out."""

import datetime
from collections.abc import Mapping, Sequence
from pathlib import Path

from torquebook.faults import Fault, FaultsFound, Place
from torquebook.language.messages import shipped, sound_po
from torquebook.language.plurals import PluralRule, plural_rule
from torquebook.language.po import Entry, PoFile, Source, po_name
from torquebook.model.catalogue import Catalogue
from torquebook.resources import is_inside
from torquebook.textfile import replace_file
from torquebook.translation.extract import POT, all_messages
from torquebook.translation.glossary import Glossary, read_glossary
from torquebook.translation.merge import merge
from torquebook.translation.writing import write_po

UNREVIEWED = "The translations that came with Torquebook are model-written and unreviewed."
_ENCODING = {
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
}


def updated_files(catalogue: Catalogue, codes: Sequence[str]) -> dict[str, bytes]:
    """By name in the project. Raises FaultsFound if a PO file of `codes` is broken."""
    messages = all_messages(catalogue)
    glossary = read_glossary(catalogue.root)
    remark = "Every message to translate. `locales update` writes this file: do not edit it."
    template = _header(Entry(Source("", ""), comments=(remark,)), _ENCODING)
    files, faults = {POT: write_po([template, *messages])}, list(glossary.faults)
    for code in codes:
        try:
            files[po_name(code)] = write_po(_entries(catalogue.root, code, messages, glossary))
        except FaultsFound as error:
            faults += error.faults
    if faults:
        raise FaultsFound(faults)
    return files


def write_files(root: Path, files: Mapping[str, bytes]) -> list[str]:
    """Leaves alone those that would not change, and returns the names of the others."""
    if outside := [name for name in files if not is_inside(root / name, root)]:
        cause, remedy = "it leads outside the project", "put the file itself here"
        raise FaultsFound(Fault(Place(name), cause, remedy) for name in outside)
    changed = [
        name
        for name, data in files.items()
        if not (root / name).is_file() or (root / name).read_bytes() != data
    ]
    for name in changed:
        replace_file((root / name).resolve(), files[name])
    return changed


def _entries(root: Path, code: str, messages: list[Entry], glossary: Glossary) -> list[Entry]:
    po = sound_po(root, code)
    rule = plural_rule(po, code)
    own = shipped(code, rule)
    wanted = [_with_hints(message, code, rule, glossary) for message in messages]
    return [_po_header(po, code, rule, bool(own)), *merge(wanted, po.entries, own, rule.forms)]


def _with_hints(message: Entry, code: str, rule: PluralRule, glossary: Glossary) -> Entry:
    """Adds the notes that differ by language."""
    source, hints = message.source, []
    if source.plural and rule.forms > 1:
        examples = (rule.counts(form)[:3] for form in range(rule.forms))
        forms = (", ".join(map(str, counts)) or "fractions" for counts in examples)
        hints.append(f"Plural forms, in order, for: {'; '.join(forms)}")
    if terms := glossary.terms(source.plural or source.text, code):
        pairs = (f"{term.english} = {term.renderings[code][0].shown}" for term in terms)
        hints.append(f"Glossary: {'; '.join(pairs)}")
    return message._replace(notes=(*message.notes, *hints))


def _po_header(po: PoFile, code: str, rule: PluralRule, has_shipped: bool) -> Entry:
    fields = po.fields or {
        "Project-Id-Version": "Torquebook catalogue",
        "PO-Revision-Date": f"{datetime.datetime.now(datetime.UTC):%Y-%m-%d %H:%M%z}",
        "Last-Translator": "",
        "Language-Team": "",
    }
    fields |= {"Language": fields.get("Language") or code, **_ENCODING, "Plural-Forms": str(rule)}
    return _header(po.header or Entry(Source("", ""), comments=(UNREVIEWED,) * has_shipped), fields)


def _header(entry: Entry, fields: Mapping[str, str]) -> Entry:
    return entry._replace(forms=("".join(f"{name}: {value}\n" for name, value in fields.items()),))
