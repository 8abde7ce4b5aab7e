"""Decoding, matching and formatting of text, shared by every layer."""

import codecs
import contextlib
import locale
import math
import re
import unicodedata
import warnings
from collections.abc import Iterable

from bearinglife.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
WESTERN = "bearinglife.western"  # a codec error handler: each byte that is not UTF-8 counts as Windows-1252


def _as_western(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    byte = bytes(error.object[error.start : error.start + 1])
    return byte.decode("cp1252", "replace"), error.start + 1


codecs.register_error(WESTERN, _as_western)


def marked_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, where the start of a file shows it by a byte-order mark or by its zero bytes."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 40:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def decode(data: bytes, name: str = "") -> str:
    """The text of a case or rule file, without the marks that editors and copying leave in it.

    A named file whose code page had to be guessed, and looks wrongly guessed, gives a warning.
    """
    marked = marked_encoding(data[:4096])
    for encoding in [marked] if marked else ["utf-8", locale.getencoding()]:
        with contextlib.suppress(UnicodeDecodeError, LookupError):
            text = data.decode(encoding)
            break
    else:
        if marked:
            raise InputError(f"the file is cut short or is not {marked} text; save it as UTF-8")
        text = data.decode("utf-8", WESTERN)
        if name and re.search(r"[^\0-\x7f]{3}", text):
            message = f"{name} is not UTF-8 and was read as Windows-1252. If its text looks wrong, save it as UTF-8."
            warnings.warn(message, UnicodeWarning, stacklevel=2)
    text = re.sub("\r\n?", "\n", re.sub("[\u00a0\u202f]", " ", text.lstrip("\ufeff").rstrip("\x1a\0")))
    return re.sub(r"^```\w*$", "", text, flags=re.M)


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


def shell_word(text: str) -> str:
    """An argument as it can be pasted into a shell. The quotes are double, since cmd.exe honours no others."""
    if re.fullmatch(r"(?!#)[\w#+=:./-]+", text):
        return text
    return '"' + text.replace('"', '\\"') + '"'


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
