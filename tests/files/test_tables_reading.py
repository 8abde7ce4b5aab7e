"""Files as people save them. Expected values are those typed into each file, times the units' definitions."""

import codecs
import datetime
import gzip
import io
import random

import numpy as np
import polars as pl
import pytest
import xlsxwriter

import bearinglife
from bearinglife.errors import InputError
from bearinglife.files.tables import Field, TableOptions, Upload, open_table

RULES = bearinglife.load("iso281-2007")
TIMESTAMP = Field("timestamp", kind="time", aliases=("date", "time"))
CLEAN = "designation,C [kN],Fr,n\n6205,14.8,2000,1500.5\n0608,3.45,12500.25,900\n"
EXPECTED = {"designation": ["6205", "0608"], "C": [14800, 3450], "Fr": [2000, 12500.25], "n": [1500.5, 900]}


def opened(content, keep=False, fields=(), **options):
    content = content.encode() if isinstance(content, str) else content
    source = Upload("table.csv", content) if isinstance(content, bytes) else content
    return open_table(source, RULES, TableOptions(**options), keep=keep, fields=fields)


def read(content, **options):
    with opened(content, **options) as table:
        return table.read()


def values(content, **options):
    chunk = read(content, **options)
    assert chunk.problems == {}
    return {name: column.tolist() for name, column in chunk.values.items()}


def close_to(expected):
    return {name: pytest.approx(column) for name, column in expected.items()}


def workbook(fill):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        fill(book)
    return stream.getvalue()


def sheet_of(rows, book, name=None, top=0, left=0):
    sheet = book.add_worksheet(name)
    for index, row in enumerate(rows):
        sheet.write_row(top + index, left, row)
    return sheet


@pytest.fixture
def small_blocks(monkeypatch):
    monkeypatch.setattr("bearinglife.files.tables.table.BLOCK_ROWS", 28)


SAME_TABLE = {
    "clean": CLEAN,
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "gzip": gzip.compress(CLEAN.encode()),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "space after comma": CLEAN.replace(",", ", "),
    "last separator": CLEAN.replace("\n", ",\n"),
    "last separator in rows only": CLEAN.replace("\n", ",\n").replace("n,\n", "n\n"),
    "blank rows": CLEAN.replace("\n", "\n\n  \n,,,\n"),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "fenced": f"```csv\n{CLEAN}```\n",
    "titles": "Pumps, hall 3\nspeed,1500\n\n" + "remark\n" * 6 + CLEAN,
    "commented header": "# made by a script\n# " + CLEAN,
    "groups above": "Bearing,,Load,\n" + CLEAN,
    "units row": "designation,C,Fr,n\n-,kN,[N],1/min\n6205,14.8,2000,1500.5\n0608,3.45,12500.25,900\n",
    "quoted": '"designation","C[kN]","Fr","n"\n"6205","14.8","2,000","1,500.5"\n"0608","3.45","12,500.25","900"\n',
    "german": "DESIGNATION;C in kN;FR;Speed\n6205;14,8;2.000;1.500,5\n0608;3,45;12.500,25;900\n",
    "french": "designation;C (kN);Fr;n\n* 6205;14,8;2\u00a0000;1 500,5\n►0608;3,45;12\u202f500,25;900\n",
    "units in cells": "designation;C;Fr_N;n/rpm\n6205;14,8 kN;2 kN;1500,5\n0608;3450N;12500,25;15 r/s\n",
    "index column": ",designation,C [kN],Fr,n\n0,6205,1.48E+01,2000,1500.5\n1,0608,3.45,12500.25,９００\n",
    "aligned": "designation  C[kN]    Fr       n\n  6205  14.8      2000  1500.5 \n  0608  3.45  12500.25     900\n",
}


@pytest.mark.parametrize("name", SAME_TABLE)
def test_every_spelling_of_one_table_gives_the_same_values(name):
    assert values(SAME_TABLE[name]) == close_to(EXPECTED)


def test_latin_1_units_are_read_and_the_guess_is_told():
    with opened("nu [mm²/s];temperature [°F]\r\n20,5;212\r\n".encode("latin-1")) as table:
        assert table.head.values["temperature"] == pytest.approx([100])
        assert table.columns["nu"].unit == "mm²/s"
        assert "--encoding" in " ".join(table.notes)


