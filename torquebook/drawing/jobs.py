from torquebook.jobs import Job
from torquebook.model.catalogue import Catalogue


def jobs(catalogue: Catalogue) -> list[Job]:
    return []
