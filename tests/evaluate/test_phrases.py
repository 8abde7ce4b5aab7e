"""Messages keep their amounts as data."""

import pickle

import yaml

import bearinglife
from bearinglife.evaluate.phrases import amount_phrase, join, phrase
from bearinglife.present.terminal.result import with_units

OVERLOADED = {"type": "deep_groove_ball", "C": 14800, "C0": 7800, "f0": 14, "Fr": 22241, "Fa": 9000, "n": 1500}


def test_each_amount_is_converted_in_its_place():
    sizes = join(" and ", [amount_phrase(25.4, "mm"), amount_phrase(2.0, ""), amount_phrase(50.8, "mm")])
    text = pickle.loads(pickle.dumps(phrase("Sizes: ", sizes, ".")))
    assert with_units(bearinglife.load(), text, "si") == "Sizes: 25.4 mm and 2 and 50.8 mm."
    assert with_units(bearinglife.load(), text, "us") == "Sizes: 25.4 mm (1 in) and 2 and 50.8 mm (2 in)."


def test_text_that_only_looks_like_an_amount_is_left_alone():
    assert with_units(bearinglife.load(), "Fr = 1,500 N or Fr = 5 N", "us") == "Fr = 1,500 N or Fr = 5 N"


def test_the_dictionary_of_a_result_holds_plain_text():
    content = bearinglife.calculate(OVERLOADED).to_dict()
    assert content["warnings"]
    assert any(step["notes"] for step in content["steps"])
    yaml.safe_dump([content["warnings"], content["steps"]])
