import pytest

import wizard

# SKF 6000, table 10, pronounced shock: the least s0 of a ball and of a roller bearing.
SHOCK_ROW = {"unimportant": (1.5, 2.5), "normal": (1.5, 3), "high": (2, 4)}
MOTIONS = [{"speed": 100}, {"oscillation_amplitude": 20, "oscillation_rate": 30}]


@pytest.mark.parametrize("quiet", SHOCK_ROW)
@pytest.mark.parametrize("factor", [1, 1.9, 2, 2.4, 2.9, 3])
@pytest.mark.parametrize("motion", MOTIONS, ids=["turning", "oscillating"])
def test_no_load_factor_lowers_the_static_rating_that_shock_calls_for(quiet, factor, motion):
    answers = {"radial_load": 4000, "shock": "heavy", "load_factor": factor, "quiet_running": quiet}
    case = wizard.parse_case(answers | motion)
    for designation, least_s0 in zip(("6208", "NU 208"), SHOCK_ROW[quiet], strict=True):
        assert wizard.check(case, designation).required_C0_N >= least_s0 * 4000
