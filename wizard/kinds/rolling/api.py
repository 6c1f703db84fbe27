"""The kind of case for one rolling bearing. What only answers "why?" is imported when it is asked."""

from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.check import check
from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.select import select
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Case
from wizard.reasoning.kind import Kind, Why


def _why() -> Why[Case, BearingTable]:
    from wizard.kinds.rolling.why.explain import explain
    from wizard.kinds.rolling.why.sensitivity import sensitivity

    return Why(explain, sensitivity)


KIND = Kind(prepare=prepare, catalogue=active_catalogue, select=select, check=check, why=_why)
