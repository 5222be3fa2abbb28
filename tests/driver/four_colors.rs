//! What sets the four-colour controllers apart.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::controller::{Command, Controller, jd};
use shelfink::panels::*;
use shelfink::*;
use shelfink_snapshots::Picture;
use shelfink_snapshots::sim::SimulatedPanel;

use crate::artwork::{Artwork, Dice, Shape, block};
use crate::rig::*;

const INKS: [Color; 4] = [Color::White, Color::Black, Color::Red, Color::Yellow];

fn four_color_panels() -> impl Iterator<Item = &'static Panel> {
    let all = ALL.iter().copied();
    all.filter(|panel| panel.colors() == Colors::BlackWhiteRedYellow)
}

#[track_caller]
fn assert_snapshot_on_glass(sim: &SimulatedPanel, artwork: &mut Artwork, surface: Surface) {
    let name = sim.model().name();
    assert_eq!(sim.violations(), [], "{name}");
    let glass = Picture::from_glass(&sim.glass(), surface.rotation());
    let snapshot = Picture::render(artwork, surface).unwrap();
    assert_eq!(glass.difference(&snapshot), None, "{name}");
    assert!(!sim.booster_on(), "{name}");
}

/// The data of each `code` that was sent since the last look.
fn sent(trace: &str, code: &str) -> Vec<String> {
    let data = |line: &str| {
        let mut words = line.split(' ').skip(1);
        (words.next() == Some(code)).then(|| words.next().unwrap_or_default().to_owned())
    };
    trace.lines().filter_map(data).collect()
}

#[test]
fn a_pixel_is_two_bits_and_a_row_is_padded_with_white() {
    let panel = &GDEY0213F51;
    let (sim, mut buffer) = (simulate(panel).with_trace(), Mode::Banded(1).buffer(panel));
    let mut artwork = Artwork(
        (0..4)
            .map(|x| block(x, 0, 1, 1, INKS[x as usize]))
            .collect(),
    );
    artwork.0.push(block(120, 0, 9, 1, Color::Black));
    tag(panel, &sim, &mut buffer).show(&mut artwork).unwrap();

    let [image] = &sent(&sim.take_trace().to_string(), "10")[..] else {
        panic!("one write holds all the bands");
    };
    let white_black_red_yellow = 0b01_00_11_10;
    let row = format!("{white_black_red_yellow:02x}{}0555", "55".repeat(29));
    assert_eq!((&image[..64], image.len() / 2), (&*row, 32 * 250));
}

#[test]
fn four_inks_reach_the_glass_by_whole_quick_and_windowed_refreshes() {
    for (index, panel) in four_color_panels().enumerate() {
        let policies = [
            Policy::new().with_windows(true),
            Policy::new().with_quick(true),
            Policy::new().with_windows(true).with_quick(true),
        ];
        let modes = [Mode::Buffered, Mode::Banded(1), Mode::Banded(7)];
        for (round, mode) in modes.into_iter().enumerate() {
            let (sim, mut buffer) = (simulate(panel), mode.buffer(panel));
            let surface = panel.rotated(Rotation::ALL[(index + round) % 4]);
            let mut display = tag(panel, &sim, &mut buffer);
            display.set_rotation(surface.rotation());
            display.set_policy(policies[(index + round) % 3]);
            let Size { width, height } = surface.size();
            let corner = block(width as i32 - 3, height as i32 - 1, 3, 1, Color::Yellow);
            let (mut dice, mut artwork) = (Dice::new((index, round)), Artwork::default());
            for edit in 0..3 {
                let shapes = (0..6).map(|_| Shape::random(&mut dice, surface.size(), &INKS));
                match edit {
                    1 => artwork.0.push(corner),
                    _ => artwork.0.extend(shapes),
                }
                let update = display.show(&mut artwork);
                update.unwrap_or_else(|_| panic!("{}: {:?}", panel.name(), sim.violations()));
                assert_snapshot_on_glass(&sim, &mut artwork, surface);
            }
            display.sleep().unwrap();
            assert!(sim.asleep() && sim.violations().is_empty());
        }
    }
}

#[test]
fn every_change_of_ink_is_found_awake_and_after_deep_sleep() {
    let panel = &GDEM0097F51;
    let dot = |ink| Artwork(vec![block(5, 5, 1, 1, ink)]);
    for mode in [Mode::Buffered, Mode::Banded(3)] {
        for (old, new, sleeps) in (0..32).map(|n| (INKS[n % 4], INKS[n / 4 % 4], n >= 16)) {
            let (sim, mut buffer) = (simulate(panel), mode.buffer(panel));
            let mut display = tag(panel, &sim, &mut buffer);
            display.show(&mut dot(old)).unwrap();
            if sleeps {
                display.sleep().unwrap();
                let mut saved = display.save();
                drop(display);
                display = tag(panel, &sim, &mut buffer);
                display.restore(&mut saved).unwrap();
            }
            let kind = display.show(&mut dot(new)).unwrap().kind();
            assert_eq!(kind == RefreshKind::None, old == new, "{old:?} {new:?}");
            assert_snapshot_on_glass(&sim, &mut dot(new), native(panel));
        }
    }
}

