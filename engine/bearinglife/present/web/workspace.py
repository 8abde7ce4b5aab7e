"""What a running server holds: the rule sets that it offers, the case that it opens on, and uploaded tables."""

import hashlib
import os
import re
import tomllib
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from bearinglife.analysis.rule_sets.inventory import rule_sets
from bearinglife.errors import InputError
from bearinglife.files.tables import Upload
from bearinglife.present.web.cases import as_typed
from bearinglife.rules import finding
from bearinglife.rules.loading import Standard, load, load_each
from bearinglife.rules.model import RuleSet
from bearinglife.text import listing

MAX_UPLOADS = 6


class Workspace:
    """A request names a rule set by its key here and a table by its digest, so that it can never name a path."""

    def __init__(self, case: Mapping[str, Any] | None = None, standard: Standard | Iterable[Standard] = None) -> None:
        settings = tomllib.loads((finding.STANDARDS / "page.toml").read_text(encoding="utf-8"))
        self.of_one_bearing = set(settings["of_one_bearing"])
        self._uploads: dict[str, Upload] = {}
        self._paths: dict[str, str | os.PathLike[str]] = {}
        self._offers: list[dict[str, Any]] = []
        at_hand = finding.available()
        family = finding.default_id().partition("-")[0]
        entries = rule_sets()
        editions = [entry for entry in reversed(entries) if entry["id"].startswith(family)]
        for entry in editions + [entry for entry in entries if entry not in editions]:
            if not entry.get("part"):
                self._offer(entry["id"], at_hand[entry["id"]], entry.get("title", ""), entry.get("error", ""))
        self._chosen = list(dict.fromkeys(self._key(rules) for rules in load_each(standard or [None])))
        self._case = as_typed(self.sets(self._chosen), case or settings["example"])

    def _offer(self, key: str, path: str | os.PathLike[str], title: str, error: str = "") -> None:
        self._paths[key] = path
        self._offers.append({"id": key, "title": title or key, "error": error})

    def _key(self, rules: RuleSet) -> str:
        path = rules.layers[-1].path
        key = next((key for key, other in self._paths.items() if os.path.realpath(other) == path), None)
        if key is None and finding.is_archived(Path(path)):
            key = Path(path).name
            self._offer(key, key, f"{rules.title}, version {rules.version}")
        elif key is None:
            key = rules.id if rules.id not in self._paths else f"{rules.id}-{len(self._paths)}"
            self._offer(key, path, rules.title)
        return key

    def start(self) -> dict[str, Any]:
        return {"rule_sets": self._offers, "standards": self._chosen, "case": self._case}

    def sets(self, keys: Iterable[str]) -> list[RuleSet]:
        """Loaded afresh, so that a variant may be edited while the page is open."""
        return [self._load(key) for key in list(keys) or self._chosen]

    def _load(self, key: str) -> RuleSet:
        if key in self._paths:
            return load(self._paths[key])
        name, _, version = key.rpartition("@")
        if name not in self._paths or not re.fullmatch(finding.VERSION, version):
            raise InputError(f"this page has no rule set {key[:60]}; it has {listing(self._paths)}.")
        return load(f"{self._paths[name]}@{version}")

    def keep(self, name: str, data: bytes) -> str:
        upload = Upload(PurePosixPath(name.replace("\\", "/")).name[:200] or "table", data)
        key = hashlib.sha256(upload.name.encode(errors="replace") + b"\0" + data).hexdigest()
        earlier = [item for item in self._uploads.items() if item[0] != key]
        self._uploads = dict([*earlier[1 - MAX_UPLOADS :], (key, upload)])
        return key

    def upload(self, key: str) -> Upload:
        if (upload := self._uploads.get(key)) is None:
            raise InputError("the server no longer holds that table; add it again.")
        return upload
