"""The edits that a new edition brings must not trip the real rules."""

import re

import pytest


@pytest.mark.parametrize(
    ("version", "row", "key", "figure"),
    [
        ("poly-norm/ar", "75", "n_max", "4100"),
        ("poly-norm/ar", "75", "n_max", "4000"),
        ("poly-norm/ar", "75", "n_max", "4250"),
        ("poly-norm/ar", "75", "m", "14.1"),
        ("poly-norm/ar", "75", "d1_max", "78"),
        ("poly-norm/azr", "85/180", "m", "36.5"),
        ("revolex/kx-d-steel", "170", "n_max", "2000"),
        ("poly/pkz", "14", "T_KN", "230"),
        ("poly/pkz", "8", "n_max", "4800"),
        ("nara-ng/ngg", "50", "n_max", "2600"),
        ("nara-s/ssm", "100", "n_max", "4900"),
        ("nara-s/ssm", "250", "m", "54"),
    ],
)
def test_a_small_change_passes(bench, cell, version, row, key, figure):
    assert bench.rewrite(cell(version, row, key), figure).faults == []


@pytest.mark.parametrize(
    ("family", "size"),
    [("poly-norm", 55), ("revolex", 190), ("poly", 10), ("nara-ng", 140), ("nara-s", 1000)],
)
def test_a_size_can_be_withdrawn(bench, catalogue, family, size):
    drafts = {}
    for path in (catalogue.root / "content/families" / family).glob("*.yaml"):
        text = re.sub(rf"(?m)^ +- +\[ *{size},.*\n", "", path.read_text(encoding="utf-8"))
        text = re.sub(rf"(?m)^(sizes: .*) {size},", r"\1", text)
        drafts[path.relative_to(catalogue.root).as_posix()] = text
    assert bench.check(family, drafts) == []


@pytest.mark.parametrize(
    ("ratings", "stiffness", "dimensions"),
    [
        (
            "70, 700, 1400, 280, 4450, 1.5, 0.35, 2.5",
            "70, 4.0, 5.5, 17250, 33000, 63800, 100000",
            "70, ~, 75, 145, 70, 5, 149, 114, 93, 39, M10, 20, 0.022, 11.0",
        ),
        (
            "300, 82000, 164000, 32800, 880, 4.0, 1.0, 13.0",
            "300" + ", on-request" * 6,
            "300, 135, 300, 610, 300, 10, 750, 510, ~, 185, M24, 60, 60.0, 1030",
        ),
    ],
)
def test_a_size_can_be_added(bench, catalogue, ratings, stiffness, dimensions):
    drafts = {}
    for file, rows in (("family", [ratings, stiffness]), ("ar", [dimensions])):
        name = f"content/families/poly-norm/{file}.yaml"
        head, *tables = (catalogue.root / name).read_text(encoding="utf-8").split("    rows:\n")
        for index, row in enumerate(rows):
            tables[index] = f"      - [{row}]\n{tables[index]}"
        drafts[name] = "    rows:\n".join([head, *tables])
    assert bench.check("poly-norm", drafts) == []
