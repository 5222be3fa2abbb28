//! Scenes that describe themselves loosely, or wrongly.

use shelfink::*;

use crate::artwork::{Artwork, COLORS, Dice, Shape, block};
use crate::rig::*;

/// Describes all of its shapes but the first.
#[derive(Clone)]
struct Forgetful(Artwork);

impl Forgetful {
    /// The forgotten shape is at `forgotten_x`, and an honest one at `honest_x`.
    fn new(forgotten_x: i32, honest_x: i32) -> Self {
        let at = |x, y| block(x, y, 9, 9, Color::Black);
        Self(Artwork(vec![at(forgotten_x, 9), at(honest_x, 150)]))
    }
}

impl Scene for Forgetful {
    fn arrange(&mut self, pass: &mut Pass<'_>) {
        for shape in &self.0.0[1..] {
            pass.paints(shape.bounds, shape);
        }
    }

    fn draw(&self, canvas: &mut Canvas<'_>) {
        self.0.draw(canvas);
    }
}

#[test]
fn every_full_refresh_redraws_what_a_scene_failed_to_describe() {
    // For a change on glass with no fast refresh, in a window, and for the day's refresh with no change described.
    for (panel, honest_x, time) in [
        (&panels::GDEY0213Z98, 50, 3600),
        (&panels::GDEW0213Z16, 50, 3600),
        (&panels::GDEY029T94, 0, 90_000),
    ] {
        for mode in [Mode::Buffered, Mode::Banded(4)] {
            let (sim, mut buffer) = (simulate(panel), mode.buffer(panel));
            let mut display = tag(panel, &sim, &mut buffer);
            display.set_time(0);
            display.show(&mut Forgetful::new(0, 0)).unwrap();
            display.set_time(time);
            let mut scene = Forgetful::new(50, honest_x);
            assert_eq!(display.show(&mut scene).unwrap().kind(), RefreshKind::Full);
            assert_glass(&sim, &scene.0.expected(native(panel)), mode);
        }
    }
}

#[test]
fn the_saved_fingerprint_is_that_of_the_glass() {
    let panel = &panels::GDEY029T94;
    for mode in [Mode::Buffered, Mode::Banded(4)] {
        for has_previous in [false, true] {
            let (sim, mut buffer) = (simulate(panel), mode.buffer(panel));
            let mut display = tag(panel, &sim, &mut buffer);
            let (mut first, mut second) = (Forgetful::new(0, 0), Forgetful::new(50, 50));
            display.show(&mut first).unwrap();
            let update = match has_previous {
                true => display.show_after(&mut first, &mut second),
                false => display.show(&mut second),
            };
            assert_eq!(update.unwrap().kind(), RefreshKind::Fast);
            display.sleep().unwrap();
            let mut saved = display.save();
            drop(display);

            // A false fingerprint would make this send nothing.
            let mut display = tag(panel, &sim, &mut buffer);
            display.restore(&mut saved).unwrap();
            show(&mut *display, panel, &sim, &mut second.0);
        }
    }
}

#[test]
fn a_banded_display_finds_every_change_whatever_the_scene_says() {
    for panel in [&panels::GDEH0213Z19, &panels::GDEM1085T41] {
        let (sim, mut buffer) = (simulate(panel), Mode::Banded(9).buffer(panel));
        let (mut display, mut dice) = (tag(panel, &sim, &mut buffer), Dice::new(panel.name()));
        display.set_policy(Policy::new().with_fast(true).with_full_after(u16::MAX));
        for _ in 0..12 {
            let honest = Shape::random(&mut dice, panel.native_size(), &COLORS[1..2]);
            let corner = honest.bounds.top_left;
            let beside = block(corner.x, corner.y - 1, 1, 1, Color::Black);
            for forgotten in [block(0, 0, 0, 0, Color::Black), beside] {
                let mut scene = Forgetful(Artwork(vec![forgotten, honest]));
                let update = display.show(&mut scene).unwrap();
                assert_glass(&sim, &scene.0.expected(native(panel)), update);
            }
        }
    }
}

#[test]
fn black_changes_beside_red_are_fast_whether_banded_or_buffered() {
    let panel = &panels::GDEH0213Z19;
    for rotation in Rotation::ALL {
        for mode in [Mode::Buffered, Mode::Banded(1), Mode::Banded(20)] {
            let (sim, mut buffer) = (simulate(panel), mode.buffer(panel));
            let mut display = tag(panel, &sim, &mut buffer);
            display.set_rotation(rotation);
            for (width, reason) in [(20, Reason::GlassUnknown), (31, Reason::BlackChanged)] {
                let artwork = Artwork(vec![
                    block(0, 0, 212, 24, Color::Red),
                    block(0, 80, 212, 24, Color::Red),
                    block(40, 32, width, 40, Color::Black),
                ]);
                // A closure describes nothing, so only its pixels can tell what changed.
                let update = display.show(&mut |canvas: &mut Canvas| artwork.draw(canvas));
                assert_eq!(update.unwrap().reason(), reason, "{rotation:?} {mode:?}");
                assert_glass(&sim, &artwork.expected(panel.rotated(rotation)), mode);
            }
        }
    }
}
