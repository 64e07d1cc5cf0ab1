"""Every size and option with all its figures, as JSON and as one CSV table."""

import csv
import io
import json
from pathlib import Path

from torquebook.cells import ON_REQUEST, Cell, Figure
from torquebook.jobs import Edition, Job, Recipe
from torquebook.model.catalogue import Catalogue, Product

_AVAILABILITY = "availability"


def jobs() -> list[Job]:
    return [Job("data/products", "data", _prepare)]


def json_value(cell: Cell) -> float | str | None:
    if isinstance(cell, Figure):
        return int(cell) if cell.is_integer() else float(cell)
    return ON_REQUEST.value if cell is ON_REQUEST else cell


def as_text(text: str) -> str:
    """Keeps a spreadsheet from running a CSV cell as a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def products_json(catalogue: Catalogue) -> str:
    """A product to a line, so that two editions can be compared with any diff."""
    entries = (
        {**_identity(product), "values": {k: json_value(v) for k, v in _values(product).items()}}
        for product in catalogue.products
    )
    lines = ",\n".join(json.dumps(entry, ensure_ascii=False) for entry in entries)
    return f'{{"format": 1, "products": [\n{lines}\n]}}\n'


def products_csv(catalogue: Catalogue) -> str:
    rows = [{**_identity(product), **_values(product)} for product in catalogue.products]
    used = {key for row in rows for key in row}
    keys = ["family", "version", "size", "option", *catalogue.quantities, _AVAILABILITY]
    output = io.StringIO()
    writer = csv.DictWriter(output, [key for key in dict.fromkeys(keys) if key in used])
    writer.writeheader()
    writer.writerows({key: _csv_value(cell) for key, cell in row.items()} for row in rows)
    return output.getvalue()


def _identity(product: Product) -> dict[str, Cell]:
    version = product.version
    return {
        "family": version.family.id,
        "version": version.id,
        "size": product.size,
        "option": product.option,
    }


def _values(product: Product) -> dict[str, Cell]:
    values = product.values | ({_AVAILABILITY: ON_REQUEST} if product.earlier_edition else {})
    return {key: value for key, value in sorted(values.items()) if value is not None}


def _csv_value(cell: Cell) -> str:
    return cell.written if isinstance(cell, Figure) else as_text(str(json_value(cell) or ""))


def _prepare(edition: Edition) -> Recipe:
    files = {
        "products.json": products_json(edition.catalogue),
        "products.csv": products_csv(edition.catalogue),
    }

    def make(folder: Path) -> None:
        (folder / "data").mkdir()
        for name, text in files.items():
            (folder / "data" / name).write_bytes(text.encode())

    return Recipe(list(files.values()), make)
