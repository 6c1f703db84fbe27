"""Facts about what the user gave, which let the rules name an answer that has no effect."""

from typing import Any

from wizard.inference.rules import Value
from wizard.kinds.rolling.duty import Duty, duty_of
from wizard.kinds.rolling.narrowing import NARROWING_KEYS, is_a_part
from wizard.model.cases.rolling import Case, Draft, GivenBearing

_WEIGHTS = ("life_weight", "friction_weight", "size_weight")
_LIVES = ("required_life", "required_revolutions", "required_cycles", "required_distance")
_STEP_KEYS = ("radial_load", "axial_load", "speed", "oscillation_rate", "temperature", "kappa")


def given_facts(case: Draft, duty: Duty | None) -> dict[str, Value]:
    """The facts of knowledge/facts/given.toml, beyond the KEY_given flags."""
    facts: dict[str, Value] = {
        "own_case": isinstance(case, Case),
        "weights_given": float(_count(case, _WEIGHTS)),
        "life_given": bool(_count(case, _LIVES)),
    }
    if duty and facts["own_case"]:
        facts |= {f"{key}_replaced": _steps_replace(key, case, duty) for key in _STEP_KEYS}
    if table := case.bearing:
        facts |= {
            "table_is_a_part": is_a_part(table),
            "table_has_figures": bool(table.model_dump(exclude_none=True).keys() - {"type", *NARROWING_KEYS}),
        }
    return facts


def says_more_than_a_name(table: GivenBearing | None) -> bool:
    return bool(table and table.model_dump(exclude_none=True).keys() - {"designation", "type"})


def _count(answers: Any, keys: tuple[str, ...]) -> int:
    return sum(getattr(answers, key) is not None for key in keys)


def _steps_replace(key: str, case: Draft, duty: Duty) -> bool:
    """Whether the cycle is the same whatever the case's own value is."""
    if not (value := getattr(case, key)):
        return False
    other = duty_of(case.model_copy(update={key: 2 * value}))
    # As text, so that one NaN equals another.
    return other is not None and repr(other.steps) == repr(duty.steps)
