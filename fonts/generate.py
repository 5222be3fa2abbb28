#!/usr/bin/env python3
"""Regenerates the bitmap fonts in fonts/data, or the named parts. See fonts/README.md."""

import argparse
import subprocess
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import u8g2
from pack import pack

DATA = Path(__file__).resolve().parent / "data"
NOTO = "truetype/noto"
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
SYMBOLS = (
    "25A0-25A1,25B2,25B6,25BA,25BC,25C0,25C4,25C6,25CB,25CF,2605-2606,2610-2611,2665,2713-2718,"
    "2744,2764,2794"
)
ARABIC_LETTERS = "621-63A,640-64A,671,679,67E,686,688,691,698,6A4,6A9,6AF,6BA,6BE,6C0-6C3,6CC,6D2-6D3,6D5"
ARABIC_OTHERS = "60B-60C,61B,61F,64B-655,660-66C,670,6D4,6F0-6F9,FDFC,FEF5-FEFC"
# Unicode encodes no form for these, or only some. Each borrows those that look the same.
BORROWED_FORMS = {
    "\u0640": {"final": "\u0640", "initial": "\u0640", "medial": "\u0640"},
    "\u06ba": {"initial": "\ufee7", "medial": "\ufee8"},
    "\u06c2": {"final": "\ufba5"},
    "\u06c3": {"final": "\ufe94"},
    "\u06d5": {"final": "\ufeea"},
}
FORMS = ("isolated", "final", "initial", "medial")
# In the order of `CLASSES` in src/shaping/bidi/class.rs. Any other class is the last, neutral.
BIDI_CLASSES = ("L", "R", "AL", "EN", "AN", "ES", "CS", "ET", "NSM", "BN")
EMBEDDING_CONTROLS = ("LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI")
# The em and the hinting of the cuts in which some letters would otherwise look alike.
LEGIBLE = {
    "arabic/regular-10": (13, "auto"),
    "arabic/regular-12": (13, "auto"),
    "arabic/bold-10": (12, "auto"),
    **{
        f"thai/{weight}-{size}": (max(size, 12), "font")
        for weight in ("regular", "bold")
        for size in (10, 12, 14)
    },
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
    with TemporaryDirectory() as folder:
        file = Path(folder, out.replace("/", "-"))
        cargo_run("--", "font", typeface, "--size", size, "--out", file, *options)
        (DATA / f"{out}.packed").write_bytes(pack(u8g2.read(file.read_bytes())))


def cut(typeface: Path, name: str, selection: str) -> None:
    """Every size and weight, of a typeface whose path has `{}` for the weight."""
    for weight, sizes in SIZES.items():
        for size in sizes:
            # At 24 px the autohinter halves the regular weight's horizontal strokes.
            hinting = "font" if (weight, size) == ("Regular", 24) else "auto"
            out = f"{name}/{weight.lower()}-{size}"
            em, hinting = LEGIBLE.get(out, (size, hinting))
            file = typeface.with_name(typeface.name.format(weight))
            font(file, em, out, "--ranges", selection, "--hinting", hinting)


def european(root: Path) -> None:
    for script, selection in SCRIPTS.items():
        cut(root / NOTO / "NotoSans-{}.ttf", script, selection)
        (DATA / script / "accents.bin").write_bytes(compositions(selection, "300-328"))


def cjk(root: Path) -> None:
    typeface = root / "opentype/noto/NotoSansCJK-Regular.ttc"
    options = ("--ranges", CJK_SYMBOLS, "--chars", common_cjk())
    for size in CJK_SIZES:
        index = ("--index", SIMPLIFIED_CHINESE_INDEX)
        font(typeface, size, f"cjk/regular-{size}", *index, *options)
    (DATA / "cjk/accents.bin").write_bytes(compositions("3041-30FF", "3099-309A"))


def symbols(root: Path) -> None:
    cut(root / NOTO / "NotoSansSymbols-{}.ttf", "arrows", "2190-2199")
    cut(root / NOTO / "NotoSansSymbols2-Regular.ttf", "symbols", SYMBOLS)


def hebrew(root: Path) -> None:
    selection = "5B0-5C3,5C7,5D0-5EA,5F0-5F4"
    cut(root / NOTO / "NotoSansHebrew-{}.ttf", "hebrew", selection)


def thai(root: Path) -> None:
    cut(root / NOTO / "NotoSansThai-{}.ttf", "thai", "E01-E5B")


def arabic_forms() -> dict[str, dict[str, str]]:
    """The presentation forms of each letter that has any."""
    forms = {letter: dict(own) for letter, own in BORROWED_FORMS.items()}
    for form in ranges("FB50-FBFF,FE80-FEF4"):
        match unicodedata.decomposition(form).split():
            case [kind, letter]:
                forms.setdefault(chr(int(letter, 16)), {})[kind.strip("<>")] = form
    # It joins, but Unicode has only its isolated form.
    del forms["\u0677"]
    return forms


def arabic(root: Path) -> None:
    forms = arabic_forms()
    joined = (
        f"{ord(form):X}"
        for letter in ranges(ARABIC_LETTERS)
        for kind, form in forms[letter].items()
        if kind != "isolated"
    )
    selection = ",".join((ARABIC_LETTERS, ARABIC_OTHERS, *joined))
    cut(root / NOTO / "NotoSansArabic-{}.ttf", "arabic", selection)
    rows = (
        letter + "".join(own.get(kind, "\0") for kind in FORMS)
        for letter, own in sorted(forms.items())
    )
    (DATA / "arabic/forms.bin").write_bytes("".join(rows).encode("utf-16-be"))
    subset = [
        *("/usr/bin/python3", "-m", "fontTools.subset"),
        str(root / NOTO / "NotoSansArabic-Regular.ttf"),
        f"--unicodes=20,200C-200D,{selection}",
        "--layout-features=init,medi,fina,rlig",
        # Leaves out the ligatures that are only a matter of style.
        "--no-layout-closure",
        "--no-hinting",
        f"--output-file={DATA.parent / 'tests/shaping/arabic.ttf'}",
    ]
    subprocess.run(subset, check=True)


def bidi(_: Path) -> None:
    """The first character of each range of one class, as big-endian UTF-16, and the class."""
    table = bytearray()
    for code in range(0x10000):
        name = unicodedata.bidirectional(chr(code))
        name = "BN" if name in EMBEDDING_CONTROLS else name
        index = BIDI_CLASSES.index(name) if name in BIDI_CLASSES else len(BIDI_CLASSES)
        # An unassigned character goes with the range before it.
        if name and (not table or table[-1] != index):
            table += code.to_bytes(2, "big") + bytes([index])
    (DATA / "bidi.bin").write_bytes(table)


PARTS = {
    part.__name__: part for part in (european, cjk, symbols, hebrew, arabic, thai, bidi)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--fonts", type=Path, default=Path("/usr/share/fonts"))
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    for name in arguments.parts or PARTS:
        PARTS[name](arguments.fonts.resolve())


if __name__ == "__main__":
    main()
