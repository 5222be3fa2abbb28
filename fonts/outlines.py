#!/usr/bin/env python3
"""Regenerates the numerals, currency signs and icons. See fonts/README.md.

fonts/src/numeral/outlines.rs describes the format.
"""

import argparse
import math
import struct
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import pathops
import uharfbuzz as hb

DATA = Path(__file__).resolve().parent / "data"

NUMERALS = "0123456789.,'’%+-–×/:ABCDEFGHIJKLMNOPQRSTUVWXYZeiklprtzčł$¢£¥€₩₪₫₱₴₸₹₺₽฿"
# The signs that the numerals cannot spell, by the name of their file.
SIGNS = {
    "all": "Lekë",
    "azn": "₼",
    "crc": "₡",
    "kes": "Ksh",
    "mkd": "ден.",
    "ngn": "₦",
    "pkr": "Rs",
    "rsd": "дин.",
    "rub": "руб.",
    "uah": "грн",
}
ARABIC_SIGNS = {
    "aed": "د.إ.",
    "bhd": "د.ب.",
    "dzd": "د.ج.",
    "egp": "ج.م.",
    "iqd": "د.ع.",
    "irr": "ریال",
    "jod": "د.أ.",
    "kwd": "د.ك.",
    "mad": "د.م.",
    "omr": "ر.ع.",
    "qar": "ر.ق.",
    "sar": "ر.س.",
    "tnd": "د.ت.",
}
# Each icon's file, and its character in Font Awesome's solid style.
ICONS = {
    "card": "\uf09d",
    "cow": "\uf6c8",
    "fish": "\uf578",
    "frozen": "\uf2dc",
    "heart": "\uf004",
    "organic": "\uf06c",
    "recycle": "\uf1b8",
    "spicy": "\uf816",
    "star": "\uf005",
    "tag": "\uf02b",
    "tick": "\uf00c",
    "vegan": "\uf4d8",
    "warning": "\uf071",
    "wheat": "\ue2cd",
}
STRUCK_ICONS = {"gluten-free": "wheat"}

# The height of a flat digit, in the stored units. A sign's are coarser, so that a word fits.
DIGIT_HEIGHT = 1024
SIGN_COARSENESS = 4
# Added to y, so that it is never negative.
DEPTH = 512
COORDINATE_BITS = 11


class Point(NamedTuple):
    x: float
    y: float
    is_control: bool = False


