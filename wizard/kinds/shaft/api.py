"""The kind of case for a shaft on two supports. What only answers "why?" is imported when it is asked."""

from wizard.catalogue.store import active_catalogue
from wizard.kinds.shaft.job import prepare
from wizard.kinds.shaft.solve import check, select
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.shaft import Case
from wizard.reasoning.kind import Kind, Why


def _why() -> Why[Case, BearingTable]:
    from wizard.kinds.shaft.why.explain import explain
    from wizard.kinds.shaft.why.sensitivity import sensitivity

    return Why(explain, sensitivity)


KIND = Kind(prepare=prepare, catalogue=active_catalogue, select=select, check=check, why=_why)
