//! Which field a header stands for, and how surely.

use shelfink_widgets::{Locale, UnitBase};

use super::{header::Header, languages, systems::System};
use crate::{
    Field, Options,
    spelling::{key, place_in},
    values::{currency, units},
};

/// Whence a header has its meaning. Of two columns for one field, the lower source wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    /// The options name the column.
    Chosen,
    System,
    /// It is one of the field's own names.
    Usual,
    Language,
    /// It is one of the field's own names, and often means something else.
    Vague,
}

#[derive(Clone, Copy)]
pub struct Meaning {
    pub field: Field,
    pub source: Source,
    /// The header's place among those that the source has for the field.
    pub place: usize,
}

impl Meaning {
    /// The meaning of a header that is like a usual one, and so yields to that.
    fn weakened(self) -> Self {
        Self {
            source: self.source.max(Source::Language),
            ..self
        }
    }

    fn from(source: Source) -> impl Fn((Field, usize)) -> Self {
        move |(field, place)| Self {
            field,
            source,
            place,
        }
    }
}

/// What the header stands for under these options. Only they can give it several meanings.
pub fn meanings(text: &str, system: Option<&System>, options: &Options) -> Vec<Meaning> {
    let chosen = options.columns.iter();
    let chosen = chosen.filter(|(_, name)| !name.is_empty() && key(name) == key(text));
    let chosen = chosen.map(|&(field, _)| (field, 0));
    let chosen: Vec<_> = chosen.map(Meaning::from(Source::Chosen)).collect();
    if !chosen.is_empty() {
        return chosen;
    }
    let is_free = |meaning: &Meaning| options.header_of(meaning.field).is_none();
    Vec::from_iter(own_meaning(text, system).filter(is_free))
}

/// What the header stands for where no option says otherwise.
pub fn own_meaning(text: &str, system: Option<&System>) -> Option<Meaning> {
    if let Some(system) = system {
        if place_in(system.false_friends, text).is_some() {
            return None;
        }
        if let Some(found) = system.field(text) {
            return Some(Meaning::from(Source::System)(found));
        }
    }
    common_meaning(text).or_else(|| {
        let header = Header::parse(text);
        let priced = common_meaning(&header.name).filter(|meaning| {
            header.sign.is_some()
                && (meaning.field.is_amount() || meaning.field == Field::UnitPrice)
        });
        // A "quantity (pcs)" is more often the stock than the pack.
        let is_count = |unit| units::base(unit, &Locale::EN_US) == Some(UnitBase::Item);
        let measure = header.measure.as_ref().filter(|(_, unit)| !is_count(unit));
        let measured = measure.and_then(|(name, _)| common_meaning(name));
        let measured = measured
            .filter(|meaning| meaning.field.is_measure())
            .map(Meaning::weakened);
        let is_minor = header.sign.as_deref().is_some_and(currency::is_minor);
        priced
            .map(|meaning| {
                if is_minor {
                    meaning.weakened()
                } else {
                    meaning
                }
            })
            .or(measured)
    })
}

fn common_meaning(name: &str) -> Option<Meaning> {
    let usual = Field::named(name).filter(|(field, _)| field.is_found_by_name());
    let is_vague = || matches!(key(name).as_str(), "description" | "code");
    match usual {
        Some(found) if is_vague() => Some(Meaning::from(Source::Vague)(found)),
        Some(found) => Some(Meaning::from(Source::Usual)(found)),
        None => languages::field(name)
            .map(Meaning::from(Source::Language))
            .or_else(|| {
                // `Price*` and `In stock?`
                let bare = name.trim_end_matches(['*', '?', ':', '.', ' ']);
                (bare != name)
                    .then(|| common_meaning(bare))?
                    .map(Meaning::weakened)
            }),
    }
}
