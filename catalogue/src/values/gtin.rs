//! What stands in a barcode column, and what spreadsheets do to it.

use shelfink_widgets::{Gtin, GtinError};

use super::number::{Scientific, ungrouped, without_exponent};

const UPC_DIGITS: usize = 12;
pub const DESTROYED: &str = "has lost its last digits to a spreadsheet's scientific notation; \
                             format the column as text and export it again";

/// Whether the text is a long number that was cut to the likes of `4.00638E+12`.
pub fn is_destroyed(text: &str) -> bool {
    text.contains(['.', ',', '+'])
        && Scientific::parse(text).is_some_and(|number| !number.reaches(0))
}

pub enum Barcode {
    /// All zeros, which stock systems write for none.
    None,
    Plain(Gtin),
    /// Eight digits that are right both ways.
    Either {
        ean_8: Gtin,
        upc_e: Gtin,
    },
    /// A UPC-E, or a UPC that lost zeros, if the check digit does not agree by chance.
    Short(Form, Gtin),
    /// What a scale completes with a weight or a price, and then with the check digit.
    Scale,
    /// A code of the shop's own.
    Shop(String),
    /// A GTIN that is mistyped or damaged, and the cause.
    Wrong(String),
}

/// The ways in which a UPC can be short of twelve digits.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    UpcE,
    /// Most UPCs start with one zero, which a spreadsheet drops.
    Eleven,
    NineOrTen,
}

impl Form {
    fn of(digits: &str) -> Option<Self> {
        match digits.len() {
            8 if digits.starts_with('0') => Some(Self::UpcE),
            9 | 10 => Some(Self::NineOrTen),
            11 => Some(Self::Eleven),
            _ => None,
        }
    }

    fn expand(self, digits: &str) -> Option<Gtin> {
        match self {
            Self::UpcE => Gtin::from_upc_e(digits).ok(),
            _ => format!("{digits:0>UPC_DIGITS$}").parse().ok(),
        }
    }
}

/// For each [`Form`], how many of a column's codes fail as a UPC and how many pass.
#[derive(Clone, Copy, Default)]
pub struct Census([[u64; 2]; 3]);

impl Census {
    pub fn observe(&mut self, text: &str) {
        if let Some(digits) = digits(first_of_list(text).unwrap_or(text))
            && let Some(form) = Form::of(&digits)
            && digits.parse::<Gtin>().is_err()
            && !digits.bytes().all(|digit| digit == b'0')
        {
            self.0[form as usize][usize::from(form.expand(&digits).is_some())] += 1;
        }
    }

    /// One in ten of any numbers passes, so a few failures show that these are no UPCs.
    pub fn holds_upcs(&self, form: Form) -> bool {
        let [failed, passed] = self.0[form as usize];
        passed > 2 * failed
    }
}

/// The first of several barcodes in one cell.
pub fn first_of_list(text: &str) -> Option<&str> {
    let codes = text.split(|c: char| c.is_whitespace() || ",;|/".contains(c));
    let mut codes = codes.filter(|code| !code.is_empty());
    let is_long = |code: &str| code.len() >= 8 && code.bytes().all(|byte| byte.is_ascii_digit());
    let first = codes.next()?;
    (is_long(first) && codes.clone().any(is_long)).then_some(first)
}

/// The digits of a number, however a spreadsheet or a person has dressed them.
fn digits(text: &str) -> Option<String> {
    let text = text.strip_prefix('\'').unwrap_or(text);
    let as_float = || without_exponent(text).filter(|_| text.contains(['.', ',']));
    let mut digits = ungrouped(text)
        .or_else(as_float)
        .unwrap_or_else(|| text.to_owned());
    digits.retain(|c| !c.is_whitespace() && c != '-');
    digits
        .bytes()
        .all(|byte| byte.is_ascii_digit())
        .then_some(digits)
}

/// An item number without the `.0` or the no-break spaces that it got as a number.
pub fn undressed(sku: &str) -> String {
    let is_number = |text: &&str| text.len() > 3 && text.bytes().all(|byte| byte.is_ascii_digit());
    let whole = sku.strip_suffix(".0").filter(is_number).map(str::to_owned);
    let ungrouped = || ungrouped(sku).filter(|_| !sku.is_ascii());
    whole.or_else(ungrouped).unwrap_or_else(|| sku.to_owned())
}

/// Whether the text is a number for use inside a shop, with zeros where a scale writes.
pub fn is_scale_code(text: &str) -> bool {
    digits(text).is_some_and(|digits| {
        let is_in_store = digits.starts_with('2') || digits.starts_with("02");
        is_in_store
            && matches!(digits.len(), 12 | 13)
            && digits[..digits.len() - 1].ends_with("0000")
    })
}

pub fn parse(text: &str, census: &Census) -> Barcode {
    let text = text.strip_prefix('\'').unwrap_or(text);
    if is_destroyed(text) {
        return Barcode::Wrong(DESTROYED.to_owned());
    }
    let Some(digits) = digits(text) else {
        return Barcode::Shop(text.to_owned());
    };
    if digits.bytes().all(|digit| digit == b'0') {
        return Barcode::None;
    }
    let form = Form::of(&digits);
    let upc = form.and_then(|form| form.expand(&digits));
    match (
        digits.parse(),
        form.filter(|&form| census.holds_upcs(form)),
        upc,
    ) {
        (Ok(ean_8), _, Some(upc_e)) => Barcode::Either { ean_8, upc_e },
        (Ok(gtin), ..) => Barcode::Plain(gtin),
        (_, Some(form), Some(upc)) => Barcode::Short(form, upc),
        (_, Some(Form::Eleven), None) => Barcode::Wrong(
            "is a UPC without its first zero, and its check digit is wrong".to_owned(),
        ),
        (Err(GtinError::Length(_)), ..) if text.contains(['-', ' ']) => {
            Barcode::Shop(text.to_owned())
        }
        (Err(GtinError::Length(_)), ..) => Barcode::Shop(digits),
        _ if is_scale_code(text) && digits.ends_with('0') => Barcode::Scale,
        (Err(error), ..) => Barcode::Wrong(format!("is not a valid barcode: {error}")),
    }
}
