"""Every constant of the contamination tables, against ISO 281:2007 annex A and SKF's guide table."""

import numpy as np
import pytest
from pytest import approx

from wizard.basics.errors import InputError
from wizard.mechanics.rolling.contamination import (
    contamination_factor,
    level_for_iso4406,
    table_contamination_factor,
)


def annex_a(c1, c2, kappa, dm):
    return min(c1 * kappa**0.68 * dm**0.55, 1) * (1 - c2 / dm ** (1 / 3))


@pytest.mark.parametrize("dm", [100, 499, 500])
@pytest.mark.parametrize(
    ("level", "c1", "c2", "from_500_mm"),
    [
        ("high", 0.0864, 0.6796, 0.6796),
        ("normal", 0.0432, 1.141, 1.141),
        ("typical", 0.0177, 1.887, 1.677),
        ("severe", 0.0115, 2.662, 2.662),
        ("very_severe", 0.00617, 4.06, 4.06),
    ],
)
def test_grease(level, c1, c2, from_500_mm, dm):
    worked = annex_a(c1, c2 if dm < 500 else from_500_mm, 0.5, dm)
    assert contamination_factor(f"grease_{level}", 0.5, dm) == approx(worked)


IN_LINE = [
    (13, 10, 0.0864, 0.5663),
    (15, 12, 0.0432, 0.9987),
    (17, 14, 0.0288, 1.6329),
    (19, 16, 0.0216, 2.3362),
]
UNFILTERED = [
    (13, 10, 0.0864, 0.6796),
    (15, 12, 0.0288, 1.141),
    (17, 14, 0.0133, 1.67),
    (19, 16, 0.00864, 2.5164),
    (21, 18, 0.00411, 3.8974),
]


def of_oil(fine, coarse, filtered):
    return contamination_factor(level_for_iso4406(f"-/{fine}/{coarse}", filtered), 0.5, 100)


@pytest.mark.parametrize(("filtered", "rows"), [(True, IN_LINE + UNFILTERED[-1:]), (False, UNFILTERED)])
def test_oil_at_each_code_and_just_past_it(filtered, rows):
    worked = [annex_a(c1, c2, 0.5, 100) for _, _, c1, c2 in rows]
    for (fine, coarse, _, _), own, dirtier in zip(rows, worked, [*worked[1:], 0], strict=True):
        assert of_oil(fine, coarse, filtered) == approx(own)
        assert [of_oil(fine + 1, coarse, filtered), of_oil(fine, coarse + 1, filtered)] == approx(
            [dirtier] * 2
        )


def test_the_scale_of_iso_4406_ends_at_28():
    assert of_oil(28, 28, False) == 0
    with pytest.raises(InputError, match="up to 28"):
        of_oil(29, 28, False)


@pytest.mark.parametrize(
    ("cleanliness", "under_100_mm", "from_100_mm"),
    [
        ("extreme", (1, 1), (1, 1)),
        ("high", (0.8, 0.6), (0.9, 0.8)),
        ("normal", (0.6, 0.5), (0.8, 0.6)),
        ("slight", (0.5, 0.3), (0.6, 0.4)),
        ("typical", (0.3, 0.1), (0.4, 0.2)),
        ("severe", (0.1, 0), (0.1, 0)),
        ("very_severe", (0, 0), (0, 0)),
    ],
)
def test_the_middle_of_skf_s_guide_values(cleanliness, under_100_mm, from_100_mm):
    middles = [sum(under_100_mm) / 2, sum(from_100_mm) / 2]
    assert table_contamination_factor(cleanliness, np.array([99.9, 100])) == approx(middles)
