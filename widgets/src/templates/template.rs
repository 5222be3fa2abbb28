use core::fmt;

use shelfink::{Color, Note};

use super::codes::Encoder;
use super::composer::Composer;
use super::price_panel::Guests;
use crate::layout::Room;
use crate::{Code128, Money, MultiBuy, Product, UnitPrice, Word};

/// What a label says about its product. Each adapts to any size of panel, with or without red.
///
/// A template whose data the product lacks falls back on [`REGULAR`](Self::REGULAR). All of them
/// show the unit price, the deposit, and what a price by weight is for.
#[derive(Clone, Copy)]
pub struct Template {
    name: &'static str,
    pub(super) offer: for<'a> fn(&Product<'a>) -> Offer<'a>,
    /// Named here so that a firmware with only plain labels links no badges or fills.
    pub(super) price_panel: fn(&mut Composer<'_, '_>, Room, Guests),
}

/// What goes on a label, before any of it has a place.
pub(super) struct Offer<'a> {
    pub look: Look,
    pub price: Money,
    pub unit_price: Option<UnitPrice>,
    pub badge: Option<Badge<'a>>,
    /// Shown struck through.
    pub prior_price: Option<Money>,
    /// What a shopper pays who does not take the offer.
    pub regular_price: Option<Money>,
    pub regular_unit_price: Option<UnitPrice>,
    /// Shown large in the price's stead.
    pub bin: Option<&'a str>,
    pub remark: Option<(Word, &'a str)>,
    pub barcode: Encoder,
    /// An offer of the product's that this one displaces.
    pub displaces: Option<&'static str>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Look {
    /// Black on white.
    Plain,
    /// White on red, or on black where there is no red.
    Accent,
    /// White on black.
    Inverse,
    /// Black on white, under a strip that holds the badge.
    Banner(Color),
}

#[derive(Clone, Copy)]
pub(super) enum Badge<'a> {
    PercentOff(u8),
    Word(Word),
    MultiBuy(MultiBuy),
    Origin(&'a str),
}

impl Template {
    /// The first that suits the product of: out of stock, bin, loyalty, multi-buy, promotion,
    /// produce and regular. An offer that saves nothing does not count.
    pub const AUTO: Self = Self::marked("auto", auto);
    /// The price in black on white.
    pub const REGULAR: Self = Self {
        name: "regular",
        offer: regular,
        price_panel: |composer, panel, guests| composer.fill_price_panel::<false>(panel, guests),
    };
    /// The price on red, with the saving and the prior price, or else the word "Offer".
    pub const PROMOTION: Self = Self::marked("promotion", promotion);
    /// The loyalty price on red, with the regular price beside it.
    pub const LOYALTY: Self = Self::marked("loyalty", loyalty);
    /// "3 for" an amount on red, with the price of one beside it.
    pub const MULTI_BUY: Self = Self::marked("multi-buy", multi_buy);
    /// Loose goods: the price by weight, under a banner with their origin.
    pub const PRODUCE: Self = Self::marked("produce", produce);
    /// A warehouse location, large. With no GTIN, the barcode holds the SKU or else the location.
    pub const BIN: Self = Self::marked("bin", bin);
    /// The price under an "Out of stock" banner.
    pub const OUT_OF_STOCK: Self = Self::marked("out-of-stock", out_of_stock);

    /// Every template.
    pub const ALL: &[Self] = &[
        Self::AUTO,
        Self::REGULAR,
        Self::PROMOTION,
        Self::LOYALTY,
        Self::MULTI_BUY,
        Self::PRODUCE,
        Self::BIN,
        Self::OUT_OF_STOCK,
    ];

    const fn marked(name: &'static str, offer: for<'a> fn(&Product<'a>) -> Offer<'a>) -> Self {
        Self {
            name,
            offer,
            price_panel: |composer, panel, guests| composer.fill_price_panel::<true>(panel, guests),
        }
    }

    /// Finds a template by its name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|template| template.name.eq_ignore_ascii_case(name))
    }

    /// The name, such as `multi-buy`.
    pub const fn name(&self) -> &'static str {
        self.name
    }
}

impl fmt::Debug for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

