//! Lengths, colours, numbers and choices, as the numbers that the format stores.

use std::ops::RangeInclusive;

use shelfink_widgets::__private::format::{COLOR_BITS, length};

use crate::element::Entry;
use crate::error::Result;
use crate::vocabulary::{ALIGNS, COLOR_ROLES, COLORS};

/// Each unit, its code, and how many decimals that keeps.
const UNITS: [(&str, u16, u32); 5] = [
    ("px", length::PIXELS, 0),
    ("mm", length::TEN_MICROMETRES, 2),
    ("%", length::PERCENT, 0),
    ("em", length::EM_PERCENT, 2),
    ("", length::PIXELS, 0),
];

/// `text` in units of its last allowed decimal place.
pub(crate) fn decimal(text: &str, decimals: u32) -> Option<u32> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let digits = format!("{whole}{fraction:0<width$}", width = decimals as usize);
    let is_plain = !text.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    (is_plain && fraction.len() <= decimals as usize).then(|| digits.parse().ok())?
}

impl Entry {
    fn word(&self, text: &str) -> Self {
        Self {
            text: text.to_owned(),
            place: self.place,
        }
    }

    fn words(&self) -> Vec<Self> {
        self.text
            .split_whitespace()
            .map(|word| self.word(word))
            .collect()
    }

    pub fn choice(&self, kind: &str, names: &[&str]) -> Result<u16> {
        match names.iter().position(|&name| name == self.text) {
            Some(index) => Ok(index as u16),
            None => Err(self.place.unknown(kind, &self.text, names.iter().copied())),
        }
    }

    pub fn number(&self, range: RangeInclusive<u16>) -> Result<u16> {
        let number = self
            .text
            .parse()
            .ok()
            .filter(|number| range.contains(number));
        let (least, most) = range.into_inner();
        number.ok_or_else(|| {
            self.place.fault(format!(
                "`{}` is not a whole number from {least} to {most}",
                self.text
            ))
        })
    }

    pub fn percentage(&self) -> Result<u16> {
        self.word(self.text.trim_end_matches('%')).number(1..=100)
    }

    pub fn length(&self) -> Result<u16> {
        let read = |&(unit, code, decimals): &(&str, u16, u32)| {
            let count = decimal(self.text.strip_suffix(unit)?, decimals)?;
            (count < 1 << length::UNIT_SHIFT).then_some(code << length::UNIT_SHIFT | count as u16)
        };
        let help = r#"write whole pixels as 4, or "1.5mm" (up to 163), a whole "50%", or "0.5em""#;
        let fault = || {
            self.place
                .fault(format!("`{}` is not a length", self.text))
                .help(help)
        };
        UNITS.iter().find_map(read).ok_or_else(fault)
    }

    /// A length that limits something, and so is never stored as the 0 that means none.
    pub fn limit(&self) -> Result<u16> {
        Ok(Some(self.length()?)
            .filter(|&code| code != 0)
            .unwrap_or(length::PERCENT << length::UNIT_SHIFT))
    }

    /// One of `counts` lengths.
    pub fn lengths(&self, counts: &[usize], help: &str) -> Result<Vec<u16>> {
        let lengths = self
            .words()
            .iter()
            .map(Self::length)
            .collect::<Result<Vec<_>>>()?;
        match counts.contains(&lengths.len()) {
            true => Ok(lengths),
            false => Err(self
                .place
                .fault(format!("{} lengths make no sense here", lengths.len()))
                .help(help)),
        }
    }

    /// A colour and its fallbacks.
    pub fn colors(&self) -> Result<u16> {
        let mut codes = Vec::new();
        for word in self.words() {
            let role = COLOR_ROLES.iter().find(|(role, _)| *role == word.text);
            for color in role
                .map_or(word.text.as_str(), |(_, colors)| colors)
                .split(' ')
            {
                let known = COLORS.into_iter().chain(COLOR_ROLES.map(|(role, _)| role));
                let index = COLORS.iter().position(|&name| name == color);
                codes.push(
                    1 + index.ok_or_else(|| self.place.unknown("colour", color, known))? as u16,
                );
            }
        }
        if !(1..=4).contains(&codes.len()) {
            return Err(self
                .place
                .fault("name a colour, and up to three to fall back on"));
        }
        Ok(codes
            .iter()
            .rfold(0, |later, code| later << COLOR_BITS | code))
    }

    /// An alignment across, and perhaps one down.
    pub fn aligns(&self, usual_down: u16) -> Result<u16> {
        match &self.words()[..] {
            [across] => Ok(across.choice("alignment", &ALIGNS)? | usual_down << 2),
            [across, down] => {
                Ok(across.choice("alignment", &ALIGNS)? | down.choice("alignment", &ALIGNS)? << 2)
            }
            _ => Err(self
                .place
                .fault("give an alignment across, and perhaps one down")
                .help(r#"such as "end center""#)),
        }
    }

    pub fn rgb(&self) -> Result<[u8; 3]> {
        let digits = self
            .text
            .strip_prefix('#')
            .filter(|digits| digits.len() == 6);
        match digits
            .and_then(|digits| u32::from_str_radix(digits, 16).ok())
            .map(u32::to_be_bytes)
        {
            Some([_, red, green, blue]) => Ok([red, green, blue]),
            None => Err(self.place.fault(format!(
                "`{}` is not a colour such as \"#ff00ff\"",
                self.text
            ))),
        }
    }
}
