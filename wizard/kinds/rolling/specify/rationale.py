"""What one bearing's result rests on."""

from typing import Any

from wizard.basics.fields import readers_of
from wizard.kinds.rolling.type_screen import TypeScreen
from wizard.model.cases.rolling import GivenBearing
from wizard.model.results.common import Input
from wizard.reasoning.notes import note_of
from wizard.reasoning.rationale import duty_inputs, rationale_of, telling_trace


def rationale_fields(types: TypeScreen) -> dict[str, Any]:
    """The fields of `Rationale`."""
    job = types.job
    warnings = [
        *(job.duty.notes if job.duty else ()),
        *(note_of(rule) for rule in types.consultation.fired if rule.level and not rule.applies_to),
    ]
    described = [
        Input(
            key=f"bearing.{key}",
            label=f"Bearing: {key.replace('_', ' ')}",
            text=readers_of(GivenBearing)[key].show(value),
            typed="",
        )
        for key, value in job.case.bearing or ()
        if value is not None
    ]
    trace = telling_trace(job, (job.consultation, types.consultation))
    return rationale_of(job, warnings, trace, [*duty_inputs(job.case.duty), *described])
