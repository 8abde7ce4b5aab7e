"""OpenFAST's binary output (.outb), read block by block.

The layout is that which reg_tests/lib/fast_io.py of the OpenFAST repository reads.
"""

import struct
from collections.abc import Collection, Iterator, Sequence
from typing import IO, Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from bearinglife.errors import InputError
from bearinglife.files.tables.heading import Heading, bare_unit, tidy
from bearinglife.files.tables.opening import File
from bearinglife.files.tables.source import Block

_WITH_TIMES, _EVEN_STEPS, _UNCOMPRESSED, _LONG_NAMES = _FORMAT_IDS = (1, 2, 3, 4)
_NAME_LENGTH = 10
_VALUES_PER_BLOCK = 2_000_000


def is_openfast_binary(file: File) -> bool:
    return len(file.start) > 1 and file.start[0] in _FORMAT_IDS and file.start[1] == 0


class OpenFastSource:
    format = "openfast"
    layout = "OpenFAST binary output"
    usual_mark: str | None = "."
    warnings: Sequence[tuple[str, str]] = ()

    def __init__(self, file: File, block_rows: int) -> None:
        self._file = file
        with file.open() as stream:
            self._read_header(stream)
            self._times_start = stream.tell()
        self._values_start = self._times_start + (4 * self._rows if self._format_id == _WITH_TIMES else 0)
        self._row_size = self._channels * self._value_type.itemsize
        if self._values_start + self._rows * self._row_size != file.size:
            raise self._damaged()
        self._block_rows = max(1, min(block_rows, _VALUES_PER_BLOCK // self._channels))

    @property
    def notes(self) -> list[str]:
        return []

    def blocks(self, wanted: Collection[int] | None, numeric: Collection[int], mark: str | None) -> Iterator[Block]:
        positions = range(self._channels + 1) if wanted is None else sorted(wanted)
        with self._file.open() as stream:
            for start in range(0, self._rows, self._block_rows):
                end = min(start + self._block_rows, self._rows)
                stream.seek(self._values_start + start * self._row_size)
                stored = self._array(stream, self._value_type, (end - start) * self._channels).reshape(end - start, -1)
                columns = {
                    str(position): self._channel(stored, position - 1) if position else self._times(stream, start, end)
                    for position in positions
                }
                yield Block(pl.DataFrame(columns), np.arange(start + 1, end + 1), end / self._rows)

    def _read_header(self, stream: IO[bytes]) -> None:
        (self._format_id,) = self._unpack(stream, "<h")
        (name_length,) = self._unpack(stream, "<h") if self._format_id == _LONG_NAMES else (_NAME_LENGTH,)
        # The time is not counted among the channels. Its two numbers are a scale and an offset, or a start and a step.
        self._channels, self._rows, *self._time_terms = self._unpack(stream, "<iidd")
        if min(self._channels, name_length) < 1 or self._rows < 0:
            raise self._damaged()
        self._value_type = np.dtype("<f8" if self._format_id == _UNCOMPRESSED else "<i2")
        if self._format_id != _UNCOMPRESSED:
            self._scales = self._array(stream, np.dtype("<f4"), self._channels).astype(float)
            self._offsets = self._array(stream, np.dtype("<f4"), self._channels).astype(float)
        (description_length,) = self._unpack(stream, "<i")
        self._bytes(stream, description_length)
        texts = self._array(stream, np.dtype(f"S{name_length}"), 2 * (self._channels + 1))
        words = [tidy(text.decode("latin-1")) for text in texts]
        self.heading = Heading(words[: self._channels + 1], [bare_unit(unit) for unit in words[self._channels + 1 :]])

    def _channel(self, stored: NDArray[Any], channel: int) -> Any:
        values = stored[:, channel].astype(float)
        if self._format_id == _UNCOMPRESSED:
            return values
        with np.errstate(all="ignore"):
            values -= self._offsets[channel]
            values /= self._scales[channel]
        # Zero lies between two stored steps, and would come back as a tiny load of either sign.
        if self._scales[channel] != 1:  # the scale of a constant channel, whose offset holds the value
            values[np.abs(stored[:, channel] - self._offsets[channel]) <= 0.5] = 0
        return values

    def _times(self, stream: IO[bytes], start: int, end: int) -> Any:
        if self._format_id != _WITH_TIMES:
            first, step = self._time_terms
            return first + step * np.arange(start, end)
        scale, offset = self._time_terms
        stream.seek(self._times_start + 4 * start)
        with np.errstate(all="ignore"):
            return (self._array(stream, np.dtype("<i4"), end - start) - offset) / scale

    def _unpack(self, stream: IO[bytes], layout: str) -> tuple[Any, ...]:
        return struct.unpack(layout, self._bytes(stream, struct.calcsize(layout)))

    def _array(self, stream: IO[bytes], dtype: np.dtype[Any], count: int) -> NDArray[Any]:
        return np.frombuffer(self._bytes(stream, count * dtype.itemsize), dtype)

    def _bytes(self, stream: IO[bytes], size: int) -> bytes:
        if not 0 <= size <= self._file.size - stream.tell():
            raise self._damaged()
        return stream.read(size)

    def _damaged(self) -> InputError:
        return InputError(
            f"{self._file.name} starts like OpenFAST's binary output, but is cut short or damaged: its size is not "
            "what its header says. Copy it again, or repeat the run."
        )