def test_another_code_page_is_named():
    assert values("title,Fr\nНасос,1\n".encode("cp1251"), encoding="cp1251")["title"] == ["Насос"]


def test_a_unit_is_stated_or_assumed():
    with opened("C,C0 [N],Fr,Fa,f0\n9000,2,3 kN,4,5\n", unit=["Fa=lbf"]) as table:
        stated = {name: column.unit_stated for name, column in table.columns.items()}
        assert stated == {"C": False, "C0": True, "Fr": True, "Fa": True, "f0": True}
        assert "no unit stated, taken as N" in table.describe()[1]


@pytest.mark.parametrize("unit", [["C=kN", "Pu=kN"], ["C,Cu=kN"], ["C=kN,Cu=kN"], ["kN"], {"C": "kN", "Cu": "kN"}])
def test_forms_of_the_unit_option(unit):
    assert values("d,C,Pu,Fr [N]\n25,14,0.335,7\n", unit=unit) == close_to(
        {"d": [25], "C": [14000], "Cu": [335], "Fr": [7]}
    )


def test_a_conversion_leaves_no_hair():
    assert values("d [m],Fa [kN]\n0.035,0\n") == {"d": [35], "Fa": [0]}


def test_empty_cells_are_masked_and_the_case_fills_them():
    chunk = read("type,Fr,Fa\n,1,-\nthrust_ball,2,\nn/a,3,5\n")
    assert chunk.values["Fa"].tolist() == [None, None, 5]
    filled = chunk.filled({"Fa": 9.0, "type": "insert_ball", "n": 100.0})
    assert filled["Fa"].tolist() == [9, 9, 5]
    assert filled["type"].tolist() == ["insert_ball", "thrust_ball", "insert_ball"]
    assert filled["n"] == 100


@pytest.mark.parametrize("cell", ["abc", "ca. 5", "NaN", "inf", "#DIV/0!", "1.2.3", "5 mm", "10³", "1 2", "1/2", "3-4"])
def test_an_unreadable_cell_spoils_only_its_row(cell):
    chunk = read(f"Fr,n\n1.5,10\n{cell},20\n3,30\n")
    assert list(chunk.problems) == [1]
    assert cell in chunk.problems[1]
    np.testing.assert_array_equal(chunk.values["Fr"], [1.5, np.nan, 3])


def test_ragged_rows_and_open_quotes_are_flagged_with_their_lines():
    chunk = read('Fr,n,note\n1,10,"two\nlines"\n2,20\n\n3,30,a,b\n4,40,"open\n5,50,5" shaft\n6,60,x\n', keep=True)
    assert chunk.lines.tolist() == [2, 4, 6, 7, 8, 9]
    assert "2 cells" in chunk.problems[1]
    assert "'b' is left over" in chunk.problems[2]
    assert "not closed" in chunk.problems[3]
    np.testing.assert_array_equal(chunk.values["Fr"], [1, np.nan, np.nan, np.nan, 5, 6])
    assert chunk.original["note"].to_list()[::4] == ["two\nlines", '5" shaft']


def test_a_row_of_totals_is_not_data():
    assert list(read("step,Fr,n\na,1,10\nb,2,20\nTotal,3,30\n").problems) == [2]


