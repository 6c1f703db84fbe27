"""Jobs for the plain kinds, and ways to run them."""

from pathlib import Path

import wizard
from wizard.model.files.casefile import case_text

SLEEVE = {
    "kind": "journal",
    "bore": "200 mm",
    "length": "200 mm",
    "clearance_ratio": 0.001,
    "dynamic_viscosity": "10 mPa·s",
    "radial_load": "19.2 kN",
    "speed": "1500 rpm",
}
SLIDER = {
    "kind": "pad",
    "film_thickness": "30 µm",
    "sliding_speed": "2 m/s",
    "pad_length": "100 mm",
    "inclination": 2,
    "dynamic_viscosity": "0.01 Pa·s",
}
POCKET = {
    "kind": "hydrostatic",
    "axial_load": "9800 N",
    "supply_pressure": "2 MPa",
    "film_thickness": "40 µm",
    "load_coefficient": 0.5,
    "pocket_ratio": 0.7,
    "capillary_diameter": "0.6 mm",
}


def answered(answers, **more):
    """None leaves a key out."""
    return wizard.select(wizard.parse_case({k: v for k, v in (answers | more).items() if v is not None}))


def saved(answers, **more):
    Path("case.toml").write_text(case_text(answers | more), encoding="utf-8")
    return "case.toml"


def journal(load, speed, **more):
    return {"kind": "journal", "radial_load": load, "speed": speed} | more


def bush(load, speed, **more):
    return {"kind": "bush", "radial_load": load, "speed": speed} | more


def ring(load, speed, inner, **more):
    return {"kind": "pad", "axial_load": load, "speed": speed, "inner_diameter": inner} | more


def floated(load, **more):
    return {"kind": "hydrostatic", "axial_load": load} | more
