use shelfink::Note;
use shelfink_widgets::{Money, MultiBuy, Product, Quantity, UnitBase, UnitPrice};

const MILK: Product<'_> = Product::new("Milk", Money::eur(200)).with_quantity(Quantity::ml(500));

fn cents_per(price: Option<UnitPrice>) -> Option<(u64, UnitBase)> {
    price.map(|price| (price.amount().minor(), price.base()))
}

#[test]
fn setters_change_and_remove_what_builders_set() {
    let mut milk = MILK.with_brand("Meadowbrook").with_deposit(Money::eur(15));
    assert_eq!(milk.brand(), Some("Meadowbrook"));
    milk.set_brand(Some(""));
    milk.set_deposit(None);
    assert_eq!(milk, MILK);
}

#[test]
fn only_a_higher_prior_price_is_a_promotion() {
    let reduced = |prior| MILK.with_prior_price(prior).reduced_from();
    assert_eq!(reduced(Money::eur(201)), Some(Money::eur(201)));
    assert_eq!(reduced(Money::eur(200)), None);
    assert_eq!(reduced(Money::usd(300)), None);
}

#[test]
fn each_price_has_its_unit_price_and_none_includes_the_deposit() {
    let milk = MILK
        .with_deposit(Money::eur(15))
        .with_loyalty_price(Money::eur(180))
        .with_multi_buy(MultiBuy::new(3, Money::eur(500)));
    assert_eq!(cents_per(milk.unit_price()), Some((400, UnitBase::Litre)));
    assert_eq!(
        cents_per(milk.loyalty_unit_price()),
        Some((360, UnitBase::Litre))
    );
    assert_eq!(
        cents_per(milk.multi_buy_unit_price()),
        Some((333, UnitBase::Litre))
    );
    assert_eq!(milk.check(), Ok(()));

    let small = MILK.with_unit_base(UnitBase::HundredMillilitres);
    assert_eq!(
        cents_per(small.unit_price()),
        Some((40, UnitBase::HundredMillilitres))
    );
}

#[test]
fn the_price_of_loose_goods_is_that_of_their_base() {
    let ham = Product::new("Ham", Money::eur(249))
        .with_quantity(Quantity::g(80))
        .with_sold_by_weight(UnitBase::HundredGrams);
    assert_eq!(
        cents_per(ham.unit_price()),
        Some((2490, UnitBase::Kilogram))
    );
}

#[test]
fn a_multi_buy_saves_only_below_the_single_prices() {
    let saves = |total| MultiBuy::new(3, total).saves_on(Money::eur(200));
    assert!(saves(Money::eur(599)));
    assert!(!saves(Money::eur(600)));
    assert!(!saves(Money::usd(100)));
}

#[test]
fn fields_that_disagree_are_an_error() {
    let mut repriced = MILK.with_prior_price(Money::eur(250));
    repriced.set_price(Money::gbp(150));
    for (product, part) in [
        (repriced, "prior price"),
        (MILK.with_loyalty_price(Money::usd(150)), "loyalty price"),
        (MILK.with_deposit(Money::usd(15)), "deposit"),
        (
            MILK.with_multi_buy(MultiBuy::new(3, Money::usd(500))),
            "multi-buy",
        ),
        (
            MILK.with_multi_buy(MultiBuy::new(1, Money::eur(150))),
            "multi-buy",
        ),
        (MILK.with_unit_base(UnitBase::Kilogram), "unit price"),
        (MILK.with_quantity(Quantity::ml(0)), "unit price"),
    ] {
        let verdict = product.check();
        assert!(
            matches!(verdict, Err(Note::Invalid { what, .. }) if what == part),
            "{part}: {verdict:?}"
        );
    }
}

#[test]
fn a_product_stays_small() {
    assert!(size_of::<Product<'_>>() <= 112 + 18 * size_of::<usize>());
}
