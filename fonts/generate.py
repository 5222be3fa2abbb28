#!/usr/bin/env python3
"""Regenerates everything in fonts/data. See fonts/README.md."""

import argparse
import subprocess
import unicodedata
from collections.abc import Iterator
from pathlib import Path

DATA = Path(__file__).resolve().parent / "data"
TEXT_SIZES = (10, 12, 14, 16, 20, 24, 32, 44)
SIZES = {"Regular": TEXT_SIZES, "Bold": (*TEXT_SIZES, 64)}
CJK_SIZES = (12, 14, 16, 20, 24, 32)
SIMPLIFIED_CHINESE_INDEX = 2

SCRIPTS = {
    # Beside ASCII and Latin-1: the letters of Windows-1252, and those of "zł" and "Kč".
    "latin": "20-7E,A1-A3,A5,A7,A9-AB,AE,B0-B3,B5,B7,BA-FF,10D,142,152-153,160-161,178,17D-17E,"
    "2013-2014,2018-201A,201C-201E,2022,2026,20A9-20AC,20B4,20B9-20BA,20BD,2122,212E",
    "latin_extended": "A4,A6,A8,AC,AF,B4,B6,B8-B9,100-17F,18F,192,1A0-1A1,1AF-1B0,1CD-1DC,"
    "218-21B,259,2BB-2BC,2C6-2C7,2D8-2DD,300-30C,31B,323,326-328,E3F,1E80-1E85,1E9E,1EA0-1EF9,"
    "2020-2021,2030,2032-2033,2039-203A,2044,20A1,20A6,20A8,20AD-20AE,20B1-20B2,20B5,20B8,20BC,"
    "20BE,2113,2116",
    "greek": "37E,384-3CE",
    "cyrillic": "400-45F,490-493,496-49B,4A2-4A3,4AE-4B3,4B6-4B7,4BA-4BB,4C0,4D8-4D9,4E2-4E3,"
    "4E8-4E9,4EE-4EF,2116",
}
CJK_SYMBOLS = (
    "203B,2103,25CB,25CE-25CF,2605-2606,3001-301F,3041-3096,309B-30FF,FF01-FF9F"
)


def ranges(text: str) -> Iterator[str]:
    """The characters that a --ranges argument names."""
    for part in text.split(","):
        first, _, last = part.partition("-")
        yield from map(chr, range(int(first, 16), int(last or first, 16) + 1))


def encoded(character: str, codec: str) -> bytes:
    return character.encode(codec, errors="ignore")


def common_cjk() -> str:
    """The Han of GB 2312, JIS X 0208 and Big5's first level, and the Hangul of KS X 1001."""
    han = (
        c
        for c in ranges("4E00-9FFF")
        if encoded(c, "gb2312")
        or encoded(c, "shift_jis")
        or b"\xa4" <= encoded(c, "big5") <= b"\xc6\x7e"
    )
    hangul = (c for c in ranges("AC00-D7A3") if len(encoded(c, "euc_kr")) == 2)
    return "".join([*han, *hangul])


def compositions(letters: str, marks: str) -> bytes:
    """Sorted triples of base, mark and the letter that they make, as big-endian UTF-16."""
    known = set(ranges(letters))
    bases = {unicodedata.normalize("NFD", letter)[0] for letter in known} | known
    triples = (
        base + mark + letter
        for base in sorted(bases)
        for mark in ranges(marks)
        if (letter := unicodedata.normalize("NFC", base + mark)) in known
    )
    return "".join(triples).encode("utf-16-be")


def cargo_run(*arguments: str | int | Path) -> None:
    command = [
        "cargo",
        "run",
        "--quiet",
        "--package",
        "shelfink-cli",
        *map(str, arguments),
    ]
    subprocess.run(command, check=True, cwd=DATA)


def font(typeface: Path, size: int, out: str, *options: str | int) -> None:
    cargo_run(
        "--", "font", typeface, "--size", size, "--out", f"{out}.u8g2font", *options
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fonts", type=Path, default=Path("/usr/share/fonts"))
    root: Path = parser.parse_args().fonts.resolve()
    noto = root / "truetype/noto"

    for script, selection in SCRIPTS.items():
        for weight, sizes in SIZES.items():
            for size in sizes:
                # At 24 px the autohinter halves the regular weight's horizontal strokes.
                hinting = "font" if (weight, size) == ("Regular", 24) else "auto"
                options = ("--ranges", selection, "--hinting", hinting)
                font(
                    noto / f"NotoSans-{weight}.ttf",
                    size,
                    f"{script}/{weight.lower()}-{size}",
                    *options,
                )
        (DATA / script / "accents.bin").write_bytes(compositions(selection, "300-328"))

    cjk = root / "opentype/noto/NotoSansCJK-Regular.ttc"
    cjk_options = ("--ranges", CJK_SYMBOLS, "--chars", common_cjk())
    for size in CJK_SIZES:
        font(
            cjk,
            size,
            f"cjk/regular-{size}",
            "--index",
            SIMPLIFIED_CHINESE_INDEX,
            *cjk_options,
        )
    (DATA / "cjk/accents.bin").write_bytes(compositions("3041-30FF", "3099-309A"))


if __name__ == "__main__":
    main()
