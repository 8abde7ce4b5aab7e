"""Values of Pint, NumPy, pandas, xarray, Arrow and Polars mean in a case what they mean in their library."""

import datetime
import math

import numpy as np
import pandas as pd
import pint
import polars as pl
import pyarrow as pa
import pytest
import xarray as xr

import bearinglife
from bearinglife import InputError, calculate

Q = pint.UnitRegistry().Quantity
BALL = {"type": "deep_groove_ball", "C": 30000, "Fr": 3000, "n": 1000}
HOURS = 1e9 / 60 / 1000  # (30000 / 3000)³ million revolutions at 1000 r/min


class WithUnit(np.ndarray):
    """Carries its unit as Astropy's quantities do."""

    def __new__(cls, values, unit):
        array = np.asarray(values).view(cls)
        array.unit = unit
        return array


def read(name, value):
    return calculate(BALL | {name: value}, strict=False).inputs[name]


@pytest.mark.parametrize(
    ("name", "number", "unit", "expected"),
    [
        ("Fr", 3, "kN", 3000),
        ("Fr", 100, "kgf", 980.665),
        ("Fr", 3000, "kg*m/s**2", 3000),
        ("n", 100, "rad/s", 6000 / (2 * math.pi)),
        ("n", 1500, "rpm", 1500),
        ("n", 25, "revolution/second", 1500),
        ("frequency", 2, "Hz", 120),
        ("temperature", 343.15, "K", 70),
        ("temperature", 158, "degF", 70),
        ("temperature", 70, "degC", 70),
        ("nu", 2e-5, "m**2/s", 20),
        ("reliability", 99, "percent", 99),
        ("f0", 14, "", 14),
        ("duration", 90, "min", 1.5),
    ],
)
def test_a_pint_quantity_is_converted(name, number, unit, expected):
    one, many = Q(number, unit), Q(np.array([number, number]), unit)
    assert read(name, one) == pytest.approx(expected, rel=1e-12)
    for values in (many, [one, one], [many], xr.DataArray(many), pd.Series([one, one], dtype=object)):
        assert np.ravel(read(name, values)) == pytest.approx([expected] * 2, rel=1e-12)


def test_a_conversion_does_not_push_a_value_across_a_joint():
    assert read("Dw", Q(1, "inch")) == 25.4
    assert read("alpha", Q(np.radians([30, 15]), "rad")).tolist() == [30, 15]


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("n", Q(25, "Hz"), "revolutions or radians"),
        ("n", Q(1000, "rpm").to("1/min"), "revolutions or radians"),
        ("Fr", Q(300, "kg"), "cannot be converted to N"),
        ("Fr", Q(np.ones(2), "N*m"), "cannot be converted to N"),
        ("Fr", Q(3000, ""), "cannot be converted to N"),
        ("f0", Q(14, "mm"), "a pure number"),
        ("temperature", Q(70, "delta_degC"), "difference of temperatures"),
        ("Fr", xr.DataArray([1, 2], attrs={"units": "mm"}), "unit of length"),
        ("Fr", WithUnit([1, 2], "furlong"), "no known unit"),
        ("Fr", np.timedelta64(5, "s"), "unit of time"),
        ("duration", np.timedelta64(1, "M"), "no fixed length"),
        ("duration", np.datetime64("2024-01-01", "ns"), "a date"),
        ("duration", pd.Series(pd.date_range("2024-01-01", periods=2)), "a date"),
        ("duration", datetime.time(1, 30), "time of day"),
        ("Fr", 3000 + 1j, "complex"),
        ("Fr", np.array([3000 + 1j]), "complex"),
    ],
)
def test_what_cannot_be_converted_is_rejected(name, value, cause):
    with pytest.raises(InputError, match=f"^{name}: .*{cause}"):
        calculate(BALL | {name: value})


def test_other_carriers_of_units_are_converted():
    frame = pd.DataFrame({"Fr": [3.0]})
    frame.attrs["units"] = {"Fr": "kN"}
    labelled = xr.DataArray([3], attrs={"units": "kN"})
    for load in (labelled, labelled[0], WithUnit([3], "kN"), WithUnit(3, "kN"), frame["Fr"]):
        assert calculate(BALL | {"Fr": load})["L10h"] == pytest.approx(HOURS)


def test_every_function_that_takes_a_case_converts():
    case = BALL | {"C": Q(30, "kN"), "temperature": np.ma.masked}
    assert bearinglife.duty({"duration": [1], "Fr": [3000]}, case)["L10h"] == pytest.approx(HOURS)
    assert bearinglife.batch({"Fr": [3000]}, case).frame["L10h"][0] == pytest.approx(HOURS)
    assert bearinglife.compare(case, ["iso281-2007"]).results[0]["L10h"] == pytest.approx(HOURS)
    assert bearinglife.solve(case, unknown="Fr", target={"L10h": HOURS}).value == pytest.approx(3000)
    assert bearinglife.system({"bearings": [case]})["L10h_system"] == pytest.approx(HOURS)
    swept = bearinglife.sweep(case, over={"Fr": Q(np.array([3, 6]), "kN")})
    assert swept.curves[0].values["L10h"] == pytest.approx([HOURS, HOURS / 8])


