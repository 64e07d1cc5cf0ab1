import csv
import io
import json

from torquebook.export.products import products_csv, products_json


def test_json_follows_the_contract(sample):
    data = json.loads(products_json(sample.open()))
    assert data["format"] == 1
    first, *_, largest = (p for p in data["products"] if p["version"] == "jaw/standard")
    assert {key: first[key] for key in first if key != "values"} == {
        "family": "jaw",
        "version": "jaw/standard",
        "size": "10",
        "option": None,
    }
    assert (first["values"]["T_KN"], first["values"]["J"], first["values"]["G"]) == (
        100,
        0.002,
        "M6",
    )
    assert "d1_min" not in first["values"]
    assert largest["values"]["J"] == "on-request"
    assert data["products"][-1]["option"] == "140"


def test_csv_holds_what_the_json_holds(catalogue):
    rows = list(csv.DictReader(io.StringIO(products_csv(catalogue))))
    products = json.loads(products_json(catalogue))["products"]
    assert len(rows) == len(products) > 700
    for row, product in zip(rows, products, strict=True):
        expected = {**product.pop("values"), **{k: v for k, v in product.items() if v}}
        filled = {key: cell for key, cell in row.items() if cell}
        read = {k: c if isinstance(expected[k], str) else float(c) for k, c in filled.items()}
        assert read == expected


def test_text_cannot_become_a_spreadsheet_formula(sample):
    sample.edit("content/families/jaw/standard.yaml", " M6,", ' "=1+1",')
    assert next(csv.DictReader(io.StringIO(products_csv(sample.open()))))["G"] == "'=1+1"
