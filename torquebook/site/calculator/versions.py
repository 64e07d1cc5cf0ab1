"""A version in; out its names, links and every size that the calculator may offer."""

from torquebook.cells import ON_REQUEST
from torquebook.drawing.api import has_dxf
from torquebook.language.language import Language
from torquebook.model.catalogue import Product, Version
from torquebook.model.selection import Method
from torquebook.selection.candidates import Candidate, candidates
from torquebook.site.calculator.methods import Data
from torquebook.site.page import Here
from torquebook.views import addresses, names


def version_data(lang: Language, here: Here, version: Version, method: Method) -> Data:
    any_product = Product(version, "{size}", "{option}" if version.file.option else None)
    return {
        **vars(here.name(version)),
        "id": version.id,
        "family": version.family.id,
        "familyName": version.family.file.name,
        "method": method.id,
        "need": version.need,
        "title": lang.plain(version.title, version),
        "optionLabel": version.file.option and lang.plain(version.file.option, version),
        "order": [part.code for part in names.order_pattern(lang, any_product)],
        "orderLabel": lang.raw("heading", "Order code")
        if version.file.order
        else lang.raw("heading", "Your enquiry"),
        "link": here.link(version),
        "picture": here.picture(version),
        "candidates": [_candidate(lang, here, each) for each in candidates(version, method)],
    }


def _candidate(lang: Language, here: Here, candidate: Candidate) -> Data:
    product, inputs = candidate.product, lang.catalogue.selection.file
    is_product = candidate.option == product.option
    rank = inputs.rank.evaluate(product.values) if inputs and inputs.rank else None
    sheets = (addresses.datasheet(product.version, lang.code, s) for s in (product.size, None))
    dxf = here.download(addresses.dxf(product)) if is_product else None
    return {
        "size": product.size,
        "option": candidate.option,
        "optionName": candidate.option and lang.designation(candidate.option),
        "earlier": candidate.earlier_edition,
        "rank": rank if isinstance(rank, float) else None,
        "datasheet": next((found.link for name in sheets if (found := here.download(name))), None),
        "dxf": dxf.link if dxf and has_dxf(product) else None,
        "scope": {k: None if v is ON_REQUEST else v for k, v in candidate.scope.items()},
    }
