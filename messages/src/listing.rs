//! What a tag holds, and the rules by which a message changes it.

use shelfink_widgets::Product;

use crate::prices::Prices;
use crate::wire::{Reader, Result, Writer};
use crate::{LayoutChoice, MessageError, description};

/// A whole product, and how to show it. A tag stores it as the message that would carry it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Listing<'a> {
    sequence: u64,
    product: Product<'a>,
    locale: &'a str,
    layout: LayoutChoice,
}

impl<'a> Listing<'a> {
    /// A listing that leaves the tag its layout. `locale` is a tag such as `de-DE`.
    ///
    /// `sequence` must be higher than that of all earlier listings and price changes for the same
    /// tag. A counter will do, and so will the time.
    pub const fn new(sequence: u64, product: Product<'a>, locale: &'a str) -> Self {
        Self {
            sequence,
            product,
            locale,
            layout: LayoutChoice::Unchanged,
        }
    }

    /// Changes the layout too. A tag takes both or neither.
    #[must_use]
    pub const fn with_layout(mut self, layout: LayoutChoice) -> Self {
        self.layout = layout;
        self
    }

    /// The number of the message that made it.
    pub const fn sequence(&self) -> u64 {
        self.sequence
    }

    /// The product.
    pub const fn product(&self) -> &Product<'a> {
        &self.product
    }

    /// The locale's tag. Firmware looks it up among the locales that it links.
    pub const fn locale(&self) -> &'a str {
        self.locale
    }

    /// The layout.
    pub const fn layout(&self) -> LayoutChoice {
        self.layout
    }

    /// What a tag that has `held` must hold once this arrives. For a repeat, that equals `held`.
    ///
    /// # Errors
    ///
    /// [`MessageError::Outdated`].
    pub fn after(mut self, held: Option<&Listing<'_>>) -> Result<Self> {
        if self.layout == LayoutChoice::Unchanged {
            self.layout = held.map_or(LayoutChoice::BuiltIn, Listing::layout);
        }
        match held {
            Some(held) if self.sequence <= held.sequence && self != *held => Err(held.outdates()),
            _ => Ok(self),
        }
    }

    fn outdates(&self) -> MessageError {
        MessageError::Outdated {
            held: self.sequence,
        }
    }

    pub(crate) fn write(&self, writer: &mut Writer<'_>) -> Result<()> {
        writer.put(&(self.sequence, self.locale));
        self.layout.write(writer);
        description::write(&self.product, writer)?;
        Prices::of(&self.product)?.write(writer);
        Ok(())
    }

    pub(crate) fn read(reader: &mut Reader<'a>) -> Result<Self> {
        let (sequence, locale) = reader.take()?;
        let layout = LayoutChoice::read(reader)?;
        let mut product = description::read(reader)?;
        Prices::read(reader)?.apply_to(&mut product);
        Ok(Self::new(sequence, product, locale).with_layout(layout))
    }
}

/// A product's price, prior price, loyalty price and multi-buy, and whether it is out of stock.
///
/// It names its product by a checksum of all the other fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PriceChange {
    sequence: u64,
    product: [u8; 4],
    prices: Prices,
}

impl PriceChange {
    /// The change to the prices that `product` has now. For `sequence`, see [`Listing::new`].
    ///
    /// # Errors
    ///
    /// [`MessageError::Inexpressible`].
    pub fn new(sequence: u64, product: &Product<'_>) -> Result<Self> {
        Ok(Self {
            sequence,
            product: description::checksum(product)?,
            prices: Prices::of(product)?,
        })
    }

    /// Its place in the order of a tag's messages.
    pub const fn sequence(&self) -> u64 {
        self.sequence
    }

    /// What a tag that has `held` must hold once this arrives. For a repeat, that equals `held`.
    ///
    /// # Errors
    ///
    /// [`MessageError::Outdated`] or [`MessageError::OtherProduct`].
    pub fn after<'a>(&self, held: Option<&Listing<'a>>) -> Result<Listing<'a>> {
        let mut listing = *held.ok_or(MessageError::OtherProduct)?;
        if self.sequence < listing.sequence {
            return Err(listing.outdates());
        }
        self.apply_to(&mut listing.product)?;
        listing.sequence = self.sequence;
        listing.after(held)
    }

    /// Sets the prices whatever their order, as a tag does to draw its previous label again.
    ///
    /// # Errors
    ///
    /// [`MessageError::OtherProduct`].
    pub fn apply_to(&self, product: &mut Product<'_>) -> Result<()> {
        if description::checksum(product) != Ok(self.product) {
            return Err(MessageError::OtherProduct);
        }
        self.prices.apply_to(product);
        Ok(())
    }

    pub(crate) fn write(&self, writer: &mut Writer<'_>) {
        writer.put(&(self.sequence, self.product));
        self.prices.write(writer);
    }

    pub(crate) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        Ok(Self {
            sequence: reader.take()?,
            product: reader.take()?,
            prices: Prices::read(reader)?,
        })
    }
}