@pytest.mark.parametrize("keep", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_no_row_is_lost_or_shifted_across_blocks(small_blocks, seed, keep):
    draw = random.Random(seed)
    end = draw.choice(["\n", "\r\n", "\r"])
    text, line, expected = f"Fr,note,n,more{end}", 2, []
    for row in range(1, 400):
        form, fault = draw.choices(
            [
                ("{0},x,{0}.5,y", False),
                ('{0},"a,""b""",{0}.5,', False),
                ('{0},"a' + end + 'b",{0}.5,y', False),
                ("{0},x,{0}.5", True),
                ("{0},x,{0}.5,y,z", True),
                ("{0},x,fast,y", True),
                ("", None),
            ],
            [120, 3, 3, 1, 1, 1, 1],
        )[0]
        text += form.format(row) + end
        expected += [] if fault is None else [(line, None if fault else row + 0.5)]
        line += 1 + form.count(end)
    with opened(text, keep=keep) as table:
        assert len(list(table.chunks())) > 10
        chunk = table.read()
    speeds = [None if row in chunk.problems else speed for row, speed in enumerate(chunk.values["n"].tolist())]
    assert list(zip(chunk.lines.tolist(), speeds, strict=True)) == expected


def test_a_late_cell_can_show_the_decimal_mark(small_blocks):
    assert values("Fr;n\n" + "1.500;7\n" * 200 + "2,5;7\n")["Fr"] == [1500] * 200 + [2.5]


def test_thousands_points_far_down_are_not_taken_for_decimals(small_blocks):
    assert values("Fr;n\n" + "2,5;7\n" * 100 + "1.500;7\n" + "3;7\n" * 100)["Fr"][100] == 1500


@pytest.mark.parametrize(
    ("text", "cause", "cure", "expected"),
    [
        ("Fr;n\n1.500;7\n", "--decimal", {"decimal": "comma"}, {"Fr": [1500], "n": [7]}),
        ('Fr,n\n"1,500",7\n', "--decimal", {"decimal": "comma"}, {"Fr": [1.5], "n": [7]}),
        ("Fr\tn\n1,500\t7\n", "--decimal", {"decimal": "point"}, {"Fr": [1500], "n": [7]}),
        ("C,Cr\n9,14800\n", "--map", {"map": ["C=Cr"]}, {"C": [14800]}),
        ("Fr [kg],n\n10,7\n", "--unit Fr=", {"unit": ["Fr=kgf"]}, {"Fr": [98.0665], "n": [7]}),
        ("Fr,n\nкН,об/мин\n2,7\n", "--unit Fr=", {"unit": ["Fr=kN", "n=rpm"]}, {"Fr": [2000], "n": [7]}),
        ("Loads in kN\nFr,n\n2,7\n", "--unit Fr=kN", {"unit": ["kN"]}, {"Fr": [2000], "n": [7]}),
        ("Load [lbf],\nFr,n\n2,7\n", "--unit Fr=N", {"unit": ["Fr=N"]}, {"Fr": [2], "n": [7]}),
        ("Fa [mm],Fr\n9,7\n", "--map Fa=", {"map": ["Fa="]}, {"Fr": [7]}),
        ("Kraft,Drehz\n9,7\n", "--map", {"map": {"Fr": "kraft"}}, {"Fr": [9]}),
    ],
)
def test_what_is_ambiguous_names_the_option_that_settles_it(text, cause, cure, expected):
    with pytest.raises(InputError, match=cause):
        read(text)
    assert values(text, **cure) == close_to(expected)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "is empty"),
        ("Fr,n\n", {}, "no rows"),
        (b"PAR1 and no more", {}, "damaged"),
        (b"PK\x03\x04 and no more", {}, "damaged"),
        (b"\x1f\x8b and no more", {}, "cannot be read"),
        (bytes(range(256)), {}, "not a table"),
        ('{"Fr": 1', {}, "not valid JSON"),
        (CLEAN, {"sheet": "Loads"}, "--sheet is for"),
        (CLEAN, {"encoding": "klingon"}, "not an encoding"),
        (CLEAN, {"unit": ["C=N"]}, "contradicts the header"),
        (CLEAN, {"unit": ["Fr=mm"]}, "converts to N"),
        (CLEAN, {"unit": ["Fa=kN"]}, "no column 'Fa'"),
        (CLEAN, {"map": ["Fa=Frr"]}, "Did you mean Fr"),
        (CLEAN, {"map": ["Fx9=Fr"]}, "no quantity Fx9"),
        (CLEAN, {"map": ["Fa"]}, "QUANTITY=COLUMN"),
        (CLEAN, {"map": ["Fa=Fr*"]}, "nor a formula"),
        (CLEAN, {"map": ["Fa=__import__('os')"]}, "nor a formula"),
        ({"Fr": [1, 2], "n": [1]}, {}, "differ in length"),
        (42, {}, "not int"),
    ],
)
def test_an_unusable_table_or_option_is_refused(content, options, message):
    with pytest.raises(InputError, match=message):
        read(content, **options)


