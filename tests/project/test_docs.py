"""Runs the commands, files and Python of the README and the docs, and the example in each command's help.

In a `console` block each `$` line is run and the lines below it must appear in its output, in order; `...` stands for
anything, and `# exit 1` names a status. A block that starts with `# file: NAME` is saved under that name.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from bearinglife.cli.application import COMMANDS, help_examples
from paths import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
NAMES = [name for names in COMMANDS.values() for name in names]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.S | re.M)


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "110")
    return tmp_path


def shell(line, cli):
    """The status and output of a command line: in this process where that is possible, which is far quicker."""
    words = list(shlex.shlex(line, posix=True, punctuation_chars=True))
    if words[0] == "bearinglife" and not {"|", ">", "<", "&&", ";", ">>"} & set(words):
        status, out, err = cli(*shlex.split(line, comments=True)[1:])
        return status, out, err
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(line, shell=True, capture_output=True, encoding="utf-8", env=os.environ | {"PATH": path})
    return done.returncode, done.stdout, done.stderr


def assert_shows(expected, out, err):
    streams = [" ".join(stream.split()) for stream in (out, err)]
    for piece in filter(None, (" ".join(piece.split()) for line in expected for piece in line.split("..."))):
        holder = next((number for number, stream in enumerate(streams) if piece in stream), None)
        assert holder is not None, f"{piece!r} is not, or not in this order, in:\n{out}{err}"
        streams[holder] = streams[holder].split(piece, 1)[1]


def run_console(block, cli, monkeypatch):
    for entry in re.split(r"^\$ ", block.replace("\\\n", " "), flags=re.M)[1:]:
        line, *expected = entry.splitlines()
        if setting := re.fullmatch(r"export (\w+)=(\S+)", line):
            monkeypatch.setenv(setting[1], shell(f"echo {setting[2]}", cli)[1].strip())
            continue
        status, out, err = shell(line, cli)
        assert status == int((re.findall(r"# exit (\d)", line) or [0])[0]), f"{line}\n{out}{err}"
        assert_shows(expected, out, err)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_does_what_it_says(page, scratch, cli, monkeypatch):
    namespace = {"__name__": "__main__"}
    for language, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if named := re.match(r"# file: (\S+)\n", block):
            (scratch / named[1]).parent.mkdir(parents=True, exist_ok=True)
            (scratch / named[1]).write_text(block[named.end() :], encoding="utf-8")
        elif language == "console":
            run_console(block, cli, monkeypatch)
        elif language == "python":
            exec(compile(block, str(page), "exec"), namespace)
    assert_links_hold(page)


def assert_links_hold(page):
    for target, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", BLOCK.sub("", page.read_text("utf-8"))):
        linked = page.parent / target if target else page
        assert linked.exists(), f"{page.name} links to {target}"
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


@pytest.mark.parametrize("name", NAMES)
def test_the_help_of_a_command_has_an_example_that_runs(name, scratch, cli):
    assert "Example: bearinglife " in cli(name, "--help").out
    example = help_examples()[name]
    assert f"bearinglife {name}" in example
    if name != "serve":  # it runs until it is stopped
        status, _, err = shell(example, cli)
        assert status == 0, err
