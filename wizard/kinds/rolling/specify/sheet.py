"""The sheet on which one bearing's specification and calculation are written."""

from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.reasoning.sheet import RowSheet

ISO_281 = "ISO 281:2007"


class BearingSheet(RowSheet):
    """One row of an assessment, with the parts that its lines are written from."""

    job: RollingJob

    def __init__(self, assessment: Assessment, row: int) -> None:
        super().__init__(assessment.job, assessment.memory, row)
        self.assessment, self.bearing = assessment, assessment.bearings.row(row)
        self.loads, self.running, self.seats = assessment.loads, assessment.running, assessment.seats
        self.endurance, self.grease = assessment.endurance, assessment.grease
        self.passed: bool = self.at(assessment.passed)
