import pytest

from wizard.model.bearing import DESIGNS, SEALS, TYPES, Bearing, is_thrust
from wizard.model.bearing_table import BearingTable


def _bearing(type="deep_groove_ball", series="", d=50, D=90, B=20, C=35e3, C0=23e3, **more):
    design = more.pop("design", DESIGNS.get(type, ("",))[0])
    return Bearing(
        designation="test", basic_designation="test", type=type, series=series, design=design,
        d=d, D=D, B=B, C=C, C0=C0, **more,
    )  # fmt: skip


@pytest.fixture(scope="session")
def one():
    """Makes a table of one bearing."""
    return lambda *args, **fields: BearingTable.of([_bearing(*args, **fields)])


@pytest.fixture(scope="session")
def every_variant():
    """Every type, design and seal, small to large, with no series and no optional figure but Cu."""
    return BearingTable.of(
        [
            _bearing(type, "", d, D, B, C, C0, Cu=C0 / 15, design=design, seal=seal)
            for type in TYPES
            for design in DESIGNS.get(type, ("",))
            for seal in (("open",) if is_thrust(type) else SEALS)
            for d, D, B, C, C0 in ((8, 22, 7, 3e3, 1.4e3), (50, 90, 20, 4e4, 3e4), (400, 650, 200, 4e6, 7e6))
        ]
    )
