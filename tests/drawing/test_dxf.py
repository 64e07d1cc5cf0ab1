"""The built DXF files, read back."""

import ezdxf
import ezdxf.bbox
import pytest

from torquebook.drawing.api import has_dxf
from torquebook.views import addresses


def test_there_is_one_for_each_product_with_dimensions(dist, catalogue):
    names = {addresses.dxf(product) for product in catalogue.products if has_dxf(product)}
    assert {f"dxf/{path.name}" for path in (dist / "dxf").iterdir()} == names
    assert "dxf/poly-norm-azr-75-140.dxf" in names


def test_they_read_back_clean_and_measure_their_figures(dist, catalogue):
    """The smallest, middle and largest of each version: reading is slow."""
    ranges = [version.products for version in catalogue.versions.values()]
    for product in filter(has_dxf, (p[i] for p in ranges for i in (0, len(p) // 2, -1))):
        document = ezdxf.readfile(dist / addresses.dxf(product))
        audit, space = document.audit(), document.modelspace()
        assert not audit.has_errors
        assert not audit.has_fixes
        assert document.units == ezdxf.units.MM
        assert {"OUTLINE", "CENTRE", "DIMENSIONS"} <= {entity.dxf.layer for entity in space}
        figures = [abs(value) for value in product.values.values() if isinstance(value, float)]
        for dimension in space.query("DIMENSION[layer=='DIMENSIONS']"):
            if "<>" in dimension.dxf.text:
                assert min(abs(dimension.get_measurement() - f) for f in figures) < 0.005, product
        outline = ezdxf.bbox.extents(space.query("*[layer=='OUTLINE']"), fast=True)
        low, high = document.header["$EXTMIN"], document.header["$EXTMAX"]
        assert low[0] < outline.extmin.x < outline.extmax.x < high[0]
        assert low[1] < outline.extmin.y < outline.extmax.y < high[1]
        outside = product.figure("D_H") or product.figure("A")
        assert max(outline.size.x, outline.size.y) >= outside - 0.005, product


@pytest.mark.parametrize(
    ("name", "across", "up"),
    [
        # From the makers' tables: length and outside diameter. A vertical version stands upright.
        ("poly-norm-ar-28", 59, 69),
        ("poly-norm-ar-75", 155, 158),
        ("poly-norm-ar-sba-75-315x16", 155, 315),
        ("nara-ng-ngg-10", 89, 116),
        ("nara-ng-nggv-10", 116, 89),
    ],
)
def test_the_outline_is_full_size(dist, name, across, up):
    outline = ezdxf.readfile(dist / f"dxf/{name}.dxf").query("LWPOLYLINE[layer=='OUTLINE']")
    assert ezdxf.bbox.extents(outline).size.vec2.isclose((across, up))
