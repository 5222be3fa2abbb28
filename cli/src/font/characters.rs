//! Which characters go into the font.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use anyhow::{Context, Result, bail, ensure};

/// What u8g2 can address, less its end markers.
const ADDRESSABLE: RangeInclusive<char> = ' '..='\u{FFFE}';

/// The union of `literal` and `ranges`, or with neither, all that the typeface `has`.
pub fn select(
    literal: Option<&str>,
    ranges: Option<&str>,
    has: impl Fn(char) -> bool,
) -> Result<BTreeSet<char>> {
    let ranges = match (literal, ranges) {
        (_, Some(list)) => list.split(',').map(parse_range).collect::<Result<_>>()?,
        (Some(_), None) => Vec::new(),
        (None, None) => vec![ADDRESSABLE],
    };
    let mut wanted: BTreeSet<char> = (ranges.into_iter().flatten())
        .filter(|&character| !character.is_control() && has(character))
        .collect();
    // Line ends come along with `--chars "$(cat list.txt)"`.
    for character in literal
        .unwrap_or_default()
        .chars()
        .filter(|c| !c.is_control())
    {
        let name = describe(character);
        ensure!(
            ADDRESSABLE.contains(&character),
            "a u8g2 font cannot hold {name}"
        );
        ensure!(has(character), "the typeface has no {name}");
        wanted.insert(character);
    }
    ensure!(
        !wanted.is_empty(),
        "no character of the typeface is selected"
    );
    Ok(wanted)
}

/// Names a character in a message.
pub fn describe(character: char) -> String {
    format!("{character:?} (U+{:04X})", u32::from(character))
}

fn parse_range(text: &str) -> Result<RangeInclusive<char>> {
    let parse = |digits: &str| {
        let digits = digits.trim().trim_start_matches("U+");
        let code = u16::from_str_radix(digits, 16).ok();
        code.and_then(|code| char::from_u32(code.into()))
            .with_context(|| {
                format!("--ranges: {text:?} is not like 20AC or 20-7E (hexadecimal, up to FFFF)")
            })
    };
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let (first, last) = (parse(first)?, parse(last)?);
    if first > last {
        bail!("--ranges: {text:?} runs backwards");
    }
    Ok(first..=last.min(*ADDRESSABLE.end()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn selected(literal: Option<&str>, ranges: Option<&str>) -> Result<String, String> {
        select(literal, ranges, |c| "-0123€".contains(c))
            .map(String::from_iter)
            .map_err(|error| error.to_string())
    }

    #[test]
    fn literals_and_ranges_add_up() {
        assert_eq!(selected(None, None).unwrap(), "-0123€");
        assert_eq!(selected(Some("3-0\n"), None).unwrap(), "-03");
        assert_eq!(selected(Some("€"), Some("32-39, U+30")).unwrap(), "023€");
    }

    #[test]
    fn a_bad_selection_names_its_cause() {
        for (literal, ranges, cause) in [
            (Some("1£"), None, "no '£' (U+00A3)"),
            (Some("🍋"), None, "cannot hold"),
            (Some(""), None, "no character"),
            (None, Some("400-4FF"), "no character"),
            (None, Some("39-30"), "backwards"),
            (None, Some("30-"), "is not like"),
            (None, Some("1F34B"), "up to FFFF"),
        ] {
            let message = selected(literal, ranges).unwrap_err();
            assert!(message.contains(cause), "{message}");
        }
    }
}
