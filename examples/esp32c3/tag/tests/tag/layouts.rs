use shelfink::panels::GDEH0213Z19;
use shelfink_messages::{LayoutChoice, LayoutId, Listing, Message, MessageError, Piece, Reply};
use shelfink_widgets::{Layout, Locale, Money, MultiBuy, Product, ShelfLabel, Template};

use crate::shelf::{Shelf, framed, milk};

const SLEEP: &[u8] = b"sleep 1\n";

/// Neither is what the firmware's own layout makes of a reduced product.
fn layouts() -> [&'static [u8]; 2] {
    [Template::REGULAR, Template::OUT_OF_STOCK].map(|template| template.layout().as_bytes())
}

fn reduced(cents: u64) -> Product<'static> {
    milk(cents).with_prior_price(Money::eur(500))
}

fn pieces(layout: &[u8]) -> Vec<Vec<u8>> {
    let pieces = (0..).map_while(|index| Piece::of(layout, index * 201, 201));
    pieces.map(|piece| framed(Message::Piece(piece))).collect()
}

fn naming(layout: &[u8], sequence: u64, product: Product<'_>) -> Vec<u8> {
    let choice = LayoutChoice::Sent(LayoutId::of(layout).unwrap());
    let listing = Listing::new(sequence, product, "en-IE").with_layout(choice);
    [&framed(Message::Product(listing)), SLEEP].concat()
}

fn both(layout: &[u8], sequence: u64, product: Product<'_>) -> Vec<u8> {
    [pieces(layout).concat(), naming(layout, sequence, product)].concat()
}

fn label<'a>(layout: &'a [u8], product: Product<'a>) -> ShelfLabel<'a> {
    let mut label = ShelfLabel::new(product, Locale::EN_IE);
    label.set_layout(Layout::new(layout).unwrap());
    label
}

#[test]
fn a_cut_at_any_flash_operation_leaves_a_whole_product_in_its_own_layout() {
    let [old, new] = layouts();
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit(both(old, 1, reduced(189)));
    shelf.flash.restart();
    let before = shelf.flash.clone();
    shelf.visit(both(new, 2, reduced(299)));
    let operations = shelf.flash.operations.clone();

    let mut outcomes = [0; 2];
    for cut in operations.iter().map(|start| start + 1) {
        shelf.flash = before.clone();
        shelf.flash.cut_at = Some(cut);
        shelf.visit(both(new, 2, reduced(299)));
        shelf.cut_power();
        assert_eq!(shelf.visit(SLEEP).refreshes, 1);

        let is_new = shelf.shows(&mut label(new, reduced(299)));
        assert!(
            is_new || shelf.shows(&mut label(old, reduced(189))),
            "byte {cut}"
        );
        outcomes[usize::from(is_new)] += 1;
    }
    assert_eq!(outcomes, [operations.len() - 1, 1]);
}

#[test]
fn a_layout_stays_for_later_products_and_is_not_written_twice() {
    let [layout, _] = layouts();
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit(both(layout, 1, reduced(189)));
    shelf.visit("price 2; was 5\nsleep 1\n");
    shelf.assert_glass(&mut label(layout, reduced(200)));

    let visit = shelf.visit([&pieces(layout)[0], SLEEP].concat());
    let (id, bytes) = (LayoutId::of(layout).unwrap(), layout.len());
    assert_eq!(visit.replies, [Reply::Received { layout: id, bytes }]);
    assert_eq!(visit.flash_bytes, 0);

    let plain = Listing::new(2, reduced(200), "en-IE").with_layout(LayoutChoice::BuiltIn);
    shelf.visit(framed(Message::Product(plain)));
    shelf.assert_glass(&mut ShelfLabel::new(reduced(200), Locale::EN_IE));
    assert!(!shelf.shows(&mut label(layout, reduced(200))));
}

#[test]
fn unless_a_layout_is_whole_and_the_product_fits_it_neither_is_kept() {
    let [old, new] = layouts();
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit(both(old, 1, reduced(189)));
    let gapped = [pieces(new)[1..].concat(), naming(new, 2, milk(1))].concat();
    for (bytes, cause) in [
        (gapped, MessageError::UnknownLayout),
        (both(b"no layout", 2, milk(1)), MessageError::BadLayout),
        (
            both(
                new,
                2,
                milk(2).with_multi_buy(MultiBuy::new(1, Money::eur(1))),
            ),
            MessageError::DoesNotFit,
        ),
    ] {
        let sequence = Some(2);
        let last = shelf.visit(bytes).replies.pop();
        assert_eq!(last, Some(Reply::Refused { sequence, cause }));
        shelf.cut_power();
        shelf.visit(SLEEP);
        shelf.assert_glass(&mut label(old, reduced(189)));
    }
}
