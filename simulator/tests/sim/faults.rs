//! Injected faults, and the way back from each.

use embedded_hal::digital::PinState;
use embedded_hal::spi::SpiDevice;
use shelfink_simulator::{BusError, Effect, Fault, Violation};

use crate::host::*;

#[test]
fn a_fault_strikes_once_or_from_then_on() {
    let outcomes = |fault| {
        let host = Host::started(Z19);
        host.panel.inject(1, fault);
        assert!(host.panel.fault_pending());
        let errors = [(); 3].map(|()| host.is_busy().err());
        assert!(!host.panel.fault_pending());
        host.panel.clear_faults();
        assert_eq!(host.is_busy(), Ok(false));
        errors
    };
    let (failed, cut) = (Some(BusError::Injected), Some(BusError::PowerCut));
    let lost = Effect::Lost;
    assert_eq!(outcomes(Fault::FailOnce(lost)), [None, failed, None]);
    assert_eq!(
        outcomes(Fault::FailFromThenOn(lost)),
        [None, failed, failed]
    );
    assert_eq!(outcomes(Fault::CutPower), [None, cut, cut]);
}

#[test]
fn a_failed_write_lands_not_at_all_in_part_or_whole() {
    for (effect, rows) in [
        (Effect::Lost, 0),
        (Effect::Partial, 64),
        (Effect::Complete, 128),
    ] {
        let host = Host::started(T4);
        host.show(FIRST);
        host.run("13");
        host.panel.inject(0, Fault::FailOnce(effect));
        let plane = SECOND.bits(rectangle(0, 0, 80, 128), white);
        assert_eq!(host.panel.spi().write(&plane), Err(BusError::Injected));
        host.run("12 wait");
        host.assert_shows(SECOND.over(FIRST, rectangle(0, 0, 80, rows)));
    }
}

#[test]
fn busy_sticks_at_either_level_while_the_chip_carries_on() {
    let host = Host::started(Z19);
    host.panel.inject(1, Fault::StickBusy(PinState::Low));
    assert_eq!([host.is_busy(), host.is_busy()], [Ok(false), Ok(true)]);
    host.run("reset");
    assert_eq!(host.is_busy(), Ok(true));

    host.panel.stick_busy(PinState::High);
    let host = host.start();
    assert_eq!(
        host.refusal("12 wait 02"),
        Violation::Busy { command: 0x02 }
    );
}

#[test]
fn a_refresh_cut_short_leaves_noise_in_its_window() {
    let interruptions: [fn(&Host); 2] = [|host| host.run("reset"), |host| host.panel.power_cycle()];
    for interrupt in interruptions {
        let host = Host::started("GDEW0213Z16");
        host.show(FIRST);
        host.run("91 90:102f0014001d01 12");
        interrupt(&host);
        assert_eq!(host.panel.counters().interrupted_refreshes, 1);
        assert!(!host.shows(FIRST) && !host.panel.booster_on());
        let (window, glass) = (rectangle(16, 20, 32, 10), host.panel.glass());
        host.assert_shows(|at| match glass.pixel(at) {
            Some(noise) if window.contains(at) => noise,
            _ => FIRST.color(at),
        });
    }
}

#[test]
fn a_power_cycle_keeps_the_glass_and_loses_the_rest_the_same_way_each_time() {
    let after_refreshing_lost_ram = || {
        let host = Host::started(Z96);
        host.show(COLORFUL);
        host.panel.power_cycle();
        assert!(host.shows(COLORFUL));
        assert_eq!(host.refusal("12"), Violation::NotReset);
        let host = host.start();
        host.run("22:c7 20 wait");
        assert!(!host.shows(COLORFUL));
        host.panel.glass()
    };
    assert_eq!(after_refreshing_lost_ram(), after_refreshing_lost_ram());
}

#[test]
fn a_command_cut_off_by_a_reset_is_no_violation() {
    let host = Host::started(Z19);
    host.run("10:ffff");
    host.start().show(COLORFUL);
}

#[test]
fn a_reset_recovers_from_every_fault_at_every_operation() {
    let effects = [Effect::Lost, Effect::Partial, Effect::Complete];
    let faults = effects
        .map(Fault::FailOnce)
        .into_iter()
        .chain([Fault::CutPower]);
    for (fault, name) in faults.flat_map(|fault| [T4, "GDEY0213B74"].map(|name| (fault, name))) {
        for operation in 0.. {
            let host = Host::new(name);
            host.panel.inject(operation, fault);
            let result = host
                .try_run(&start_up(name))
                .and_then(|()| host.try_show(FIRST));
            if host.panel.fault_pending() {
                assert!(result.is_ok() && operation > 20);
                break;
            }
            assert!(result.is_err());
            host.panel.clear_faults();
            host.start().show(SECOND);
        }
    }
}
