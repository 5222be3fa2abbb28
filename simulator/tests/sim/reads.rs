//! What the chips answer.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use shelfink_simulator::{BusError, Violation};

use crate::host::*;

#[test]
fn ultrachip_parts_report_temperature_supply_and_glass() {
    for name in [Z19, T4, W7, T41] {
        let host = Host::started(name);
        let readings = || ["@0 40", "51", "44"].map(|command| host.read::<1>(command)[0]);
        assert_eq!(readings(), [25, 1, 1]);
        host.panel.set_temperature(-7);
        host.panel.set_low_supply(true);
        assert_eq!(readings(), [0xf9, 0, 1]);
        host.panel.set_broken_glass(true);
        host.run("41:0e");
        assert_eq!(readings(), [0xf7, 0, 0]);
    }
}

#[test]
fn each_revision_has_its_datasheet_form() {
    assert_eq!(Host::started(Z19).read("70"), [0xff, 0x0d]);
    assert_eq!(Host::started(W7).read("70"), [0xff, 0x0c]);
    assert_eq!(Host::started(T4).read("70"), [0xff, 0xff]);
    assert_eq!(Host::started(T41).read::<7>("@1 70")[5..], [0xff, 0x0c]);
}

#[test]
fn the_status_follows_power_data_partial_mode_and_busy() {
    let host = Host::new(Z19);
    assert_eq!(host.read("reset 71"), [0x13]);
    let host = host.start();
    assert_eq!(host.read("71"), [0x15]);
    host.load(FIRST);
    assert_eq!(host.read("91 71"), [0x5d]);
    assert_eq!(host.read("92 12 71"), [0x14]);
}

#[test]
fn the_crc_covers_image_bytes_and_clears_when_read() {
    // 0x29b1 is the published check value of CRC-16/CCITT-FALSE.
    let host = Host::started(T4);
    host.run(&format!("91 90:0017000200 13:{} 92", hex(b"123456789")));
    assert_eq!(host.read("72"), [0x29, 0xb1]);
    assert_eq!(host.read("72"), [0xff, 0xff]);
}

#[test]
fn a_solomon_chip_reports_only_what_it_has_measured() {
    let host = Host::started(Z96);
    host.panel.set_temperature(-7);
    host.panel.set_low_supply(true);
    assert_eq!(host.read("1b"), [25, 0]);
    assert_eq!(host.read("22:b1 20 wait 1b"), [0xf9, 0]);
    assert_eq!(host.read("2f"), [0x01]);
    assert_eq!(host.read("22:c0 20 wait 15:04 wait 2f"), [0x11]);
    assert_eq!(host.read("12 wait 1b"), [0x7f, 0xf0]);
}

#[test]
fn a_reply_can_be_read_in_pieces_and_full_duplex() {
    let host = Host::started(Z96);
    host.panel.set_user_id(*b"SHELF-0042");
    assert_eq!(&host.read("2e"), b"SHELF");
    let mut rest = [0; 5];
    host.panel.spi().transfer_in_place(&mut rest).unwrap();
    assert_eq!(&rest, b"-0042");
}

#[test]
fn reads_that_no_single_chip_answers_are_refused() {
    for (name, script, data_high, why) in [
        (Z19, "50:77", true, "no reply"),
        (T4, "40", true, "not that long"),
        (Z19, "40", false, "D/C is low"),
        (T41, "40", true, "both chips"),
    ] {
        let host = Host::started(name);
        host.run(script);
        host.panel.dc().set_state(data_high.into()).unwrap();
        let result = host.panel.spi().read(&mut [0; 2]);
        let Err(BusError::Violation(Violation::BadRead { cause })) = result else {
            panic!("{name} {script}: {result:?}");
        };
        assert!(cause.contains(why), "{cause}");
    }
}
