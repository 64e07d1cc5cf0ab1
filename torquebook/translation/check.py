"""A catalogue in, the faults of its glossary and of each language's PO file out.

A translation is compared with the source beside it in the PO file, so no edit of a figure can make
it faulty. A fuzzy one is never printed, and so is not checked.
"""

import babel

from torquebook.faults import Fault, FaultsFound, Place
from torquebook.language.plurals import plural_rule
from torquebook.language.po import PoFile, po_name, read_po
from torquebook.model.catalogue import Catalogue
from torquebook.translation.compare import Comparison
from torquebook.translation.glossary import Glossary, read_glossary
from torquebook.translation.tokens import product_names


def check_locales(catalogue: Catalogue) -> list[Fault]:
    glossary = read_glossary(catalogue.root)
    products = product_names(catalogue)
    faults = list(glossary.faults)
    for code in filter(babel.localedata.exists, catalogue.file.languages[1:]):
        faults += check_po(read_po(catalogue.root, po_name(code)), code, glossary, products)
    return faults


def check_po(po: PoFile, code: str, glossary: Glossary, products: set[str]) -> list[Fault]:
    try:
        comparison = Comparison(code, plural_rule(po, code), glossary, products)
    except FaultsFound as error:
        return [*po.faults, *error.faults]
    return [
        *po.faults,
        *(
            Fault(Place(po.name, entry.line), cause, remedy)
            for entry in po.entries
            if any(entry.forms) and not entry.obsolete and not entry.fuzzy
            for cause, remedy in comparison.findings(entry)
        ),
    ]
