"""A project folder in; its catalogue and every fault in the content's shape and references out."""

from pathlib import Path

from torquebook.content.reader import Reader
from torquebook.content.schema.catalogue import CatalogueFile
from torquebook.content.schema.family import Section
from torquebook.content.schema.publication import PublicationsFile
from torquebook.content.schema.quantity import QuantitiesFile
from torquebook.content.schema.rules import RulesFile
from torquebook.faults import Fault, FaultsFound, Place, quoted
from torquebook.model.catalogue import Catalogue
from torquebook.model.families import read_family
from torquebook.model.references import check_references
from torquebook.model.selection import read_selection


def read_catalogue(
    root: Path, drafts: dict[str, str] | None = None
) -> tuple[Catalogue, list[Fault]]:
    """With faults, the catalogue lacks the families and versions that could not be read.

    Raises FaultsFound only if there is nothing to go on with.
    """
    reader = Reader(root, drafts or {})
    if not reader.exists("catalogue.yaml"):
        cause = f"there is no such file in {root}"
        remedy = "name a project's folder with --project, or start one with init"
        raise FaultsFound([Fault(Place("content/catalogue.yaml"), cause, remedy)])
    file = reader.read("catalogue.yaml", CatalogueFile)
    names = ["quantities.yaml"]
    names += [f"families/{family}/quantities.yaml" for family in (file.families if file else [])]
    quantities = [
        reader.read(name, QuantitiesFile)
        for name in dict.fromkeys(names)
        if name == names[0] or reader.exists(name)
    ]
    sections = reader.folder("sections", Section)
    selection = read_selection(reader)
    rules = reader.optional("rules.yaml", RulesFile)
    publications = reader.optional("publications.yaml", PublicationsFile)
    if file is None or None in quantities:
        raise FaultsFound(reader.faults)
    catalogue = Catalogue(root, file, selection, rules, publications, reader.texts)
    for quantities_file in filter(None, quantities):
        _add_quantities(catalogue, quantities_file, reader.faults)
    for family_id in file.families:
        if family := read_family(reader, catalogue, family_id, sections):
            catalogue.families[family.id] = family
    faults = [*reader.faults, *check_references(catalogue)]
    catalogue.whole = not faults
    return catalogue, faults


def _add_quantities(catalogue: Catalogue, file: QuantitiesFile, faults: list[Fault]) -> None:
    catalogue.units |= {unit.source: unit for unit in file.units}
    for key, quantity in file.quantities.items():
        if key in ("size", "option"):
            faults.append(Fault(key.place, f"{quoted(key)} names a row", "choose another key"))
        elif earlier := catalogue.quantities.get(key):
            cause = f"the quantity {quoted(key)} is defined at {earlier.place} too"
            faults.append(Fault(key.place, cause, "use that one, or choose another key"))
        else:
            catalogue.quantities[str(key)] = quantity
