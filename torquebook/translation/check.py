from torquebook.faults import Fault
from torquebook.model.catalogue import Catalogue


def check_locales(catalogue: Catalogue) -> list[Fault]:
    return []
