"""Why, why not, and how sure."""

from typing import Any, Literal

from pydantic import Field

from wizard.model.results.common import Check, Figure, Record, Worded


class Link(Record):
    """One line of a chain of reasons. A line rests on the deeper lines that follow it."""

    depth: int
    text: str
    rule: str = ""
    source: str = ""


class Explanation(Record):
    subject: str
    about: Literal["arrangement", "type", "bearing", "conclusion", "question"]
    verdict: str = ""  # chosen, outranked, fails, rejected or no_size; none for a conclusion or question
    headline: str
    chain: list[Link]
    checks: list[Check] = Field(default_factory=list)  # of the bearing that stands for the subject


class Variation(Record):
    """The first choice, and the whole selection, run again with one answer changed."""

    key: str
    label: str
    assumed: bool  # the user did not give this answer
    change: Worded  # "+25 %", "Dusty"
    value: Any
    life_h: Figure
    life_ratio: Figure  # against the unchanged case; of static safety where that sizes the bearing
    still_passes: bool
    first_choice: str  # "" where nothing fits
    choice_changes: bool


class Sensitivity(Record):
    designation: str
    variations: list[Variation]  # those that move life most come first
    findings: list[str]  # where the first choice stops passing, or stops being first
    worth_finding_out: list[str]  # the "don't know" answers that could change the purchase
