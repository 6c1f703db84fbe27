"""Short ways to write a shaft's case in a test."""

from functools import cache

import wizard
from wizard.model.files.casefile import load_answers
from wizard.model.files.examples import find_example

GEARBOX = load_answers(find_example("gearbox_shaft").path)
MOTOR = load_answers(find_example("motor_shaft").path)


def shaft(answers=None, /, **more):
    return wizard.parse_case({"kind": "shaft"} | (answers or {}) | more)


def checked(designations, answers=None, /, **more):
    return wizard.check(shaft(answers, **more), designations)


def direct(a, b, speed=1000):
    return {"speed": speed, "bearing_a": {"radial_load": a}, "bearing_b": {"radial_load": b}}


def force(at, size, **more):
    return {"type": "force", "at": at, "force": size, **more}


def weight(at, mass):
    return {"type": "weight", "at": at, "mass": mass}


def wheel(type_, at, diameter, **more):
    return {"type": type_, "at": at, "diameter": diameter, **more}


def item(result, key):
    return next(item for item in result.specification if item.key == key)


def loads_on(result):
    return [load for support in result.supports.values() for load in (support.Fr_N, support.Fa_N)]


MACHINES = {
    "gearbox": GEARBOX,
    "motor": MOTOR,
    "fan": {"machine": "fan", "speed": 1100, "power": 15, "span": 600, "bore": 50}
    | {"load": [weight(-200, 90), wheel("v_belt", 720, 250)]},
    "pulley": {
        "machine": "conveyor",
        "speed": 60,
        "span": 1500,
        "min_bore": 100,
        "load": [force(750, 120e3)],
    },
    "pump": {"machine": "pump", "speed": 2950, "span": 250, "min_bore": 45, "load": [force(450, 2500)]}
    | {"axial_load": 4000, "axial_direction": "both"},
    "turbine": {"shaft_orientation": "vertical", "speed": 300, "span": 1200, "min_bore": 100}
    | {"axial_load": "150 kN", "load": [force(1500, 6000)]},
    "hub": {"machine": "truck", "rotating": "outer_ring", "speed": 500, "span": 110, "min_bore": 50}
    | {"axial_load": 3000, "axial_direction": "both", "load": [force(45, 25000)]},
    "vertical pump": {"machine": "pump", "shaft_orientation": "vertical", "speed": 1480, "span": 400}
    | {"min_bore": 60, "axial_load": "18 kN", "load": [force(-300, 1200), weight(0, 150)]},
    "large motor": {"machine": "industrial_motor", "power": 90, "speed": 1480, "span": 750, "bore": 80}
    | {"load": [weight(375, 260), wheel("v_belt", 900, 280, direction=90)]},
    "worm": direct(1500, 1100, 1450)
    | {
        "machine": "gearbox",
        "span": 240,
        "bore": 35,
        "axial_load": 6000,
        "reversing": True,
        "temperature": 80,
    },
    "dryer": {"machine": "paper_machine", "speed": 200, "span": 7000, "min_bore": 180, "temperature": 110}
    | {"heat_through_shaft": True, "shaft_diameter": 600, "load": [weight(3500, 14000)]},
    "spindle": {"machine": "machine_tool", "precision": "high", "stiffness": "high", "speed": 8000}
    | {"span": 250, "bore": 60, "axial_load": 1000, "axial_towards": "b", "load": [force(-80, 1500)]},
    "jackshaft": {"power": 4, "speed": 150, "span": 500, "bore": 40, "supports": "separate_housings"}
    | {
        "shock": "light",
        "load": [wheel("chain", 100, 300, direction=180), wheel("chain", 400, 130, direction=90)],
    },
    "screen": {"machine": "crusher", "speed": 960, "span": 1600, "min_bore": 90, "load_factor": 1.2}
    | {"required_life": 10000, "surroundings": "dirty"}
    | {"load": [{"type": "unbalance", "at": 800, "mass": 150, "eccentricity": 80}, weight(800, 300)]},
}


@cache
def selected(name):
    return wizard.select(shaft(MACHINES[name]), top=2)
