use shelfink::panels::{GDEH042Z96, GDEH0213Z19, GDEW0102T4};
use shelfink_tag::LINE_BYTES;
use shelfink_widgets::{Money, Product, Quantity, TestCard};

use crate::shelf::{Shelf, milk};

#[test]
fn a_product_line_replaces_every_field() {
    let mut shelf = Shelf::started(&GDEH042Z96);
    shelf.visit("Price 3.5 ;NAME  Żurek; brand Example; quantity 2 x 500 g; currency USD;\r\n");
    let soup = Product::new("Żurek", Money::usd(350)).with_brand("Example");
    shelf.assert_shows(soup.with_quantity(Quantity::g(500).times(2)));
}

#[test]
fn a_price_line_keeps_the_product_and_drops_the_old_reduction() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit("price 1.49; was 1.99\nsleep 1\n");
    shelf.assert_shows(milk(149).with_prior_price(Money::eur(199)));
    shelf.visit("price 1.59\n");
    shelf.assert_shows(milk(159));
}

#[test]
fn a_bad_line_is_told_its_cause_and_changes_nothing() {
    let long_name = "x".repeat(LINE_BYTES);
    let too_long = format!("price 1.11; name {long_name}");
    let erased_overflow = format!("price 1.1{}9{}", " ".repeat(LINE_BYTES), "\x7f".repeat(20));
    let cases: [(&[u8], &str); 19] = [
        (b"price 1,79", "price: not a plain amount"),
        (b"price -1", "price: not a plain amount"),
        (b"price 1 79", "price: not a plain amount"),
        (b"price 1.799", "price: more decimals"),
        (b"price", "price: no value"),
        (b"price 1; price 2", "price: given twice"),
        (b"price 2; was 2", "was: not above"),
        (b"was 2", "price: missing"),
        (b"name Tea", "price: missing"),
        (b"price 1; brand X", "brand: only a line with a name"),
        (b"name Tea; price 1; gtin 2001234567890", "gtin:"),
        (b"name Tea; price 1; quantity some", "quantity:"),
        (b"name Tea; price 1; currency euros", "currency:"),
        (b"prize 1.79", "unknown command"),
        (b"sleep 0", "sleep:"),
        (b"price 1\x1b[D9", "the line is not UTF-8"),
        (b"name Caf\xe9; price 1", "the line is not UTF-8"),
        (too_long.as_bytes(), "a line may take at most"),
        (erased_overflow.as_bytes(), "a line may take at most"),
    ];
    let mut shelf = Shelf::started(&GDEH0213Z19);
    for (line, cause) in cases {
        let before = shelf.memory;
        let visit = shelf.visit([line, b"\nstatus\nsleep 1\n"].concat());
        visit.assert_said(&format!("refused: {cause}"));
        visit.assert_said("showing: name Organic whole milk");
        assert_eq!(visit.spi_bytes, 0);
        shelf.memory = before;
    }
    shelf.assert_shows(milk(189));
}

#[test]
fn a_price_that_cannot_fit_is_refused_rather_than_accepted() {
    let mut shelf = Shelf::started(&GDEW0102T4);
    let visit = shelf.visit("price 123456789012345678\nsleep 1\n");
    visit.assert_said("refused: the ");
    assert!(!visit.said("accepted:"));
}

#[test]
fn a_line_counts_only_once_it_is_ended() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    assert_eq!(shelf.visit("price 1").spi_bytes, 0);
}

#[test]
fn backspace_erases_a_whole_character() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit("price 1.7€\x7f5\x089\r");
    shelf.assert_shows(milk(179));
}

#[test]
fn what_the_label_cannot_draw_is_noted() {
    let visit = Shelf::started(&GDEH042Z96).visit("name Tea 🍵; price 1\n");
    visit.assert_said("note: no font has U+1F375");
}

#[test]
fn the_card_stays_until_a_price_brings_the_product_back() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit("card\n");
    assert_eq!(shelf.visit("").refreshes, 1);
    shelf.assert_glass(&mut TestCard::new());
    shelf.visit("price 2\n");
    shelf.assert_shows(milk(200));
}
