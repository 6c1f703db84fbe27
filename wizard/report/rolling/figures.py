"""The charts. A bearing sized on static safety has no required life, and gets no life charts."""

from collections.abc import Sequence

from wizard.basics.numerals import figure
from wizard.basics.units import with_unit
from wizard.model.results.rolling import Candidate
from wizard.report.charts import Bar, Mark, bar_chart, log_plot
from wizard.report.document import Column, Figure, Table, row

_LOAD_MULTIPLES = (0.5, 0.75, 1, 1.25, 1.5, 2)


def friction_by_source(bearing: Candidate) -> Figure | None:
    bars = [
        Bar(source.replace("_", " ").capitalize(), moment, with_unit(moment, "N·mm"))
        for source, moment in bearing.friction_by_source_Nmm.items()
    ]
    if not any(bar.value for bar in bars):
        return None
    caption = f"Friction by source: {with_unit(bearing.friction_Nmm, 'N·mm')} in all."
    return bar_chart(caption, ("Source", "Moment"), bars)


def life_against_friction(candidates: Sequence[Candidate]) -> Figure | None:
    marks = [
        Mark(bearing.friction_Nmm, bearing.life_h, str(place), filled=place == 1)
        for place, bearing in enumerate(candidates, 1)
        if bearing.required_life_h and bearing.life_h and bearing.friction_Nmm > 0
    ]
    if len(marks) < 2:
        return None
    caption = "Life against friction, numbered as ranked. Top left is best."
    return log_plot(caption, ("Friction, N·mm", "Life, h"), marks, level=_required(candidates[0]))


def life_against_load(bearing: Candidate) -> Figure | None:
    """The line through the result's own point, at the slope of its life exponent."""
    if not (bearing.required_life_h and bearing.L10h and bearing.P_N):
        return None
    curve = [(bearing.P_N * k / 1000, bearing.L10h / k**bearing.life_exponent) for k in _LOAD_MULTIPLES]
    marks = [Mark(bearing.P_N / 1000, bearing.L10h, "Basic life", filled=True)]
    if bearing.Lnmh:
        marks.append(Mark(bearing.P_N / 1000, bearing.Lnmh, "Modified life"))
    rows = [row(figure(load), figure(life)) for load, life in curve]
    return log_plot(
        f"Basic life of {bearing.designation}, from half to twice this case's load.",
        ("Equivalent load P, kN", "Life, h"),
        marks,
        curve=curve,
        level=_required(bearing),
        data=Table([Column("P, kN", align="right"), Column("L10h, h", align="right")], rows),
    )


def _required(bearing: Candidate) -> tuple[float, str] | None:
    life = bearing.required_life_h
    return (life, f"required: {with_unit(life, 'h')}") if life else None
