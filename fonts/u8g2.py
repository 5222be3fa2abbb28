"""Reads the glyphs of a u8g2 font, as `shelfink font` writes it."""

from collections.abc import Iterator
from dataclasses import dataclass

HEADER_BYTES = 23


@dataclass(frozen=True)
class Glyph:
    """Counted from the pen position, with y pointing up."""

    left: int
    bottom: int
    width: int
    height: int
    advance: int
    ink: frozenset[tuple[int, int]]


def read(font: bytes) -> dict[int, Glyph]:
    """The glyphs by their codes."""
    return {code: _decode(font, record) for code, record in _records(font)}


def _records(font: bytes) -> Iterator[tuple[int, bytes]]:
    at = HEADER_BYTES
    while length := font[at + 1]:
        yield font[at], font[at + 2 : at + length]
        at += length
    jump_table = HEADER_BYTES + int.from_bytes(font[21:23])
    at = jump_table + int.from_bytes(font[jump_table : jump_table + 2])
    while code := int.from_bytes(font[at : at + 2]):
        yield code, font[at + 3 : at + font[at + 2]]
        at += font[at + 2]


def _decode(font: bytes, record: bytes) -> Glyph:
    bits = int.from_bytes(record, "little")

    def take(count: int) -> int:
        nonlocal bits
        bits, value = divmod(bits, 1 << count)
        return value

    blank_bits, inked_bits, width_bits, height_bits, *signed_bits = font[2:9]
    width, height = take(width_bits), take(height_bits)
    left, bottom, advance = (take(count) - (1 << count) // 2 for count in signed_bits)
    pixels: list[bool] = []
    while len(pixels) < width * height:
        runs = [False] * take(blank_bits) + [True] * take(inked_bits)
        pixels += runs
        while take(1):
            pixels += runs
    ink = frozenset(
        (left + index % width, bottom + height - 1 - index // width)
        for index in range(width * height)
        if pixels[index]
    )
    return Glyph(left, bottom, width, height, advance, ink)