def test_a_repeated_header_takes_the_first_and_says_so():
    text = "C,Pu,C\n18.5,1,9.25\n"
    with opened(text, keep=True) as table:
        assert table.head.values["C"] == [18.5]
        assert table.headers == ["C", "Pu", "C#2"]
        assert "C=C#2" in table.notes[0]
    assert values(text, map=["C=C#2"])["C"] == [9.25]


def test_the_unit_tells_a_width_from_a_rating():
    assert values("C [mm],Cr [kN]\n9,14\n") == {"C": [14000]}


def test_a_mapped_column_loses_its_own_meaning():
    assert values("Y1,Fr\n1.7,1\n", map=["Y=Y1"]) == {"Y2": [1.7], "Fr": [1]}


def test_fill_down_crosses_blocks_and_empty_takes_a_value_away(small_blocks):
    found = values("d,f0\n25,0.0\n" + ",14\n" * 99 + "30,0\n,12\n", fill_down=["d"], empty=["f0=0"])
    assert found == {"d": [25] * 100 + [30, 30], "f0": [None] + [14] * 99 + [None, 12]}


OPENFAST = """
Predictions were generated on 01-Jan-2024 at 10:00:00 using OpenFAST, compiled as a 64-bit application
 linked with  NWTC Subroutine Library; ElastoDyn

Description from the FAST input file: speed, Fr and Fa of a small turbine

Time      \tRotSpeed  \tShaftFy   \tShaftFz   \tShaftMy   \tPull
(s)       \t(rpm)     \t(kN)      \t(kN)      \t(kN-m)    \t(N)
    5.0000\t 1.200E+01\t 3.000E+00\t-4.000E+00\t 2.000E+00\t 5.000E+02
    5.0500\t-1.000E-02\t 5.000E+00\t 1.200E+01\t 1.000E+00\t 0.000E+00
"""


@pytest.mark.parametrize("text", [OPENFAST, OPENFAST.replace("\t", " ")])
def test_openfast_output_with_a_formula(text):
    options = {"map": ["Fr=sqrt(ShaftFy^2+ShaftFz^2)", "n=RotSpeed"], "fields": [TIMESTAMP]}
    assert values(text, **options) == close_to({"timestamp": [5, 5.05], "n": [12, -0.01], "Fr": [5000, 13000]})
    with opened(text, **options) as table:
        assert (table.format, table.columns["Fr"].unit) == ("openfast", "kN")


def test_a_formula_converts_mixed_units_first():
    assert values(OPENFAST, map=["Fr=ShaftFy+Pull"])["Fr"] == [3500, 5000]


@pytest.mark.parametrize("formula", ["ShaftMy/0.5", "ShaftFy+500", "1000*ShaftFy", "ShaftFy*ShaftFz"])
def test_a_formula_of_unclear_unit_asks_for_it(formula):
    with pytest.raises(InputError, match="--unit Fr=UNIT"):
        read(OPENFAST, map=[f"Fr={formula}"])


def test_a_formula_with_a_stated_unit_and_quoted_headers():
    assert values(OPENFAST, map=["Fr=ShaftMy/0.5"], unit=["Fr=kN"])["Fr"] == [4000, 2000]
    assert values("left side,b\n1,2\n", map=["Fr=`left side` - b"], unit=["kN"])["Fr"] == [-1000]


def test_a_formula_flags_rows_that_it_cannot_compute():
    chunk = read("a,b,n\n4,2,1\n4,0,1\n4,,1\n,,1\n", map=["Fr=a/b"])
    assert "no finite value" in chunk.problems[1]
    assert "b is empty" in chunk.problems[2]
    assert (chunk.values["Fr"][0], chunk.values["Fr"].mask.tolist()) == (2, [False, False, False, True])


# 2 and 13 March 2024, at 09:30 and 15:00 UTC.
MOMENTS = [datetime.datetime(2024, 3, *rest, tzinfo=datetime.UTC).timestamp() for rest in ((2, 9, 30), (13, 15, 0))]


