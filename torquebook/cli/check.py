"""`check`: validates content and locales without building."""

import argparse

from torquebook.project import open_project
from torquebook.translation.coverage import coverage_notes


def configure(_: argparse.ArgumentParser) -> None:
    """It has no options of its own."""


def run(arguments: argparse.Namespace) -> int:
    catalogue = open_project(arguments.project)
    for note in coverage_notes(catalogue, catalogue.file.languages, release=False):
        print(note)
    print(
        f"No faults. Families: {len(catalogue.families)}, versions: {len(catalogue.versions)}, "
        f"sizes with their options: {len(list(catalogue.products))}."
    )
    return 0
