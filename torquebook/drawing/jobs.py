"""The build's jobs for the DXF files: one for each version."""

from functools import partial
from pathlib import Path

from torquebook.drawing.assemble import scene_of
from torquebook.drawing.draft import draft, notes, outline_of, texts
from torquebook.drawing.plan import plan_of
from torquebook.jobs import Edition, Job, Recipe
from torquebook.model.catalogue import Catalogue
from torquebook.views import addresses


def jobs(catalogue: Catalogue) -> list[Job]:
    return [
        Job(f"dxf/{name}", "data", partial(_prepare, name), cost=0.02 * len(version.products))
        for name, version in catalogue.versions.items()
        if plan_of(version)
    ]


def _prepare(version_id: str, edition: Edition) -> Recipe:
    lang, version = edition.lang, edition.catalogue.versions[version_id]
    scenes = {product: scene for product in version.products if (scene := scene_of(product))}

    def make(folder: Path) -> None:
        from torquebook.drawing.dxf import dxf_bytes

        for product, scene in scenes.items():
            file = folder / addresses.dxf(product)
            file.parent.mkdir(exist_ok=True)
            file.write_bytes(dxf_bytes(draft(lang, product, scene)))

    inputs = [
        repr(
            (
                addresses.dxf(product),
                outline_of(scene),
                texts(lang, product, scene),
                notes(lang, product, scene),
            )
        )
        for product, scene in scenes.items()
    ]
    return Recipe(inputs, make)
