"""A bearing as results and JSON show it."""

from wizard.model.bearing import Bearing
from wizard.model.results.rolling import BearingRecord
from wizard.model.type_names import type_name


def bearing_record(bearing: Bearing) -> BearingRecord:
    return BearingRecord(
        designation=bearing.designation,
        type=bearing.type,
        type_name=type_name(bearing.type),
        series=bearing.series,
        design=bearing.design,
        d_mm=bearing.d,
        D_mm=bearing.D,
        B_mm=bearing.B,
        C_N=bearing.C,
        C0_N=bearing.C0,
        Cu_N=bearing.Cu,
        reference_speed_rpm=bearing.reference_speed,
        limiting_speed_rpm=bearing.limiting_speed,
        mass_kg=bearing.mass,
        seal=bearing.seal,
        rating_source=bearing.rating_source,
        origin=bearing.origin,
        estimated=bearing.estimated.split(),
        price=bearing.price,
        stock=bearing.stock,
    )
