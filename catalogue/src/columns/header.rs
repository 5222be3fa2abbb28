//! What a header says besides its name: a currency, or a unit.

use shelfink_widgets::Currency;

use crate::{
    spelling::narrowed,
    values::{currency, units},
};

/// Three capitals that stand beside a price and are no currency.
const NO_CODES: &str =
    "VAT GST TAX NET INC TTC IVA BTW KDV PDV DPH RRP MRP UVP PVP POS NEW OLD WEB";
const PER: [&str; 6] = ["/", " per ", "_per_", " pro ", " par ", " za "];

#[derive(Clone, Default)]
pub struct Header {
    /// Its words, without the currency.
    pub name: String,
    /// The `EUR` of `Price (EUR)`, `price_eur` or `Price in EUR`, or the `¢` of `Price (¢)`.
    pub sign: Option<String>,
    /// What stands where a currency would, and is not known.
    pub strange_sign: Option<String>,
    /// The name without its unit, and that unit, as in `Net weight (kg)`.
    pub measure: Option<(String, String)>,
    /// The `100 g` of `Price per 100 g`.
    pub per: Option<String>,
}

impl Header {
    pub fn parse(text: &str) -> Self {
        let text = narrowed(text);
        let bracketed = text.rsplit_once(['(', '[']).map(|(_, rest)| rest);
        let bracketed = bracketed.map(|rest| rest.trim_end_matches([')', ']']).trim());
        let words = text.split(|c: char| c.is_whitespace() || "_()[]/,".contains(c));
        let mut words: Vec<_> = words.filter(|word| !word.is_empty()).collect();

        let lower = text.to_lowercase();
        let per = PER.iter().find_map(|per| lower.rsplit_once(per));
        let per = per.and_then(|(_, rest)| rest.split(['(', ')', '[', ']']).next());
        let per = per.map(|base| base.trim().to_owned());

        let is_sign = |at: &usize| {
            let word = words[*at];
            let is_apart = bracketed == Some(word) || (*at > 0 && at + 1 == words.len());
            if currency::is_minor(word) {
                return bracketed == Some(word) || (is_apart && word.len() > 2) || word == "¢";
            }
            let is_plain = word.contains(currency::is_symbol) || is_capitals(word);
            let is_length = word.eq_ignore_ascii_case("ft") && bracketed != Some("Ft");
            (is_apart || is_plain) && currency::is_sure_sign(word) && !is_length
        };
        // A code beside a sign, as in `Price ($ CAD)`, says more than the sign.
        let signs = (0..words.len()).filter(is_sign);
        let place = signs.min_by_key(|&at| Currency::from_code(words[at]).is_none());
        let mut sign = place.map(|at| words.remove(at).to_owned());
        if sign.is_some() {
            words.pop_if(|word| matches!(*word, "in" | "en" | "em" | "u" | "w" | "v" | "i" | "в"));
        }
        let symbol = || {
            text.chars()
                .find(|&c| currency::is_symbol(c))
                .map(String::from)
        };
        sign = sign.or_else(symbol);
        let strange_sign = match sign {
            Some(_) => sign.take_if(|sign| !currency::is_sign(sign) && !currency::is_minor(sign)),
            None => bracketed
                .filter(|text| may_be_sign(text))
                .map(str::to_owned),
        };

        let measure = [2, 1].into_iter().find_map(|length| {
            let (name, unit) = words.split_at(words.len().checked_sub(length)?);
            let (name, unit) = (name.strip_suffix(&["in"]).unwrap_or(name), unit.join(" "));
            (!name.is_empty() && units::is_unit(&unit)).then(|| (name.join(" "), unit))
        });
        Self {
            name: words.join(" ").replace(currency::is_symbol, ""),
            sign,
            strange_sign,
            measure,
            per,
        }
    }
}

fn is_capitals(word: &str) -> bool {
    word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_uppercase())
}

fn may_be_sign(text: &str) -> bool {
    let is_foreign = !text.is_ascii() && text.chars().count() <= 4;
    let is_code = is_capitals(text) && !NO_CODES.contains(text);
    (is_foreign || is_code || currency::is_sign(text)) && !units::is_unit(text)
}
