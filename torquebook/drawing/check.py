from torquebook.faults import Fault
from torquebook.model.catalogue import Catalogue


def check_drawings(catalogue: Catalogue) -> list[Fault]:
    return []
