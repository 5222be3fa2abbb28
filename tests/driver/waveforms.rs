//! Which waveform runs, and what it is given to work with.

use shelfink::*;

use crate::artwork::square;
use crate::rig::*;

fn fast_panels() -> impl Iterator<Item = &'static Panel> {
    single_chip_panels().filter(|panel| panel.fast_refresh().is_some())
}

#[test]
fn a_full_refresh_gives_each_changed_pixel_a_transition_and_a_fast_one_can_follow() {
    for &panel in panels::ALL {
        for mode in [Mode::Buffered, Mode::Banded(40)] {
            let (sim, mut buffer) = (simulate(panel), mode.buffer(panel));
            let mut display = tag(panel, &sim, &mut buffer);
            display.set_policy(Policy::new().with_fast(true).with_full_after(1));
            for x in [0, 20, 40, 60] {
                show(&mut *display, panel, &sim, &mut square(x));
            }
            let refreshes = sim.counters().refreshes;
            let ghosts: Vec<_> = refreshes.iter().map(|it| it.leaves_ghosts).collect();
            assert_eq!(ghosts, [false; 4], "{} {mode:?}", panel.name());
        }
    }
}

#[test]
fn a_fast_refresh_after_deep_sleep_has_a_temperature() {
    // The set-up writes none, so there is nothing for this waveform to go by but the sensor.
    const BLIND: Panel = panels::GDEY029T94.with_fast_refresh(Waveform::new(360).without_sensor());
    for panel in [&panels::GDEY042Z98, &BLIND] {
        let (sim, mut display) = open(panel);
        display.set_policy(Policy::new().with_fast(true));
        show(&mut display, panel, &sim, &mut square(0));
        display.sleep().unwrap();
        let update = display.show_after(&mut square(0), &mut square(9));
        assert_eq!(sim.violations(), []);
        assert_eq!(update.unwrap().kind(), RefreshKind::Fast);
    }
}

#[test]
fn a_fast_refresh_after_deep_sleep_leaves_the_border_alone() {
    for panel in fast_panels() {
        let (sim, mut display) = open(panel);
        display.set_policy(Policy::new().with_fast(true));
        display.set_border(Border::Black).unwrap();
        show(&mut display, panel, &sim, &mut square(0));
        display.sleep().unwrap();
        display.show_after(&mut square(0), &mut square(9)).unwrap();
        assert_eq!(sim.border(), Color::Black, "{}", panel.name());
    }
}

#[test]
fn the_temperature_can_be_forced_and_released() {
    for panel in single_chip_panels() {
        let (sim, mut display) = open(panel);
        for (x, celsius) in [(0, Some(17)), (9, None)] {
            display.force_temperature(celsius);
            show(&mut display, panel, &sim, &mut square(x));
            let refresh = sim.take_counters().refreshes[0];
            let is_told = refresh.forced_temperature == celsius;
            assert!(is_told || refresh.uploaded_waveform, "{}", panel.name());
        }
    }
}

#[test]
fn vcom_is_overridden_except_under_an_ultrachip_parts_own_waveform() {
    for panel in single_chip_panels() {
        let (sim, mut display) = open(panel);
        assert!(display.set_vcom_mv(Some(1500)).is_err());
        assert!(display.set_vcom_mv(Some(i16::MIN)).is_err());
        display.set_policy(Policy::new().with_fast(true));
        display.set_vcom_mv(Some(-2500)).unwrap();
        show(&mut display, panel, &sim, &mut square(0));
        show(&mut display, panel, &sim, &mut square(9));
        let code = if is_solomon(panel) { 0x64 } else { 0x30 };
        for refresh in sim.take_counters().refreshes {
            let applies = is_solomon(panel) || refresh.uploaded_waveform;
            assert_eq!(refresh.vcom, applies.then_some(code), "{}", panel.name());
        }
        display.set_vcom_mv(None).unwrap();
        show(&mut display, panel, &sim, &mut square(0));
        assert_ne!(sim.counters().refreshes[0].vcom, Some(code));
    }
}

#[test]
fn the_ssd1619_gets_the_vcom_codes_of_its_datasheet() {
    // From -0.2 V to -3 V. The table calls every other code invalid.
    const CODES: [u8; 29] = [
        0x08, 0x0B, 0x10, 0x14, 0x17, 0x1B, 0x20, 0x24, 0x28, 0x2C, 0x2F, 0x34, 0x37, 0x3C, 0x40,
        0x44, 0x48, 0x4B, 0x50, 0x54, 0x58, 0x5B, 0x5F, 0x64, 0x68, 0x6C, 0x6F, 0x73, 0x78,
    ];
    let (sim, mut display) = open(&panels::GDEH042Z96);
    let sent = (2..=30).map(|tenths| {
        display.set_vcom_mv(Some(-100 * tenths)).unwrap();
        display.erase().unwrap();
        sim.vcom().unwrap()
    });
    assert_eq!(sent.collect::<Vec<_>>(), CODES);
}

#[test]
fn in_the_cold_only_waveforms_that_follow_the_temperature_are_used() {
    for panel in fast_panels() {
        let (sim, mut display) = open(panel);
        display.set_policy(Policy::new().with_fast(true));
        show(&mut display, panel, &sim, &mut square(0));
        display.set_temperature(Some(10));
        let warm = display.show_after(&mut square(0), &mut square(9)).unwrap();
        assert_eq!(warm.kind(), RefreshKind::Fast, "{}", panel.name());
        let fast = sim.counters().refreshes[1];
        let is_fixed = fast.uploaded_waveform || fast.forced_temperature.is_some();

        display.set_temperature(Some(9));
        let cold = show(&mut display, panel, &sim, &mut square(0));
        assert_eq!(cold.reason() == Reason::Cold, is_fixed);
        assert_eq!(
            cold.kind() == RefreshKind::Full,
            is_fixed,
            "{}",
            panel.name()
        );

        display.set_policy(Policy::new().with_fast(true).with_cold_below(5));
        let allowed = show(&mut display, panel, &sim, &mut square(9));
        assert_eq!(allowed.kind(), RefreshKind::Fast, "{}", panel.name());
    }
}

#[test]
fn a_quick_refresh_stands_in_for_a_full_one_when_asked_and_not_in_the_cold() {
    let quick_panels = panels::ALL.iter().filter(|it| it.quick_refresh().is_some());
    assert_ne!(quick_panels.clone().count(), 0);
    for &panel in quick_panels.filter(|panel| panel.chips() == 1) {
        let (sim, mut display) = open(panel);
        let mut full_ms = |x, asks, celsius| {
            display.set_policy(Policy::new().with_fast(false).with_quick(asks));
            display.set_temperature(celsius);
            let update = show(&mut display, panel, &sim, &mut square(x));
            let refresh = sim.take_counters().refreshes[0];
            assert_eq!(update.kind(), RefreshKind::Full);
            assert_eq!(update.is_quick(), refresh.forced_temperature.is_some());
            refresh.duration.as_millis()
        };
        let (full, quick) = (full_ms(0, false, None), full_ms(9, true, None));
        assert!(quick < full, "{}: {quick} of {full} ms", panel.name());
        let later = [
            full_ms(0, true, Some(10)),
            full_ms(9, true, Some(9)),
            full_ms(0, true, None),
            full_ms(9, false, None),
        ];
        assert_eq!(later, [quick, full, quick, full], "{}", panel.name());
    }
}
