"""The sheet on which one bearing's specification and calculation are written."""

from dataclasses import dataclass

from wizard.kinds.rolling.job import RollingJob
from wizard.model.bearing import Bearing
from wizard.reasoning.sheet import RowSheet

ISO_281 = "ISO 281:2007"


@dataclass
class BearingSheet(RowSheet):
    job: RollingJob
    bearing: Bearing
