"""The project, installed outside the checkout, runs the README's main job."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from paths import ROOT

PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
OFFLINE = ["--quiet", "--no-deps", "--no-build-isolation", "--no-index"]


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def assert_installs_and_runs(source, folder):
    target = folder / "installed"
    run(*PIP, "install", *OFFLINE, "--target", target, source)
    shutil.copy(ROOT / "examples/6205.yaml", folder)
    outside = {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(target), "PYTHONUTF8": "1"}}
    script = next(target.glob("[bS]*/bearinglife*"))
    assert str(target) in run(script, "show", "iso281-2007", "L10", **outside)
    values = json.loads(run(script, "calc", "6205.yaml", "--json", **outside))["values"]
    assert values["C"] == pytest.approx(14000, rel=0.02)  # FAG's rating of the 6205
    assert values["Lnmh"] > 0
    run(script, "report", "6205.yaml", "-o", "sheet.html", **outside)
    assert "<math" in (folder / "sheet.html").read_text(encoding="utf-8")


def test_the_wheel_holds_one_package_with_all_its_files_and_runs(tmp_path):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, ROOT)
    (wheel,) = tmp_path.glob("*.whl")
    names = set(zipfile.ZipFile(wheel).namelist())
    assert {name.split("/")[0] for name in names if ".dist-info/" not in name} == {"bearinglife"}
    for folder, base in (("engine/bearinglife", "engine/bearinglife"), ("standards", ""), ("schemas", "")):
        files = [path for path in (ROOT / folder).rglob("*") if path.is_file() and path.suffix != ".pyc"]
        assert {f"bearinglife/{path.relative_to(ROOT / base).as_posix()}" for path in files} <= names
    assert_installs_and_runs(wheel, tmp_path)


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_an_install_from_a_git_url_runs(tmp_path):
    repository = tmp_path / "repository"
    for folder in ("engine", "standards", "schemas"):
        shutil.copytree(ROOT / folder, repository / folder)
    for file in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / file, repository)
    git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--no-verify", "-m", "Test"]):
        run(*git, *step)
    assert_installs_and_runs(f"git+{repository.as_uri()}", tmp_path)
