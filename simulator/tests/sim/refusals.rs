//! Each thing that a panel refuses.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use shelfink_simulator::Violation::{self, *};

use crate::host::*;
use crate::sequences::{w7_fast_mode, z19_fast_mode};

fn refusal(name: &str, script: &str) -> Violation {
    Host::started(name).refusal(script)
}

#[test]
fn traffic_needs_a_finished_reset() {
    assert_eq!(Host::new(Z19).refusal("04"), NotReset);

    let host = Host::started(Z19);
    host.panel.reset().set_low().unwrap();
    assert_eq!(host.refusal("04"), NotReset);
    host.panel.delay().delay_us(50);
    host.panel.reset().set_high().unwrap();
    host.panel.delay().delay_us(999);
    assert_eq!(host.refusal("04"), TooSoonAfterReset);
    host.panel.delay().delay_us(1);
    host.run("04");
}

#[test]
fn a_short_reset_pulse_does_not_count() {
    for (name, microseconds) in [(Z19, 49), (T4, 99)] {
        let host = Host::new(name);
        host.panel.reset().set_low().unwrap();
        host.panel.delay().delay_us(microseconds);
        host.panel.reset().set_high().unwrap();
        host.panel.delay().delay_ms(10);
        assert_eq!(host.refusal("04"), ResetTooShort);
        host.run("reset 04");
    }
}

#[test]
fn only_the_status_command_passes_while_busy() {
    assert_eq!(refusal(Z19, "12 71 02"), Busy { command: 0x02 });
    assert_eq!(refusal(Z19, "02 07:a5"), Busy { command: 0x07 });
    assert_eq!(refusal(Z96, "12 11:03"), Busy { command: 0x11 });
    assert_eq!(refusal(Z96, "22:c7 20 2f"), Busy { command: 0x2f });
    assert_eq!(refusal(T41, "12 @1 13"), Busy { command: 0x13 });
}

#[test]
fn only_a_reset_ends_deep_sleep() {
    for (name, script, command) in [
        (Z19, "02 wait 07:a5 04", 0x04),
        (Z19, "17:a7 wait 71", 0x71),
        (Z96, "10:01 12", 0x12),
    ] {
        let host = Host::started(name);
        assert_eq!(host.refusal(script), Asleep { command });
        host.start().show(COLORFUL);
    }
}

#[test]
fn an_ultrachip_part_must_be_off_before_it_sleeps() {
    assert_eq!(refusal(Z19, "07:a5"), SleepWithBoosterOn);
}

#[test]
fn a_refresh_needs_power() {
    for (name, script) in [
        (Z19, "02 wait 12"),
        (Z19, "00:0d 12"),
        (Z19, "00:0d 17:a5"),
        (W7, "01:00073f3f 12"),
        (T41, "@0 02 wait @01 12"),
        (Z96, "22:04 20"),
        (Z96, "15:04"),
    ] {
        assert_eq!(refusal(name, script), BoosterOff, "{name} {script}");
    }
}

#[test]
fn a_refresh_needs_a_waveform() {
    let empty = ["23", "24"].map(|command| table(command, "")).join(" ");
    for (name, script) in [
        (Z19, "00:bf 12"),
        (Z19, "00:9f 12"),
        (W7, "00:0f 12"),
        (W7, &format!("{} 00:3f 12", table("22", "482300230001"))),
        (
            W7,
            &format!("{} reset 04 wait 61:f001a0 00:3f 12", w7_fast_mode()),
        ),
        (T4, &format!("{empty} 00:6f 12")),
        (Z96, "12 wait 22:c7 20"),
        (Z96, "22:b9 20"),
        (Z96, &format!("32:{} 22:c7 20", "00".repeat(70))),
        ("GDEY0213Z98", "22:fc 20"),
    ] {
        let refused = refusal(name, script);
        assert!(matches!(refused, NoWaveform { .. }), "{name}: {refused}");
    }
}

#[test]
fn a_solomon_chip_needs_a_temperature_to_pick_its_waveform() {
    assert_eq!(refusal(Z96, "12 wait 22:b1 20"), NoTemperature);
    assert_eq!(refusal(T94, "18:48 22:f7 20"), NoTemperature);
    assert_eq!(refusal(T94, "22:d7 20"), NoTemperature);
    assert_eq!(refusal(T94, "22:dc 20"), NoTemperature);
}

#[test]
fn bad_windows_are_refused() {
    for (name, script, why) in [
        (Z19, "90:112f0014001d01", "whole bytes"),
        (Z19, "90:102e0014001d01", "whole bytes"),
        (Z19, "90:10170014001d01", "one byte and one row"),
        (Z19, "90:102f0014001401", "one byte and one row"),
        (Z19, "90:106f0014001d01", "past the glass"),
        (Z19, "90:102f001400d401", "past the glass"),
        (Z19, "91 10", "none is set"),
        (T41, "@0 90:028002cf0064007301", "past the glass"),
        (Z96, "44:0032", "past the RAM"),
        (Z96, "45:0000012b", "past the RAM"),
        (Z96, "44:0204 24", "counter is outside"),
        (Z96, "45:00000900 4f:0a00 26", "counter is outside"),
        (Z96, "11:01 24", "against the data entry mode"),
    ] {
        let refused = refusal(name, script);
        let is_right = matches!(refused, BadWindow { cause } if cause.contains(why));
        assert!(is_right, "{name} {script}: {refused}");
    }
}

