"""The code keeps to its layers, and holds no bearing knowledge."""

import ast
import re
from pathlib import Path

import pytest

import bearinglife

PACKAGE = Path(bearinglife.__file__).parent
LAYERS = ["errors", "text", "rules", "evaluate", "files", "calculation", "analysis", "present", "cli"]


def nodes(path):
    return list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))


def modules(layer):
    return [*PACKAGE.glob(f"{layer}.py"), *(PACKAGE / layer).rglob("*.py")]


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    imported = {
        node.module.split(".")[1]
        for path in modules(layer)
        for node in nodes(path)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("bearinglife.")
    }
    assert modules(layer)
    assert imported <= set(LAYERS[: LAYERS.index(layer) + 1])


def test_no_bearing_type_or_edition_is_named_in_the_code():
    methods = [entry["id"] for entry in bearinglife.rule_sets() if not entry["part"]]
    pattern = re.compile(rf"\b({'|'.join([*methods, *bearinglife.load().quantities['type'].choices])})\b")
    for path in PACKAGE.rglob("*.py"):
        assert not pattern.findall(path.read_text(encoding="utf-8")), path


def test_each_public_name_can_be_imported():
    assert all(callable(getattr(bearinglife, name)) for name in bearinglife.__all__)
    assert set(bearinglife._HOMES) <= set(bearinglife.__all__)
