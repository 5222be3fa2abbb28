//! Currency signs and codes.

use std::{collections::HashMap, sync::LazyLock};

use shelfink_widgets::{Currency, Locale};

/// Signs in lower case, and the currencies that each may stand for. Model-written.
const SIGNS: [(&str, &str); 67] = [
    ("€ euro euros eura evra евро ευρώ", "EUR"),
    ("$", "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU BRL"),
    ("us$ u$s $us", "USD"),
    ("ca$ c$ $ca can$", "CAD"),
    ("au$ a$", "AUD"),
    ("nz$", "NZD"),
    ("hk$", "HKD"),
    ("s$ sg$", "SGD"),
    ("nt$", "TWD"),
    ("mx$", "MXN"),
    ("rd$", "DOP"),
    ("r$", "BRL"),
    ("£ ￡", "GBP"),
    ("e£ ج.م ج.م.", "EGP"),
    ("¥ ￥", "JPY CNY"),
    ("円 jp¥", "JPY"),
    ("cn¥ rmb", "CNY"),
    ("元", "CNY TWD"),
    ("₩ ￦ 원", "KRW"),
    ("kr kr.", "SEK NOK DKK ISK"),
    ("fr. sfr sfr.", "CHF"),
    ("zł zl", "PLN"),
    ("kč", "CZK"),
    ("ft", "HUF"),
    ("lei", "RON MDL"),
    ("лв лв.", "BGN"),
    ("дин дин. din din.", "RSD"),
    ("ден ден.", "MKD"),
    ("lekë lek", "ALL"),
    ("₽ руб руб.", "RUB"),
    ("р р.", "RUB BYN"),
    ("₴ грн грн.", "UAH"),
    ("₸ тг", "KZT"),
    ("₺ tl", "TRY"),
    ("₼", "AZN"),
    ("₾", "GEL"),
    ("֏", "AMD"),
    ("₮", "MNT"),
    ("₹", "INR"),
    ("rs rs. ₨", "INR PKR LKR NPR MUR"),
    ("৳ tk tk.", "BDT"),
    ("₪ ש\"ח ש״ח שח nis", "ILS"),
    ("﷼ ریال ريال", "SAR IRR QAR OMR YER"),
    ("ر.س ر.س. \u{20c1}", "SAR"),
    ("د.إ د.إ.", "AED"),
    ("د.ك د.ك. kd", "KWD"),
    ("د.م د.م.", "MAD"),
    ("dh dhs", "AED MAD"),
    ("؋", "AFN"),
    ("฿ บาท baht", "THB"),
    ("₫ đ vnđ", "VND"),
    ("₭", "LAK"),
    ("៛", "KHR"),
    ("rp rp.", "IDR"),
    ("rm", "MYR"),
    ("₱", "PHP"),
    ("₦", "NGN"),
    ("₵ gh₵", "GHS"),
    ("ksh", "KES"),
    ("tsh", "TZS"),
    ("fcfa cfa", "XOF XAF"),
    ("r", "ZAR"),
    ("s/ s/.", "PEN"),
    ("b/.", "PAB"),
    ("q", "GTQ"),
    ("₡", "CRC"),
    ("₲ gs.", "PYG"),
];

/// The same for hundredths.
const MINOR_SIGNS: [(&str, &str); 2] = [
    ("p pence", "GBP"),
    (
        "¢ ￠ c ct cent cents",
        "USD CAD AUD NZD EUR SGD HKD ZAR MXN",
    ),
];

/// Codes that are also words.
const WORDS: &str = "ALL BOB CUP GEL KGS MAD MOP PEN SOS TOP";

/// The table's signs in lower case, and the locales' other signs as they are written.
static CODES: LazyLock<HashMap<&str, String>> = LazyLock::new(|| {
    let mut table = HashMap::new();
    for (signs, codes) in SIGNS {
        table.extend(signs.split(' ').map(|sign| (sign, codes.to_owned())));
    }
    let mut others = HashMap::<_, String>::new();
    for locale in Locale::ALL {
        let (sign, currency) = (locale.sign(), locale.currency());
        if !table.contains_key(sign.to_lowercase().as_str()) {
            let codes = others.entry(sign).or_default();
            if !codes.contains(currency.code()) {
                *codes = format!("{codes} {currency}").trim().to_owned();
            }
        }
    }
    table.extend(others);
    table
});

fn minor_codes(sign: &str) -> Option<&'static str> {
    let is_among = |signs: &str| signs.split(' ').any(|own| own.eq_ignore_ascii_case(sign));
    // A capital P is the peso's or the pula's.
    let found = MINOR_SIGNS
        .iter()
        .find(|(signs, _)| is_among(signs) && sign != "P");
    found.map(|&(_, codes)| codes)
}

/// The codes that a sign may stand for, with spaces between them.
fn codes(sign: &str) -> Option<&'static str> {
    let major = CODES
        .get(sign)
        .or_else(|| CODES.get(sign.to_lowercase().as_str()));
    major.map(String::as_str).or_else(|| minor_codes(sign))
}

/// Whether Unicode has the character as a currency symbol.
pub fn is_symbol(c: char) -> bool {
    matches!(c, '$' | '¢'..='¥' | '\u{20a0}'..='\u{20cf}') || "֏؋৲৳૱௹฿៛﷼￠￡￥￦".contains(c)
}

/// Whether the text is a currency's sign or code.
pub fn is_sign(text: &str) -> bool {
    Currency::from_code(text).is_some() || (codes(text).is_some() && !is_minor(text))
}

/// Whether the text is the sign of a currency's hundredth, as in `85p`.
pub fn is_minor(text: &str) -> bool {
    minor_codes(text).is_some()
}

/// Whether the text is a currency and hardly anything else, as "cup", "ft" and "L" may be.
pub fn is_sure_sign(text: &str) -> bool {
    let is_used = |currency: Currency| {
        Locale::ALL
            .iter()
            .any(|locale| locale.currency().code() == currency.code())
    };
    match Currency::from_code(text) {
        Some(currency) => {
            text == currency.code() || (is_used(currency) && !WORDS.contains(currency.code()))
        }
        None => is_sign(text) && text != "ft" && (text.len() > 1 || text == "$"),
    }
}

/// Whether a sign or code can stand for `currency`.
pub fn allows(sign: &str, currency: Currency) -> bool {
    let code = currency.code();
    let is_local = |locale: &Locale| locale.sign() == sign && locale.currency().code() == code;
    sign.eq_ignore_ascii_case(code)
        || codes(sign).is_some_and(|codes| codes.contains(code))
        || Locale::ALL.iter().any(is_local)
}

/// The currency, if the sign or code can stand for only one.
pub fn named_by(sign: &str) -> Option<Currency> {
    Currency::from_code(sign).or_else(|| Currency::from_code(codes(sign)?))
}

/// Why a sign does not settle the currency.
pub fn why_unsettled(sign: &str) -> String {
    match codes(sign) {
        Some(codes) => format!(
            "may be in {}; say which with --currency or a currency column",
            codes.replace(' ', ", ")
        ),
        None => "is not a currency code such as EUR, nor a known sign".to_owned(),
    }
}
