use std::time::Duration;

use embedded_hal::digital::PinState;
use shelfink::*;
use shelfink_snapshots::sim::{Effect, Fault, SimulatedPanel};

use crate::artwork::{Artwork, block};
use crate::rig::*;

fn pictures() -> [Artwork; 2] {
    let banner = block(0, 0, 40, 10, Color::Red);
    [
        Artwork(vec![banner, block(10, 30, 20, 9, Color::Black)]),
        // Crosses the seam of the widest panel.
        Artwork(vec![banner, block(20, 32, 700, 4, Color::Black)]),
    ]
}

/// One panel of each controller that the main five leave out.
fn panels_to_sweep() -> impl Iterator<Item = &'static Panel> {
    use panels::*;
    MAIN_PANELS
        .iter()
        .copied()
        .chain([&GDEY0213B74, &GDEH0154Z90, &GDEY042T81, &GDEQ042Z21])
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Start {
    Cold,
    Awake,
    Asleep,
}

/// Runs `strike` with n = 0, 1, 2 and so on until it says that it came too late. Whatever it did to
/// the change from the first picture to the second, the next update must be right.
fn sweep(mut strike: impl FnMut(u64, &SimulatedPanel, &mut dyn Tag, Start) -> bool) {
    for panel in panels_to_sweep() {
        // Long waits would only add more polls of the same kind.
        let brief = Duration::from_millis(4);
        let model = model(panel)
            .with_full_refresh(brief)
            .with_power_times(brief, brief);
        let panel: &Panel = Box::leak(Box::new(panel.with_timeout_ms(1500)));
        let expected = pictures().map(|picture| picture.expected(native(panel)));
        let rows = panel.native_size().height as usize / 2;
        for (start, mode) in [
            (Start::Cold, Mode::Buffered),
            (Start::Awake, Mode::Buffered),
            (Start::Asleep, Mode::Banded(rows)),
        ] {
            let mut buffer = mode.buffer(panel);
            for n in 0.. {
                let sim = SimulatedPanel::new(model);
                let mut display = tag_on(
                    panel,
                    &sim,
                    bus(&sim).with_transfer_limit(30_000),
                    &mut buffer,
                );
                if start != Start::Cold {
                    display.show(&mut pictures()[0]).unwrap();
                }
                if start == Start::Asleep {
                    display.sleep().unwrap();
                }
                sim.take_counters();
                if !strike(n, &sim, &mut *display, start) {
                    assert!(n > 10, "{} {start:?} ended at {n}", panel.name());
                    break;
                }
                sim.clear_faults();
                sim.take_violations();
                // Going back to the old picture catches a display that believes nothing happened.
                let next = n as usize % 2;
                let [mut previous, _] = pictures();
                display
                    .show_after(&mut previous, &mut pictures()[next])
                    .unwrap();
                assert_glass(&sim, &expected[next], (start, n));
            }
        }
    }
}

fn change(display: &mut dyn Tag, start: Start) -> Result<(), Error> {
    let [mut old, mut new] = pictures();
    match start {
        Start::Asleep => display.show_after(&mut old, &mut new)?,
        _ => display.show(&mut new)?,
    };
    display.sleep()
}

#[test]
fn any_one_operation_may_fail() {
    let mut steps = Vec::new();
    sweep(|n, sim, display, start| {
        sim.inject(
            n,
            Fault::FailOnce([Effect::Lost, Effect::Partial, Effect::Complete][n as usize / 2 % 3]),
        );
        let Err(error) = change(display, start) else {
            assert!(sim.fault_pending(), "failure {n} went unreported");
            return false;
        };
        assert!(
            matches!(error.kind(), ErrorKind::Spi(_) | ErrorKind::Pin),
            "{error}"
        );
        assert!(!sim.booster_on(), "{error}");
        assert_eq!(sim.counters().interrupted_refreshes, 0, "{error}");
        steps.push(error.step());
        true
    });
    use Step::*;
    let expected = [Reset, SetUp, PowerOn, WriteImage, Refresh, PowerOff, Sleep];
    assert!(expected.iter().all(|step| steps.contains(step)));
    assert!(steps.iter().all(|step| expected.contains(step)));
}

#[test]
fn the_power_may_be_cut_at_any_operation() {
    sweep(|n, sim, display, start| {
        sim.inject(n, Fault::CutPower);
        let result = change(display, start);
        assert_eq!(result.is_ok(), sim.fault_pending());
        result.is_err()
    });
}

