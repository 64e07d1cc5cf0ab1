"""Fixtures that run the rules alone, on the starter catalogue or on the real one."""

import pytest

from benchmark.slips import Bench, stored_cells
from torquebook.model.load import read_catalogue
from torquebook.rules.check import check_rules


@pytest.fixture
def judge(sample):
    """Gives the sample's family these rules and no others, and returns their faults as text."""
    (sample.root / "content/rules.yaml").unlink()

    def run(rules):
        sample.write("content/families/jaw/rules.yaml", rules)
        catalogue, _ = read_catalogue(sample.root)
        return [str(fault) for fault in sorted(set(check_rules(catalogue)))]

    return run


@pytest.fixture(scope="session")
def bench(catalogue):
    return Bench(catalogue)


@pytest.fixture(scope="session")
def cells(catalogue):
    return stored_cells(catalogue)


@pytest.fixture(scope="session")
def cell(catalogue, cells):
    """The stored cell behind a product's figure."""
    by_place = {cell.written.place: cell for cell in cells}

    def find(version, row, key):
        size, _, option = row.partition("/")
        products = catalogue.versions[version].sizes[size]
        return by_place[next(p for p in products if option in ("", p.option)).places[key]]

    return find
