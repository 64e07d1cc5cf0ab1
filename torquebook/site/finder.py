"""The finder's page, and the data that its script filters, sorts and compares."""

import json

from torquebook.cells import ON_REQUEST, Cell, Figure
from torquebook.jobs import Edition
from torquebook.language.language import Language
from torquebook.model.catalogue import Catalogue, Product
from torquebook.site.page import LENGTH_UNIT, Here, Page


def finder_page(edition: Edition) -> Page:
    lang, catalogue = edition.lang, edition.catalogue
    held = {trait for version in catalogue.versions.values() for trait in version.traits}
    return Here(edition, "finder/").page(
        "finder",
        lang.raw("title of the page that filters all sizes", "Coupling finder"),
        lang.raw("finder", "Filter every size by its limits, and compare up to four side by side."),
        traits={key: text for key, text in catalogue.file.traits.items() if key in held},
        roles=_roles(catalogue),
    )


def finder_data(edition: Edition) -> str:
    """A figure is [number, decimals], a text is a string, and on request is null."""
    lang, catalogue, here = edition.lang, edition.catalogue, Here(edition, "finder/")
    quantities = {
        key: {
            "label": lang.plain(quantity.label),
            "group": lang.plain(quantity.group or quantity.label),
            "symbol": quantity.symbol,
            "unit": lang.unit(quantity.unit),
            "isLength": quantity.unit == LENGTH_UNIT,
            "limit": quantity.limit,
            "sign": quantity.sign or "",
        }
        for key, quantity in catalogue.quantities.items()
    }
    versions = [
        {
            **vars(here.name(version)),
            "id": version.id,
            "family": version.family.id,
            "picture": here.picture(version),
            "traits": sorted(version.traits),
            "products": [_product(lang, product) for product in version.products],
        }
        for version in catalogue.versions.values()
    ]
    data = {
        "quantities": quantities,
        "roles": _roles(catalogue),
        "traits": {key: lang.plain(text) for key, text in catalogue.file.traits.items()},
        "versions": versions,
    }
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def _roles(catalogue: Catalogue) -> dict[str, list[str]]:
    """The quantities that give an outside diameter, a length or a shaft gap."""
    roles: dict[str, list[str]] = {}
    for key, quantity in catalogue.quantities.items():
        if quantity.role:
            roles.setdefault(quantity.role, []).append(key)
    return roles


def _product(lang: Language, product: Product) -> dict[str, object]:
    return {
        "size": product.size,
        "option": product.option,
        "optionName": product.option and lang.designation(product.option),
        "earlier": product.earlier_edition,
        "values": {k: _cell(lang, v) for k, v in product.values.items() if v is not None},
    }


def _cell(lang: Language, value: Cell) -> object:
    if isinstance(value, Figure):
        return [float(value) if value.decimals else int(value), value.decimals]
    return None if value is ON_REQUEST else lang.cell(value)
