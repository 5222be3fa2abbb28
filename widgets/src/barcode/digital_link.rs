use heapless::string::StringView;

use super::{BarcodeError, Gtin, gs1};

/// The identifiers that narrow down a GTIN, in the order that they take in the path: variant,
/// batch and serial number.
const QUALIFIERS: &[&str] = &["22", "10", "21"];
/// A third party's serial number, which takes the place of all three.
const THIRD_PARTY_SERIAL: &str = "235";
/// The identifiers that cannot stand in the query, after GS1's Syntax Dictionary, and why.
const NOT_ATTRIBUTES: [(u16, &str); 6] = [
    (1, "is given twice"),
    (21, "cannot go with (235)"),
    (22, "cannot go with (235)"),
    (254, NO_PLACE),
    (8020, NO_PLACE),
    (8200, NO_PLACE),
];
const NO_PLACE: &str = "has no place in a product's Digital Link";

/// A GS1 Digital Link: a web address for a product, from which a till can also read the GTIN.
///
/// ```
/// use shelfink_widgets::{DigitalLink, QrCode};
///
/// // https://example.com/01/02001234567893/10/A7?17=270228
/// let link = DigitalLink::new("2001234567893".parse()?)
///     .at("https://example.com")
///     .with(&[("10", "A7"), ("17", "270228")]);
/// let code = QrCode::digital_link(link)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct DigitalLink<'a> {
    address: &'a str,
    gtin: Gtin,
    elements: &'a [(&'a str, &'a str)],
}

impl<'a> DigitalLink<'a> {
    /// A link through GS1's resolver, `HTTPS://ID.GS1.ORG`. Capitals make the QR code a size
    /// smaller, and lead to the same place.
    pub const fn new(gtin: Gtin) -> Self {
        Self {
            address: "HTTPS://ID.GS1.ORG",
            gtin,
            elements: &[],
        }
    }

    /// Links to your own site instead.
    #[must_use]
    pub const fn at(mut self, address: &'a str) -> Self {
        self.address = address;
        self
    }

    /// Sets further pairs of application identifier and value, such as batch and expiry date.
    #[must_use]
    pub const fn with(mut self, elements: &'a [(&'a str, &'a str)]) -> Self {
        self.elements = elements;
        self
    }

    pub(super) fn write(self, link: &mut StringView) -> Result<(), BarcodeError> {
        let address = self.address.trim_end_matches('/');
        check_address(address)?;
        if !self.elements.is_empty() {
            gs1::check(self.elements)?;
        }
        let value_of = |name| self.elements.iter().find(|(other, _)| *other == name);
        let qualifiers = match value_of(THIRD_PARTY_SERIAL) {
            Some(_) => &[THIRD_PARTY_SERIAL],
            None => QUALIFIERS,
        };

        link.push_str(address).or(Err(BarcodeError::TooLong))?;
        write_element(link, ['/', '/'], "01", self.gtin.padded())?;
        for (name, value) in qualifiers.iter().copied().filter_map(value_of) {
            write_element(link, ['/', '/'], name, value.as_bytes())?;
        }
        let attributes = self
            .elements
            .iter()
            .filter(|(name, _)| !qualifiers.contains(name));
        for (index, (name, value)) in attributes.enumerate() {
            let mut refused = NOT_ATTRIBUTES.into_iter();
            if let Some((identifier, cause)) = refused.find(|(other, _)| name.parse() == Ok(*other))
            {
                return Err(BarcodeError::Element { identifier, cause });
            }
            let lead = if index == 0 { '?' } else { '&' };
            write_element(link, [lead, '='], name, value.as_bytes())?;
        }
        Ok(())
    }
}

impl From<Gtin> for DigitalLink<'_> {
    fn from(gtin: Gtin) -> Self {
        Self::new(gtin)
    }
}

fn check_address(address: &str) -> Result<(), BarcodeError> {
    BarcodeError::check_characters(address, |character| character.is_ascii_graphic())?;
    let has_host = ["http://", "https://"].iter().any(|scheme| {
        let parts = address.split_at_checked(scheme.len());
        parts.is_some_and(|(start, rest)| {
            start.eq_ignore_ascii_case(scheme) && !rest.starts_with('/')
        })
    });
    if has_host && !address.contains(['?', '#']) {
        Ok(())
    } else {
        Err(BarcodeError::Address)
    }
}

/// Writes a name and its percent-encoded value, each after its separator.
fn write_element(
    link: &mut StringView,
    [before_name, before_value]: [char; 2],
    name: &str,
    value: &[u8],
) -> Result<(), BarcodeError> {
    let hex = |digit: u8| char::from(b"0123456789ABCDEF"[usize::from(digit)]);
    let mut push = |character| link.push(character).or(Err(BarcodeError::TooLong));
    push(before_name)?;
    name.chars().try_for_each(&mut push)?;
    push(before_value)?;
    for &byte in value {
        if byte.is_ascii_alphanumeric() || b"-._".contains(&byte) {
            push(byte.into())?;
        } else {
            ['%', hex(byte / 16), hex(byte % 16)]
                .into_iter()
                .try_for_each(&mut push)?;
        }
    }
    Ok(())
}
