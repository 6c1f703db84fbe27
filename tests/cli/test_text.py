import re

import pytest

import wizard
from wizard.basics.display import INCH
from wizard.cli.text import print_result

SHAFT = {
    "kind": "shaft",
    "span": 254,
    "speed": 900,
    "load": [{"type": "force", "at": 127, "force": "2000 lbf"}],
}


# 40 k5 is 1.574882 to 1.575315 in, 3 kN is 674.4 lbf, and 2 kN on 25.4 × 25.4 mm is 449.6 psi.
@pytest.mark.parametrize(
    ("answers", "figures"),
    [
        (
            {"radial_load": "3 kN", "speed": 1500, "temperature": 60, "bearing": {"designation": "6208"}},
            ["P 674 lbf", "Ø40 mm k5", "(1.57489 to 1.57531 in)", "140 °F; the lubricant stands"],
        ),
        (
            SHAFT | {"bearing_a": {"designation": "6208"}, "bearing_b": {"designation": "6208"}},
            ["─ 10.0000 in ─", "at 5.0000 in: 2000 lbf", "1000 lbf", "1.5748 × 3.1496 × 0.7087 in"],
        ),
        (
            {
                "kind": "bush",
                "radial_load": "2 kN",
                "speed": 10,
                "bore": 25.4,
                "length": 25.4,
                "load_factor": 1,
                "material": "ptfe",
            },
            ["Bush 1.0000 × 1.0000 in", "450 psi; at most"],
        ),
    ],
)
def test_the_terminal_prints_a_specification_and_checks_in_inches(capsys, answers, figures):
    print_result(wizard.check(wizard.parse_case(answers)), details=False, units=INCH)
    printed = capsys.readouterr().out
    assert [figure for figure in figures if figure not in printed] == []
    tables = re.findall(r"\n(?:Checks|Specification)\n(?:.+\n)+", printed)
    assert len(tables) >= 2 and not re.search(r"\d (kN|µm|MPa|°C)", "".join(tables))
