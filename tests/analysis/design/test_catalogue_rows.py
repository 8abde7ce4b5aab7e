"""A catalogue's doubts about a row go wherever that row's result goes."""

import json

import pytest
from starlette.testclient import TestClient

from bearinglife.present.web.routes import application
from bearinglife.present.web.workspace import Workspace

PAIRS = "designation,C [kN],e,Y1,Y2\nT-55/DB,232,0.37,1.8,2.7\nT-55,135,0.37,,1.6\n"
CASE = {"type": "tapered_roller", "arrangement": "DB", "Fr": "30kN", "n": "1000"}
TYPED = [f"{name}={value}" for name, value in CASE.items()]
WARNING = "rate the whole matched set"


@pytest.fixture
def pairs(tmp_path):
    (tmp_path / "pairs.csv").write_text(PAIRS)
    return tmp_path / "pairs.csv"


@pytest.mark.parametrize(
    "command",
    [
        ["calc", "--json"],
        ["calc", "--json", "--sensitivity"],
        ["report", "--json"],
        ["report", "--json", "-s", "iso281-2007", "-s", "iso281-1990"],
    ],
)
def test_the_json_has_the_rows_warning(cli, pairs, command):
    assert WARNING in cli(*command, *TYPED, "--catalogue", pairs, "designation=T-55/DB").out
    other = cli(*command, *TYPED, "--catalogue", pairs, "designation=T-55")
    assert other.status == 0
    assert WARNING not in other.out


def test_the_sheet_shows_it_and_still_verifies(cli, pairs, tmp_path):
    sheet = tmp_path / "sheet.html"
    run = cli("report", *TYPED, "--catalogue", pairs, "designation=T-55/DB", "-o", sheet, "--strict")
    assert run.status == 1
    assert sheet.read_text().count(WARNING) > 1  # once as data, and at least once to be read
    assert cli("verify", sheet).status == 0


def test_the_page_keeps_it_until_the_case_names_another_bearing():
    client = TestClient(application(Workspace()), base_url="http://127.0.0.1:8281")
    table = client.post("/api/tables", params={"name": "pairs.csv"}, content=PAIRS).json()
    row = client.post("/page/bearing", json={"case": CASE, "catalogue": table, "line": 2}).json()["case"]
    request = {"case": CASE | row, "taken_from": table | {"line": 2}}
    assert WARNING in json.dumps(client.post("/api/calculate", json=request).json()["warnings"])
    assert WARNING in client.post("/api/report", json=request).json()["html"]
    assert WARNING in client.post("/page/view", json=request | {"standards": ["iso281-2007", "iso281-1990"]}).text
    request["case"]["designation"] = "another"
    assert WARNING not in json.dumps(client.post("/api/calculate", json=request).json()["warnings"])
