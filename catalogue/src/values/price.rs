//! Amounts of money.

use shelfink_widgets::{Currency, Locale, Money, MoneyError, Word};

use super::{
    Storage, currency,
    number::{NOT_A_NUMBER, Notation, NumberError, Scale, Scientific, has_cents, is_numeric},
};

const MORE_THAN_AN_AMOUNT: &str = "has more in it than an amount and its currency";
const DASHES: [char; 4] = ['-', '−', '–', '—'];

/// Whether the text is a number, with at most a currency beside it.
pub fn is_amount(text: &str) -> bool {
    let sign = text.trim_matches(is_numeric);
    text.contains(|c: char| c.is_ascii_digit()) && (sign.is_empty() || currency::is_sure_sign(sign))
}

/// An amount as it is written, taken apart.
pub struct Written<'a> {
    number: String,
    storage: Storage,
    /// What stands before and after the number, such as `$` and `USD`.
    pub signs: Vec<&'a str>,
    /// Whether the number counts minor units, as that of `85p` does.
    is_minor: bool,
    /// It is to count minor units, and has the sign of major ones.
    is_at_odds: bool,
}

impl<'a> Written<'a> {
    pub fn split(text: &'a str, storage: Storage) -> Result<Self, String> {
        // A leading apostrophe keeps a spreadsheet from changing the cell.
        let text = text.strip_prefix('\'').unwrap_or(text);
        let is_digit = |c: char| c.is_ascii_digit();
        let (Some(mut start), Some(last)) = (text.find(is_digit), text.rfind(is_digit)) else {
            return Err(NOT_A_NUMBER.to_owned());
        };
        // The point is the number's in `$.99`, but the sign's in `Rs.99` and `S/.99`.
        if let Some(sign) = text[..start].strip_suffix(['.', ','])
            && !sign.ends_with(|c: char| c.is_alphabetic() || c == '/')
        {
            start = sign.len();
        }
        let (before, mut after) = (&text[..start], &text[last + 1..]);
        let mut number = text[start..=last].to_owned();

        // Shops write `2,-` for `2,00`.
        if let Some(rest) = after
            .strip_prefix(['.', ','])
            .filter(|rest| rest.starts_with(DASHES))
        {
            number.extend([&after[..1], "00"]);
            after = rest.trim_start_matches(DASHES);
        }
        if before.contains(DASHES) || after.trim_end().ends_with(DASHES) || before.starts_with('(')
        {
            return Err("is negative".to_owned());
        }
        // Right-to-left locales set marks of direction around a sign.
        let is_padding =
            |c: char| c.is_whitespace() || matches!(c, '\u{200e}' | '\u{200f}' | '\u{61c}');
        let signs = [before, after].map(|sign| sign.trim_matches(is_padding));
        let signs: Vec<_> = signs.into_iter().filter(|sign| !sign.is_empty()).collect();
        let is_minor = signs.iter().any(|sign| currency::is_minor(sign));
        // `C 25` is no quarter, and `£2p` is no tuppence.
        if is_minor && before.contains(|c| !is_padding(c) && c != '¢') {
            return Err(MORE_THAN_AN_AMOUNT.to_owned());
        }
        Ok(Self {
            number,
            storage,
            signs,
            is_minor,
            is_at_odds: false,
        })
    }

    /// Takes in what the column says: the sign in its header, and whether it counts minor units.
    pub fn under(mut self, sign: Option<&'a str>, is_minor: bool) -> Self {
        let is_major =
            |sign: &&str| sign.contains(currency::is_symbol) && !currency::is_minor(sign);
        self.is_at_odds = is_minor && self.signs.iter().any(is_major);
        self.is_minor |=
            is_minor || (self.signs.is_empty() && sign.is_some_and(currency::is_minor));
        self.signs.extend(sign);
        self
    }

    pub fn money(&self, currency: Currency, notation: &Notation) -> Result<Money, String> {
        if let Some(sign) = self
            .signs
            .iter()
            .find(|sign| !currency::allows(sign, currency))
        {
            return Err(if currency::is_sure_sign(sign) {
                format!("is not in the row's currency, {currency}")
            } else {
                MORE_THAN_AN_AMOUNT.to_owned()
            });
        }
        let storage = match Scientific::parse(&self.number) {
            Some(number) if self.storage == Storage::Text && self.number.contains(['e', 'E']) => {
                if !number.reaches(currency.decimals()) {
                    return Err("is in scientific notation, which may have lost digits".to_owned());
                }
                Storage::Number
            }
            _ => self.storage,
        };
        let plain = notation
            .plain(&self.number, storage, Scale::Money(currency))
            .map_err(|error| match error {
                NumberError::Malformed => NOT_A_NUMBER.to_owned(),
                NumberError::Ambiguous(cause) => cause,
            })?;
        if self.is_minor {
            let has_decimals = plain.contains('.') || has_cents(&self.number);
            let minor = plain
                .parse()
                .ok()
                .filter(|_| !has_decimals && !self.is_at_odds);
            let money = minor.map(|minor| Money::new(minor, currency));
            return money.ok_or_else(|| "is not a whole number of minor units".to_owned());
        }
        let money = Money::parse(&plain, currency).map_err(|error| match error {
            MoneyError::TooManyDecimals => format!(
                "has more decimals than the {} of {currency}, and a price is never rounded",
                currency.decimals()
            ),
            MoneyError::TooLarge => "is too large".to_owned(),
            _ => NOT_A_NUMBER.to_owned(),
        })?;
        if storage == Storage::Text && currency.decimals() < 3 && notation.may_shrink(&self.number)
        {
            return Err(
                "is ambiguous: the locale makes decimals of its last three digits, \
                        but other prices in the file seem to have thousands there"
                    .to_owned(),
            );
        }
        Ok(money)
    }
}

/// The count and the total of `3 for 5.00` or `3/5.00`, with "for" in any built-in language.
pub fn split_multi_buy(text: &str) -> Result<(u16, Written<'_>), String> {
    let malformed = || "is not an offer such as \"3 for 5.00\"".to_owned();
    let (count, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let count = count
        .parse()
        .ok()
        .filter(|&count| count >= 2)
        .ok_or_else(malformed)?;

    let rest = rest.trim_start();
    let total = rest.strip_prefix('/').or_else(|| {
        let (word, total) = rest.split_once(char::is_whitespace)?;
        let word = word.to_lowercase();
        let is_for = Locale::ALL
            .iter()
            .any(|locale| locale.word(Word::For) == word);
        is_for.then_some(total)
    });
    let total = Written::split(total.ok_or_else(malformed)?.trim_start(), Storage::Text)?;

    let may_be_a_count = total.number.parse().is_ok_and(|total: u16| total < count);
    if may_be_a_count && total.signs.is_empty() {
        return Err("is ambiguous: it may mean that some are free; \
                    write the total with its decimals or its currency"
            .to_owned());
    }
    Ok((count, total))
}