#[test]
fn a_window_is_refreshed_only_when_asked_and_after_a_whole_refresh() {
    let panel = &GDEY0213F51;
    let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
    let mut display = tag(panel, &sim, &mut buffer);
    let mut artwork = Artwork::default();
    let mut refreshed = |display: &mut dyn Tag| {
        let y = 10 * artwork.0.len() as i32;
        artwork.0.push(block(17, y, 20, 8, Color::Yellow));
        display.show(&mut artwork).unwrap();
        assert_snapshot_on_glass(&sim, &mut artwork, native(panel));
        sim.take_counters().refreshes[0].window
    };
    let whole = native(panel).bounds();
    let window = |y| Rectangle::new(Point::new(16, y), Size::new(24, 8));

    assert_eq!([(); 2].map(|()| refreshed(&mut *display)), [whole; 2]);
    display.set_policy(Policy::new().with_windows(true).with_full_after(2));
    assert_eq!(
        [(); 4].map(|()| refreshed(&mut *display)),
        [window(20), window(30), whole, window(50)]
    );
    display.sleep().unwrap();
    assert_eq!(refreshed(&mut *display), whole);
}

#[test]
fn a_quick_refresh_is_taken_only_when_asked_and_is_undone() {
    let panel = &GDEM0154F51H;
    let (sim, mut buffer) = (simulate(panel).with_trace(), Mode::Buffered.buffer(panel));
    let mut display = tag(panel, &sim, &mut buffer);
    display.show(&mut Artwork::default()).unwrap();
    let times = [(0, false), (1, true), (2, false)].map(|(x, is_quick)| {
        display.set_policy(Policy::new().with_quick(is_quick));
        sim.take_counters();
        sim.take_trace();
        let update = display.show(&mut Artwork(vec![block(x, 0, 1, 1, Color::Yellow)]));
        assert_eq!(update.unwrap().is_quick(), is_quick);
        let temperatures = sent(&sim.take_trace().to_string(), "e6");
        assert_eq!(temperatures, ["5d"][..is_quick.into()]);
        sim.counters().elapsed
    });
    assert!(times[1] * 3 < times[0].min(times[2]) * 2, "{times:?}");
}

#[test]
fn the_border_and_a_forced_temperature_keep_the_other_bits_of_their_registers() {
    let panel = &GDEM0397F81;
    let (sim, mut buffer) = (simulate(panel).with_trace(), Mode::Banded(40).buffer(panel));
    let mut display = Display::banded(panel, bus(&sim), &mut buffer).unwrap();
    display.force_temperature(Some(18));
    for (border, register) in [
        (Border::Black, "17"),
        (Border::Yellow, "57"),
        (Border::Red, "77"),
        (Border::Floating, "97"),
    ] {
        display.set_border(border).unwrap();
        display.erase().unwrap();
        let trace = sim.take_trace().to_string();
        assert_eq!(sent(&trace, "50"), ["37", register]);
        assert_eq!(
            [sent(&trace, "e0"), sent(&trace, "e6")].concat(),
            ["10", "12", "12"]
        );
    }
    assert_eq!(sim.violations(), []);
}

#[test]
fn the_temperature_and_revision_are_read_and_other_extras_are_refused() {
    let (sim, mut display) = open(&GDEY0213F51);
    sim.set_temperature(-3);
    assert_eq!(display.read(Query::TEMPERATURE), Ok(-3));
    display.set_border(Border::Yellow).unwrap();
    display.erase().unwrap();
    assert_eq!(display.read(Query::REVISION).unwrap().as_bytes(), [3, 2, 1]);
    assert_eq!((sim.border(), sim.violations()), (Color::Yellow, vec![]));

    assert!(display.read(Query::LOW_BATTERY).is_err());
    assert!(display.set_vcom_mv(Some(-1500)).is_err() && display.set_auto_sequence(true).is_err());
    assert!(open(&WS_3IN0G).1.read(Query::TEMPERATURE).is_err());
    assert!(open(&GDEH0213Z19).1.set_border(Border::Yellow).is_err());
}

#[track_caller]
fn refusal(panel: Panel) -> String {
    let (sim, mut buffer) = (simulate(&GDEY0213F51), [0; 512]);
    let error = Display::banded(Box::leak(Box::new(panel)), bus(&sim), &mut buffer).unwrap_err();
    assert_eq!(sim.counters().operations, 0);
    error.to_string()
}

#[test]
fn no_descriptor_can_program_the_waveform_memory() {
    for code in [0x90, 0x91] {
        let commands = Box::leak(Box::new([Command::new(code, &[]), Command::WAIT]));
        let waveform = Waveform::new(1).with_commands(commands);
        for panel in [
            GDEY0213F51.with_setup(commands),
            GDEY0213F51.with_full_refresh(waveform),
            GDEY0213F51.with_quick_refresh(waveform),
            GDEY0579F51.with_setup(commands),
        ] {
            assert!(refusal(panel).contains("waveform memory"));
        }
        assert!(refusal(GDEY0213F51.with_fast_refresh(waveform)).contains("no fast refresh"));
    }
    // These are the commands by which an UltraChip controller is given a window.
    let inks = Colors::BlackWhiteRedYellow;
    let mistaken = Panel::new("mine", Controller::UC8151, 122, 250, inks);
    assert!(refusal(mistaken).contains("four-colour controller"));
}

#[test]
fn a_descriptor_that_would_lose_pixels_or_inks_is_refused() {
    let inks = Colors::BlackWhiteYellow;
    let three_inks = Panel::new("mine", Controller::JD79661, 122, 250, inks);
    assert!(refusal(three_inks).contains("four-colour controller"));
    for resolution in [
        &[0, 120, 0, 250][..],
        &[0, 126, 0, 250],
        &[0, 128, 0, 249],
        &[128],
    ] {
        let setup = Box::leak(Box::new([Command::new(jd::RESOLUTION, resolution)]));
        assert!(refusal(GDEY0213F51.with_setup(setup)).contains("resolution"));
    }
}
