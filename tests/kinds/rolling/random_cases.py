"""Seeded cases over the whole input range."""

import random

from wizard.model.cases.rolling import READERS

WORDS = (
    *("axial_direction", "shock", "rotating", "load_direction", "position", "quiet_running", "housing"),
    *("shaft_orientation", "surroundings", "moisture", "maintenance", "priority", "life_basis"),
)
RARE_WORDS = ("precision", "stiffness", "mounting", "medium", "lubrication", "cooling", "misalignment_kind")


def random_case(seed):
    draw = random.Random(seed)
    bore = draw.choice([8, 12, 20, 25, 35, 50, 70, 100, 140, 200, 300])
    load = bore**2 * 10 ** draw.uniform(-1, 0.9)
    radial, axial = draw.choice([(1, 0), (1, 0), (1, 0.2), (1, 0.6), (0.3, 1), (0, 1)])
    case = {
        "radial_load": round(radial * load, 1),
        "axial_load": round(axial * load, 1),
        "speed": draw.choice([0, 3, *(round(10 ** draw.uniform(3.3, 5.7) / bore) for _ in range(10))]),
        "bore": bore,
    }
    case |= {key: draw.choice(READERS[key].values) for key in WORDS if draw.random() < 0.3}
    case |= {key: draw.choice(READERS[key].values) for key in RARE_WORDS if draw.random() < 0.1}
    optional = {
        "temperature": draw.choice([-35, 20, 60, 85, 110, 140, 190]),
        "ambient_temperature": draw.choice([-45, -15, 20, 50, 90]),
        "misalignment": draw.choice([0.02, 0.1, 0.5, 2]),
        "required_life": draw.choice([500, 8000, 50_000]),
        "max_outside_diameter": bore * draw.uniform(1.4, 3),
        "food_contact": draw.random() < 0.3,
    }
    return case | {key: value for key, value in optional.items() if draw.random() < 0.3}
