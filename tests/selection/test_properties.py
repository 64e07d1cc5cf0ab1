"""What must hold for any drive, checked against the tables without the methods' formulas."""

import pytest

from tests.drives import random_drives
from torquebook.cells import ON_REQUEST


@pytest.fixture(scope="module")
def drives(catalogue):
    return random_drives(catalogue, 300, seed=4)


def torque_of(drive):
    return drive.get("T_N") or 9550 * drive["P"] / drive["n"]


def test_more_load_never_gives_a_weaker_coupling(select, drives):
    compared = 0
    for drive in drives:
        load = "P" if "P" in drive else "T_N"
        before, after = select(**drive), select(**{**drive, load: 1.3 * drive[load]})
        for version, result in after.items():
            if result.chosen:
                lighter = before[version].chosen.product
                assert result.chosen.product.values["T_KN"] >= lighter.values["T_KN"], drive
                compared += 1
    assert compared > 3000


def test_no_ok_breaks_a_limit(select, drives):
    passed = [(d, r) for d in drives for r in select(**d).values() if r.status == "ok"]
    assert len(passed) > 2000
    for drive, result in passed:
        product = result.chosen.product
        limits, slack = product.values, 1 + 1e-9
        assert not product.earlier_edition
        assert torque_of(drive) <= limits["T_KN"] * slack
        assert drive["n"] <= limits["n_max"]
        peak = limits.get("T_Kmax") or limits["T_KN"]
        assert max(drive.get("T_br", 0), drive.get("T_p", 0)) <= peak
        assert any(
            takes(limits, "d1", drive.get(a)) and takes(limits, "d2", drive.get(b))
            for a, b in (("d1", "d2"), ("d2", "d1"))
        )
        if "t" in drive:
            assert limits["t_min"] <= drive["t"] <= limits["t_max"]
        if "gap" in drive:
            assert float(result.chosen.option) == drive["gap"]
        if drive.get("atex") == "yes":
            assert "atex" in product.version.traits


def takes(limits, end, shaft):
    low, high = limits.get(f"{end}_min") or 0, limits[f"{end}_max"]
    return shaft is None or (ON_REQUEST not in (low, high) and low <= shaft <= high)
