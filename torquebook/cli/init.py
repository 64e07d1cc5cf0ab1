"""`init`: a new catalogue project, and what to do with it next."""

import argparse
import shlex
from pathlib import Path

from torquebook.starter import start_project


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    parser.add_argument("--full", action="store_true", help="copy the whole sample catalogue")


def run(arguments: argparse.Namespace) -> int:
    folder: Path = arguments.folder
    start_project(folder.absolute(), full=arguments.full)
    typed = str(folder) if shlex.quote(str(folder)) == str(folder) else f'"{folder}"'
    print(f"Started a catalogue in {folder.absolute()}.")
    print(f"Put your name and colours in {folder / 'content' / 'catalogue.yaml'}, then run:")
    print(f"  torquebook serve --project {typed}    to preview it as you edit")
    print(f"  torquebook build --project {typed}    to make the PDFs and the site")
    return 0
