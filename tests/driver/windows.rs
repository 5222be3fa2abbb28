use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::*;
use shelfink_snapshots::sim;

use crate::artwork::{Artwork, block};
use crate::rig::*;

fn rectangle(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

#[test]
fn one_pixel_appears_on_every_edge_and_corner() {
    for &panel in MAIN_PANELS
        .iter()
        .chain(&[&panels::GDEY0213B74, &panels::GDEW0213Z16])
    {
        for rotation in Rotation::ALL {
            let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
            let mut display = tag(panel, &sim, &mut buffer);
            display.set_rotation(rotation);
            display.set_policy(Policy::new().with_full_after(u16::MAX));
            let (surface, mut artwork) = (panel.rotated(rotation), Artwork::default());
            let stops = |length: u32| [0, length as i32 / 2, length as i32 - 1];
            display.show(&mut artwork).unwrap();
            for x in stops(surface.size().width) {
                for y in stops(surface.size().height) {
                    artwork.0.push(block(x, y, 1, 1, Color::Black));
                    let update = display.show(&mut artwork).unwrap();
                    assert_glass(&sim, &artwork.expected(surface), (rotation, x, y));
                    assert!(
                        update
                            .windows()
                            .all(|window| window.size.width <= 16 && window.size.height <= 2)
                    );
                }
            }
        }
    }
}

#[test]
fn windows_may_end_on_either_side_of_a_multiple_of_256() {
    for panel in [
        &panels::GDEY075T7,
        &panels::GDEH042Z96,
        &panels::GDEW0371W7,
        &panels::GDEM1085T41,
    ] {
        let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
        let mut display = tag(panel, &sim, &mut buffer);
        display.set_policy(Policy::new().with_full_after(u16::MAX));
        for end in [0, 255, 256, 257, 264, 512, 680 + 256] {
            let wide = block(end - 30, 5, 30, 9, Color::Black);
            let tall = block(100, end - 30, 9, 30, Color::Black);
            show(&mut *display, panel, &sim, &mut Artwork(vec![wide, tall]));
        }
    }
}

#[test]
fn a_window_across_the_seam_is_cut_between_the_chips() {
    let panel = &panels::GDEM1085T41;
    let (sim, mut buffer) = (simulate(panel).with_trace(), Mode::Buffered.buffer(panel));
    let mut display = tag(panel, &sim, &mut buffer);
    show(&mut *display, panel, &sim, &mut Artwork::default());
    sim.take_trace();
    let update = show(
        &mut *display,
        panel,
        &sim,
        &mut Artwork(vec![block(640, 100, 80, 16, Color::Black)]),
    );
    assert_eq!(
        update.windows().collect::<Vec<_>>(),
        [rectangle(640, 100, 80, 16)]
    );
    let trace = sim.take_trace().to_string();
    for line in [
        "0 90 028002a70064007301",
        "1 90 000000270064007301",
        "01 12",
    ] {
        assert!(trace.lines().any(|sent| sent == line), "{line}");
    }
}

#[test]
fn only_panels_that_can_refresh_a_window_do() {
    for (panel, in_window) in [
        (&panels::GDEW0213Z16, true),
        (&panels::GDEQ042Z21, true),
        (&panels::GDEH0213Z19, false),
    ] {
        let (sim, mut buffer) = (simulate(panel), Mode::Banded(4).buffer(panel));
        let mut display = tag(panel, &sim, &mut buffer);
        show(&mut *display, panel, &sim, &mut Artwork::default());
        let update = show(
            &mut *display,
            panel,
            &sim,
            &mut Artwork(vec![block(17, 20, 20, 30, Color::Red)]),
        );
        let window = rectangle(16, 20, 24, 30);
        assert_eq!(
            (update.kind(), update.windows().collect()),
            (RefreshKind::Full, vec![window])
        );
        assert_eq!(
            sim.counters().refreshes[1].window,
            if in_window {
                window
            } else {
                native(panel).bounds()
            }
        );
    }
}

#[test]
fn red_is_never_driven_fast_and_five_fast_refreshes_force_a_full_one() {
    let panel = &panels::GDEH0213Z19;
    let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
    let mut display = tag(panel, &sim, &mut buffer);
    let mut artwork = Artwork(vec![block(0, 100, 104, 10, Color::Red)]);
    show(&mut *display, panel, &sim, &mut artwork);
    let mut add = |shapes: &[_]| {
        artwork.0.extend(shapes);
        show(&mut *display, panel, &sim, &mut artwork).reason()
    };
    let dot = |y| block(9, y, 2, 2, Color::Black);
    assert_eq!(add(&[block(0, 0, 5, 5, Color::Red)]), Reason::Red);
    assert_eq!(
        add(&[dot(90), dot(120)]),
        Reason::Red,
        "red lies between them"
    );
    for y in [20, 30, 40, 50, 60] {
        assert_eq!(add(&[dot(y)]), Reason::BlackChanged);
    }
    assert_eq!(add(&[dot(70)]), Reason::Ghosting);
    let fast = sim
        .counters()
        .refreshes
        .iter()
        .filter(|refresh| refresh.kind == sim::RefreshKind::Fast)
        .count();
    assert_eq!(fast, 5);
}

#[test]
fn a_banded_display_notices_a_change_that_the_scene_failed_to_describe() {
    struct Forgetful(Artwork);
    impl Scene for Forgetful {
        fn arrange(&mut self, pass: &mut Pass<'_>) {
            pass.paints(pass.visible(), "always the same");
        }
        fn draw(&self, canvas: &mut Canvas<'_>) {
            self.0.draw(canvas);
        }
    }
    let panel = &panels::GDEY029T94;
    let (sim, mut buffer) = (simulate(panel), Mode::Banded(4).buffer(panel));
    let mut display = tag(panel, &sim, &mut buffer);
    for x in [0, 50] {
        let mut scene = Forgetful(Artwork(vec![block(x, 9, 9, 9, Color::Black)]));
        display.show(&mut scene).unwrap();
        assert_glass(&sim, &scene.0.expected(native(panel)), x);
    }
}
