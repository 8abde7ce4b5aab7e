"""Writes standards/index.json, which lets a message name the methods that take an input without loading them.

python tests/tools/index.py
"""

import json

import bearinglife
from bearinglife.rules import graph
from bearinglife.rules.finding import MANIFEST, STANDARDS
from bearinglife.rules.index import INDEX


def text():
    lines = []
    for manifest in sorted(STANDARDS.glob(f"*/{MANIFEST}")):
        rules = bearinglife.load(manifest)
        if not rules.is_part:
            quantities = rules.quantities.values()
            inputs = sorted(word for it in quantities if it.is_input for word in (it.name, *it.aliases))
            in_life = sorted(
                name for name in graph.behind_lives(rules) if rules.quantities[name].describes == "service"
            )
            lines.append(f' "{rules.id}": {json.dumps({"inputs": inputs, "in_life": in_life}, ensure_ascii=False)}')
    return "{\n" + ",\n".join(lines) + "\n}\n"


if __name__ == "__main__":
    INDEX.write_text(text(), encoding="utf-8")