@pytest.mark.parametrize(
    "cells",
    [
        ("2024-03-02 09:30:00", "2024-03-13T15:00:00.000"),
        ("2024-03-02T09:30:00Z", "2024-03-13T15:00:00Z"),
        ("2024-03-02T10:30:00+01:00", "2024-03-13T11:30:00-03:30"),
        ("02.03.2024 09:30", "13.03.2024 15:00"),
        ("2.3.24 9:30", "13.3.24 15:00"),
        ("02/03/2024 09:30:00", "13/03/2024 15:00:00"),
        ("3/2/2024 9:30 AM", "3/13/2024 3:00 PM"),
        ("2024/03/02 09:30", "2024/03/13 15:00"),
        ("2 Mar 2024 09:30", "13-Mar-24 15:00"),
        ("Sat, March 2nd, 2024 09:30", "13. März 2024 15:00"),
        ("20240302T093000", "20240313T150000"),
        (f"{MOMENTS[0]:.0f}", f"{MOMENTS[1]:.0f}"),
    ],
)
def test_date_spellings(cells):
    text = "Timestamp;Fr\n" + "".join(f"{cell};1\n" for cell in cells)
    assert values(text, fields=[TIMESTAMP])["timestamp"] == MOMENTS


def test_date_and_time_in_two_columns():
    text = "Date,Time,Fr\n2024-03-02,09:30:00,1\n2024-03-13,15:00:00,1\n"
    assert values(text, fields=[TIMESTAMP])["timestamp"] == MOMENTS
    assert values(text, fields=[TIMESTAMP], map=["timestamp=Date+Time"])["timestamp"] == MOMENTS


def test_the_order_of_day_and_month_is_sought_to_the_end_or_asked_for(small_blocks):
    text = "date,Fr\n" + "02/03/2024 09:30,1\n" * 100
    assert values(text + "13/03/2024 15:00,1\n", fields=[TIMESTAMP])["timestamp"][-2:] == MOMENTS
    with pytest.raises(InputError, match="--dates"):
        read(text, fields=[TIMESTAMP])
    assert values(text, fields=[TIMESTAMP], dates="day-first")["timestamp"][0] == MOMENTS[0]


def test_spreadsheet_day_numbers_are_not_taken_for_seconds():
    text = "date,Fr\n45353.25,1\n45353.75,1\n"
    with pytest.raises(InputError, match="--unit timestamp=d"):
        read(text, fields=[TIMESTAMP])
    assert np.diff(values(text, fields=[TIMESTAMP], unit=["timestamp=d"])["timestamp"]) == [12 * 3600]


def test_an_impossible_date_spoils_its_row():
    chunk = read("date,Fr\n2024-02-28,1\n2024-02-30,1\n2024-03-01,1\n", fields=[TIMESTAMP])
    assert list(chunk.problems) == [1]


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [("span [min]\n90\n", "h", [1.5]), ("span\n1:30\n36:00:00\n", "h", [1.5, 36]), ("span\n30 %\n", "%", [30])],
)
def test_a_field_takes_the_first_unit_that_fits(text, unit, expected):
    with opened(text, fields=[Field("span", units=("h", "%"))]) as table:
        assert table.columns["span"].base_unit == unit
        assert table.head.values["span"].tolist() == pytest.approx(expected)


ROWS = [["designation", "C [kN]", "Fr", "n"], [6205, 14.8, 2000, "1.500,5"], ["0608", "3,45", 12500.25, 900]]


def test_a_workbook_with_notes_first_and_the_table_set_off():
    content = workbook(lambda book: (sheet_of([["Read me"]], book), sheet_of(ROWS, book, "Loads", top=2, left=1)))
    assert values(content) == close_to(EXPECTED)
    assert read(content).lines.tolist() == [4, 5]


def test_two_sheets_with_tables_need_a_choice():
    content = workbook(lambda book: (sheet_of(ROWS, book, "A"), sheet_of([["Fr", "n"], [1e-12, 2]], book, "B")))
    with pytest.raises(InputError, match="--sheet"):
        read(content)
    assert values(content, sheet="b") == values(content, sheet="2") == {"Fr": [1e-12], "n": [2]}


def test_a_true_number_is_not_respelled_by_its_neighbours():
    content = workbook(lambda book: sheet_of([["Fr"], [1.234], ["2,5"], ["1.234"]], book))
    assert values(content)["Fr"] == [1.234, 2.5, 1234]


