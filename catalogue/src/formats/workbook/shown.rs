//! What a spreadsheet shows with a number: a sign, a unit, or zeros in front.

use crate::values::number::without_exponent;

const PLACEHOLDERS: [char; 4] = ['0', '#', '?', '@'];

#[derive(Default)]
pub struct Shown {
    before: String,
    after: String,
    /// The number is padded with zeros to this many digits.
    digits: usize,
}

impl Shown {
    /// From a number format such as `0.00 [$€-407]`, `0.00 "zł"` or `000000`.
    pub fn from_format(code: &str) -> Self {
        // Where conditions pick the section, the last one is for ordinary numbers.
        let is_conditional = code.contains("[<") || code.contains("[>") || code.contains("[=");
        let code = code.replace("General", "#").replace("GENERAL", "#");
        let (mut shown, mut has_number, mut is_padded) = (Self::default(), false, true);
        let mut rest = code.chars().peekable();
        while let Some(c) = rest.next() {
            let mut until = |end| String::from_iter(rest.by_ref().take_while(|&c| c != end));
            let literal = match c {
                ';' if is_conditional => {
                    (shown, has_number) = (Self::default(), false);
                    continue;
                }
                ';' => break,
                '"' => until('"'),
                '[' => {
                    let tag = until(']');
                    let sign = tag.strip_prefix('$').and_then(|tag| tag.split('-').next());
                    sign.unwrap_or_default().to_owned()
                }
                '\\' => String::from_iter(rest.next()),
                // A blank as wide as the next character, or a filling of it.
                '_' | '*' => rest.next().map(|_| String::new()).unwrap_or_default(),
                '.' | ',' if rest.peek().is_some_and(|c| PLACEHOLDERS.contains(c)) => {
                    is_padded = false;
                    continue;
                }
                _ if PLACEHOLDERS.contains(&c) => {
                    // What stands among the digits is no sign.
                    is_padded &= c == '0' && !shown.after.starts_with(['E', 'e']);
                    shown.after.clear();
                    shown.digits += 1;
                    has_number = true;
                    continue;
                }
                _ => c.to_string(),
            };
            if has_number {
                &mut shown.after
            } else {
                &mut shown.before
            }
            .push_str(&literal);
        }
        shown.digits *= usize::from(is_padded);
        shown.tidied()
    }

    /// From the text that a number was shown as.
    pub fn from_text(text: &str) -> Self {
        let is_digit = |c: char| c.is_ascii_digit();
        let Some((start, end)) = text.find(is_digit).zip(text.rfind(is_digit)) else {
            return Self::default();
        };
        let number = &text[start..=end];
        let is_padded = number.starts_with('0') && number.chars().all(is_digit);
        let shown = Self {
            before: text[..start].to_owned(),
            after: text[end + 1..].to_owned(),
            digits: if is_padded { number.len() } else { 0 },
        };
        shown.tidied()
    }

    /// The currency's code in place of whatever sign is shown.
    pub fn in_currency(code: &str) -> Self {
        Self {
            after: format!(" {code}"),
            ..Self::default()
        }
    }

    /// Drops what only dresses the number, as in `2,-` and `(2)`.
    fn tidied(mut self) -> Self {
        let is_dress = |c: char| c.is_whitespace() || ".,-–—−+()".contains(c);
        for part in [&mut self.before, &mut self.after] {
            if part.chars().all(is_dress) {
                part.clear();
            }
        }
        self
    }

    pub fn is_dollar(&self) -> bool {
        [&self.before, &self.after]
            .iter()
            .any(|part| part.contains('$'))
    }

    /// The number with all its decimals, however few are shown.
    pub fn text(&self, number: f64) -> String {
        let is_percent = self.after.contains('%') || self.before.contains('%');
        let number = decimal(if is_percent { number * 100.0 } else { number });
        let is_whole = number.bytes().all(|byte| byte.is_ascii_digit());
        let digits = if is_whole { self.digits } else { 0 };
        format!("{}{number:0>digits$}{}", self.before, self.after)
    }
}

/// A spreadsheet's numbers have 15 digits. What follows those is binary noise: it holds
/// 1.1 × 3 as 3.3000000000000003, and takes that for 3.3.
pub fn decimal(number: f64) -> String {
    let sign = if number < 0.0 { "-" } else { "" };
    let scientific = format!("{:.14e}", number.abs());
    format!(
        "{sign}{}",
        without_exponent(&scientific).unwrap_or(scientific)
    )
}