fn auto<'a>(product: &Product<'a>) -> Offer<'a> {
    let price = product.price();
    let has_loyalty_price = product
        .loyalty_price()
        .is_some_and(|loyalty| loyalty.is_below(price));
    let multi_buy_offer = product
        .multi_buy()
        .filter(|offer| offer.saves_on(price))
        .map(|_| "multi-buy");
    let reduction = product.reduced_from().map(|_| "prior price");
    if product.is_out_of_stock() {
        out_of_stock(product)
    } else if product.bin().is_some() {
        bin(product)
    } else if has_loyalty_price {
        Offer {
            displaces: multi_buy_offer.or(reduction),
            ..loyalty(product)
        }
    } else if multi_buy_offer.is_some() {
        Offer {
            displaces: reduction,
            ..multi_buy(product)
        }
    } else if reduction.is_some() {
        promotion(product)
    } else if product.sold_by_weight().is_some() {
        produce(product)
    } else {
        regular(product)
    }
}

fn regular<'a>(product: &Product<'a>) -> Offer<'a> {
    Offer {
        look: Look::Plain,
        price: product.price(),
        unit_price: product.unit_price(),
        badge: None,
        prior_price: None,
        regular_price: None,
        regular_unit_price: None,
        bin: None,
        remark: product.origin().map(|origin| (Word::Origin, origin)),
        barcode: gtin_barcode,
        displaces: None,
    }
}

fn promotion<'a>(product: &Product<'a>) -> Offer<'a> {
    Offer {
        look: Look::Accent,
        badge: Some(
            product
                .percent_off()
                .map_or(Badge::Word(Word::Offer), Badge::PercentOff),
        ),
        prior_price: product.reduced_from(),
        ..regular(product)
    }
}

fn conditional<'a>(
    product: &Product<'a>,
    badge: Badge<'a>,
    price: Money,
    unit_price: Option<UnitPrice>,
) -> Offer<'a> {
    let regular_price = Some(product.price());
    Offer {
        look: Look::Accent,
        price,
        unit_price,
        badge: Some(badge),
        regular_price,
        regular_unit_price: product.unit_price(),
        ..regular(product)
    }
}

fn loyalty<'a>(product: &Product<'a>) -> Offer<'a> {
    match product.loyalty_price() {
        Some(price) => conditional(
            product,
            Badge::Word(Word::LoyaltyPrice),
            price,
            product.loyalty_unit_price(),
        ),
        None => regular(product),
    }
}

fn multi_buy<'a>(product: &Product<'a>) -> Offer<'a> {
    match product.multi_buy() {
        Some(offer) => conditional(
            product,
            Badge::MultiBuy(offer),
            offer.total(),
            product.multi_buy_unit_price(),
        ),
        None => regular(product),
    }
}

fn produce<'a>(product: &Product<'a>) -> Offer<'a> {
    match product.origin() {
        Some(origin) => Offer {
            look: Look::Banner(Color::Red),
            badge: Some(Badge::Origin(origin)),
            remark: None,
            ..regular(product)
        },
        None => regular(product),
    }
}

fn bin<'a>(product: &Product<'a>) -> Offer<'a> {
    match product.bin() {
        Some(bin) => Offer {
            look: Look::Inverse,
            bin: Some(bin),
            unit_price: None,
            remark: product.sku().map(|sku| (Word::ItemNumber, sku)),
            barcode: stock_barcode,
            ..regular(product)
        },
        None => regular(product),
    }
}

fn out_of_stock<'a>(product: &Product<'a>) -> Offer<'a> {
    Offer {
        look: Look::Banner(Color::Black),
        badge: Some(Badge::Word(Word::OutOfStock)),
        ..regular(product)
    }
}

fn gtin_barcode(product: &Product<'_>) -> Result<Option<Code128>, Note> {
    Ok(product.gtin().map(Code128::of_gtin))
}

fn stock_barcode(product: &Product<'_>) -> Result<Option<Code128>, Note> {
    match product.sku().or(product.bin()) {
        Some(text) if product.gtin().is_none() => match Code128::code128(text) {
            Ok(barcode) => Ok(Some(barcode)),
            Err(_) => Err(Note::Invalid {
                what: "barcode",
                cause: "its text is too long for Code 128, or is not ASCII",
            }),
        },
        _ => gtin_barcode(product),
    }
}