class Cell(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


Contours = list[list[Point]]


def typeface(path: Path) -> hb.Font:
    return hb.Font(hb.Face(path.read_bytes()))


def shaped(font: hb.Font, text: str) -> pathops.Path:
    """The text as a desktop would set it: joined, kerned and in its own direction."""
    buffer = hb.Buffer()
    buffer.add_str(text)
    buffer.guess_segment_properties()
    hb.shape(font, buffer)
    line, x = pathops.Path(), 0
    for info, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        if info.codepoint == 0:
            raise SystemExit(f"the typeface lacks a letter of {text!r}")
        glyph = pathops.Path()
        font.draw_glyph_with_pen(info.codepoint, glyph.getPen())
        line.addPath(glyph.transform(1, 0, 0, 1, x + place.x_offset, place.y_offset))
        x += place.x_advance
    return line


def merged(path: pathops.Path) -> pathops.Path:
    """Without overlaps, which the even-odd rule would leave white."""
    return pathops.simplify(path)


def struck(path: pathops.Path) -> pathops.Path:
    """With a bar from the top left to the bottom right."""
    left, bottom, right, top = path.bounds
    reach, bar = (right - left) * 0.08, pathops.Path()
    bar.moveTo(left, top - reach)
    bar.lineTo(left + reach, top)
    bar.lineTo(right, bottom + reach)
    bar.lineTo(right - reach, bottom)
    bar.close()
    return pathops.op(path, bar, pathops.PathOp.UNION)


def contours(path: pathops.Path, scale: float) -> Contours:
    """Closed quadratic contours. As in TrueType, a point halfway between controls is implied."""
    found: Contours = []
    for verb, points in path:
        if verb == pathops.PathVerb.MOVE:
            found.append([])
        contour = found[-1]
        if verb == pathops.PathVerb.QUAD:
            control = Point(points[0][0], points[0][1], is_control=True)
            if len(contour) > 1 and contour[-2].is_control:
                before, joint = contour[-2:]
                halfway = ((before.x + control.x) / 2, (before.y + control.y) / 2)
                if max(abs(halfway[0] - joint.x), abs(halfway[1] - joint.y)) <= 0.5:
                    contour.pop()
            contour += [control, Point(*points[1])]
        elif verb == pathops.PathVerb.CLOSE:
            contour += [contour[0]] if contour[0] != contour[-1] else []
        else:
            [end] = points
            contour.append(Point(*end))
    return [[p._replace(x=p.x * scale, y=p.y * scale) for p in c] for c in found]


def cell_of(outline: Contours) -> Cell:
    """The box around the points, controls included."""
    xs, ys, _ = zip(*(point for contour in outline for point in contour), strict=True)
    return Cell(min(xs), min(ys), max(xs), max(ys))


def without_overshoot(outline: Contours) -> Contours:
    """Squeezes a round glyph to the height of a flat one, or it has a stray pixel or two."""

    def snapped(edge: float, line: float) -> float:
        return line if abs(edge - line) < DIGIT_HEIGHT / 32 else edge

    _, bottom, _, top = cell_of(outline)
    low, high = snapped(bottom, 0), snapped(top, DIGIT_HEIGHT)
    return [
        [p._replace(y=low + (p.y - bottom) * (high - low) / (top - bottom)) for p in c]
        for c in outline
    ]


def nearest(value: float) -> int:
    return int(math.copysign(math.floor(abs(value) + 0.5), value))


def write(name: str, glyphs: Iterable[tuple[str, Contours, Cell]]) -> None:
    index, points = [], b""
    for character, outline, cell in glyphs:
        left, bottom, right, top = map(nearest, cell)
        for contour in outline:
            for place, point in enumerate(contour):
                x, y = nearest(point.x) - left, nearest(point.y) + DEPTH
                if (x | y) >> COORDINATE_BITS:
                    raise SystemExit(f"{name}: {character!r} is too large")
                flags = (place == 0) | point.is_control << 1
                packed = x | y << COORDINATE_BITS | flags << 2 * COORDINATE_BITS
                points += packed.to_bytes(3, "little")
        entry = (ord(character), len(points), right - left, bottom, top)
        index.append(struct.pack("<5h", *entry))
    path = DATA / f"{name}.bin"
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(bytes([len(index)]) + b"".join(index) + points)


def write_numerals(font: hb.Font, baht_font: hb.Font, scale: float) -> None:
    def outline(character: str) -> Contours:
        source = baht_font if character == "฿" else font
        return without_overshoot(contours(shaped(source, character), scale))

    digit_cell = cell_of([c for digit in "0123456789" for c in outline(digit)])
    write(
        "numerals",
        (
            (c, outline(c), digit_cell if c.isdigit() else cell_of(outline(c)))
            for c in sorted(NUMERALS)
        ),
    )


def write_icon(name: str, path: pathops.Path) -> None:
    """Centres it in a square as high as a digit."""
    left, bottom, right, top = path.bounds
    side = max(right - left, top - bottom)
    across, up = (side - left - right) / 2, (side - bottom - top) / 2
    outline = contours(path.transform(1, 0, 0, 1, across, up), DIGIT_HEIGHT / side)
    # A control point may lie just outside the square.
    outline = [[p._replace(x=max(p.x, 0)) for p in contour] for contour in outline]
    write(f"icons/{name}", [("\0", outline, Cell(0, 0, DIGIT_HEIGHT, DIGIT_HEIGHT))])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("icons", type=Path, help="Font Awesome's fa-solid-900.ttf")
    parser.add_argument("--fonts", type=Path, default=Path("/usr/share/fonts"))
    arguments = parser.parse_args()
    latin, arabic, thai = (
        typeface(arguments.fonts / f"truetype/noto/NotoSans{script}-ExtraBold.ttf")
        for script in ("", "Arabic", "Thai")
    )
    scale = DIGIT_HEIGHT / shaped(latin, "1").bounds[3]
    write_numerals(latin, thai, scale)

    for font, signs in ((latin, SIGNS), (arabic, ARABIC_SIGNS)):
        for name, sign in signs.items():
            outline = contours(merged(shaped(font, sign)), scale / SIGN_COARSENESS)
            write(f"signs/{name}", [("\0", outline, cell_of(outline))])

    awesome = typeface(arguments.icons)
    icons = {name: merged(shaped(awesome, code)) for name, code in ICONS.items()}
    icons |= {name: struck(icons[plain]) for name, plain in STRUCK_ICONS.items()}
    for name, path in icons.items():
        write_icon(name, path)


if __name__ == "__main__":
    main()
