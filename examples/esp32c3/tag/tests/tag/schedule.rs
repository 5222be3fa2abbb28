use shelfink::Canvas;
use shelfink::panels::{GDEH0213Z19, GDEM1085T41, GDEW0102T4};
use shelfink_snapshots::sim::{Effect, Fault};
use shelfink_tag::{Memory, Start};
use shelfink_widgets::{Money, Product};

use crate::shelf::{PANELS, Shelf, milk};

const DAY_S: u32 = 24 * 60 * 60;

#[test]
fn left_alone_it_steps_through_its_prices_and_then_refreshes_daily() {
    for panel in PANELS {
        let mut shelf = Shelf::new(panel);
        let pace_s = panel.min_interval_s().max(30);
        for product in [
            milk(189),
            milk(179),
            milk(149).with_prior_price(Money::eur(179)),
        ] {
            let visit = shelf.visit("");
            shelf.assert_shows(product);
            assert_eq!(visit.refreshes, 1);
            assert!((pace_s - 10..=pace_s).contains(&visit.sleep_s));
        }
        for _day in 0..2 {
            let visit = shelf.visit("");
            shelf.assert_shows(milk(189));
            assert_eq!(visit.refreshes, 1);
            assert!((DAY_S - 600..=DAY_S).contains(&visit.sleep_s));
        }
    }
}

#[test]
fn a_typed_price_ends_the_demo() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    assert!(shelf.visit("price 5\n").sleep_s > DAY_S - 60);
    shelf.visit("");
    shelf.assert_shows(milk(500));
}

#[test]
fn a_price_after_deep_sleep_is_fast_and_the_same_price_sends_nothing() {
    let mut shelf = Shelf::started(&GDEM1085T41);
    let visit = shelf.visit("price 1.79\nsleep 1\n");
    visit.assert_said("shown: refresh fast");
    shelf.assert_shows(milk(179));

    let visit = shelf.visit("price 1.79\n");
    visit.assert_said("shown: refresh none");
    assert_eq!((visit.refreshes, visit.spi_bytes), (0, 0));
}

#[test]
fn a_price_waits_for_the_panel_to_rest_and_the_last_one_wins() {
    let mut shelf = Shelf::started(&GDEW0102T4);
    let visit = shelf.visit("price 2\nprice 3\nstatus\n");
    visit.assert_said("waiting:");
    visit.assert_said("pending:");
    assert!(!visit.said("shown:"));
    assert!((170..180).contains(&visit.sleep_s));
    shelf.assert_shows(milk(189));

    shelf.visit("").assert_said("shown: refresh fast");
    shelf.assert_shows(milk(300));
}

#[test]
fn a_price_outlives_a_fault_at_any_step() {
    let mut operation = 0;
    loop {
        let mut shelf = Shelf::started(&GDEH0213Z19);
        shelf.sim.inject(operation, Fault::FailOnce(Effect::Lost));
        let visit = shelf.visit("price 2\nstatus\nsleep\n");
        if shelf.sim.fault_pending() {
            break;
        }
        visit.assert_said("fault:");
        visit.assert_said("pending:");
        assert!(visit.sleep_s <= 10);

        shelf.sim.take_violations();
        shelf.visit("");
        shelf.assert_shows(milk(200));
        operation += 7;
    }
    assert!(operation > 100);
}

#[test]
fn a_dead_panel_is_tried_ever_more_seldom() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.sim.cut_power();
    shelf.visit("price 2\nsleep\n");
    let sleeps: Vec<u32> = (0..10).map(|_| shelf.visit("sleep\n").sleep_s).collect();
    assert_eq!(sleeps, [20, 40, 80, 160, 320, 640, 1280, 2560, 5120, 5120]);

    shelf.sim.restore_power();
    shelf.visit("");
    shelf.assert_shows(milk(200));
}

#[test]
fn a_reset_draws_the_same_label_again() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit("price 2\nsleep 1\n");
    shelf.start = Start::Reset;
    assert_eq!(shelf.visit("").refreshes, 1);
    shelf.assert_shows(milk(200));
}

#[test]
fn a_loss_of_power_or_damaged_memory_loses_no_product() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit("name Tea; price 2\nsleep 1\n");
    let (intact, tea) = (shelf.memory, Product::new("Tea", Money::eur(200)));
    for index in 0..size_of::<Memory>() {
        shelf.memory = intact;
        bytemuck::bytes_of_mut(&mut shelf.memory)[index] ^= 1;
        shelf.visit("sleep 1\n");
        shelf.assert_shows(tea);
    }
    shelf.cut_power();
    shelf.visit("price 1.49\n");
    shelf.assert_shows(Product::new("Tea", Money::eur(149)));
}

#[test]
fn a_product_that_has_decayed_leaves_the_glass_blank_until_another_comes() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    shelf.visit("price 2\nprice 3\n");
    shelf.flash.bytes[512 + 30] ^= 1;
    let visit = shelf.visit("price 4\n");
    visit.assert_said("fault: the product in flash is unreadable");
    visit.assert_said("refused: there is no price to change");
    shelf.assert_glass(&mut |_: &mut Canvas<'_>| ());

    shelf.visit("name Tea; price 2\n");
    shelf.assert_shows(Product::new("Tea", Money::eur(200)));
}

#[test]
fn a_daily_refresh_writes_no_flash_and_does_not_listen() {
    let mut shelf = Shelf::started(&GDEM1085T41);
    assert!(shelf.visit("price 2\n").flash_bytes > 0);
    let visit = shelf.visit("");
    assert_eq!(
        (visit.refreshes, visit.flash_bytes, visit.listen_s),
        (1, 0, 0)
    );
}

#[test]
fn the_button_listens_and_leaves_the_glass_and_the_schedule_alone() {
    let mut shelf = Shelf::started(&GDEH0213Z19);
    let planned_s = shelf.visit("price 2\n").sleep_s;
    shelf.start = Start::Button { slept_s: 1000 };
    let visit = shelf.visit("");
    assert_eq!(
        (visit.awake_s, visit.spi_bytes, visit.flash_bytes),
        (3, 0, 0)
    );
    assert_eq!(visit.sleep_s, planned_s - 1003);
}

#[test]
fn the_cold_means_a_full_refresh_and_holds_no_price_back() {
    let mut shelf = Shelf::started(&GDEM1085T41);
    shelf.celsius = -5;
    let visit = shelf.visit("price 1.79\n");
    visit.assert_said("note: the chip is at -5 °C");
    visit.assert_said("shown: refresh full");
    shelf.assert_shows(milk(179));
}
