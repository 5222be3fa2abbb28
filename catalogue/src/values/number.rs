//! Numbers as people and programs write them.

use shelfink_widgets::{Currency, Locale};

use super::Storage;

pub const NOT_A_NUMBER: &str = "is not a number";
const SPACES: [char; 4] = [' ', '\u{a0}', '\u{2009}', '\u{202f}'];
const APOSTROPHES: [char; 2] = ['\'', '’'];

/// Whether the character can stand inside a number.
pub fn is_numeric(c: char) -> bool {
    c.is_ascii_digit() || matches!(c, '.' | ',') || SPACES.contains(&c) || APOSTROPHES.contains(&c)
}

/// Whether the text's last digits are two decimals, as a price's are.
pub fn has_cents(text: &str) -> bool {
    let is_sign = |c: char| !c.is_ascii_alphanumeric() || c.is_ascii_uppercase();
    let end = text.trim_end_matches(is_sign).as_bytes();
    matches!(end, [.., b'.' | b',', b'0'..=b'9', b'0'..=b'9'])
}

/// Which decimal marks the numbers in a column have, where that is beyond doubt.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Habits {
    point: bool,
    comma: bool,
    /// A number such as `0.460` shows that three decimals are usual.
    thousandths: bool,
    /// The mark of an amount such as `1,299`, whose last digit is no cent and no padding.
    thousands: Option<char>,
}

impl Habits {
    pub fn observe(&mut self, text: &str) {
        for number in text.split(|c| !is_numeric(c)) {
            let number = number.trim_matches(|c: char| !c.is_ascii_digit());
            if let Some(mark) = ambiguous_mark(number) {
                self.thousands = self
                    .thousands
                    .or(Some(mark).filter(|_| !number.ends_with('0')));
            } else if let Some((whole, mark, decimals)) = split_decimals(number) {
                if ungrouped(whole).is_some() {
                    self.point |= mark == '.';
                    self.comma |= mark == ',';
                    self.thousandths |= decimals.len() == 3;
                }
            } else if ungrouped(number).is_some() {
                // `1.234.567` leaves the comma for decimals.
                self.point |= number.contains(',');
                self.comma |= number.contains('.');
            }
        }
    }

    /// These habits, or failing any sure decimals, those of a column that is written alike.
    pub fn or(self, other: Self) -> Self {
        let thousands = self.thousands.or(other.thousands);
        Self {
            thousands,
            ..if self.point || self.comma {
                self
            } else {
                other
            }
        }
    }

    /// The decimal mark, if only one is in use.
    fn decimal_mark(self) -> Option<char> {
        (self.point != self.comma).then_some(if self.point { '.' } else { ',' })
    }
}

/// What a number measures, which tells how many decimals to expect.
#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Money(Currency),
    /// A pack may hold 2.250 kg, and hardly 2250 kg.
    LargeUnit,
    SmallUnit,
}

/// What is known of how a column writes numbers.
pub struct Notation {
    locale: Option<Locale>,
    habits: Habits,
}

pub enum NumberError {
    Malformed,
    /// It has two readings; the text gives them and the remedy.
    Ambiguous(String),
}

impl Notation {
    pub fn new(locale: Option<Locale>, habits: Habits) -> Self {
        Self { locale, habits }
    }

    /// The number as a plain decimal: a point, no grouping, and no zeros after the last decimal.
    pub fn plain(
        &self,
        number: &str,
        storage: Storage,
        scale: Scale,
    ) -> Result<String, NumberError> {
        let plain = match (storage, ambiguous_mark(number)) {
            (Storage::Number, _) => without_exponent(number),
            (_, Some(mark)) if !self.is_decimal_mark(mark, number, scale)? => ungrouped(number),
            _ => match split_decimals(number) {
                Some((whole, _, decimals)) => {
                    ungrouped(whole).map(|whole| format!("{whole}.{decimals}"))
                }
                None => ungrouped(number).filter(|_| !number.is_empty()),
            },
        };
        let plain = plain.ok_or(NumberError::Malformed)?;
        if !plain.contains('.') {
            return Ok(plain);
        }
        Ok(plain.trim_end_matches('0').trim_end_matches('.').to_owned())
    }

    /// Whether the locale would make 1.20 of `1,200` in a file that also has the likes of `1,299`,
    /// and no sure decimals to agree with it.
    pub fn may_shrink(&self, number: &str) -> bool {
        ambiguous_mark(number).is_some_and(|mark| {
            self.locale
                .is_some_and(|locale| locale.decimal_mark() == mark)
                && self.habits.thousands == Some(mark)
                && self.habits.decimal_mark() != Some(mark)
        })
    }

