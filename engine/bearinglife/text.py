"""Decoding, matching and formatting of text, shared by every layer."""

import codecs
import math
import unicodedata
from collections.abc import Iterable

from bearinglife.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or the Western Windows code page."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if marked is None and b"\0" in data[:200]:
        marked = "utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            return data.decode(encoding).lstrip("\ufeff")
        except UnicodeDecodeError:
            continue
    raise InputError("the file is not text in a known encoding; save it as UTF-8")


def loose(name: str) -> str:
    """A name without what does not tell names apart: letter case, spaces, underscores and hyphens."""
    folded = unicodedata.normalize("NFKC", name).casefold()
    return "".join(character for character in folded if character not in "_-" and not character.isspace())


def suggestion(name: str, names: Iterable[str]) -> str:
    """A sentence, with a leading space, that offers the nearest name; empty when none is near."""
    import difflib

    by_loose = {loose(candidate): candidate for candidate in sorted(names)}
    nearest = difflib.get_close_matches(loose(name[:100]), by_loose, n=1, cutoff=0.6)
    return f" Did you mean {by_loose[nearest[0]]}?" if nearest else ""


def listing(words: Iterable[str], last: str = "and") -> str:
    *leading, final = words
    return f"{', '.join(leading)} {last} {final}" if leading else final


def figures(value: object, digits: int = 4) -> str:
    """A value with so many significant figures, and no exponent where an engineer would write none."""
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, int | float):
        return f"{len(value)} items" if isinstance(value, tuple) else str(value)
    if value == 0 or not math.isfinite(value):
        return f"{abs(value):g}" if value == 0 else f"{value:g}"
    if not 1e-5 <= abs(value) < 1e10:
        return f"{value:.{digits}g}".replace("e+", "e")
    rounded = float(f"{value:.{digits}g}")
    text = f"{rounded:.{max(0, digits - 1 - math.floor(math.log10(abs(rounded))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def printable(text: str) -> str:
    """Text in which control characters, such as terminal escapes, are shown and not obeyed."""
    if text.isprintable():
        return text
    return "".join(
        ascii(character)[1:-1] if unicodedata.category(character) == "Cc" and character not in "\n\t" else character
        for character in text
    )
