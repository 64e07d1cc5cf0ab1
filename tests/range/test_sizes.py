"""Every version has the sizes and options that its maker prints."""

import pytest

FAMILY_SIZES = {
    "poly-norm": "28 32 38 42 48 55 60 65 75 85 90 100 110 125 140 160 180 200 220 240 260 280",
    "revolex": "75 85 95 105 120 135 150 170 190 215 240 265 280 305 330 355 370 470 520 590 650",
    "poly": "8 9 10 12 14 15 17 19 20 22 25 28 30 35 40 45",
    "nara-ng": "10 15 20 25 30 35 40 45 50 55 60 70 80 90 100 110 120 130 140 150 160 180 200 220 "
    "240 260 280 300",
    "nara-s": "100 112 125 140 160 180 200 224 250 280 315 355 400 450 500 560 630 710 800 900 "
    "1000 1120 1250",
}
# Family, versions, first size, last size, and the sizes between that are not made.
RANGES = [
    ("poly-norm", "ar", 28, 280, []),
    ("poly-norm", "adr", 38, 280, []),
    ("poly-norm", "ar-tb", 32, 125, [38, 55, 110]),
    ("poly-norm", "ar-bta adr-bta ar-sba adr-sba", 38, 180, []),
    ("poly-norm", "adr-sb", 55, 160, []),
    ("poly-norm", "azr", 28, 100, []),
    ("revolex", "kx", 105, 330, []),
    ("revolex", "kx-steel kx-d", 105, 370, []),
    ("revolex", "kx-d-steel", 75, 650, []),
    ("revolex", "kx-sb kx-d-sb", 105, 240, []),
    ("poly", "pkz", 8, 30, []),
    ("poly", "pkd", 15, 45, [22]),
    ("poly", "pka", 8, 28, []),
    ("nara-ng", "ngg nge nggv nga", 10, 300, []),
    ("nara-ng", "ngh ngf nggb ngeb nggd", 10, 70, []),
    ("nara-s", "ssm sem svm sam sfm shm ssmb semb ssmd", 100, 400, []),
    ("nara-s", "ccm cem cam", 450, 1250, []),
    ("nara-s", "cvm", 450, 630, []),
]


def test_the_40_versions_have_their_sizes(catalogue):
    expected = {
        f"{family}/{slug}": [
            size
            for size in FAMILY_SIZES[family].split()
            if first <= int(size) <= last and int(size) not in missing
        ]
        for family, slugs, first, last, missing in RANGES
        for slug in slugs.split()
    }
    assert len(expected) == 40
    assert {id_: list(version.sizes) for id_, version in catalogue.versions.items()} == expected


@pytest.mark.parametrize(
    ("version", "size", "options"),
    [
        ("poly-norm/ar-tb", "48", "1610 1615"),
        ("poly-norm/ar-tb", "85", "2517 3030"),
        ("poly-norm/ar-tb", "90", "3020"),
        ("poly-norm/adr-bta", "38", "160x60 200x75 250x95"),
        ("poly-norm/ar-bta", "100", "400x150 500x190"),
        ("poly-norm/ar-bta", "140", ""),
        ("poly-norm/ar-sba", "42", "250x12.5 315x16"),
        ("poly-norm/adr-sba", "180", "710x20 800x25 900x25"),
        ("poly-norm/azr", "48", "100 140"),
        ("poly-norm/azr", "55", "100 140 180"),
        ("poly-norm/azr", "75", "140 180 250"),
        ("revolex/kx-sb", "105", "560x30 630x30"),
        ("revolex/kx-d-sb", "215", "800x30 900x30 1000x30"),
        ("poly/pka", "8", "100"),
        ("poly/pka", "17", "100 140 180 250"),
    ],
)
def test_options(catalogue, version, size, options):
    products = catalogue.versions[version].sizes[size]
    assert [product.option for product in products if product.option] == options.split()


def test_rows_of_the_older_editions_alone_are_marked(catalogue):
    marked = [p for p in catalogue.products if p.earlier_edition]
    assert [f"{p.version.slug} {p.size}/{p.option or ''}" for p in marked] == [
        *("pkd 40/", "pkd 45/", "pka 12/180", "pka 14/180", "pka 15/100", "pka 15/250"),
        *("pka 17/250", "pka 19/140", "pka 19/180", "pka 19/250", "pka 20/250", "pka 22/180"),
        *("pka 22/250", "pka 28/140", "pka 28/180", "pka 28/250"),
    ]
