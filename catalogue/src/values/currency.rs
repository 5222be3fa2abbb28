//! Currency signs and codes.

use shelfink_widgets::{Currency, Locale};

/// Signs in lower case, and the currencies that each may stand for.
const SIGNS: [(&[&str], &str); 24] = [
    (&["€", "euro", "euros"], "EUR"),
    (
        &["$"],
        "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU BRL",
    ),
    (&["us$"], "USD"),
    (&["ca$", "c$"], "CAD"),
    (&["au$", "a$"], "AUD"),
    (&["nz$"], "NZD"),
    (&["hk$"], "HKD"),
    (&["r$"], "BRL"),
    (&["£"], "GBP"),
    (&["¥", "￥"], "JPY CNY"),
    (&["円"], "JPY"),
    (&["元"], "CNY TWD"),
    (&["₩", "￦", "원"], "KRW"),
    (&["kr", "kr."], "SEK NOK DKK ISK"),
    (&["fr.", "sfr", "sfr."], "CHF"),
    (&["zł"], "PLN"),
    (&["kč"], "CZK"),
    (&["ft"], "HUF"),
    (&["lei"], "RON MDL"),
    (&["₽", "руб", "руб."], "RUB"),
    (&["₴", "грн"], "UAH"),
    (&["₺", "tl"], "TRY"),
    (&["₹"], "INR"),
    (&["rs", "rs."], "INR PKR LKR NPR MUR"),
];

/// The codes that a sign or code may stand for, with spaces between them.
fn codes(sign: &str) -> Option<String> {
    if let Some(currency) = Currency::from_code(sign) {
        return Some(currency.code().to_owned());
    }
    let sign = sign.to_lowercase();
    let listed = SIGNS
        .iter()
        .find(|(signs, _)| signs.contains(&sign.as_str()));
    listed.map(|(_, codes)| (*codes).to_owned()).or_else(|| {
        let mut locales = Locale::ALL.iter();
        let locale = locales.find(|locale| locale.sign().to_lowercase() == sign)?;
        Some(locale.currency().code().to_owned())
    })
}

pub fn is_sign(text: &str) -> bool {
    codes(text).is_some()
}

/// In lower case, "cup", "kgs" and "ft" are words rather than currencies.
pub fn is_word(sign: &str) -> bool {
    let is_rare = |currency| {
        Locale::ALL
            .iter()
            .all(|locale| locale.currency() != currency)
    };
    sign == "ft"
        || Currency::from_code(sign)
            .is_some_and(|currency| sign != currency.code() && is_rare(currency))
}

/// Whether a sign or code can stand for `currency`.
pub fn allows(sign: &str, currency: Currency) -> bool {
    sign.eq_ignore_ascii_case(currency.code())
        || codes(sign).is_some_and(|codes| codes.split(' ').any(|code| code == currency.code()))
}

/// The currency, if the sign or code can stand for only one.
pub fn named_by(sign: &str) -> Option<Currency> {
    Currency::from_code(&codes(sign)?)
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

/// The name and the currency in a header such as `Price (EUR)`, `price_eur` or `Price in €`.
pub fn split_header(header: &str) -> Option<(&str, &str)> {
    let (name, sign) = header
        .trim_end_matches([')', ']'])
        .rsplit_once([' ', '_', '(', '[', '/'])?;
    let is_currency = is_sign(sign) && !is_word(sign) && !sign.eq_ignore_ascii_case("ft");
    let name = name.trim_end();
    is_currency.then(|| (name.strip_suffix(" in").unwrap_or(name), sign))
}
