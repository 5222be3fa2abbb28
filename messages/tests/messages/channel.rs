//! A shop and a tag, with a channel between them that loses, repeats, reorders and damages.

use proptest::prelude::*;
use proptest::sample::Index;
use shelfink_messages::{
    Assembly, LayoutChoice, LayoutId, Listing, Message, MessageError, Piece, PriceChange,
};
use shelfink_widgets::{Money, Product, Quantity};

use crate::{encode, milk, seeded};

/// What the shop wants shown, and whether it sends the whole product although the price would do.
fn decision() -> impl Strategy<Value = (Product<'static>, bool)> {
    let parts = (1..4_u32, 1..500_u64, any::<Option<u8>>(), any::<bool>());
    parts.prop_map(|(litres, cents, more, is_whole)| {
        let mut product = milk(cents).with_quantity(Quantity::l(litres));
        product.set_prior_price(more.map(|more| Money::eur(cents + u64::from(more))));
        (product, is_whole)
    })
}

/// Which message arrives next, and perhaps a byte of it that is changed.
fn deliveries() -> impl Strategy<Value = Vec<(Index, Option<(Index, u8)>)>> {
    let damage = prop::option::weighted(0.2, (any::<Index>(), 1..=u8::MAX));
    prop::collection::vec((any::<Index>(), damage), 0..40)
}

fn deliver(sent: &[Vec<u8>], (which, damage): (Index, Option<(Index, u8)>)) -> Vec<u8> {
    let mut bytes = which.get(sent).clone();
    if let Some((at, flips)) = damage {
        *at.get_mut(&mut bytes) ^= flips;
    }
    bytes
}

fn listing(stored: &[u8]) -> Option<Listing<'_>> {
    match Message::decode(stored) {
        Ok(Message::Product(listing)) => Some(listing),
        _ => None,
    }
}

/// What a tag stores after a message.
fn receive(stored: &[u8], bytes: &[u8]) -> Result<Vec<u8>, MessageError> {
    let held = listing(stored);
    let next = match Message::decode(bytes)? {
        Message::Product(listing) => listing.after(held.as_ref())?,
        Message::Price(change) => change.after(held.as_ref())?,
        other => panic!("{other:?} was never sent"),
    };
    Ok(encode(Message::Product(next)))
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn the_tag_only_moves_forward_through_what_the_shop_decided(
        decisions in prop::collection::vec(decision(), 1..12),
        deliveries in deliveries(),
    ) {
        let mut sent = Vec::new();
        for (index, &(product, is_whole)) in decisions.iter().enumerate() {
            let is_same = index > 0 && decisions[index - 1].0.quantity() == product.quantity();
            sent.push(encode(if is_same && !is_whole {
                Message::Price(PriceChange::new(index as u64, &product).unwrap())
            } else {
                Message::Product(Listing::new(index as u64, product, "de-DE"))
            }));
        }

        let (mut stored, mut latest) = (Vec::new(), 0);
        for delivery in deliveries {
            if let Ok(next) = receive(&stored, &deliver(&sent, delivery)) {
                stored = next;
                let held = listing(&stored).unwrap();
                prop_assert!(held.sequence() >= latest);
                latest = held.sequence();
                prop_assert_eq!(held.product(), &decisions[latest as usize].0);
            }
        }

        // Whatever went before, sending it all again in order brings the tag up to date.
        for bytes in &sent {
            stored = receive(&stored, bytes).unwrap_or(stored);
        }
        let held = listing(&stored).unwrap();
        prop_assert_eq!(held.product(), &decisions.last().unwrap().0);
    }

    #[test]
    fn a_layout_is_whole_or_unknown(
        layouts in prop::array::uniform2(prop::collection::vec(any::<u8>(), 1..60)),
        size in 8..40_usize,
        deliveries in deliveries(),
    ) {
        let pieces = |layout| (0..).map_while(move |at| Piece::of(layout, at * size, size));
        let all = layouts.iter().flat_map(|layout| pieces(layout));
        let sent: Vec<_> = all.map(|piece| encode(Message::Piece(piece))).collect();

        let (mut assembly, mut memory) = (Assembly::default(), Vec::new());
        let mut store = |assembly: &mut Assembly, piece: Piece<'_>| {
            if assembly.admits(&piece) {
                assert!(piece.offset() == 0 || piece.offset() == memory.len());
                memory.truncate(piece.offset());
                memory.extend(piece.bytes());
            }
            let is_whole = assembly.received(piece.layout()) == piece.layout().bytes();
            assert!(!is_whole || piece.layout().find_in(&memory).is_some());
            piece.layout().find_in(&memory).map(<[u8]>::to_vec)
        };
        for delivery in deliveries {
            if let Ok(Message::Piece(piece)) = Message::decode(&deliver(&sent, delivery)) {
                prop_assert!(store(&mut assembly, piece).is_none_or(|it| layouts.contains(&it)));
            }
        }

        // A sender that goes on from where the tag says gets there.
        let id = LayoutId::of(&layouts[0]).unwrap();
        let mut found = store(&mut assembly, Piece::of(&layouts[0], 0, size).unwrap());
        while let Some(piece) = Piece::of(&layouts[0], assembly.received(id), size) {
            found = store(&mut assembly, piece);
        }
        prop_assert_eq!(found.as_ref(), Some(&layouts[0]));
    }
}

#[test]
fn a_repeat_changes_nothing_and_a_reused_number_is_refused() {
    let product = |number, cents| encode(Message::Product(Listing::new(number, milk(cents), "en")));
    let price = |number, cents| {
        encode(Message::Price(
            PriceChange::new(number, &milk(cents)).unwrap(),
        ))
    };
    let stored = receive(&[], &product(5, 189)).unwrap();
    for repeat in [product(5, 189), price(5, 189)] {
        assert_eq!(receive(&stored, &repeat).as_ref(), Ok(&stored));
    }
    for late in [
        product(5, 179),
        price(5, 179),
        product(4, 189),
        price(4, 189),
    ] {
        assert_eq!(
            receive(&stored, &late),
            Err(MessageError::Outdated { held: 5 })
        );
    }
}

#[test]
fn a_product_keeps_the_layout_unless_it_names_one() {
    let sent = LayoutChoice::Sent(LayoutId::of(b"layout").unwrap());
    let held = Listing::new(1, milk(189), "en").with_layout(sent);
    let next = Listing::new(2, milk(179), "en");
    assert_eq!(next.after(Some(&held)).unwrap().layout(), sent);
    assert_eq!(next.after(None).unwrap().layout(), LayoutChoice::BuiltIn);
    let plain = next.with_layout(LayoutChoice::BuiltIn).after(Some(&held));
    assert_eq!(plain.unwrap().layout(), LayoutChoice::BuiltIn);
}
