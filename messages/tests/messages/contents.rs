//! What goes in comes out, or is refused with its cause.

use proptest::prelude::*;
use shelfink_messages::serial::{Arrival, Deframer, frame};
use shelfink_messages::{Listing, Message, MessageError, Piece, PriceChange, Reply};
use shelfink_widgets::{Currency, Fields, Money, Product, Quantity, Unit, UnitBase};

use crate::{encode, everything, milk, seeded};

const CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISCSI);

fn listing(product: Product<'_>) -> Message<'_> {
    Message::Product(Listing::new(1, product, "de-DE"))
}

#[track_caller]
fn assert_arrives(product: Product<'_>) {
    let bytes = encode(listing(product));
    assert_eq!(Message::decode(&bytes), Ok(listing(product)));
}

/// The message with other contents, and a checksum that is right for them.
fn resealed(bytes: &[u8], change: impl FnOnce(&mut Vec<u8>)) -> Vec<u8> {
    let mut bytes = bytes[..bytes.len() - 4].to_vec();
    change(&mut bytes);
    bytes.extend(CRC.checksum(&bytes).to_le_bytes());
    bytes
}

#[test]
fn every_field_unit_and_base_arrives() {
    assert_arrives(everything());
    assert_arrives(Product::unpriced(""));
    assert_arrives(Product::new(
        "",
        Money::new(0, Currency::new("XTS", 4).unwrap()),
    ));
    assert_arrives(milk(u64::MAX));
    for gtin in ["00000000", "000000000000", "96385074", "99999999999997"] {
        assert_arrives(milk(1).with_gtin(gtin.parse().unwrap()));
    }
    for &unit in Unit::ALL {
        assert_arrives(milk(1).with_quantity(Quantity::thousandths(u32::MAX, unit)));
    }
    for &base in UnitBase::ALL {
        assert_arrives(milk(1).with_unit_base(base));
    }
}

#[test]
fn what_would_not_arrive_as_it_is_is_not_written() {
    let long = "x".repeat(Message::MAX_BYTES);
    let with_field = |field| milk(1).with_fields(Fields::new(field));
    for (product, cause) in [
        (milk(1).with_url(&long), MessageError::TooLong),
        (
            milk(1).with_deposit(Money::usd(5)),
            MessageError::Inexpressible,
        ),
        (
            milk(1).with_prior_price(Money::usd(5)),
            MessageError::Inexpressible,
        ),
        (with_field(&[("a=b", "c")]), MessageError::Inexpressible),
        (
            with_field(&[("a", "b\nscore=A")]),
            MessageError::Inexpressible,
        ),
    ] {
        assert_eq!(listing(product).encode(&mut [0; 1000]), Err(cause));
    }
    assert_eq!(
        listing(milk(1)).encode(&mut [0; 20]),
        Err(MessageError::TooLong)
    );
}

#[test]
fn a_price_is_for_a_product_with_the_very_same_description() {
    let change = PriceChange::new(2, &milk(179)).unwrap();
    let mut renamed = milk(189);
    renamed.set_name("Organic whole milk ");
    let mut in_dollars = milk(189);
    in_dollars.set_price(Money::usd(189));
    for other in [
        renamed,
        in_dollars,
        milk(189).with_quantity(Quantity::l(1)),
        milk(189).with_sold_by_weight(UnitBase::Litre),
        milk(189).with_deposit(Money::eur(15)),
        milk(189).with_fields(Fields::new(&[("size", "XL")])),
    ] {
        let held = Listing::new(1, other, "de-DE");
        assert_eq!(change.after(Some(&held)), Err(MessageError::OtherProduct));
    }
    assert_eq!(change.after(None), Err(MessageError::OtherProduct));
}

#[test]
fn a_price_change_ends_the_offers_that_it_does_not_repeat() {
    let mut product = everything();
    product.set_prior_price(None);
    product.set_loyalty_price(None);
    product.set_multi_buy(None);
    product.set_out_of_stock(false);
    let held = Listing::new(1, everything(), "de-DE");
    let change = PriceChange::new(2, &product).unwrap();
    assert_eq!(change.after(Some(&held)).unwrap().product(), &product);
}

#[test]
fn what_a_later_version_adds_is_refused_rather_than_skipped() {
    let price = encode(Message::Price(PriceChange::new(2, &milk(179)).unwrap()));
    let changes: [fn(&mut Vec<u8>); 4] = [
        |bytes| bytes[0] += 0x10,
        |bytes| bytes[0] = 0x17,
        |bytes| bytes[8] |= 0x40,
        |bytes| bytes.push(0),
    ];
    for change in changes {
        let bytes = resealed(&price, change);
        assert_eq!(Message::decode(&bytes), Err(MessageError::NewerVersion));
    }
}

#[test]
fn a_reduction_takes_under_24_bytes_with_the_time_as_its_number() {
    let reduced = milk(14_999).with_prior_price(Money::eur(15_999));
    let change = PriceChange::new(4_000_000_000_000, &reduced).unwrap();
    assert_eq!(encode(Message::Price(change)).len(), 20);
}

#[test]
fn the_largest_piece_and_reply_fit_their_limits() {
    let layout = vec![7; usize::from(u16::MAX)];
    let piece = Piece::of(&layout, 60_000, Message::MAX_BYTES - Piece::OVERHEAD_BYTES).unwrap();
    assert_eq!(encode(Message::Piece(piece)).len(), Message::MAX_BYTES);

    let reply = Reply::Refused {
        sequence: Some(u64::MAX),
        cause: MessageError::Outdated { held: u64::MAX },
    };
    assert_eq!(Reply::decode(reply.encode(&mut [0; _])), Ok(reply));
}

#[test]
fn any_one_or_two_flipped_bits_and_any_cut_are_found() {
    let bytes = encode(listing(milk(189)));
    let bits = bytes.len() * 8;
    for (first, second) in (0..bits).flat_map(|first| (first..bits).map(move |it| (first, it))) {
        let mut damaged = bytes.clone();
        damaged[first / 8] ^= 1 << (first % 8);
        damaged[second / 8] ^= u8::from(second != first) << (second % 8);
        assert_eq!(Message::decode(&damaged), Err(MessageError::Damaged));
    }
    for len in 0..bytes.len() {
        assert_eq!(Message::decode(&bytes[..len]), Err(MessageError::Damaged));
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn nonsense_under_a_right_checksum_is_refused_or_can_be_sent_on(
        first in prop::sample::select(vec![0x10, 0x10, 0x10, 0x11, 0x12, 0x18, 0x19, 0x1A]),
        edits in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4),
    ) {
        let bytes = resealed(&encode(listing(everything())), |bytes| {
            edits.iter().for_each(|(at, byte)| *at.get_mut(bytes) = *byte);
            bytes[0] = first;
        });
        if let Ok(message) = Message::decode(&bytes) {
            let again = encode(message);
            prop_assert_eq!(Message::decode(&again), Ok(message));
        }
        if let Ok(reply) = Reply::decode(&bytes) {
            prop_assert_eq!(Reply::decode(reply.encode(&mut [0; _])), Ok(reply));
        }
    }

    #[test]
    fn a_frame_is_one_line_and_is_found_after_any_noise(
        noise in prop::collection::vec(any::<u8>(), 0..600),
        contents in prop::collection::vec(any::<u8>(), 0..=Message::MAX_BYTES),
    ) {
        let framed: Vec<u8> = frame(&contents).collect();
        let (&end, line) = framed.split_last().unwrap();
        prop_assert!(!line.contains(&b'\n') && !line.contains(&b'\r'));

        let mut deframer = Deframer::new();
        for &byte in noise.iter().chain(line) {
            deframer.push(byte);
        }
        prop_assert_eq!(deframer.push(end), Some(Arrival::Frame(&contents)));
        prop_assert_eq!(deframer.push(b'x'), Some(Arrival::Text(b'x')));
    }
}
