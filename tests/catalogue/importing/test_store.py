import json
import shutil
from pathlib import Path

import pytest

from wizard.basics.errors import InputError
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.lookup import find_bearing, fixed_clearances
from wizard.catalogue.store import active_catalogue

DATA = Path(__file__).parent / "data"
STOCKROOM = DATA / "stockroom.csv"


def sources(table, basic):
    return {b.designation: b.rating_source for b in table.take(table.basic_designation == basic)}


def test_import_list_show_and_remove(run):
    assert run("import", STOCKROOM)[0] == 0
    assert [(t["name"], t["rows"]) for t in json.loads(run("tables", "--json")[1])] == [("stockroom", 5)]
    listed = json.loads(run("list", "--source", "imported", "--in-stock", "--max-bore", "40", "--json")[1])
    assert [b["designation"] for b in listed] == ["6205-2RS/C3", "7208B", "30208"]
    shown = json.loads(run("show", "6206-2Z", "--json")[1])
    assert (shown["C_N"], shown["price"], shown["origin"]) == (19600, 6.25, "stockroom")
    assert run("remove", "Stockroom")[0] == 0
    assert active_catalogue() is builtin_catalogue()


def test_an_import_replaces_only_its_own_variant():
    table = active_catalogue([STOCKROOM])
    expected = {"6206": "published", "6206ZZ": "imported", "6206-2RZ": "published", "6206-2RS": "published"}
    assert sources(table, "6206") == expected
    assert sources(table, "7208")["7208 A"] == "published"
    assert "7208 B" not in sources(table, "7208")


def test_a_stocked_clearance_is_fixed_and_leaves_the_others_available():
    table = active_catalogue([STOCKROOM])
    fixed = fixed_clearances(table)
    assert list(zip(table.designation[fixed != ""], fixed[fixed != ""], strict=True)) == [
        ("6205-2RS/C3", "C3")
    ]
    assert find_bearing("6205DDUC3", table).bearing.C == 14200
    assert find_bearing("6205-2RS", table).bearing.rating_source == "published"
    other = find_bearing("6205-2RS/C4", active_catalogue([STOCKROOM], only=True))
    assert (other.bearing.designation, other.clearance) == ("6205-2RS", "C4")


def test_a_special_bore_is_found_by_its_own_name_alone(write):
    table = active_catalogue([write("Designation,d,D,B,C kN\n6202/15.875,15.875,35,11,7.7")])
    assert find_bearing("6202/15.875", table).bearing.d == 15.875
    assert find_bearing("6202", table).bearing.d == 15


def test_a_file_wins_then_the_latest_import(run, write):
    for name, rating in (("b", 7.1), ("a", 7.2)):
        run("import", write(f"Designation,C kN\n61905,{rating}"), "--name", name)
    assert sources(active_catalogue(), "6905")["61905"] == "imported"
    assert "6905" not in sources(active_catalogue(), "6905")
    assert active_catalogue(only=True).C.tolist() == [7200]
    assert active_catalogue(only=["b"]).C.tolist() == [7100]
    once = write("Designation,C kN\n61905,7.3", "once.csv")
    assert find_bearing("6905", active_catalogue([once])).bearing.C == 7300


def test_a_failed_import_or_a_dry_run_changes_nothing(run, write, user_folder):
    assert run("import", STOCKROOM, "--dry-run")[0] == 0
    assert not user_folder.exists()
    run("import", STOCKROOM)
    before = {path: path.read_bytes() for path in user_folder.rglob("*.*")}
    bad = write("Designation,C kN\n6205,14\n6206,x\n6207,0", "stockroom.csv")
    status, _, error = run("import", bad)
    assert (status, "line 3 (6206)" in error, "line 4 (6207)" in error) == (2, True, True)
    assert run("import", STOCKROOM, "--name", "../up")[0] == 2
    assert {path: path.read_bytes() for path in user_folder.rglob("*.*")} == before
    assert run("import", bad, "--skip-bad-rows")[0] == 0
    assert active_catalogue(only=True).designation.tolist() == ["6205"]


def test_format_1_still_loads_and_holds_no_estimates(user_folder):
    (user_folder / "catalogues").mkdir(parents=True)
    shutil.copy(DATA / "table-stockroom.json", user_folder / "catalogues")
    table = active_catalogue(only=True)
    assert table.C.tolist() == [14200, 19600, 32500, 63500, 415000]
    assert "Cu" in table.estimated[0].split()


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("}}}", "", "damaged"), ("tapered_roller", "taper", "damaged"), ('"format":1', '"format":2', "newer")],
)
def test_a_damaged_table_says_how_to_recover(run, user_folder, old, new, cause):
    run("import", STOCKROOM)
    (path,) = user_folder.rglob("*.json")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=f"{cause}.*catalogue remove"):
        active_catalogue()
    assert cause in json.loads(run("tables", "--json")[1])[0]["problem"]
    assert run("remove", "stockroom")[0] == 0


def test_what_fits_a_measured_size(run):
    found = json.loads(run("list", "--size", "24,9 x 52.1 x 15", "--seal", "open", "--json")[1])
    assert {"6205", "NU 205", "1205"} <= {b["designation"] for b in found}
    assert {(b["d_mm"], b["D_mm"], b["B_mm"]) for b in found} == {(25, 52, 15)}
    assert run("list", "--size", "24.9x52.1x15", "--tolerance", "0.05")[0] == 1
    assert run("list", "--size", "52x25x15")[0] == 2


def test_filters(run):
    found = json.loads(run("list", "--series", "69", "--bore", "2.5 cm", "--seal", "shield", "--json")[1])
    assert [b["designation"] for b in found] == ["6905-2Z"]
    assert "Did you mean 'tapered_roller'" in run("list", "--type", "taper roller")[2]
