"""Shafts and systems. Expected values are published, or worked out here without the product."""

import json
import pickle

import numpy as np
import pytest
from scipy.optimize import brentq

import bearinglife
from bearinglife import InputError
from bearinglife.rules.schema import validator
from paths import ROOT

EXAMPLES = ROOT / "examples"
TAPERED = {"type": "tapered_roller", "C": 40000, "e": 0.3, "Y": 2, "n": 600}
BALLS = {"type": "deep_groove_ball", "C": 30000, "C0": 18000, "f0": 14, "n": 600}
PLACED = [{"position": 0}, {"position": 200}]


def values(result, name):
    return [bearing[name] for bearing in result.bearings]


def test_nsk_example_5():
    """NSK Rolling Bearings catalogue, 5.7."""
    bearings = [{"C": 38000, "e": 0.83, "Y": 0.73, "Fr": 1569}, {"C": 43000, "e": 0.38, "Y": 1.6, "Fr": 3931}]
    case = {"type": "tapered_roller", "n": 600, "mounting": "face_to_face", "Fx": -2000, "bearings": bearings}
    result = bearinglife.shaft(case, "nsk")
    assert result.bearing("A")["Fa"] == pytest.approx(3474, rel=0.01)
    assert values(result, "P") == pytest.approx([3164, 3931], rel=0.01)
    assert values(result, "L10h") == pytest.approx([109750, 80400], rel=0.01)


def test_ntn_example_4():
    """NTN Ball and Roller Bearings 2203/E."""
    bearings = [{"C": 30500, "Y": 2.06, "Fr": 5980}, {"C": 36000, "Y": 2.07, "Fr": 4180}]
    result = bearinglife.shaft({"type": "tapered_roller", "e": 0.29, "n": 2000, "mounting": "O", "bearings": bearings})
    assert (result.bearing("B")["Fa"], result.bearing("B")["P"]) == pytest.approx((1450, 4670), rel=0.015)
    assert values(result, "L10h") == pytest.approx([1900, 7550], rel=0.015)
    assert result["L10h_system"] == pytest.approx(1600, rel=0.015)
    assert "unused_input" not in {notice.code for notice in result.warnings}


@pytest.mark.parametrize(("quantity", "life"), [(1, 160000), (2, 85000)])
def test_nsk_front_wheels(quantity, life):
    """NSK Technical Report 2.6, whose kilometres stand here as hours."""
    result = bearinglife.system({"quantity": quantity, "bearings": [{"L10h": 280000}, {"L10h": 320000}]}, "nsk")
    assert result["L10h_system"] == pytest.approx(life, rel=0.01)


@pytest.mark.parametrize(
    ("standard", "extra", "induced"),
    [
        ("iso281-2007", {}, 0.5 / 2),
        ("iso281-1977", {}, 0.5 / 2),
        ("nsk", {}, 0.6 / 2),
        ("timken", {"K": 1.9}, 0.47 / 1.9),
    ],
)
@pytest.mark.parametrize(("mounting", "thrust"), [("face_to_face", 500), ("back_to_back", -500)])
def test_each_set_has_its_own_induced_thrust(standard, extra, induced, mounting, thrust):
    case = TAPERED | extra | {"mounting": mounting, "Fx": thrust, "bearings": [{"Fr": 4000}, {"Fr": 1000}]}
    assert values(bearinglife.shaft(case, standard), "Fa") == pytest.approx([4000 * induced, 4000 * induced + 500])


@pytest.mark.parametrize("seed", range(5))
def test_the_bearing_loads_balance_any_forces_and_moments(seed):
    random = np.random.default_rng(seed)
    places, forces, moments = random.uniform(-1, 1, (3, 3, 3)) * np.array([300, 2000, 1e5])[:, None, None]
    names = ("position", "offset_y", "offset_z", "Fx", "Fy", "Fz", "My", "Mz")
    loads = [
        dict(zip(names, [*at, *force, *moment[1:]], strict=True))
        for at, force, moment in zip(places, forces, moments, strict=True)
    ]
    case = BALLS | {"mounting": "second_locating", "bearings": [{"position": -50}, {"position": 120}], "loads": loads}
    result = bearinglife.shaft(case)
    on_bearings = np.array([[0, it.statics["Fy_bearing"], it.statics["Fz_bearing"]] for it in result.bearings])
    assert on_bearings.sum(axis=0)[1:] == pytest.approx(forces.sum(axis=0)[1:])
    turning = np.cross([[-50, 0, 0], [120, 0, 0]], on_bearings).sum(axis=0)
    assert turning[1:] == pytest.approx((np.cross(places, forces) + moments).sum(axis=0)[1:])
    assert values(result, "Fr") == pytest.approx(np.linalg.norm(on_bearings, axis=1))
    assert values(result, "Fa") == pytest.approx([0, abs(forces[:, 0].sum())])


