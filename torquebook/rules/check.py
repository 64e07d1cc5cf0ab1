from torquebook.faults import Fault
from torquebook.model.catalogue import Catalogue


def check_rules(catalogue: Catalogue) -> list[Fault]:
    return []
