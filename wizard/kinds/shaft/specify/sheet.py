"""The sheet on which one pair's arrangement is specified and worked out."""

from dataclasses import dataclass

from wizard.kinds.shaft.job import ShaftJob
from wizard.kinds.shaft.pairing import Pairs
from wizard.reasoning.sheet import RowSheet

SKF = "SKF General Catalogue 6000 (2007)"
SKF_PRELOAD = f"{SKF}, Application of bearings: bearing preload"
TEXTBOOK = 'Machine design textbook, ch. 5 "Bearings and linear guides"'


@dataclass
class PairSheet(RowSheet):
    job: ShaftJob
    pairs: Pairs  # traced