def test_errors_percentages_merged_cells_and_times_of_a_sheet():
    def fill(book):
        sheet = sheet_of([["d", "Fa", "reliability", "date", "span"], [None, 5], [None], [30]], book, left=1)
        sheet.merge_range(1, 1, 2, 1, 25)
        sheet.write_formula(2, 2, "=1/0", None, "#DIV/0!")
        sheet.write_formula(3, 2, "=1+1", None, "")
        sheet.write(1, 3, 0.95, book.add_format({"num_format": "0.0%"}))
        sheet.write(1, 4, datetime.datetime(2024, 3, 2, 9, 30), book.add_format({"num_format": "dd/mm/yy hh:mm"}))
        sheet.write(1, 5, 1.5, book.add_format({"num_format": "[h]:mm"}))

    chunk = read(workbook(fill), fields=[TIMESTAMP, Field("span", units=("h",))])
    assert chunk.values["d"].tolist() == [25, 25, 30]
    assert [chunk.values[name][0] for name in ("reliability", "timestamp", "span")] == [95, MOMENTS[0], 36]
    assert "#DIV/0!" in chunk.problems[1]
    assert "never calculated" in chunk.problems[2]


def test_frames_mappings_rows_and_parquet(tmp_path, small_blocks):
    columns = {"designation": [6205, "0608"], "C [kN]": np.array([14.8, 3.45]), "Fr": ["2 kN", 12500.25]}
    columns["n"] = (1500.5, 900)
    frame = pl.DataFrame(EXPECTED, strict=False)
    frame.write_parquet(tmp_path / "odd[1].bin")
    for source in (columns, frame, frame.lazy(), frame.to_dicts(), tmp_path / "odd[1].bin"):
        assert values(source) == close_to(EXPECTED)
    assert values({"Fr": np.arange(50)})["Fr"] == list(range(50))


def test_typed_timestamps():
    moments = pl.Series([int(moment) * 1000 for moment in MOMENTS]).cast(pl.Datetime("ms", "Europe/Berlin"))
    assert values(pl.DataFrame({"date": moments}), fields=[TIMESTAMP])["timestamp"] == MOMENTS


def test_a_row_of_data_is_not_taken_for_a_better_header():
    assert values("Fr,tag,hall,line\n1,u,v,w\n2,x,y,z\n3,x,y,z\n") == {"Fr": [1, 2, 3]}


def test_the_settings_of_a_logger_are_skipped_and_told():
    with opened("speed,channels\n1500,3\n\nFr,Fa,n\n1,2,3\n") as table:
        assert list(table.columns) == ["Fr", "Fa", "n"]
        assert "'1500 | 3'" in table.notes[0]


@pytest.mark.parametrize("second", ["Fr [N],n\n", "n,Fr [kN]\n", "Fr,Fa,n\n", "N,rpm\n"])
def test_a_second_table_stops_the_run(second):
    with pytest.raises(InputError, match=r"Line 5 .* second table"):
        read(f"Fr [kN],n\n1,2\n3,4\n\n{second}5,6\n")


def test_a_repeated_header_row_is_a_bad_row():
    assert read("Fr,n\n1,2\n3,4\nFr,n\n5,6\n").problems == {2: "the row repeats the header; remove it"}


def test_a_file_without_a_header_does_not_lose_its_first_row():
    assert values("5,2\n3,4\n", map=["Fr=#1"]) == {"Fr": [5, 3]}
    with pytest.raises(InputError, match="no header"):
        read("1,2\n3,4\n", map=["Fr=#1"])


def test_a_step_called_average_is_no_total():
    assert values("step,Fr\nlight,1\naverage,2\nheavy,3\n") == {"Fr": [1, 2, 3]}


def test_opening_reads_only_the_start_of_a_file(monkeypatch, small_blocks):
    monkeypatch.setattr("bearinglife.files.tables.delimited._SNIFFED_BYTES", 100)
    with opened(b"Fr,n\n" + b"1,2\n" * 1000 + b"\xff,2\n", encoding="utf-8") as table:
        assert len(table.head) < 100
        with pytest.raises(InputError, match="not utf-8"):
            table.read()
