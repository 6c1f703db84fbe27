"""The shaft fit rules give SKF's table 2 at both ends of each of its rows."""

import numpy as np
import pytest

from wizard.inference.loading import rule_base
from wizard.inference.memory import WorkingMemory

S6, S7 = "s6 min ± IT6/2", "s7 min ± IT7/2"
# Family, duty, the bore over which the rows start, and each class with the bore at which it ends.
TABLE = [
    ("ball", "light", 3, {17: "js5", 100: "j6", 140: "k6"}),
    ("cylindrical", "light", 10, {25: "j6", 60: "k6", 140: "m6"}),
    ("tapered", "light", 10, {25: "j6", 60: "k6", 140: "m6"}),
    ("ball", "normal", 3, {10: "js5", 17: "j5", 100: "k5", 140: "m5", 200: "m6", 500: "n6", 900: "p7"}),
    ("cylindrical", "normal", 10, {30: "k6", 50: "m5", 65: "n5", 100: "n6", 280: "p6", 500: "r6", 900: "r7"}),
    ("tapered", "normal", 10, {40: "k6", 65: "m6", 200: "n6", 360: "p6", 500: "r6", 900: "r7"}),
    ("spherical", "normal", 10, {24.5: "k5", 40: "m5", 60: "n5", 100: "n6", 200: "p6", 500: "r6", 900: "r7"}),
    ("ball", "severe", 10, {17: "k4", 25: "k5", 140: "m5", 300: "n6", 500: "p6"}),
    ("cylindrical", "severe", 50, {65: "n5", 85: "n6", 140: "p6", 300: "r6", 500: S6, 900: S7}),
    ("tapered", "severe", 50, {110: "n6", 200: "p6", 500: "r6", 900: S7}),
    ("spherical", "severe", 50, {70: "n5", 140: "p6", 280: "r6", 400: S6, 900: S7}),
    ("ball", "precise", 7.5, {240: "js4"}),
    ("cylindrical", "precise", 24.5, {40: "js4", 140: "k4", 200: "m5", 500: "n5"}),
    ("tapered", "precise", 24.5, {40: "j5", 140: "k5", 200: "m5", 500: "n5"}),
    ("ball", "thrust_only", 3, {250: "j6", 900: "js6"}),
]


@pytest.mark.parametrize(("family", "duty", "start", "rows"), TABLE)
def test_row_ends(family, duty, start, rows):
    bores = np.array([[over + 0.5, up_to] for over, up_to in zip([start, *rows], rows, strict=False)]).ravel()
    memory = WorkingMemory(rule_base(), len(bores), {"fit_family": family, "shaft_duty": duty}, traced=False)
    memory.update(d=bores)
    memory.run("setup")
    assert memory["shaft_fit"].tolist() == np.repeat(list(rows.values()), 2).tolist()
