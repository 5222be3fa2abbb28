//! GS1 elements: pairs of application identifier and value.

use core::ops::RangeInclusive;

use super::{BarcodeError, gtin::check_digit};

/// Stands for the function character in data. UTF-8 never has this byte.
pub(super) const FNC1: u8 = 0xFF;

/// A value is a head of digits, then a tail of varying length. Either may be absent.
#[derive(Clone, Copy)]
enum Head {
    Digits(u8),
    /// Digits of which the last checks the others.
    Key(u8),
    /// YYMMDD, where day 00 means the month's end.
    Date,
}

/// Each with its greatest length. A tail may be empty only after a key.
#[derive(Clone, Copy)]
enum Tail {
    Number(u8),
    Text(u8),
}

use {
    Head::{Date, Digits, Key},
    Tail::{Number, Text},
};

const NO_HEAD: Head = Digits(0);
const NO_TAIL: Tail = Number(0);

/// The identifiers for trade items, prices and logistics, from the GS1 General Specifications.
const FORMATS: &[(RangeInclusive<u16>, Head, Tail)] = &[
    (0..=0, Key(18), NO_TAIL),
    (1..=2, Key(14), NO_TAIL),
    (10..=10, NO_HEAD, Text(20)),
    (11..=13, Date, NO_TAIL),
    (15..=17, Date, NO_TAIL),
    (20..=20, Digits(2), NO_TAIL),
    (21..=22, NO_HEAD, Text(20)),
    (30..=30, NO_HEAD, Number(8)),
    (37..=37, NO_HEAD, Number(8)),
    (90..=90, NO_HEAD, Text(30)),
    (91..=99, NO_HEAD, Text(90)),
    (235..=235, NO_HEAD, Text(28)),
    (240..=241, NO_HEAD, Text(30)),
    (242..=242, NO_HEAD, Number(6)),
    (243..=243, NO_HEAD, Text(20)),
    (250..=251, NO_HEAD, Text(30)),
    (253..=253, Key(13), Text(17)),
    (254..=254, NO_HEAD, Text(20)),
    (255..=255, Key(13), Number(12)),
    (400..=401, NO_HEAD, Text(30)),
    (402..=402, Key(17), NO_TAIL),
    (403..=403, NO_HEAD, Text(30)),
    (410..=417, Key(13), NO_TAIL),
    (420..=420, NO_HEAD, Text(20)),
    (421..=421, Digits(3), Text(9)),
    (422..=422, Digits(3), NO_TAIL),
    (424..=424, Digits(3), NO_TAIL),
    (426..=426, Digits(3), NO_TAIL),
    (427..=427, NO_HEAD, Text(3)),
    (3100..=3165, Digits(6), NO_TAIL),
    (3200..=3375, Digits(6), NO_TAIL),
    (3400..=3575, Digits(6), NO_TAIL),
    (3600..=3695, Digits(6), NO_TAIL),
    (3900..=3909, NO_HEAD, Number(15)),
    (3910..=3919, Digits(3), Number(15)),
    (3920..=3929, NO_HEAD, Number(15)),
    (3930..=3939, Digits(3), Number(15)),
    (3940..=3943, Digits(4), NO_TAIL),
    (3950..=3955, Digits(6), NO_TAIL),
    (7001..=7001, Digits(13), NO_TAIL),
    (7002..=7002, NO_HEAD, Text(30)),
    (8005..=8005, Digits(6), NO_TAIL),
    (8020..=8020, NO_HEAD, Text(25)),
    (8200..=8200, NO_HEAD, Text(70)),
];

/// Weights and sizes. The last digit counts decimals, and goes up to 5.
const MEASURES: RangeInclusive<u16> = 3100..=3699;

/// Checks that there are elements, and each one's identifier, length, characters, date and
/// check digit.
pub(super) fn check(elements: &[(&str, &str)]) -> Result<(), BarcodeError> {
    if elements.is_empty() {
        return Err(BarcodeError::Empty);
    }
    for (index, &(name, value)) in elements.iter().enumerate() {
        let (identifier, head, tail) =
            format(name).ok_or(BarcodeError::UnknownIdentifier { index })?;
        if elements[..index]
            .iter()
            .any(|&(earlier, _)| earlier == name)
        {
            let cause = "is given twice";
            return Err(BarcodeError::Element { identifier, cause });
        }
        check_value(identifier, head, tail, value.as_bytes())?;
    }
    Ok(())
}

/// The bytes that a symbol carries: an `FNC1` first, and another wherever a reader could not
/// otherwise tell that a value has ended.
pub(super) fn data(elements: &[(&str, &str)]) -> impl Iterator<Item = u8> {
    let mut open_ended = true;
    elements.iter().flat_map(move |&(name, value)| {
        let separator = open_ended.then_some(FNC1);
        let prefix = name.get(..2).and_then(|prefix| prefix.parse().ok());
        open_ended = !matches!(prefix, Some(0u8..=4 | 11..=20 | 31..=36 | 41));
        separator
            .into_iter()
            .chain(name.bytes())
            .chain(value.bytes())
    })
}

fn format(name: &str) -> Option<(u16, Head, Tail)> {
    let ([b'0'..=b'9', _] | [b'1'..=b'9', _, _, ..]) = name.as_bytes() else {
        return None;
    };
    let identifier = name.parse().ok()?;
    if MEASURES.contains(&identifier) && identifier % 10 > 5 {
        return None;
    }
    let &(_, head, tail) = FORMATS
        .iter()
        .find(|(range, ..)| range.contains(&identifier))?;
    Some((identifier, head, tail))
}

fn check_value(identifier: u16, head: Head, tail: Tail, value: &[u8]) -> Result<(), BarcodeError> {
    let fail = |cause| Err(BarcodeError::Element { identifier, cause });
    let head_len = match head {
        Digits(len) | Key(len) => len.into(),
        Date => 6,
    };
    let (Number(max_tail) | Text(max_tail)) = tail;
    let needs_tail = max_tail > 0 && !matches!(head, Key(_));
    if value.len() < head_len + usize::from(needs_tail) {
        return fail("is too short");
    }
    let (digits, rest) = value.split_at(head_len);
    let numeric = if matches!(tail, Number(_)) {
        value
    } else {
        digits
    };
    if !numeric.iter().all(u8::is_ascii_digit) {
        return fail("has something else where a digit must be");
    }
    if !rest.iter().all(is_allowed_in_text) {
        return fail("has a character that GS1 does not allow");
    }
    if rest.len() > max_tail.into() {
        return fail("is too long");
    }
    match (head, digits) {
        (Date, _) if !is_date(digits) => fail("is not a date as YYMMDD"),
        (Key(_), [payload @ .., found]) if *found != check_digit(payload) => {
            Err(BarcodeError::CheckDigit {
                identifier,
                expected: check_digit(payload) - b'0',
            })
        }
        _ => Ok(()),
    }
}

/// GS1's set of 82 characters.
fn is_allowed_in_text(byte: &u8) -> bool {
    matches!(byte, b'!' | b'"' | b'%'..=b'?' | b'A'..=b'Z' | b'_' | b'a'..=b'z')
}

fn is_date(digits: &[u8]) -> bool {
    let &[year, month, day] = digits.as_chunks().0 else {
        return false;
    };
    let number = |[tens, ones]: [u8; 2]| (tens - b'0') * 10 + (ones - b'0');
    let days = match number(month) {
        2 => 28 + u8::from(number(year) % 4 == 0),
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return false,
    };
    number(day) <= days
}
