use embedded_hal::digital::PinState;
use shelfink::*;
use shelfink_snapshots::sim::{Effect, Fault, SimulatedPanel};

use crate::artwork::Artwork;
use crate::rig::*;
use crate::strikes::{self, CASES, Case};

fn pictures() -> [Artwork; 2] {
    strikes::pictures(Color::Red)
}

/// Whatever `strike` does to a change of picture, at any of `places`, the next update is right.
fn sweep<P: Copy + std::fmt::Debug>(
    places: impl Fn(&Case) -> &[P],
    mut strike: impl FnMut(P, &Case, &SimulatedPanel, &mut dyn Tag),
) {
    let mut strikes = 0;
    for case in CASES.iter() {
        let expected = case.pictures().map(|it| it.expected(native(case.panel)));
        let mut buffer = case.buffer();
        for &place in places(case) {
            let sim = simulate(case.panel);
            let mut display = case.open(&sim, sim.dc(), &mut buffer);
            strike(place, case, &sim, &mut *display);
            assert!(!sim.fault_pending(), "{case:?} ended before {place:?}");
            sim.clear_faults();
            sim.take_violations();
            // Going back to the old picture catches a display that believes nothing happened.
            // Transfers take two operations, so this must not simply alternate.
            let next = usize::from(strikes % 3 == 0);
            let [mut previous, _] = case.pictures();
            let update = display.show_after(&mut previous, &mut case.pictures()[next]);
            assert_glass(&sim, &expected[next], (case.start, place, update.unwrap()));
            strikes += 1;
        }
    }
    assert!(strikes > 1000, "{strikes}");
}

fn operations(case: &Case) -> &[u64] {
    &case.operations
}

#[test]
fn any_one_operation_may_fail() {
    let mut steps = Vec::new();
    sweep(operations, |n, case, sim, display| {
        let effect = [Effect::Lost, Effect::Partial, Effect::Complete][n as usize / 2 % 3];
        sim.inject(n, Fault::FailOnce(effect));
        let error = case.change(display).unwrap_err();
        let is_named = matches!(error.kind(), ErrorKind::Spi(_) | ErrorKind::Pin);
        let is_safe = !sim.booster_on() && sim.counters().interrupted_refreshes == 0;
        assert!(is_named && is_safe, "{} at {n}: {error}", case.panel.name());
        steps.push(error.step());
    });
    use Step::*;
    let expected = [Reset, SetUp, PowerOn, WriteImage, Refresh, PowerOff, Sleep];
    assert!(expected.iter().all(|step| steps.contains(step)));
    assert!(steps.iter().all(|step| expected.contains(step)));
}

#[test]
fn the_power_may_be_cut_at_any_operation() {
    sweep(operations, |n, case, sim, display| {
        sim.inject(n, Fault::CutPower);
        case.change(display).unwrap_err();
    });
}

fn stick_busy(level: PinState) {
    sweep(operations, |n, case, sim, display| {
        sim.inject(n, Fault::StickBusy(level));
        let result = case.change(display);
        let limit = 3 * u128::from(case.panel.timeout_ms());
        assert!(sim.counters().elapsed.as_millis() < limit);
        assert!(
            !sim.booster_on(),
            "{} at {n}: {result:?}",
            case.panel.name()
        );
    });
}

#[test]
fn busy_may_stick_low_at_any_operation() {
    stick_busy(PinState::Low);
}

#[test]
fn busy_may_stick_high_at_any_operation() {
    stick_busy(PinState::High);
}

#[test]
fn the_future_may_be_dropped_at_any_await() {
    sweep(
        |case| &case.polls,
        |n, case, sim, display| {
            let mut polls = 0..n;
            assert!(!case.change_async(display, &mut || polls.next().is_some()));
            if n % 5 == 0 {
                display.power_off().unwrap();
                assert!(!sim.booster_on());
            }
        },
    );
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
        let active = PinState::from(is_solomon(panel));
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
