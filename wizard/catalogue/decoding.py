"""A designation explained part by part, as the `decode` command shows it."""

from wizard.basics.errors import InputError
from wizard.catalogue.designations.decode import decode
from wizard.catalogue.designations.marks import marks_in
from wizard.catalogue.designations.ordering import closure_spellings, has_radial_clearance
from wizard.catalogue.designations.remarks import reading_remarks
from wizard.catalogue.lookup import find_bearing
from wizard.model.bearing_table import BearingTable
from wizard.model.results.common import Figure, Record
from wizard.model.type_names import type_name


class DecodedPart(Record):
    text: str
    group: str
    meaning: str
    system: str


class Decoding(Record):
    designation: str
    basic_designation: str
    type: str
    type_name: str
    series: str
    design: str
    d_mm: Figure
    D_mm: Figure  # D and B where the catalogue has the size
    B_mm: Figure
    seal: str
    tapered_bore: bool
    contact_angle_deg: Figure
    clearance: str | None  # CN where no suffix gives one; null for types with no clearance classes
    tolerance_class: str
    parts: list[DecodedPart]
    unknown: list[str]
    other_spellings: dict[str, str]  # maker -> its suffix for this closure
    catalogue_designation: str | None
    remarks: list[str]
    marks: dict[str, str]  # insulation, cage, grease and the like, where the designation says


def explain_designation(designation: str, catalogue: BearingTable) -> Decoding:
    decoded = decode(designation)
    remarks = reading_remarks(decoded)
    try:
        found = find_bearing(designation, catalogue)
    except InputError:
        found = None
        remarks.append("The catalogue does not have this bearing, and it may not be made.")
    bearing = found.bearing if found else None
    listed = found is not None and not found.derived
    remarks += found.caveats if found and not remarks else []  # a reading remark says more than its caveat
    bore = bearing.d if bearing and not decoded.bore > 0 else decoded.bore
    usual_clearance = "CN" if has_radial_clearance(decoded.type, decoded.design) else None
    return Decoding(
        designation=decoded.text,
        basic_designation=decoded.basic.written,
        type=decoded.type,
        type_name=type_name(decoded.type),
        series=decoded.basic.series,
        design=decoded.design,
        d_mm=bore,
        D_mm=bearing.D if bearing else None,
        B_mm=bearing.B if bearing else None,
        seal=decoded.seal,
        tapered_bore=decoded.tapered_bore,
        contact_angle_deg=decoded.angle or None,
        clearance=decoded.clearance or usual_clearance,
        tolerance_class=decoded.tolerance_class or "Normal",
        parts=[DecodedPart(**part._asdict()) for part in (*decoded.parts, *decoded.asides)],
        unknown=decoded.unknown,
        other_spellings={} if decoded.one_side else closure_spellings(decoded.type, decoded.seal),
        catalogue_designation=bearing.designation if bearing and listed else None,
        remarks=remarks,
        marks=marks_in(decoded),
    )
