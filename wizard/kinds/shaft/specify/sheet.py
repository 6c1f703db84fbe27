"""The sheet on which one pair's arrangement is specified and worked out."""

from wizard.kinds.shaft.job import ShaftJob
from wizard.kinds.shaft.pairing import Pairs
from wizard.reasoning.sheet import SKF, RowSheet

SKF_PRELOAD = f"{SKF}, Application of bearings: bearing preload"


class PairSheet(RowSheet):
    """One row of some traced pairs."""

    job: ShaftJob

    def __init__(self, pairs: Pairs, row: int) -> None:
        super().__init__(pairs.plan.job, pairs.memory, row)
        self.pairs, self.plan, self.loads = pairs, pairs.plan, pairs.loads
