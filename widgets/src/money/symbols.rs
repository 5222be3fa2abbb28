// Generated from Unicode CLDR 49 by widgets/locales/generate.py. Do not edit.
// The data is under the licence in widgets/locales/LICENSE-UNICODE.

use super::wording::Symbols;

pub(super) const INTERNATIONAL: Symbols = Symbols {
    hundred_grams: "100 g",
    kilogram: "kg",
    hundred_millilitres: "100 ml",
    centilitre: "cl",
    decilitre: "dl",
    litre: "l",
    metre: "m",
    square_metre: "m²",
    cubic_metre: "m³",
};

pub(super) const ARABIC: Symbols = Symbols {
    hundred_grams: "100 غرام",
    kilogram: "كغم",
    hundred_millilitres: "100 ملتر",
    centilitre: "سنتيلتر",
    decilitre: "ديسيلتر",
    litre: "لتر",
    metre: "متر",
    square_metre: "م²",
    cubic_metre: "م³",
};

pub(super) const CYRILLIC: Symbols = Symbols {
    hundred_grams: "100 г",
    kilogram: "кг",
    hundred_millilitres: "100 мл",
    centilitre: "сл",
    decilitre: "дл",
    litre: "л",
    metre: "м",
    square_metre: "м²",
    cubic_metre: "м³",
};

pub(super) const HAN: Symbols = Symbols {
    hundred_grams: "100 克",
    kilogram: "公斤",
    hundred_millilitres: "100 毫升",
    centilitre: "釐升",
    decilitre: "公合",
    litre: "升",
    metre: "公尺",
    square_metre: "平方公尺",
    cubic_metre: "立方公尺",
};

pub(super) const HEBREW: Symbols = Symbols {
    hundred_grams: "100 גר׳",
    kilogram: "ק״ג",
    hundred_millilitres: "100 מ״ל",
    centilitre: "סנטיליטר",
    decilitre: "דצ״ל",
    litre: "ל׳",
    metre: "מ׳",
    square_metre: "מ״ר",
    cubic_metre: "מ״ק",
};

pub(super) const PERSIAN: Symbols = Symbols {
    hundred_grams: "100 گرم",
    kilogram: "کیلوگرم",
    hundred_millilitres: "100 میلی\u{200c}لیتر",
    centilitre: "سانتی\u{200c}لیتر",
    decilitre: "دسی\u{200c}لیتر",
    litre: "لیتر",
    metre: "متر",
    square_metre: "متر مربع",
    cubic_metre: "متر مکعب",
};

pub(super) const THAI: Symbols = Symbols {
    hundred_grams: "100 ก.",
    kilogram: "กก.",
    hundred_millilitres: "100 มล.",
    centilitre: "ซล.",
    decilitre: "ดล.",
    litre: "ล.",
    metre: "ม.",
    square_metre: "ตร.ม.",
    cubic_metre: "ลบ.ม.",
};