#[test]
fn busy_may_stick_at_either_level_at_any_operation() {
    for level in [PinState::Low, PinState::High] {
        sweep(|n, sim, display, start| {
            sim.inject(n, Fault::StickBusy(level));
            let result = change(display, start);
            assert!(sim.counters().elapsed.as_secs() < 180);
            assert!(!sim.booster_on(), "{result:?}");
            !sim.fault_pending()
        });
    }
}

#[test]
fn the_future_may_be_dropped_at_any_await() {
    sweep(|n, sim, display, _| {
        let dropped = display.show_async(&mut pictures()[1], n as usize).is_none();
        if n % 3 == 0 {
            display.power_off().unwrap();
            assert!(!sim.booster_on());
        }
        dropped
    });
}

#[test]
fn a_restart_in_mid_update_does_not_trust_the_state_from_before() {
    for &panel in MAIN_PANELS {
        for n in 0.. {
            let (sim, mut buffer) = (simulate(panel), Mode::Banded(100).buffer(panel));
            let [mut old, mut new] = pictures();
            let mut display = tag(panel, &sim, &mut buffer);
            display.show(&mut old).unwrap();
            let mut rtc_memory = display.save();
            display.restore(&mut rtc_memory).unwrap();
            sim.inject(n * 5, Fault::CutPower);
            if display.show_after(&mut old, &mut new).is_ok() {
                break;
            }
            drop(display);
            sim.clear_faults();

            let mut display = tag(panel, &sim, &mut buffer);
            assert_eq!(display.restore(&mut rtc_memory), Err(RestoreError::Empty));
            assert_eq!(
                show(&mut *display, panel, &sim, &mut old).reason(),
                Reason::GlassUnknown
            );
        }
    }
}

#[test]
fn a_stuck_busy_line_is_named_and_a_retry_succeeds() {
    for &panel in panels::ALL {
        let active = PinState::from(panel.controller().name().starts_with("SSD"));
        for (level, step, kind) in [
            (active, Step::Reset, ErrorKind::BusyTimeout),
            (!active, Step::Refresh, ErrorKind::NoResponse),
        ] {
            let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
            sim.stick_busy(level);
            let mut display = tag(panel, &sim, &mut buffer);
            assert_eq!(
                sim.counters().operations,
                0,
                "the constructor touches nothing"
            );
            let error = display.show(&mut pictures()[0]).unwrap_err();
            // A driver that cannot see BUSY talks too early, and the simulator refuses that first.
            if sim.take_violations().is_empty() {
                assert_eq!(
                    (error.step(), error.kind()),
                    (step, kind),
                    "{}",
                    panel.name()
                );
            } else {
                assert_ne!(level, active);
            }
            sim.clear_faults();
            show(&mut *display, panel, &sim, &mut pictures()[0]);
        }
    }
}

#[test]
fn a_missing_panel_is_an_error_and_not_a_success() {
    struct Unplugged;
    impl embedded_hal::spi::ErrorType for Unplugged {
        type Error = std::convert::Infallible;
    }
    impl embedded_hal::spi::SpiDevice for Unplugged {
        fn transaction(
            &mut self,
            _: &mut [embedded_hal::spi::Operation<'_, u8>],
        ) -> Result<(), Self::Error> {
            Ok(())
        }
    }
    let panel = &panels::GDEH0213Z19;
    let (sim, mut buffer) = (simulate(panel), [0; 64]);
    let bus = Bus::new(Unplugged, NoPin, sim.reset(), sim.busy(), sim.delay());
    let error = Display::banded(panel, bus, &mut buffer)
        .unwrap()
        .erase()
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "refresh failed: BUSY never went active; check power and wiring"
    );
}

#[test]
fn a_scene_with_an_error_sends_nothing_and_the_next_is_shown_whole() {
    struct Unfit(Artwork);
    impl Scene for Unfit {
        fn arrange(&mut self, pass: &mut Pass<'_>) {
            self.0.arrange(pass);
            pass.note(Note::Invalid {
                what: "price",
                cause: "it is a test",
            });
        }
        fn draw(&self, canvas: &mut Canvas<'_>) {
            self.0.draw(canvas);
        }
    }
    let panel = &panels::GDEY0213B74;
    for mode in [Mode::Buffered, Mode::Banded(4)] {
        let (sim, mut buffer) = (simulate(panel), mode.buffer(panel));
        let mut display = tag(panel, &sim, &mut buffer);
        let [mut old, mut new] = pictures();
        show(&mut *display, panel, &sim, &mut old);
        sim.take_counters();
        let error = display.show(&mut Unfit(new.clone())).unwrap_err();
        assert_eq!(
            error.to_string(),
            "layout failed: the price cannot be shown: it is a test"
        );
        assert_eq!(sim.counters().operations, 0);
        show(&mut *display, panel, &sim, &mut new);
    }
}
