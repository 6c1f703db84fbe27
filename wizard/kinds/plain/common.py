"""What the plain bearings share: their tables, sources and wording."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.basics.statements import quantity, say, sizes
from wizard.mechanics.plain import oil
from wizard.model.results.design import Curve
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.sheet import GIVEN, f4, grade_text

OURS = "Our own judgement"
WALTHER = "Walther's equation, for a mineral oil of viscosity index 95"


def textbook(place: str) -> str:
    return f'Machine design textbook, ch. 5 "Bearings and linear guides", {place}'


def constants(table: str) -> dict[str, Any]:
    return knowledge_toml("plain/constants.toml")[table]


@cache
def table_rows(name: str) -> dict[str, dict[str, Any]]:
    """A table of knowledge/plain by its first column. An empty cell is None."""
    rows = knowledge_csv(f"plain/{name}.csv")
    return {next(iter(row.values())): {key: _cell(text) for key, text in row.items()} for row in rows}


def _cell(text: str) -> float | str | None:
    return None if not text else text if text[0].isalpha() else float(text)


def diameters_from(smallest: float) -> list[float]:
    return [float(size) for size in constants("sizes")["diameters"] if size >= smallest] or [smallest]


def microns(millimetres: float) -> str:
    return quantity(millimetres * 1e3, "µm")


def size_text(*millimetres: float) -> str:
    return sizes(*millimetres, digits=4)


def write_size(sheet: DesignSheet, key: str, label: str, value: float, why: str, source: str = OURS) -> None:
    """A length in mm that the case gives, or else that was designed for the reason `why`."""
    given = getattr(sheet.job.case, key) is not None
    sheet.computed(
        f"{key}_mm", label, value, size_text(value), GIVEN if given else source, "" if given else why
    )


def write_grade(sheet: DesignSheet) -> None:
    """The oil's grade, where it is given or assumed."""
    if grade := sheet["viscosity_40"]:
        sheet.decided("viscosity_40", "Grade", grade_text(grade), key="viscosity_40_mm2s")


def film_viscosity(sheet: DesignSheet, coolest: float, film_temperature: Callable[[float], float]) -> float:
    """The film's viscosity in Pa·s: as given, or that of the grade at the temperature it settles at."""
    if sheet["dynamic_viscosity"]:
        return sheet["dynamic_viscosity"] / 1e3
    return oil.settled_viscosity(sheet["viscosity_40"], coolest, film_temperature)


def write_viscosity(sheet: DesignSheet, eta: float, temperature: float) -> None:
    text = say("{} mPa·s at {}", figure(eta * 1e3), quantity(temperature, "°C"))
    if sheet["dynamic_viscosity"]:
        if temperature < oil.HOTTEST / 2:
            text += ", as from a mineral oil of " + grade_text(oil.grade_for(eta, temperature), 2)
        reason = "It is used as given. Give the oil's grade instead, and it follows the temperature."
        sheet.computed("viscosity_mPas", "Viscosity in the film", eta * 1e3, text, GIVEN, reason)
        return
    sheet.computed("viscosity_mPas", "Viscosity in the film", eta * 1e3, text, WALTHER)
    values = f"{oil.DENSITY:g} kg/m³ × {f4(eta / oil.DENSITY * 1e6)} mm²/s at {figure(temperature)} °C"
    sheet.calculated("Viscosity", "η = ρ·ν", values, f"{figure(eta * 1e3)} mPa·s", WALTHER)


def curve(
    title: str,
    x_label: str,
    y_label: str,
    x: Iterable[float],
    y: Iterable[float],
    point: tuple[float, float] | None = None,
) -> Curve:
    xs, ys = ([float(f"{value:.5g}") for value in values] for values in (x, y))
    return Curve(title=title, x_label=x_label, y_label=y_label, x=xs, y=ys, point=point)
