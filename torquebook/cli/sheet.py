"""`sheet export` and `sheet import`: the figures out to Excel or CSV, and back into the YAML."""

import argparse
import sys
from pathlib import Path

import babel

from torquebook.changes.compare import compare_products
from torquebook.changes.terminal import effect_in_print, printable
from torquebook.cli import add_project_options
from torquebook.faults import Fault, FaultsFound, Place, WrongCall, quoted, suggest
from torquebook.language.numbers import NumberFormat
from torquebook.model.catalogue import Catalogue
from torquebook.model.load import read_catalogue
from torquebook.sheet.journal import undo_unfinished, write_together
from torquebook.sheet.plan import read_edits, try_edits
from torquebook.sheet.report import describe, summary
from torquebook.sheet.stored import StoredTable, stored_tables
from torquebook.sheet.to_csv import csv_bytes
from torquebook.sheet.to_xlsx import xlsx_bytes
from torquebook.tabular import read_sheets
from torquebook.textfile import replace_file


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    export = actions.add_parser("export", help="write the tables to a workbook or CSV file")
    add = export.add_argument
    add("file", type=Path, metavar="FILE", help="a name that ends in .xlsx or .csv")
    add("--only", metavar="ID,ID", help="only these families, versions or tables")
    add("--lang", default="en", help="for CSV: the language of the spreadsheet that will open it")
    add("--overwrite", action="store_true", help="replace FILE even if it has edits of its own")
    add_project_options(export)
    back = actions.add_parser("import", help="write a spreadsheet's edits into the YAML files")
    add = back.add_argument
    add("file", type=Path, metavar="FILE", help="the edited workbook or CSV file")
    add("--yes", action="store_true", help="write without asking")
    add("--overwrite", action="store_true", help="in a conflict, let the spreadsheet win")
    add("--table", metavar="ID", help="the table in a file that was not exported")
    add("--encoding", metavar="NAME", help="the code page of a CSV file, such as windows-1251")
    add_project_options(back)


def run(arguments: argparse.Namespace) -> int:
    if undo_unfinished(arguments.project):
        print("An earlier import was cut short; what it had written is undone.", file=sys.stderr)
    # The rules are not run yet: the spreadsheet may be how a wrong figure gets corrected.
    catalogue, faults = read_catalogue(arguments.project)
    if faults:
        raise FaultsFound(faults)
    action = _export if arguments.action == "export" else _import
    action(arguments, catalogue, stored_tables(catalogue))
    return 0


def _export(
    arguments: argparse.Namespace, catalogue: Catalogue, tables: dict[str, StoredTable]
) -> None:
    path: Path = arguments.file
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise WrongCall("FILE must end in .xlsx or .csv")
    chosen = _chosen(tables, arguments.only)
    try:
        decimal = NumberFormat.of(arguments.lang.replace("-", "_")).decimal
    except (ValueError, babel.UnknownLocaleError):
        raise WrongCall(f"--lang takes a code like pl, not {quoted(arguments.lang)}") from None
    if path.is_file() and not arguments.overwrite and _has_edits(path, tables):
        cause = "it holds something that is not in the project, which would be lost"
        remedy = "import it first, choose another name, or replace it with --overwrite"
        raise FaultsFound([Fault(Place(str(path)), cause, remedy)])
    is_csv = path.suffix.lower() == ".csv"
    replace_file(path, csv_bytes(chosen, decimal) if is_csv else xlsx_bytes(catalogue, chosen))
    print(f"Wrote {path}. Tables: {len(chosen)}, rows: {sum(len(t.rows) for t in chosen)}.")


def _chosen(tables: dict[str, StoredTable], only: str | None) -> list[StoredTable]:
    if not tables:
        raise WrongCall("the project has no tables")
    names = [name.strip().rstrip("/") for name in only.split(",")] if only else list(tables)
    groups = sorted({id_.rsplit("/", cut)[0] for id_ in tables for cut in range(3)})
    for name in names:
        if name not in groups:
            raise WrongCall(f"no table is stored under {quoted(name)}; {suggest(name, groups)}")
    starts = tuple(f"{name}/" for name in names)
    return [table for table in tables.values() if f"{table.id}/".startswith(starts)]


def _has_edits(path: Path, tables: dict[str, StoredTable]) -> bool:
    try:
        plan = read_edits(read_sheets(path), tables)
    except FaultsFound:
        return path.stat().st_size > 0
    return any(plan.edits) or bool(plan.notes)


def _import(
    arguments: argparse.Namespace, catalogue: Catalogue, tables: dict[str, StoredTable]
) -> None:
    if (name := arguments.table) and name not in tables:
        raise WrongCall(f"there is no table {quoted(name)}; {suggest(name, tables)}")
    sheets = read_sheets(arguments.file, arguments.encoding)
    plan = read_edits(sheets, tables, tables.get(name), overwrite=arguments.overwrite)
    for note in plan.notes:
        print(printable(note))
    if kept := sum(edits.kept for edits in plan.edits):
        print(f"Edits made in the YAML since the export, and kept: {kept}.")
    if not any(plan.edits):
        print("Nothing to change.")
        return
    for edits in filter(None, plan.edits):
        print(*describe(edits), sep="\n")
    print(summary(plan.edits), flush=True)
    files, result = try_edits(catalogue, plan.edits)
    print("The rules pass.", *effect_in_print(compare_products(catalogue, result)), sep="\n")
    if not (arguments.yes or _confirmed()):
        print("Nothing is written. To write without being asked, add --yes.")
        return
    write_together(catalogue.root, files)
    print(*(f"Wrote {file.name}" for file in files), sep="\n")
    print("Export again before you edit more.")


def _confirmed() -> bool:
    try:
        return input("Write these changes? [y/N] ").strip().lower() in ("y", "yes")
    except (EOFError, UnicodeError):
        print()
        return False
