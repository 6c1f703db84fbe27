"""What the plain bearings share: their tables, sources and wording."""

from functools import cache
from typing import Any

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.basics.statements import quantity, say, sizes
from wizard.mechanics.plain import oil
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.sheet import GIVEN, OURS, f4, grade_text

SMALLEST_TRIED = "The smallest tried that meets the limits, or else comes nearest."
WALTHER = "Walther's equation, for a mineral oil of viscosity index 95"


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
    if getattr(sheet.job.case, key) is not None:
        source, why = GIVEN, ""
    sheet.computed(f"{key}_mm", label, value, size_text(value), source, why)


def write_grade(sheet: DesignSheet) -> None:
    """The oil's grade, where it is given or assumed."""
    if grade := sheet["viscosity_40"]:
        sheet.decided("viscosity_40", "Grade", grade_text(grade), key="viscosity_40_mm2s")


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


def heat_values(power: float, flow: float) -> str:
    """The values of ΔT = loss/(ρ·k·q), for a loss in W and a flow in m³/s."""
    capacity = f"{oil.DENSITY:g} kg/m³ × {oil.SPECIFIC_HEAT:g} J/(kg·K)"
    return f"{f4(power)} W / ({capacity} × {f4(flow * 6e4)} L/min)"