def test_a_bearing_without_load_adds_nothing_to_the_risk():
    result = bearinglife.shaft(BALLS | {"bearings": PLACED, "position": 0, "Fy": 3000})
    assert result["L10h_system"] == pytest.approx(1e9 / 36000)
    assert [bearing.risks["L10h"] for bearing in result.bearings] == pytest.approx([100, 0])
    assert any(notice.code == "no_risk" and notice.message.startswith("B: ") for notice in result.warnings)


@pytest.mark.parametrize("bearing", [TAPERED, BALLS | {"type": "angular_contact_ball", "alpha": 15}])
def test_a_series_of_shaft_loads_gives_both_lives(bearing):
    series = {"Fx": [900, -1500, 0, 0], "Fy": [3000, 1000, 0, 5000], "My [N·m]": [0, 80, 0, 0], "n": [600, 900, 50, 0]}
    case = bearing | {"mounting": "back_to_back", "bearings": PLACED, "position": 260}
    result = bearinglife.shaft(case, duty=series | {"timestamp [h]": [0, 1, 3, 4]})
    singles = [
        bearinglife.shaft(case | {"Fx": Fx, "Fy": Fy, "My": 1000 * My, "n": n})
        for Fx, Fy, My, n in list(zip(*series.values(), strict=True))[:2]
    ]
    damage = 1 / np.array(values(singles[0], "L10h")) + 2 / np.array(values(singles[1], "L10h"))
    assert values(result, "L10h") == pytest.approx(5 / damage)
    worst = result.bearing("B").result.worst_steps["damage"][0]
    assert result.bearing("B").statics["Fa_shaft"] == pytest.approx(worst["inputs"]["Fa"])


def test_columns_of_one_load_or_one_bearing():
    loads = [{"name": "gear", "position": 50}, {"name": "belt", "position": 300, "Fy": 1000}]
    steps = {"gear.Fy": [4000, 8000], "revolutions": [1, 1]}
    result = bearinglife.shaft(BALLS | {"bearings": PLACED, "loads": loads}, duty=steps)
    assert values(result, "P_mean") == pytest.approx([((2500**3 + it**3) / 2) ** (1 / 3) for it in (5500, 3500)])
    steps = {"Fr_A": [1000, 2000], "B.Fr [kN]": [3, 3], "revolutions": [1, 1]}
    result = bearinglife.shaft(BALLS | {"bearings": [{}, {}]}, duty=steps)
    assert values(result, "P_mean") == pytest.approx([4.5e9 ** (1 / 3), 3000])


@pytest.mark.parametrize(
    ("case", "duty", "message"),
    [
        ({}, None, "lists no `bearings`"),
        ({"bearings": "6205"}, None, "bearings is a list"),
        ({"bearings": [{"Fr": 1}]}, None, "two bearings, not 1"),
        ({"bearings": [{"name": "x"}, {"name": "X"}]}, None, "same name"),
        ({"bearings": [{"Fr": 1}, {}]}, None, "give Fr for bearing B"),
        ({"bearings": [{"Fr": 1}, {"Fr": 1}], "Fa": 5}, None, "thrust on the shaft as Fx"),
        ({"bearings": [{"Fr": 1}, {"Fr": 1}], "Fx": 5}, None, "needs mounting"),
        ({"bearings": [{"Fr": 1}, {"Fr": 1, "Fx": 5}]}, None, "belongs to the shaft"),
        ({"bearings": [{"Fr": 1}, {"Fr": 1, "C": "5 kg"}]}, None, "bearing B: C:"),
        ({"bearings": [{"Fr": 1}, {"Fr": 1}], "C.Fr": 5}, None, "nothing is named 'C'"),
        ({"bearings": [{"Fr": 1}, {"Fr": 1}], "Fy": 5}, None, "one or the other"),
        ({"bearings": PLACED, "Fy": 5}, None, "position along the shaft of load load"),
        ({"bearings": PLACED, "loads": [{"position": 5, "Fr": 5}]}, None, "Fr has no place here"),
        ({"bearings": PLACED[::-1], "Fy": 5, "position": 5}, None, "must be greater"),
        (TAPERED | {"bearings": [{"Fr": 1}, {"Fr": 1}]}, None, "needs mounting"),
        (TAPERED | {"bearings": [{"Fr": 1}, {"Fr": 1}], "mounting": "first_locating"}, None, "one way only"),
        (TAPERED | {"bearings": PLACED, "position": 5}, {"Fy": [1, 2], "duration": [1, 1]}, "needs mounting"),
        ({"bearings": PLACED, "position": 5}, {"Fy": [1, None], "duration": [1, 1]}, "line 2: Fy is empty"),
        ({"bearings": PLACED, "position": 5}, {"Fy": [1, "x"], "duration": [1, 1]}, "line 2: Fy: 'x' is not a number"),
        ({"bearings": [{}, {}]}, {"Fr": [1], "duration": [1]}, "its own Fr"),
        ({"bearings": PLACED, "loads": [{"Mz": 1}, {"My": 1}]}, {"Fy": [1], "duration": [1]}, "which load takes Fy"),
    ],
)
def test_what_is_no_shaft_is_refused_with_its_cause(case, duty, message):
    with pytest.raises(InputError, match=message):
        bearinglife.shaft(BALLS | case, duty=duty)


