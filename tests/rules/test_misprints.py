"""The makers' misprints and seeded slips, put into the real content, are found at their lines."""

import pytest

from benchmark.slips import OTHER_GROUP

CCM_AS_PRINTED = {
    "450": "110",
    "500": "160",
    "560": "250",
    "630": "410",
    "710": "600",
    "800": "860",
    "900": "1200",
    "1000": "1700",
    "1120": "2400",
    "1250": "3300",
}


@pytest.mark.parametrize(
    ("version", "row", "key", "printed"),
    [
        ("poly-norm/adr-sb", "60", "l2_adr", "50"),
        ("poly-norm/ar-bta", "42", "L", "90"),
        ("poly-norm/ar-bta", "48/250x95", "C_drum", "20"),
        ("revolex/kx", "265", "C_dyn_75", "7.500e7"),
        ("revolex/kx", "240", "C_dyn_50", "1.075e7"),
        ("revolex/kx-d", "370", "d1_max", "530"),
        ("nara-ng/nggb", "50", "A", "289"),
        ("nara-s/ccm", "450", "T_KN", "110"),
        ("nara-s/svm", "355", "J", "180"),
    ],
)
def test_a_misprint_is_reported_once_at_its_cell(bench, cell, version, row, key, printed):
    outcome = bench.rewrite(cell(version, row, key), printed)
    assert outcome.is_located, outcome.faults
    assert outcome.faults[0].cause.startswith(f"size {row.split('/')[0]}")


def test_check_fails_at_every_line_of_a_column_in_the_wrong_unit(full_copy, capsys):
    name = "content/families/nara-s/family.yaml"
    expected = [
        f"{name}:{full_copy.edit(name, f' {kilo}000,', f' {kilo},')}: size {size}: T_KN = {kilo} "
        for size, kilo in CCM_AS_PRINTED.items()
    ]
    assert full_copy.run("check") == 1
    output = "".join(capsys.readouterr())
    assert [start for start in expected if start not in output] == []
    assert output.count("(rule ") == len(expected)


def test_seeded_slips_are_caught_and_located(bench, cells):
    outcomes = bench.seed([cell for cell in cells if cell.group != OTHER_GROUP], 100, seed=7)
    assert sum(bool(outcome.faults) for outcome in outcomes) >= 97
    assert sum(outcome.is_located for outcome in outcomes) >= 95
