//! The table of built-in models, and the quirks of single panels.

use embedded_graphics::prelude::*;
use shelfink::Color;
use shelfink_simulator::{Model, RefreshKind, SimulatedPanel, Violation};

use crate::host::*;
use crate::sequences::solomon_fast_lut;

#[test]
fn every_model_fits_its_controller_and_has_a_name_of_its_own() {
    for &model in Model::ALL {
        Model::new(model.name(), model.controller(), model.size()).unwrap();
        let respelled = model.name().to_lowercase().replace('_', "-");
        assert_eq!(Model::named(&respelled), Some(model));
    }
}

#[test]
fn a_yellow_third_ink_shows_where_the_chip_drives_red() {
    let yellow = model(Z19).with_yellow();
    assert!(yellow.has_yellow() && !yellow.has_red());
    let host = Host::on(SimulatedPanel::new(yellow)).start();
    assert!(host.panel.glass().pixels().all(|pixel| pixel != Color::Red));
    host.plane(0x10, COLORFUL, white);
    host.plane(0x13, COLORFUL, not_red);
    host.run("50:b7 12 wait");
    host.assert_shows(|at| match COLORFUL.color(at) {
        Color::Red => Color::Yellow,
        other => other,
    });
    assert_eq!(host.panel.border(), Color::Yellow);
}

#[test]
fn reversed_gates_turn_a_picture_that_is_sent_upwards() {
    let host = Host::started("GDEQ0426T82");
    host.run("11:03 45:0000df01 4f:0000");
    host.try_show(FIRST).unwrap();
    host.assert_shows(|at| FIRST.color(Point::new(at.x, 479 - at.y)));
}

#[test]
fn an_ssd1677_keeps_to_its_own_datasheet() {
    for (script, message) in [
        ("44:0063 4e", "got 2 of 4"),
        ("44:04001f03", "whole bytes"),
        ("1a:5a 22", "got 1 of 2"),
        ("10:01", "value 01"),
        ("01:df0101", "value 01"),
        ("01:df0100 22:f7 20", "gate order"),
    ] {
        let refused = Host::started("GDEQ0426T82").refusal(script).to_string();
        assert!(refused.contains(message), "{script}: {refused}");
    }
}

#[test]
fn an_ssd1677_runs_an_uploaded_waveform_in_a_window_given_in_pixels() {
    let host = Host::started("GDEH116T91");
    host.run("44:10001f00 45:05000500 4e:1000 4f:0500 24:ff00 26:00ff");
    let levels = ["", "80", "40", "", ""].map(|table| format!("{table:0<20}"));
    host.run(&format!(
        "32:{}{:0<110} 22:cc 20 wait",
        levels.concat(),
        "0a"
    ));
    assert_eq!(host.panel.glass().row_bits(5).unwrap().0[2..4], [0, 0xff]);
}

#[test]
fn loading_an_empty_mode_2_leaves_the_uploaded_waveform() {
    let script = solomon_fast_lut() + " 22:f8 20 wait 22:cc 20 wait";
    let host = Host::started("DEPG0213BN");
    host.run(&script);
    assert!(host.panel.counters().refreshes[0].uploaded_waveform);
    let refused = Host::started("DEPG0290BS").refusal(&script);
    assert!(matches!(refused, Violation::NoWaveform { .. }));
}

#[test]
fn a_uc8253_keeps_its_ram_through_a_soft_reset_and_refreshes_a_window_fast() {
    let (host, window) = (Host::started("GDEY037T03"), rectangle(16, 18, 24, 8));
    host.show(FIRST);
    host.run("00:1e0d 00:1f0d 91 90:10270012001901");
    host.send(0x13, &SECOND.bits(window, white)).unwrap();
    host.run("e0:02 e5:6e 50:d7 04 wait 12 wait");
    host.assert_shows(SECOND.over(FIRST, window));
    assert_eq!(host.panel.counters().refreshes[1].kind, RefreshKind::Fast);
}

#[test]
fn a_panel_with_an_empty_otp_needs_its_full_waveform_uploaded() {
    let refused = Host::new("GDEW042T2").refusal("reset 00:1f 04 wait 12");
    assert!(matches!(refused, Violation::NoWaveform { .. }));
    for (name, groups) in [("GDEH0213B72", 7), ("GDEH0213B73", 10)] {
        let host = Host::new(name);
        host.run("reset 74:54 7e:3b 3a:30 01:f90000 44:000f 45:0000f900");
        host.load(FIRST);
        let refused = host.refusal("18:80 22:f7 20");
        assert!(matches!(refused, Violation::NoWaveform { .. }));

        let tables = ["90", "60", "90", "60", ""].map(|table| format!("{table:0<0$}", 2 * groups));
        let timing = format!("{:0<1$}", "0a0a", 10 * groups);
        host.run(&format!("32:{}{timing} 22:c7 20 wait", tables.concat()));
        host.assert_shows(|at| FIRST.color(at));
    }
}