def test_table_options_need_a_table():
    with pytest.raises(InputError, match="--max-gap is for a table"):
        bearinglife.shaft(BALLS | {"A.Fr": 1, "B.Fr": 1}, max_gap="1h")


def test_bearings_of_both_kinds_at_their_own_speeds():
    bearings = [
        {"type": "deep_groove_ball", "C": 20000, "Fr": 2000, "n": 1000, "quantity": 2, "aISO": 3},
        {"type": "needle_roller", "C": 16000, "Fr": 2000, "n": 2000, "aISO": 0.5},
    ]
    result = bearinglife.system({"bearings": bearings, "reliability": 99})
    basic = np.array([1e9 / 60000, 1024e6 / 120000])
    for name, lives in (("L10h", basic), ("Lnmh", basic * [0.75, 0.125])):

        def terms(life, lives=lives):
            return [2, 1] * (life / lives) ** np.array([10 / 9, 9 / 8])

        life = brentq(lambda life: terms(life).sum() - 1, 1, 1e5)
        assert result[f"{name}_system"] == pytest.approx(life)
        assert [bearing.risks[name] for bearing in result.bearings] == pytest.approx(100 * terms(life))


def test_a_system_over_a_duty_table():
    case = BALLS | {"bearings": {"fast": {}, "slow": {"Fr": 3000}, "bought": {"L10h": 50000}}}
    steps = {"Fr": [1500, 3000], "n": [1000, 1000], "duration": [1, 1]}
    result = bearinglife.system(case, duty=steps, map={"slow.n": "n / 4"})
    lives = [2 / (1 / 8000 + 1 / 1000) * 1e6 / 60000, 1e9 / 15000, 50000]
    assert values(result, "L10h") == pytest.approx(lives)
    assert result["L10h_system"] == pytest.approx(sum(life ** (-10 / 9) for life in lives) ** -0.9)
    assert "slow: Its own Fr is used, not the table's." in [notice.message for notice in result.warnings]


@pytest.mark.parametrize(
    ("bearings", "message"),
    [
        ([{"L10h": 1000}], "bearing A has no weibull_slope: needs type"),
        ([BALLS | {"Fr": 100}, BALLS], "bearing B"),
        ([BALLS | {"Fr": 100}, {"type": "deep_groove_ball", "C": 9000, "Fr": 100}], "bearing B has no L10h: needs n"),
        ([BALLS | {"Fr": 0}], "no bearing has a finite"),
        ([BALLS | {"Fr": 100, "quantity": 0.5}], "whole number"),
    ],
)
def test_a_system_never_leaves_out_a_bearing_that_it_cannot_rate(bearings, message):
    with pytest.raises(InputError, match=message):
        bearinglife.system({"bearings": bearings})


def test_lives_at_different_reliabilities_are_not_combined():
    case = BALLS | {"Fr": 3000, "aISO": 1, "bearings": [{"reliability": 99}, {}]}
    assert "different reliabilities" in bearinglife.system(case).unavailable["Lnmh_system"]


def test_requirements_hold_for_each_bearing_or_for_the_whole(cli):
    case = ["type=deep_groove_ball", "C=30kN", "n=600", "A.Fr=3000", "B.Fr=1500"]  # 27,778 h and 222,222 h
    assert cli("shaft", *case, "--require", "L10h>=27000", "--require", "b.L10h>2e5").status == 0
    assert cli("system", *case, "--require", "L10h>=27000").status == 1
    status, out, _ = cli("shaft", *case, "--require", "L10h>=28000", "--explain", "--units", "us")
    assert status == 1
    assert "NOT MET  L10h >= 28000 h: L10h = 27777.8 h (bearing A)" in out
    assert "674.4" in out  # 3000 N in lbf
    assert "Derivation of the life together" in out


@pytest.mark.parametrize(
    ("command", "case", "duty"),
    [
        ("shaft", "pinion-shaft.yaml", None),
        ("shaft", "pinion-shaft.yaml", "pinion-duty.csv"),
        ("system", "gearbox.yaml", None),
    ],
)
def test_json_follows_its_schema_and_its_request_gives_it_again(cli, command, case, duty):
    table = EXAMPLES / duty if duty else None
    saved = json.loads(cli(command, EXAMPLES / case, *(["--duty", table] if duty else []), "--json").out)
    validator(command).validate(saved)
    again = getattr(bearinglife, command)(**saved["request"], duty=table)
    assert pickle.loads(pickle.dumps(again)).to_dict() == saved
