use shelfink::RefreshKind;
use shelfink::panels::{GDEH0213Z19, GDEW0102T4};
use shelfink_messages::{Listing, Message, MessageError, PriceChange, Progress, Reply};
use shelfink_widgets::{Locale, Money, MultiBuy, Product, ShelfLabel};

use crate::shelf::{Shelf, framed, milk};

fn product(sequence: u64, product: Product<'_>) -> Vec<u8> {
    framed(Message::Product(Listing::new(sequence, product, "de-DE")))
}

fn price(sequence: u64, product: Product<'_>) -> Vec<u8> {
    framed(Message::Price(
        PriceChange::new(sequence, &product).unwrap(),
    ))
}

fn tea(cents: u64) -> Product<'static> {
    Product::new("Tea", Money::eur(cents))
}

#[test]
fn a_product_is_stored_and_then_shown_in_its_own_locale_which_typed_lines_keep() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    let loyal = tea(299).with_loyalty_price(Money::eur(249));
    let visit = shelf.visit(framed(Message::Product(Listing::new(7, loyal, "en-IE"))));
    let steps = [Progress::Stored, Progress::Shown(RefreshKind::Full)];
    assert_eq!(
        visit.replies,
        steps.map(|progress| Reply::Taken {
            sequence: 7,
            progress
        })
    );
    shelf.assert_glass(&mut ShelfLabel::new(loyal, Locale::EN_IE));

    assert_eq!(shelf.visit("price 1.99\n").replies, []);
    shelf.assert_glass(&mut ShelfLabel::new(tea(199), Locale::EN_IE));
}

#[test]
fn a_sender_is_told_of_a_rest_and_of_a_fault() {
    let last = |shelf: &mut Shelf| {
        let visit = shelf.visit([product(1, tea(299)), b"sleep\n".into()].concat());
        visit.replies[1]
    };
    let reply = last(&mut Shelf::started(&GDEW0102T4));
    assert!(matches!(
        reply,
        Reply::Taken {
            progress: Progress::Waiting(170..180),
            ..
        }
    ));

    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.sim.cut_power();
    assert!(matches!(
        last(&mut shelf),
        Reply::Taken {
            progress: Progress::Failed(10),
            ..
        }
    ));
}

#[test]
fn a_refused_message_is_told_its_cause_and_touches_neither_flash_nor_glass() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit([product(5, tea(299)), b"sleep 1\n".into()].concat());
    let mut damaged = price(6, tea(199));
    damaged[7] ^= 1;
    let klingon = framed(Message::Product(Listing::new(6, tea(1), "tlh")));
    for (bytes, sequence, cause) in [
        (damaged, None, MessageError::Damaged),
        (
            price(4, tea(199)),
            Some(4),
            MessageError::Outdated { held: 5 },
        ),
        (price(6, milk(199)), Some(6), MessageError::OtherProduct),
        (
            price(6, tea(199).with_multi_buy(MultiBuy::new(1, Money::eur(1)))),
            Some(6),
            MessageError::DoesNotFit,
        ),
        (klingon, Some(6), MessageError::UnknownLocale),
    ] {
        let visit = shelf.visit([bytes, b"sleep 1\n".into()].concat());
        assert_eq!(visit.replies, [Reply::Refused { sequence, cause }]);
        assert_eq!((visit.flash_bytes, visit.spi_bytes), (0, 0));
    }
    shelf.assert_shows(tea(299));
}

#[test]
fn a_repeat_is_answered_for_free_but_does_not_undo_a_typed_price() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit([product(5, tea(299)), b"sleep 1\n".into()].concat());
    let visit = shelf.visit([product(5, tea(299)), b"sleep 1\n".into()].concat());
    assert_eq!(
        (visit.replies.len(), visit.flash_bytes, visit.spi_bytes),
        (2, 0, 0)
    );

    shelf.visit([b"price 1\n".into(), product(5, tea(299))].concat());
    shelf.assert_shows(tea(100));
}

#[test]
fn no_part_of_a_message_that_lost_a_byte_passes_for_a_typed_line() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit("price 2\nsleep 1\n");
    let whole = product(1, Product::new("Tea\nprice 0.01\r", Money::eur(299)));
    for lost in 0..whole.len() {
        let visit = shelf.visit([&whole[..lost], &whole[lost + 1..], b"x\nsleep 1\n"].concat());
        visit.assert_said("refused:");
        assert!(!visit.said("accepted:"), "{}", visit.output);
    }
}

#[test]
fn typing_that_a_message_breaks_into_is_dropped() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit([b"price 1".into(), product(1, tea(299)), b"\n".into()].concat());
    shelf.assert_shows(tea(299));
}
