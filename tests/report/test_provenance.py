import shutil
from datetime import date

import pytest

import wizard
from wizard.basics.errors import InputError
from wizard.basics.resources import data_folder
from wizard.inference import fingerprint
from wizard.inference.loading import rule_base
from wizard.model.results.common import Firing
from wizard.report.document import report_date
from wizard.report.export import write_report
from wizard.report.references import References


def test_the_fingerprint_follows_content_but_not_folder_or_line_endings(tmp_path, monkeypatch):
    original = fingerprint.built_in_digest()
    for name in ("rules", "knowledge"):
        shutil.copytree(data_folder(name), tmp_path / name)
    monkeypatch.setattr(fingerprint, "data_folder", lambda name: tmp_path / name)
    for path in tmp_path.rglob("*.*"):
        path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert fingerprint.built_in_digest() == original
    chart = tmp_path / "knowledge" / "type_chart.csv"
    chart.write_bytes(chart.read_bytes().replace(b",+++,", b",++,", 1))
    assert fingerprint.built_in_digest() != original


def test_an_overlay_changes_the_fingerprint(user_folder):
    seen = {rule_base().fingerprint}
    (user_folder / "rules").mkdir(parents=True)
    for text in ("format = 1\n", "format = 1\ndisable = []\n"):
        (user_folder / "rules" / "plant.toml").write_text(text, encoding="utf-8")
        seen.add(rule_base().fingerprint)
    assert len(seen) == 3


@pytest.mark.parametrize("example", ["pump", "motor_shaft", "lever_bush"])
def test_a_report_names_the_rules_that_made_its_result(example, user_folder, tmp_path):
    case = wizard.load_case(data_folder("knowledge") / "examples" / f"{example}.toml")
    overlay, report = user_folder / "rules" / "plant.toml", tmp_path / "report.md"
    without = wizard.select(case, top=1)
    overlay.parent.mkdir(parents=True)
    overlay.write_text("format = 1\n", encoding="utf-8")
    within = wizard.select(case, top=1)
    assert within.fingerprint != without.fingerprint

    write_report(case, without, report)
    assert f"fingerprint {without.fingerprint}, with no rule overlays" in report.read_text(encoding="utf-8")
    overlay.unlink()
    write_report(case, within, report)
    assert f"{within.fingerprint}, including the rule overlays plant" in report.read_text(encoding="utf-8")


def test_source_date_epoch_sets_the_date(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    assert report_date() == date(2001, 9, 9)


@pytest.mark.parametrize("epoch", ["yesterday", "9" * 30])
def test_a_bad_source_date_epoch_is_named(monkeypatch, epoch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", epoch)
    with pytest.raises(InputError, match="SOURCE_DATE_EPOCH"):
        report_date()


def test_references_are_numbered_once_and_show_an_overruled_rule():
    def firing(rule, lost_to=None):
        return Firing(
            rule=rule,
            stage="case",
            because=["x"],
            conclusion=rule,
            reason="z",
            source="Book",
            lost_to=lost_to,
        )

    references = References([firing("winner"), firing("loser", "winner"), firing("uncited")])
    assert references.cite("Standard") == ("1",)
    assert references.cite("Book", "winner") == references.cite("Book", "winner") == ("R1", "2")
    assert references.cite("Book", "not.in.the.trace") == ("2",)
    _, _, rules, _, sources = references.section().blocks
    assert [(r.cells[1].text, r.cells[-1].note) for r in rules.rows] == [
        ("winner", ""),
        ("loser", "Overruled by R1."),
    ]
    assert [r.cells[1].text for (piece,) in sources.stacks for r in piece.rows] == ["Standard", "Book"]