#[test]
fn short_data_is_refused_at_the_next_command() {
    for (name, script, command, expected, received) in [
        (Z19, "10:ffff 13", 0x10, 2_756, 2),
        (Z19, "91 90:102f0014001d01 13:ff 92", 0x13, 40, 1),
        (Z19, "61:6800 50", 0x61, 3, 2),
        (Z19, "22:801f01000001 23", 0x22, 36, 6),
        (T41, "50:97 60", 0x50, 2, 1),
        (Z96, "4f:2b01 24:ff 26", 0x24, 50, 1),
    ] {
        let short = ShortData {
            command,
            expected,
            received,
        };
        assert_eq!(refusal(name, script), short);
    }
}

#[test]
fn excess_data_is_refused() {
    for (name, script, command, most) in [
        (Z19, &*format!("10:{}", "ff".repeat(2_757)), 0x10, 2_756),
        (Z96, "44:0001 45:00000000 24:ffffff", 0x24, 2),
        (T4, "06:171717", 0x06, 1),
        (T41, "06:572428320848", 0x06, 4),
        (Z19, "71:00", 0x71, 0),
    ] {
        assert_eq!(refusal(name, script), ExcessData { command, most });
    }
}

#[test]
fn data_needs_a_command() {
    let host = Host::new(Z19);
    host.run("reset");
    host.panel.dc().set_high().unwrap();
    assert!(host.panel.spi().write(&[0]).is_err());
    assert_eq!(host.panel.violations(), [DataWithoutCommand]);
}

#[test]
fn commands_of_other_controllers_are_refused() {
    for (name, command) in [
        (T41, 0x4d),
        (T4, 0x22),
        (Z19, 0x25),
        (Z19, 0x72),
        (Z96, 0x02),
    ] {
        assert_eq!(refusal(name, &hex(&[command])), UnknownCommand { command });
    }
}

#[test]
fn undefined_parameters_are_refused() {
    for (name, command, value) in [
        (Z19, 0x07, 0),
        (Z19, 0x17, 1),
        (Z96, 0x10, 2),
        (Z96, 0x18, 0),
    ] {
        let refused = refusal(name, &hex(&[command, value]));
        assert_eq!(refused, BadParameter { command, value });
    }
}

#[test]
fn what_is_not_simulated_is_refused_rather_than_ignored() {
    for (name, scripts) in [
        (
            W7,
            &["a0", "a2", "80", "41:80", "65:080000", "2b:010000"][..],
        ),
        (T7, &["15:10"]),
        (Z96, &["27", "36", "01:2b0102"]),
        ("GDEY042T81", &["32", "46"]),
    ] {
        for script in scripts {
            assert!(matches!(refusal(name, script), NotSimulated { .. }));
        }
    }
}

#[test]
fn the_resolution_must_be_that_of_the_glass() {
    for (name, script, width, height) in [
        (Z19, "reset 10", 96, 230),
        (Z19, "reset 00:8f 13", 128, 296),
        (Z19, "00:0e 10", 96, 230),
        (T4, "00:1f 12", 80, 160),
        (T41, "61:055001e0 10", 1360, 480),
        (Z96, "01:2c0100", 400, 301),
    ] {
        assert_eq!(refusal(name, script), WrongResolution { width, height });
    }
}

#[test]
fn the_uc8276_must_be_told_its_red_polarity() {
    let refused = Host::new("GDEQ042Z21").refusal("reset 00:0f 04 wait 12");
    assert_eq!(refused, MissingSetup { command: 0x50 });
}

#[test]
fn a_window_refresh_is_refused_where_it_is_not_known_to_work() {
    assert_eq!(refusal(Z19, "91 90:102f0014001d01 12"), WindowedRefresh);
    let window = "91 90:000000270064007301 12";
    assert_eq!(refusal(T7, window), WindowedRefresh);
    let uploaded = format!("{} {window}", w7_fast_mode());
    assert_eq!(refusal(T41, &uploaded), WindowedRefresh);
}

#[test]
fn a_fast_waveform_must_not_drive_red() {
    let host = Host::started(Z19);
    host.show(COLORFUL);
    let refused = host.refusal(&(z19_fast_mode() + " 12"));
    assert_eq!(refused, FastRefreshOverRed);
    assert!(host.shows(COLORFUL));
}

#[test]
fn cascaded_chips_need_the_clock_and_one_shared_refresh() {
    assert_eq!(refusal(T41, "e0:02"), CascadeClockOff);
    let unset = "reset 00:1f 61:02a801e0 04 wait 12";
    assert_eq!(refusal(T41, unset), CascadeClockOff);
    assert_eq!(refusal(T41, "@0 12"), ChipsDisagree);
    assert_eq!(refusal(T41, "@1 e5:6e @01 12"), ChipsDisagree);
    assert_eq!(refusal(T41, "@ 12"), NoChipSelected);
}
