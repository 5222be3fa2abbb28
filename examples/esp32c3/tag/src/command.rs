use core::num::NonZeroU32;

use crate::refusal::Refusal;

pub const HELP: &str = "\
help: price 1.79                 change the price
help: price 1.49; was 1.79       reduce it
help: name Oat drink; price 2.19; brand Example; quantity 1 l; gtin 2001234567893; currency EUR
help: card                       show the test card
help: status                     say what is on the glass, or waiting
help: sleep [SECONDS]            deep sleep, which drops this port
";

/// What a line asks for.
pub enum Command<'a> {
    Nothing,
    Help,
    Status,
    Card,
    Sleep {
        at_most_s: u32,
    },
    /// A new product or price, as yet unchecked.
    Fields(&'a str),
}

impl<'a> Command<'a> {
    pub fn parse(line: &'a str) -> Result<Self, Refusal> {
        let line = line.trim();
        let (word, rest) = line.split_once(' ').unwrap_or((line, ""));
        let is = |command: &str| word.eq_ignore_ascii_case(command);
        Ok(match rest.trim_start() {
            "" if word.is_empty() => Self::Nothing,
            "" if is("help") => Self::Help,
            "" if is("status") => Self::Status,
            "" if is("card") => Self::Card,
            "" if is("sleep") => Self::Sleep {
                at_most_s: u32::MAX,
            },
            seconds if is("sleep") => {
                let seconds: NonZeroU32 = seconds.parse().map_err(|_| Refusal::BadSeconds)?;
                Self::Sleep {
                    at_most_s: seconds.get(),
                }
            }
            _ => Self::Fields(line),
        })
    }
}
