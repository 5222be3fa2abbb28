//! A layout once its parts and variables are filled in.

use crate::error::{Place, Result};
use crate::vocabulary::Kind;

/// An argument or a property's value. Numbers and booleans are kept as they would be written.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub text: String,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub(crate) struct Element {
    pub kind: &'static Kind,
    pub place: Place,
    pub argument: Option<Entry>,
    pub properties: Vec<(&'static str, Entry)>,
    /// All must hold.
    pub conditions: Vec<Entry>,
    pub children: Vec<Element>,
}

pub(crate) struct Document {
    pub root: Element,
    /// A bit for each kind of offer that it may show.
    pub deals: u8,
}

impl Element {
    /// The last that is set, so that a `use` overrides its part.
    pub fn get(&self, key: &str) -> Option<&Entry> {
        let found = self.properties.iter().rfind(|(name, _)| *name == key);
        found.map(|(_, entry)| entry)
    }

    /// A property as the number that the format stores, where 0 is none.
    pub fn code(&self, key: &str, read: impl FnOnce(&Entry) -> Result<u16>) -> Result<u16> {
        self.get(key).map_or(Ok(0), read)
    }
}