@pytest.mark.parametrize(
    "mark", [np.ma.masked, np.ma.masked_array(20.0, True), pd.NA, pd.NaT, pa.scalar(None, pa.float64())], ids=repr
)
def test_a_mark_for_missing_is_not_given(mark):
    assert "temperature" not in calculate(BALL | {"temperature": mark}).inputs
    assert "temperature" not in calculate(BALL | {"temperature": mark, "n": [1000, 2000]}).inputs
    many = calculate(BALL | {"temperature": [70, mark]})
    assert [many.row(row).inputs.get("temperature") for row in (0, 1)] == [70, None]


def test_a_range_and_a_saved_comparison_keep_their_units():
    solved = bearinglife.solve(BALL, unknown="Fr", target={"L10h": HOURS}, between=Q(np.array([1, 5]), "kN"))
    assert (solved.value, solved.searched) == (pytest.approx(3000), (1000, 5000))
    compared = bearinglife.compare(BALL | {"C": Q(30, "kN"), "temperature": np.ma.masked}, ["iso281-2007"])
    assert compared.to_dict()["request"]["case"] == BALL


def test_a_mask_survives_a_conversion():
    many = calculate(BALL | {"temperature": Q(np.ma.masked_array([343.15, 0], [False, True]), "K")})
    assert [many.row(row).inputs.get("temperature") for row in (0, 1)] == [70, None]
    nested = calculate(BALL | {"Fr": [np.ma.masked_array([3000, 1], [False, True])]})
    assert np.isnan(nested["L10h"]).tolist() == [[False, True]]


def test_a_length_of_time_is_converted():
    short, array = datetime.timedelta(milliseconds=50), np.array([50_000_000], "m8[ns]")
    singles = (np.timedelta64(50_000_000, "ns"), short, pd.Timedelta(short), pa.scalar(short))
    columns = (array, [short], [array[0]], pd.Series(array), pd.Index(array), pl.Series(array), pa.array(array))
    for value in (*singles, *columns, xr.DataArray(array)):
        assert read("duration", value) == pytest.approx(0.05 / 3600, rel=1e-12)


def test_labels_that_differ_are_rejected():
    loads, speeds = pd.Series([3000, 6000], ["a", "b"]), pd.Series([2000, 1000], ["b", "a"])
    for kind in (pd.Series, xr.DataArray):
        with pytest.raises(InputError, match="Fr and n differ in their labels"):
            calculate(BALL | {"Fr": kind(loads), "n": kind(speeds)})
        aligned = calculate(BALL | {"Fr": kind(loads), "n": kind(speeds).reindex_like(kind(loads))})
        assert aligned["L10h"] == pytest.approx([HOURS, HOURS / 16])
    assert calculate(BALL | {"Fr": loads, "C": pd.Series([30000], [7])})["L10h"] == pytest.approx([HOURS, HOURS / 8])


def test_dimensions_that_differ_are_rejected():
    loads, speeds = xr.DataArray([3000, 6000], dims="load"), xr.DataArray([1000, 2000], dims="speed")
    with pytest.raises(InputError, match="along load where n runs along speed"):
        calculate(BALL | {"Fr": loads, "n": speeds})
    loads, speeds = xr.broadcast(loads, speeds)
    with pytest.raises(InputError, match="runs along"):
        calculate(BALL | {"Fr": loads, "n": speeds.T})
    assert calculate(BALL | {"Fr": loads, "n": speeds})["L10h"] == pytest.approx(HOURS / np.array([[1, 2], [8, 16]]))


def test_a_load_among_the_coordinates_of_a_dataset_is_not_passed_over():
    steady = {name: value for name, value in BALL.items() if name != "Fr"}
    dataset = xr.Dataset(steady, coords={"Fr": [3000, 6000]})
    with pytest.raises(InputError, match="Fr is a coordinate"):
        calculate(dataset)
    assert calculate(dict(dataset, Fr=dataset["Fr"]))["L10h"] == pytest.approx([HOURS, HOURS / 8])


def test_a_rate_without_an_angle_is_no_speed_in_a_table():
    steps = {"duration": [1.0], "Fr": [3000.0]}
    case = {"type": "deep_groove_ball", "C": 30000}
    assert bearinglife.duty(steps | {"n": Q(np.array([1000.0]), "rpm")}, case)["L10h"] == pytest.approx(HOURS)
    with pytest.raises(InputError, match="Hz"):
        bearinglife.duty(steps | {"n": Q(np.array([10.0]), "m/s") / Q(0.1, "m")}, case)


def test_an_arrow_table_is_read():
    table = pa.table({name: [value] * 2 for name, value in BALL.items()} | {"temperature": [70, None]})
    for case in (table, table.to_batches()[0]):
        result = calculate(case)
        assert result["L10h"] == pytest.approx([HOURS] * 2)
        assert "temperature" not in result.row(1).inputs