    /// Judges a number such as `1.234` by its column, then by the locale, then by its currency.
    /// The locale may have been chosen for the labels alone.
    fn is_decimal_mark(&self, mark: char, number: &str, scale: Scale) -> Result<bool, NumberError> {
        let is_known =
            |locale: &Locale| [locale.decimal_mark(), locale.group_mark()].contains(&mark);
        let by_locale = self
            .locale
            .filter(is_known)
            .map(|locale| mark == locale.decimal_mark());
        let habit = self.habits.decimal_mark();
        // Then both readings are whole cents, so a wrong one would pass unseen.
        let is_round = number.ends_with('0');
        let expects_decimals = match scale {
            Scale::Money(currency) => currency.decimals() >= 3,
            _ => scale == Scale::LargeUnit,
        };

        let verdict = match (habit.map(|habit| habit == mark), scale) {
            (Some(true), _) if self.habits.thousandths || expects_decimals => Some(true),
            (Some(true), Scale::Money(_)) if !is_round => Some(true),
            (Some(true), _) => by_locale.filter(|&is_decimal| is_decimal),
            (Some(false), _) if expects_decimals => by_locale.filter(|&is_decimal| !is_decimal),
            (Some(false), _) => (!is_round || by_locale != Some(true)).then_some(false),
            (None, Scale::LargeUnit) => by_locale.filter(|&is_decimal| is_decimal),
            (None, Scale::Money(currency)) => {
                by_locale.or_else(|| self.by_currency(mark, number, currency))
            }
            (None, Scale::SmallUnit) => by_locale,
        };
        verdict.ok_or_else(|| {
            let remedy = match (self.locale, habit) {
                (None, _) => "say how the file writes numbers with --locale".to_owned(),
                (Some(locale), _) if by_locale.is_none() => format!("the locale {locale} has no use for '{mark}'"),
                (Some(locale), Some(habit)) if habit != locale.decimal_mark() => format!(
                    "other numbers in the column have '{habit}' before their decimals, unlike the locale {locale}"
                ),
                _ => "write it with no mark between its thousands".to_owned(),
            };
            let (whole, decimal) = (number.replace(mark, ""), number.replace(mark, "."));
            NumberError::Ambiguous(format!("is ambiguous: it may be {whole} or the decimal {decimal}; {remedy}"))
        })
    }

    fn by_currency(&self, mark: char, number: &str, currency: Currency) -> Option<bool> {
        // A database may pad 980 yen to `980.000`, with the mark of its country.
        let pads_so =
            |locale: &Locale| locale.currency() == currency && locale.decimal_mark() == mark;
        let may_be_padded = || {
            number.ends_with("000")
                && self.habits.thousands != Some(mark)
                && Locale::ALL.iter().any(pads_so)
        };
        match currency.decimals() {
            0 if !may_be_padded() => Some(false),
            3 if mark == '.' => Some(true),
            _ => None,
        }
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The mark in a number such as `1.234`, which may group the digits or start the decimals.
fn ambiguous_mark(number: &str) -> Option<char> {
    let (whole, mark, decimals) = split_decimals(number)?;
    let could_be_grouped = is_digits(whole) && whole.len() <= 3 && !whole.starts_with('0');
    (could_be_grouped && decimals.len() == 3).then_some(mark)
}

/// Splits at the last point or comma, unless that mark recurs and so groups the digits.
fn split_decimals(number: &str) -> Option<(&str, char, &str)> {
    let (whole, decimals) = number.rsplit_once(['.', ','])?;
    let mark = number[whole.len()..].chars().next()?;
    (is_digits(decimals) && !whole.contains(mark)).then_some((whole, mark, decimals))
}

/// The digits of a whole number, if it is grouped in threes or the Indian way, or not at all.
pub fn ungrouped(whole: &str) -> Option<String> {
    let Some(mark) = whole.chars().find(|c| !c.is_ascii_digit()) else {
        return Some(if whole.is_empty() { "0" } else { whole }.to_owned());
    };
    let groups: Vec<_> = whole.split(mark).collect();
    let [first, middle @ .., last] = &groups[..] else {
        return None;
    };
    let fits = |size| first.len() <= size && middle.iter().all(|group| group.len() == size);
    let is_grouped = is_numeric(mark)
        && groups.iter().all(|group| is_digits(group))
        && !first.starts_with('0')
        && last.len() == 3
        && (fits(3) || (mark == ',' && fits(2)));
    is_grouped.then(|| groups.concat())
}

/// The parts of `1.5e3`, or of `1.5` with an exponent of zero.
pub struct Scientific<'a> {
    whole: &'a str,
    decimals: &'a str,
    exponent: i8,
}

impl<'a> Scientific<'a> {
    pub fn parse(number: &'a str) -> Option<Self> {
        let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
        let (whole, decimals) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        let exponent = exponent.parse().ok()?;
        let is_number = is_digits(whole) && (decimals.is_empty() || is_digits(decimals));
        is_number.then_some(Self {
            whole,
            decimals,
            exponent,
        })
    }

    /// Whether every digit is written out, down to this many decimals.
    pub fn reaches(&self, decimals: u8) -> bool {
        let needed = i16::from(self.exponent) + i16::from(decimals);
        self.decimals.len() >= usize::try_from(needed).unwrap_or(0)
    }
}

/// Writes out a number that may have an exponent, by moving its point.
pub fn without_exponent(number: &str) -> Option<String> {
    let number = Scientific::parse(number)?;
    let zeros = "0".repeat(number.exponent.unsigned_abs().into());
    let digits = [&zeros, number.whole, number.decimals, &zeros].concat();
    let point = (zeros.len() + number.whole.len()).checked_add_signed(number.exponent.into())?;
    let (whole, decimals) = digits.split_at_checked(point)?;
    let (whole, decimals) = (
        whole.trim_start_matches('0'),
        decimals.trim_end_matches('0'),
    );
    let point = if decimals.is_empty() { "" } else { "." };
    Some(format!("{whole:0>1}{point}{decimals}"))
}
