use shelfink::controller::Command;
use shelfink::controller::uc::{self, Group, Level, lut};
use shelfink::*;

use crate::artwork::{Artwork, square};
use crate::rig::*;

#[test]
fn the_border_takes_each_color_and_keeps_it_when_floating() {
    for panel in single_chip_panels() {
        let (sim, mut display) = open(panel);
        let has_red = panel.colors().has_red();
        assert_eq!(display.set_border(Border::Red).is_ok(), has_red);
        let cases = [
            (Border::Red, Color::Red),
            (Border::Black, Color::Black),
            (Border::Floating, Color::Black),
            (Border::White, Color::White),
        ];
        for (border, color) in cases.into_iter().skip(usize::from(!has_red)) {
            display.set_border(border).unwrap();
            display.request_full_refresh();
            show(&mut display, panel, &sim, &mut square(0));
            show(&mut display, panel, &sim, &mut square(9));
            assert_eq!(sim.border(), color, "{} {border:?}", panel.name());
        }
    }
}

#[test]
fn cascaded_chips_are_told_one_temperature() {
    let panel = &panels::GDEM1085T41;
    let (sim, mut buffer) = (simulate(panel), [0; 2048]);
    let bus = bus(&sim)
        .readable()
        .with_chip_selects(sim.select(0), sim.select(1));
    let mut display = Display::banded(panel, bus, &mut buffer).unwrap();
    display.erase().unwrap();
    sim.set_temperature(4);
    let celsius = display.read(Query::TEMPERATURE).unwrap();
    display.set_temperature(Some(celsius));
    display.erase().unwrap();
    let told: Vec<_> = sim
        .counters()
        .refreshes
        .iter()
        .map(|refresh| refresh.forced_temperature)
        .collect();
    assert_eq!((told, sim.violations()), (vec![Some(20), Some(4)], vec![]));
}

#[test]
fn the_auto_sequence_refreshes_and_powers_off() {
    for panel in single_chip_panels() {
        let (sim, mut display) = open(panel);
        let available =
            ["UC8151", "UC8171", "UC8175", "UC8179"].contains(&panel.controller().name());
        assert_eq!(display.set_auto_sequence(true).is_ok(), available);
        display.set_policy(Policy::new().with_fast(true));
        show(&mut display, panel, &sim, &mut square(0));
        show(&mut display, panel, &sim, &mut square(9));
    }
    let panel = &panels::GDEH0213Z19;
    let (sim, mut buffer) = (simulate(panel).with_trace(), [0; 2048]);
    let mut display = Display::banded(panel, bus(&sim), &mut buffer).unwrap();
    display.set_auto_sequence(true).unwrap();
    display.erase().unwrap();
    assert!(sim.take_trace().to_string().ends_with("0 17 a5\nwait\n"));
}

#[test]
fn a_custom_waveform_is_uploaded() {
    const fn flash(first: Level, last: Level) -> [u8; 42] {
        lut([Group::new([(first, 45), (last, 45)]).repeated(2)])
    }
    const CUSTOM: Panel =
        panels::GDEW0102T4.with_full_refresh(Waveform::new(3000).with_commands(&[
            Command::new(uc::PANEL_SETTING, &[0x6F]),
            Command::new(uc::FRAME_RATE, &[0x17]),
            Command::new(uc::LUT_TO_WHITE, &flash(Level::High, Level::Low)),
            Command::new(uc::LUT_TO_BLACK, &flash(Level::Low, Level::High)),
        ]));
    let (sim, mut display) = open(&CUSTOM);
    show(&mut display, &CUSTOM, &sim, &mut square(0));
    let refresh = sim.counters().refreshes[0];
    assert_eq!(
        (refresh.uploaded_waveform, refresh.duration.as_secs()),
        (true, 3)
    );
}

#[test]
fn sleep_returns_and_waking_starts_with_a_reset() {
    for panel in single_chip_panels() {
        let (sim, mut display) = open(panel);
        show(&mut display, panel, &sim, &mut square(0));
        display.sleep().unwrap();
        sim.take_counters();
        display.sleep().unwrap();
        display.power_off().unwrap();
        assert_eq!((sim.asleep(), sim.counters().operations), (true, 0));
        display.wake().unwrap();
        assert_eq!((sim.asleep(), sim.counters().resets), (false, 1));
        show(&mut display, panel, &sim, &mut square(9));
    }
}

