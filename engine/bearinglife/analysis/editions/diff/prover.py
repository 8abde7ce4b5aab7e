"""Puts questions to SymPy in a child process, which is stopped when an answer takes too long."""

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from bearinglife.rules.model import Node

SECONDS_EACH = 5.0
SECONDS_IN_ALL = 30.0
_SECONDS_TO_START = 60.0


class Question(NamedTuple):
    old: Node
    new: Node
    is_condition: bool
    signs: Mapping[str, str]  # positive or nonnegative, for the quantities whose range says so


class Answer(NamedTuple):
    verdict: str  # equal, different, unknown or out_of_time
    relation: str = ""  # what turns the old into the new, as in `× bm`


class Prover:
    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._answers: dict[tuple[Node, Node], Answer] = {}
        self._seconds_left = SECONDS_IN_ALL

    def ask(self, question: Question) -> Answer:
        key = question.old, question.new
        if key not in self._answers and self._seconds_left > 0:
            if self._process is None:
                self._start()
            started = time.monotonic()
            self._answers[key] = self._exchange(question, min(SECONDS_EACH, self._seconds_left))
            self._seconds_left -= time.monotonic() - started
        return self._answers.get(key, Answer("out_of_time"))

    def _start(self) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "bearinglife.analysis.editions.diff.algebra"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        )
        # Importing SymPy is not counted against the first question.
        if self._exchange(Question(Node("pi"), Node("pi"), False, {}), _SECONDS_TO_START).verdict != "equal":
            self._seconds_left = 0

    def _exchange(self, question: Question, seconds: float) -> Answer:
        if (process := self._process) is None:
            return Answer("out_of_time")
        assert process.stdin and process.stdout
        timer = threading.Timer(seconds, process.kill)
        timer.start()
        try:
            pickle.dump(question, process.stdin)
            process.stdin.flush()
            found: Answer = pickle.load(process.stdout)
            return found
        except (EOFError, OSError, pickle.UnpicklingError):
            self.close()
            return Answer("out_of_time")
        finally:
            timer.cancel()

    def close(self) -> None:
        if self._process:
            self._process.kill()
            with suppress(OSError):
                self._process.__exit__(None, None, None)
            self._process = None
