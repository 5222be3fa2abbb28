//! What a product is, apart from its prices. Its checksum names the product in a price change.

use shelfink_widgets::{Currency, Fields, Gtin, Money, Product, Quantity, Unit, UnitBase};

use crate::MessageError::{Damaged, Inexpressible, NewerVersion};
use crate::wire::{Reader, Result, Writer, presence};

/// A unit's code is its place here, so this list only ever grows at its end.
const UNITS: [Unit; 20] = [
    Unit::Gram,
    Unit::Kilogram,
    Unit::Millilitre,
    Unit::Centilitre,
    Unit::Litre,
    Unit::Metre,
    Unit::SquareMetre,
    Unit::Item,
    Unit::Ounce,
    Unit::Pound,
    Unit::FluidOunce,
    Unit::Decilitre,
    Unit::CubicMetre,
    Unit::Pint,
    Unit::Quart,
    Unit::Gallon,
    Unit::ImperialFluidOunce,
    Unit::ImperialPint,
    Unit::ImperialQuart,
    Unit::ImperialGallon,
];

pub(crate) fn checksum(product: &Product<'_>) -> Result<[u8; 4]> {
    let mut writer = Writer::new(&mut []);
    write(product, &mut writer)?;
    Ok(writer.checksum())
}

pub(crate) fn write(product: &Product<'_>, writer: &mut Writer<'_>) -> Result<()> {
    let currency = product.price().currency();
    writer.put_bare(currency.code().as_bytes());
    writer.put(&currency.decimals());
    writer.put(product.name());

    let (brand, sku, url) = (product.brand(), product.sku(), product.url());
    let (origin, bin, shop_code) = (product.origin(), product.bin(), product.shop_code());
    let quantities = [
        product.quantity(),
        product.sold_by_weight().map(UnitBase::quantity),
        product.unit_base().map(UnitBase::quantity),
    ];
    let has_fields = product.fields().iter().next().is_some();
    writer.put(&presence(&[
        !product.has_price(),
        product.gtin().is_some(),
        quantities[0].is_some(),
        quantities[1].is_some(),
        quantities[2].is_some(),
        product.deposit().is_some(),
        brand.is_some(),
        sku.is_some(),
        url.is_some(),
        origin.is_some(),
        bin.is_some(),
        shop_code.is_some(),
        has_fields,
    ]));
    if let Some(gtin) = product.gtin() {
        writer.put(&pack_gtin(&gtin));
    }
    for quantity in quantities.into_iter().flatten() {
        let unit = UNITS.iter().position(|&unit| unit == quantity.unit());
        let unit = unit.ok_or(Inexpressible)?;
        writer.put(&(unit, quantity.amount(), quantity.packs()));
    }
    if let Some(deposit) = product.deposit() {
        writer.put(&minor_units(deposit, currency)?);
    }
    for text in [brand, sku, url, origin, bin, shop_code].iter().flatten() {
        writer.put(*text);
    }
    if has_fields {
        write_fields(product.fields(), writer)?;
    }
    Ok(())
}

/// The product's price, if it has one, is still zero.
pub(crate) fn read<'a>(reader: &mut Reader<'a>) -> Result<Product<'a>> {
    let (code, decimals): ([u8; 3], u8) = reader.take()?;
    let code = str::from_utf8(&code).map_err(|_| Damaged)?;
    let currency = Currency::new(code, decimals).ok_or(Damaged)?;
    let name = reader.take()?;

    let [unpriced, gtin, quantity, loose, base, deposit, texts @ ..] =
        reader.take_presence::<13>()?;
    let [brand, sku, url, origin, bin, shop_code, fields] = texts;
    let mut product = Product::unpriced(name);
    if !unpriced {
        product.set_price(Money::new(0, currency));
    } else if currency != product.price().currency() {
        return Err(Damaged);
    }
    product.set_gtin(reader.take_if(gtin)?.map(unpack_gtin).transpose()?);
    product.set_quantity(quantity.then(|| read_quantity(reader)).transpose()?);
    product.set_sold_by_weight(loose.then(|| read_base(reader)).transpose()?);
    product.set_unit_base(base.then(|| read_base(reader)).transpose()?);
    let deposit = reader.take_if(deposit)?;
    product.set_deposit(deposit.map(|minor| Money::new(minor, currency)));
    product.set_brand(reader.take_if(brand)?);
    product.set_sku(reader.take_if(sku)?);
    product.set_url(reader.take_if(url)?);
    product.set_origin(reader.take_if(origin)?);
    product.set_bin(reader.take_if(bin)?);
    product.set_shop_code(reader.take_if(shop_code)?);
    product.set_fields(Fields::from_lines(reader.take_if(fields)?.unwrap_or("")));
    Ok(product)
}

/// A message states one currency for all its amounts.
pub(crate) fn minor_units(amount: Money, currency: Currency) -> Result<u64> {
    let is_same = amount.currency() == currency;
    is_same.then_some(amount.minor()).ok_or(Inexpressible)
}

/// The digits after a 1, which keeps their leading zeros.
fn pack_gtin(gtin: &Gtin) -> u64 {
    let digits = gtin.as_str().bytes();
    digits.fold(1, |packed, digit| packed * 10 + u64::from(digit - b'0'))
}

fn unpack_gtin(mut packed: u64) -> Result<Gtin> {
    let mut digits = [b'0'; 20];
    for digit in digits.iter_mut().rev() {
        *digit += (packed % 10) as u8;
        packed /= 10;
    }
    let digits = str::from_utf8(&digits).unwrap_or_default();
    let gtin = digits.trim_start_matches('0').strip_prefix('1');
    gtin.and_then(|gtin| gtin.parse().ok()).ok_or(Damaged)
}

fn read_quantity(reader: &mut Reader<'_>) -> Result<Quantity> {
    let (unit, (digits, decimals), packs): (usize, _, _) = reader.take()?;
    let unit = *UNITS.get(unit).ok_or(NewerVersion)?;
    let quantity = Quantity::from_digits(digits, decimals, unit).ok_or(Damaged)?;
    Ok(quantity.times(packs))
}

fn read_base(reader: &mut Reader<'_>) -> Result<UnitBase> {
    let quantity = read_quantity(reader)?;
    let base = UnitBase::ALL
        .iter()
        .find(|base| base.quantity() == quantity);
    base.copied().ok_or(NewerVersion)
}

/// As one text of `name=value` lines, which the tag reads in place.
fn write_fields(fields: Fields<'_>, writer: &mut Writer<'_>) -> Result<()> {
    let pieces = || {
        fields
            .iter()
            .flat_map(|(name, value)| [name, "=", value, "\n"])
    };
    if (fields.iter()).any(|(name, value)| name.contains(['=', '\n']) || value.contains('\n')) {
        return Err(Inexpressible);
    }
    writer.put(&pieces().map(str::len).sum::<usize>());
    pieces().for_each(|piece| writer.put_bare(piece.as_bytes()));
    Ok(())
}
