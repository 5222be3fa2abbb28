//! Days of the calendar.

use std::{fmt, str::FromStr};

use chrono::{Datelike, Local, NaiveDate};

use crate::{UnknownName, error::quoted};

/// A day of the calendar, parsed from and shown as `2026-12-31`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Day(NaiveDate);

impl Day {
    /// Today, in this computer's time zone.
    pub fn today() -> Self {
        Self(Local::now().date_naive())
    }

    fn new(year: u32, month: u32, day: u32) -> Option<Self> {
        NaiveDate::from_ymd_opt(year.try_into().ok()?, month, day).map(Self)
    }
}

impl FromStr for Day {
    type Err = UnknownName;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let day = text
            .parse()
            .ok()
            .filter(|_| text.len() == "2026-12-31".len());
        let unknown = || UnknownName(format!("{} is not a day such as 2026-12-31", quoted(text)));
        day.map(Self).ok_or_else(unknown)
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A date as a cell has it. A time after it does not count.
#[derive(Clone, Copy)]
pub enum Spelt {
    Plain(Day),
    /// `3/4/2026`, read day first and month first. At least one is a day.
    Slashed(Option<Day>, Option<Day>),
}

impl Spelt {
    /// Also reads `4 Mar 2026`, `March 4, 2026` and `20260304`, which is slower.
    pub fn parse_any(text: &str) -> Option<Self> {
        const FORMS: [&str; 5] = ["%d %B %Y", "%B %d, %Y", "%d-%B-%y", "%d-%B-%Y", "%Y%m%d"];
        let mut days = FORMS
            .iter()
            .filter_map(|form| NaiveDate::parse_from_str(text, form).ok());
        let mut named = || {
            days.find(|day| (1990..2200).contains(&day.year()) && text.len() >= "20260304".len())
        };
        Self::parse(text).or_else(|| named().map(|day| Self::Plain(Day(day))))
    }

    pub fn parse(text: &str) -> Option<Self> {
        const MARKS: [char; 3] = ['-', '/', '.'];
        let text = text.replace(". ", ".").replace(['年', '月'], "-");
        let date = text.split([' ', 'T', ',', '日']).next()?;
        let mut parts = date.splitn(4, MARKS);
        let [first, second, third] = [parts.next()?, parts.next()?, parts.next()?];
        let [a, b, c] = [
            first.parse().ok()?,
            second.parse().ok()?,
            third.parse().ok()?,
        ];
        let year = match (first.len(), third.len()) {
            (4, 1..=2) => return Day::new(a, b, c).map(Self::Plain),
            (1..=2, 2) => 2000 + c,
            (1..=2, 4) => c,
            _ => return None,
        };
        match (Day::new(year, b, a), Day::new(year, a, b)) {
            (day_first, _) if date.contains('.') => day_first.map(Self::Plain),
            (None, None) => None,
            (day_first, month_first) => Some(Self::Slashed(day_first, month_first)),
        }
    }
}

/// What dates with one reading show of the order in a file's others.
#[derive(Clone, Copy, Default)]
pub struct Order {
    day_first: bool,
    month_first: bool,
}

impl Order {
    pub fn observe(&mut self, text: &str) {
        if let Some(Spelt::Slashed(day_first, month_first)) = Spelt::parse(text) {
            self.day_first |= month_first.is_none();
            self.month_first |= day_first.is_none();
        }
    }

    pub fn is_day_first(self) -> Option<bool> {
        (self.day_first != self.month_first).then_some(self.day_first)
    }
}