#[test]
fn erasing_is_a_full_refresh_to_white_even_of_white_glass() {
    let panel = &panels::GDEY0213B74;
    let (sim, mut display) = open(panel);
    show(&mut display, panel, &sim, &mut square(0));
    for _ in 0..2 {
        assert_eq!(display.erase().unwrap().reason(), Reason::Requested);
        assert_glass(&sim, &Artwork::default().expected(native(panel)), "erased");
    }
}

#[test]
fn a_panel_that_lost_power_unseen_is_mended_by_invalidating() {
    let panel = &panels::GDEY0213B74;
    let (sim, mut display) = open(panel);
    show(&mut display, panel, &sim, &mut square(0));
    sim.power_cycle();
    display.invalidate();
    assert_eq!(
        show(&mut display, panel, &sim, &mut square(9)).reason(),
        Reason::GlassUnknown
    );
}

#[test]
fn a_refused_change_is_kept_for_the_next_update() {
    let panel = &panels::GDEW0102T4;
    for mode in [Mode::Buffered, Mode::Banded(4)] {
        let (sim, mut buffer) = (simulate(panel), mode.buffer(panel));
        let mut display = tag(panel, &sim, &mut buffer);
        display.set_time(0);
        show(&mut *display, panel, &sim, &mut square(0));
        display.set_time(100);
        let error = display.show(&mut square(30)).unwrap_err();
        assert_eq!(
            error.to_string(),
            "planning failed: the panel must rest for 80 s more"
        );
        display.set_time(180);
        assert_eq!(
            show(&mut *display, panel, &sim, &mut square(30)).kind(),
            RefreshKind::Fast
        );
        display.set_time(24 * 3600);
        assert_eq!(
            show(&mut *display, panel, &sim, &mut square(30)).reason(),
            Reason::Due
        );
    }
}

#[test]
fn sensors_are_read_between_updates() {
    for panel in single_chip_panels() {
        let (sim, mut display) = open(panel);
        for (x, celsius, bad) in [(0, -12, true), (9, 31, false)] {
            sim.set_temperature(celsius);
            sim.set_low_supply(bad);
            sim.set_broken_glass(!bad);
            let has_sensor = !panel.controller().name().starts_with("SSD1675");
            assert_eq!(
                display.read(Query::TEMPERATURE).ok(),
                has_sensor.then_some(celsius),
                "{}",
                panel.name()
            );
            assert_eq!(
                poll(display.read_async(Query::LOW_BATTERY), usize::MAX),
                Some(Ok(bad))
            );
            assert_eq!(
                display.read(Query::BROKEN_GLASS).ok(),
                (!is_solomon(panel)).then_some(!bad)
            );
            assert!(!sim.booster_on());
            sim.set_broken_glass(false);
            sim.set_low_supply(false);
            show(&mut display, panel, &sim, &mut square(x));
        }
    }
}

#[test]
fn identity_and_status_are_read() {
    for (panel, revision) in [
        (&panels::GDEH0213Z19, 0x0D),
        (&panels::GDEW0371W7, 0x0C),
        (&panels::GDEY075T7, 0x0C),
    ] {
        let (_, mut display) = open(panel);
        assert_eq!(
            display.read(Query::REVISION).unwrap().as_bytes().last(),
            Some(&revision)
        );
        assert_eq!(
            display.read(Query::STATUS).unwrap() & 0b111,
            0b011,
            "idle and powered off"
        );
    }
    let (sim, mut display) = open(&panels::GDEH042Z96);
    sim.set_user_id(*b"aisle 12/b");
    assert_eq!(display.read(Query::USER_ID), Ok(*b"aisle 12/b"));
}

#[test]
fn asking_the_impossible_is_a_clear_error_that_sends_nothing() {
    let panel = &panels::GDEH0213Z19;
    let (sim, mut display) = open(panel);
    assert_eq!(
        display.read(Query::USER_ID).unwrap_err().to_string(),
        "read failed: this controller does not report that"
    );
    assert!(display.read(Query::IMAGE_CRC).is_err());
    let error = tag(panel, &sim, &mut [0; 64]).temperature().unwrap_err();
    assert_eq!(
        error.to_string(),
        "read failed: the bus is write-only; see `Bus::readable`"
    );
    assert_eq!(sim.counters().operations, 0);
}

#[test]
fn the_image_crc_covers_the_bytes_sent() {
    let (_, mut display) = open(&panels::GDEW0102T4);
    display.erase().unwrap();
    // 2,560 bytes of white.
    assert_eq!(display.read(Query::IMAGE_CRC), Ok(0x8793));
    assert_eq!(
        display.read(Query::IMAGE_CRC),
        Ok(0xFFFF),
        "reading restarts it"
    );
}
