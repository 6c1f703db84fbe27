"""The part that a user named, with everything that its designation says of it."""

import re
from dataclasses import dataclass, field, replace

from wizard.basics.errors import InputError, quoted
from wizard.basics.fields import Remark
from wizard.basics.resources import knowledge_toml
from wizard.catalogue.designations.decode import try_decode
from wizard.catalogue.designations.marks import marks_in
from wizard.catalogue.designations.ordering import clearance_class, tolerance_class
from wizard.catalogue.lookup import Found, find_bearing
from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.given_facts import says_more_than_a_name
from wizard.kinds.rolling.job import RollingJob, prepare
from wizard.kinds.rolling.named.assumed_lubricant import with_assumed_lubricant
from wizard.kinds.rolling.named.given_bearing import described_bearing, designation_of, with_given_figures
from wizard.kinds.rolling.named.given_remarks import remarks_on_given
from wizard.kinds.rolling.rating.row_marks import MARKED_FACTS
from wizard.model.bearing import Bearing, single_type
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.labels import answer_text
from wizard.model.cases.rolling import Case, Draft, GivenBearing
from wizard.model.results.common import Note
from wizard.reasoning.notes import note_on


@dataclass(frozen=True)
class NamedPart:
    bearing: Bearing
    name: str  # as the user gave it, with every suffix
    marks: dict[str, str] = field(default_factory=dict)  # the rules' facts that its designation settles
    notes: list[Note] = field(default_factory=list)  # on how it was read
    sets_table_aside: bool = False  # it was named beside a [bearing] table, whose figures are then not used

    def job_for(self, case: Draft) -> RollingJob:
        """The job of checking this part. Its marks are given facts, which no rule overrides."""
        job = prepare(case, named=True).with_facts(**self.marks, table_set_aside=self.sets_table_aside)
        return with_assumed_lubricant(job, self.bearing)


def named_part(case: Case, designation: str | None, catalogue: BearingTable | None) -> NamedPart:
    """The bearing of that designation or, without one, the case's own [bearing]."""
    catalogue, given = active_catalogue() if catalogue is None else catalogue, case.bearing
    if designation:
        found = find_bearing(designation, catalogue)
        if given and _is_the_same_variant(given, found, catalogue):
            return _with_table(case, given, found)
        return replace(_marked(case, found), sets_table_aside=says_more_than_a_name(given))
    if given and given.type and (not given.designation or (given.bore and given.outside_diameter)):
        part = _described(case, given)
        return _with_remarks(part, remarks_on_given(given, part.bearing))
    if given and given.designation:
        return _with_table(case, given, find_bearing(designation_of(given), catalogue))
    raise InputError(
        "No bearing to check: give a designation, like 6205-2RS, or a [bearing] table in the case."
    )


def _is_the_same_variant(given: GivenBearing, found: Found, catalogue: BearingTable) -> bool:
    """Whether the table is about this part: the maker's figures for a 6214 hold for a 6214/C3."""
    try:
        own = find_bearing(designation_of(given), catalogue)
    except InputError:
        return False
    return own.bearing.designation == found.bearing.designation and own.caveats == found.caveats


def _with_table(case: Case, given: GivenBearing, found: Found) -> NamedPart:
    part = _marked(case, replace(found, bearing=with_given_figures(found.bearing, given)))
    return _with_remarks(part, remarks_on_given(given, part.bearing, found.bearing))


def _with_remarks(part: NamedPart, remarks: list[Remark]) -> NamedPart:
    return replace(part, notes=[*part.notes, *(note_on(remark, "Bearing") for remark in remarks)])


def _described(case: Case, given: GivenBearing) -> NamedPart:
    """A bearing of the case's own type and size, which no catalogue need list. Its suffixes still count."""
    own = try_decode(given.designation or "")
    if own is None or single_type(own.type) != single_type(given.type or ""):
        bearing, remarks = described_bearing(case, given)
        return _marked(case, Found(bearing, None, None, remarks))
    said = {
        "seal": own.seal,
        "design": own.design if own.type == given.type else None,
        "contact_angle": own.angle,
    }
    unsaid = {
        key: value for key, value in said.items() if value and value != "open" and not getattr(given, key)
    }
    bearing, remarks = described_bearing(case, given.model_copy(update=unsaid))
    found = Found(
        replace(bearing, tapered_bore=own.tapered_bore),
        clearance_class(own.clearance) or None,
        tolerance_class(own.tolerance_class) or None,
        remarks,
        unknown=tuple(own.unknown),
        marks=marks_in(own),
    )
    return _marked(case, found)


def _marked(case: Draft, found: Found) -> NamedPart:
    fill = found.marks.get("grease", "")
    greases = knowledge_toml("named_part.toml")["fill"]
    marks = {name: found.marks.get(name) for name in MARKED_FACTS} | {
        "clearance": found.clearance,
        "tolerance_class": found.tolerance_class,
        "grease": next((name for pattern, name in greases.items() if re.fullmatch(pattern, fill)), None),
    }
    known = {name: value for name, value in marks.items() if value}
    caveats = [*_unknown_marks(found.unknown), *found.caveats]
    if fill and "grease" not in known and not case.grease:
        caveats.append(f"The grease {fill} is not known here, and is rated as the standard fill.")
    caveats += [
        f"The designation says {answer_text(key, value)}, which is used in place of the case's "
        f"{answer_text(key, getattr(case, key))}."
        for key, value in known.items()
        if getattr(case, key, None) not in (None, value)
    ]
    if "one_side" in found.marks:
        caveats.append("It is closed on one side only, and is rated as if the other side were sealed too.")
    others = [text for text in found.remarks if not any(quoted(mark) in text for mark in found.unknown)]
    remarks = [*(Remark(text, caveat=text) for text in caveats), *map(Remark, others)]
    notes = [note_on(remark, "Bearing") for remark in remarks]
    return NamedPart(found.bearing, found.ordering or found.bearing.designation, known, notes)


def _unknown_marks(marks: tuple[str, ...]) -> list[str]:
    if not marks:
        return []
    subject = "suffix {} is" if len(marks) == 1 else "suffixes {} are"
    return [f"The {subject.format(', '.join(map(quoted, marks)))} unknown: ask the maker what it changes."]
