"""`locales update`, `locales add` and `locales status`: the upkeep of translations."""

import argparse
from pathlib import Path

from torquebook.cli import add_project_options
from torquebook.faults import FaultsFound, WrongCall, quoted, suggest
from torquebook.language.language import language_name
from torquebook.language.messages import read_entries
from torquebook.language.po import po_name, read_po
from torquebook.model.catalogue import Catalogue
from torquebook.model.load import read_catalogue
from torquebook.translation.coverage import distinct, find_gaps, messages_by_part
from torquebook.translation.languages import SETTINGS, language_code, with_language
from torquebook.translation.update import updated_files, write_files


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="update|add|status")
    update = actions.add_parser("update", help="merge new and reworded texts into the PO files")
    add = actions.add_parser("add", help="start a language")
    status = actions.add_parser("status", help="show how complete each language is, by family")
    add.add_argument("code", metavar="LANG", help="its code, such as de or pt_BR")
    for action in (update, status):
        action.add_argument("--lang", metavar="ru,pl", help="only these languages")
    for action in (update, add, status):
        add_project_options(action)


def run(arguments: argparse.Namespace) -> int:
    # A file that cannot be read would make all its texts look withdrawn.
    catalogue, faults = read_catalogue(arguments.project)
    if faults:
        raise FaultsFound(faults)
    if arguments.action == "add":
        _add(catalogue, language_code(arguments.code))
    elif arguments.action == "update":
        _update(catalogue, _chosen(catalogue, arguments.lang))
    else:
        _status(catalogue, _chosen(catalogue, arguments.lang))
    return 0


def _chosen(catalogue: Catalogue, listed: str | None) -> list[str]:
    known = [str(code) for code in catalogue.file.languages[1:]]
    codes = [code.strip() for code in listed.split(",")] if listed else known
    for code in codes:
        if code not in known:
            remedy = suggest(code, known, "start it with `locales add`")
            raise WrongCall(f"the catalogue is not translated into {quoted(code)}; {remedy}")
    return list(dict.fromkeys(codes))


def _update(catalogue: Catalogue, codes: list[str]) -> None:
    changed = write_files(catalogue.root, updated_files(catalogue, codes))
    for code in codes:
        state = "updated" if po_name(code) in changed else "unchanged"
        print(f"{po_name(code)} {state}: {_summary(catalogue.root, code)}.")
    if not codes:
        print("The catalogue has one language. Start another with `locales add`.")


def _add(catalogue: Catalogue, code: str) -> None:
    listed = code in catalogue.file.languages
    if code == catalogue.file.languages[0]:
        raise WrongCall(f"the content is written in {code}, which needs no translation")
    if listed and (catalogue.root / po_name(code)).exists():
        raise WrongCall(f"the catalogue has {code} already; `locales update` refreshes its file")
    files = updated_files(catalogue, [code])
    if not listed:
        files[SETTINGS] = with_language(catalogue, code)
    write_files(catalogue.root, files)
    print(f"Added {language_name(code)}. {po_name(code)}: {_summary(catalogue.root, code)}.")


def _summary(root: Path, code: str) -> str:
    entries = read_po(root, po_name(code)).current
    return f"{len(entries)} messages, {find_gaps((e.source for e in entries.values()), entries)}"


def _status(catalogue: Catalogue, codes: list[str]) -> None:
    parts = messages_by_part(catalogue)
    everything = distinct(parts)
    languages = [read_entries(catalogue.root, code)[0] for code in codes]
    rows = [["", "Messages", *codes]]
    for part, sources in [*parts.items(), ("All", everything)]:
        done = [len(sources) - find_gaps(sources, entries).number for entries in languages]
        # Rounded down, so that 100% means all.
        shares = [f"{100 * count // len(sources)}%" if sources else "–" for count in done]
        rows.append([part, str(len(sources)), *shares])
    gaps = [find_gaps(everything, entries) for entries in languages]
    rows.append(["Missing", "", *(str(len(gap.missing)) for gap in gaps)])
    rows.append(["Fuzzy", "", *(str(len(gap.fuzzy)) for gap in gaps)])
    width = max(len(row[0]) for row in rows)
    for name, *cells in rows:
        print(name.ljust(width), *(cell.rjust(8) for cell in cells))
