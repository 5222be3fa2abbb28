//! What the widgets say they paint, judged on a simulated panel.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::{collection::vec, prelude::*};
use shelfink::{Bus, Display, Update, panels::GDEY0213B74};
use shelfink_fonts::cjk;
use shelfink_snapshots::sim::{Glass, Model, SimulatedPanel};
use shelfink_widgets::{Align, Locale, Money, Price, Text, Widget};

use crate::picture::Placed;
use crate::{hard_text, seeded};

/// Shows `widget` after each of the `edits`, and returns the last update and the glass.
fn shown<W: Widget, E>(
    widget: W,
    edits: &[E],
    edit: impl Fn(&mut Placed<W>, &E),
) -> (Update, Glass) {
    let sim = SimulatedPanel::new(Model::named("GDEY0213B74").unwrap());
    let bus = Bus::new(sim.spi(), sim.dc(), sim.reset(), sim.busy(), sim.delay());
    let mut buffer = vec![0; GDEY0213B74.frame_bytes()];
    let mut display = Display::buffered(&GDEY0213B74, bus, &mut buffer).unwrap();
    let mut scene = Placed(
        widget,
        Rectangle::new(Point::new(5, 3), Size::new(240, 100)),
    );
    let updates = edits.iter().map(|change| {
        edit(&mut scene, change);
        display.show(&mut scene).unwrap()
    });
    (
        updates.fold(None, |_, update| Some(update)).unwrap(),
        sim.glass(),
    )
}

fn prices(cents: &[u64]) -> (Update, Glass) {
    let text = |cents| Locale::DE_DE.format(Money::eur(cents));
    shown(
        Price::new(text(0)).align(Align::End),
        cents,
        |scene, &cents| scene.0.set_text(text(cents)),
    )
}

#[test]
fn a_changed_digit_repaints_only_itself() {
    let (update, _) = prices(&[1289, 1279]);
    let area: u32 = update
        .windows()
        .map(|window| window.size.width * window.size.height)
        .sum();
    assert!((1..=64 * 40).contains(&area), "{area}");
    assert_eq!(prices(&[1289, 1289]).0.spi_bytes(), 0);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_changed_price_leaves_nothing_stale(first in 0..1u64 << 40, shift in 0..40u32, digit in 0..8u32) {
        let cents = [first >> shift, (first >> shift) + 10u64.pow(digit)];
        prop_assert!(prices(&cents).1 == prices(&cents[1..]).1);
    }

    #[test]
    fn a_changed_text_leaves_nothing_stale(texts in [hard_text(), hard_text()], edits in vec((0..2usize, 20..240u32, any::<bool>()), 2..5)) {
        let glass = |edits| shown(Text::new("", &cjk::BOLD_14), edits, |scene, &(text, width, struck): &(usize, u32, bool)| {
            scene.0.set_text(&texts[text]);
            scene.0.set_strikethrough(struck);
            scene.1.size.width = width;
        }).1;
        prop_assert!(glass(&edits) == glass(&edits[edits.len() - 1..]));
    }
}
