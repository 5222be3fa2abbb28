//! Units as shops write them. The word lists are model-written.

use std::{collections::HashMap, sync::LazyLock};

use shelfink_widgets::{Locale, Unit, UnitBase};

use crate::spelling::loose_key;

/// A symbol that the widgets read, and other words for it.
const WORDS: [(&str, &str); 9] = [
    (
        "g",
        "gm gms grm grs gramo gramos grama gramas grammi grammo grammaa gramů гр грамм γρ גרם גר \
         غرام جرام غ جم گرم กรัม ก グラム 克 公克 그램",
    ),
    (
        "kg",
        "kgs kgm kilos kilogramm kilogramme kilogrammes kilogramo килограмм κιλό κιλά קילוגרם קג \
         קילו كغ كجم كيلو کیلوگرم กิโลกรัม กก キロ 千克 公斤 킬로그램",
    ),
    (
        "ml",
        "mls mililitro mililitros cc מיליליטר מל مل มิลลิลิตร มล 毫升",
    ),
    (
        "l",
        "lt lts lit litr litro litros litri litra литр λτ λίτρο ליטר لتر لیتر ลิตร リットル 升 公升 리터",
    ),
    (
        "m",
        "mtr mètre mètres metro metros metri metar metr lfm м метр מטר מטרים متر เมตร 米",
    ),
    ("m2", "mq м2 квм 平方米"),
    ("m3", "cbm м3"),
    ("gal", "gals"),
    (
        "item",
        "unit units unité unités stücke stueck stck einheit einheiten pce pces u ud uds un und unid \
         unidad unidades unidade pieza piezas pza pzas peça peças pz pezzo pezzi stuk stuks styk \
         stykk stykker styck kpl kappale kappaletta tk gab vnt szt sztuka sztuk sztuki ks kus kusy \
         kusů kom ko komad komada kos kosov db darab buc bucată bucăți copë adet ad ədəd dona штук \
         штука штуки бр броя брой ком дана τεμ τμχ τεμάχια יח יחידה יחידות قطعة قطع حبة عدد नग ชิ้น \
         อัน ฟอง cái chiếc buah biji butir piraso 個 個入 個入り 本 枚 个 件 只 入 개 개입 매",
    ),
];

static SYMBOLS: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
    let lists = WORDS.iter();
    let pairs = lists.flat_map(|&(symbol, words)| {
        words
            .split_whitespace()
            .map(move |word| (loose_key(word), symbol))
    });
    pairs.collect()
});

/// The unit of that name in the locale's country, and a name for it that the widgets read.
pub fn parse(name: &str, locale: &Locale) -> Option<(Unit, String)> {
    // The widgets fold only ASCII letters and spaces.
    let folded = name.to_lowercase().replace(char::is_whitespace, "");
    if let Ok(unit) = Unit::parse_in(&folded, locale) {
        return Some((unit, folded));
    }
    let is_word = !name.contains(['/', '+', ',']);
    let key = is_word.then(|| loose_key(name))?;
    let symbol = SYMBOLS.get(&key).map_or(key, |&symbol| symbol.to_owned());
    Some((Unit::parse_in(&symbol, locale).ok()?, symbol))
}

/// Reads `kg`, `per kg`, `/kg`, `1.00 kg` or `100 g`.
pub fn base(text: &str, locale: &Locale) -> Option<UnitBase> {
    let text = text.to_lowercase();
    let text = text
        .trim_start_matches("per")
        .trim_start_matches(['/', ' ']);
    let (number, name) = text.split_at(text.find(char::is_alphabetic)?);
    let number = match number.trim().split_once(['.', ',']) {
        Some((whole, "0" | "00")) => whole,
        _ => number.trim(),
    };
    let (_, name) = parse(name, locale)?;
    UnitBase::parse_in(&format!("{number}{name}"), locale).ok()
}

pub fn is_unit(name: &str) -> bool {
    parse(name, &Locale::EN_US).is_some()
}

pub fn is_base(text: &str) -> bool {
    base(text, &Locale::EN_US).is_some()
}
