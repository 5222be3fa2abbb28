//! Every sequence that runs on real panels gives the right picture.

use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use shelfink::Color;
use shelfink_simulator::{Controller, Model, Refresh, RefreshKind, SimulatedPanel};

use crate::host::*;

const WINDOW: Rectangle = rectangle(16, 20, 32, 10);

fn last_refresh(host: &Host) -> Refresh {
    *host.panel.counters().refreshes.last().unwrap()
}

#[track_caller]
fn assert_refresh(host: &Host, kind: RefreshKind, milliseconds: u128) {
    let refresh = last_refresh(host);
    let actual = (refresh.kind, refresh.duration.as_millis());
    assert_eq!(actual, (kind, milliseconds), "{:?}", host.panel);
}

/// Uploads differential tables: ground for equal pixels, and these levels for the others.
fn differential(to_white: &str, to_black: &str, timing: &str) -> String {
    let levels = ["00", "00", to_white, to_black, "00"];
    let tables = ["20", "21", "22", "23", "24"].into_iter().zip(levels);
    let steps = tables.map(|(command, level)| table(command, &format!("{level}{timing}")) + " ");
    steps.collect()
}

pub fn z19_fast_mode() -> String {
    differential("80", "40", "1f01000001") + "00:bf 50:f7"
}

pub fn w7_fast_mode() -> String {
    differential("48", "84", "2300230001") + &table("25", "002300230001") + " 00:3f 50:3907"
}

pub fn t4_fast_mode() -> String {
    let white = table("23", "600101000001800f00000001");
    let black = table("24", "900101000001400f00000001");
    format!("d2:3f 00:6f 01:03002626 06:3f 2a:0000 30:13 50:f2 60:22 82:12 e3:33 {white} {black}")
}

#[test]
fn each_kind_of_panel_shows_a_picture_and_goes_to_sleep() {
    for model in ONE_OF_EACH.map(model) {
        let host = Host::started(model.name());
        host.show(Picture::for_model(model));
        let refresh = last_refresh(&host);
        assert_eq!(refresh.kind, RefreshKind::Full);
        assert_eq!(refresh.window, host.panel.glass().bounding_box());
        assert_eq!(host.panel.border(), Color::White);

        assert!(!host.panel.asleep());
        host.run(match model.name() {
            _ if is_solomon(model) => "10:03",
            Z19 | T4 | W7 => "50:f7 02 wait 07:a5",
            _ => "02 wait 07:a5",
        });
        assert!(host.panel.asleep() && !host.panel.booster_on());
    }
}

#[test]
fn z19_refreshes_a_window_fast_and_keeps_the_red_outside() {
    let host = Host::started(Z19);
    host.load(COLORFUL);
    host.run("91 90:102f0014001d01");
    host.send(0x10, &FIRST.bits(WINDOW, white)).unwrap();
    host.send(0x13, &FIRST.bits(WINDOW, not_red)).unwrap();
    host.run("92 12 wait");
    host.assert_shows(FIRST.over(COLORFUL, WINDOW));

    host.run("91");
    host.send(0x13, &SECOND.bits(WINDOW, white)).unwrap();
    host.run(&format!("92 {} 91 12 wait 92", z19_fast_mode()));
    host.assert_shows(SECOND.over(COLORFUL, WINDOW));
    assert_refresh(&host, RefreshKind::Fast, 640);
    assert_eq!(last_refresh(&host).window, WINDOW);
    assert!(last_refresh(&host).uploaded_waveform);
}

#[test]
fn two_panels_refresh_a_colour_window_from_otp() {
    for (name, window) in [
        ("GDEW0213Z16", "90:102f0014001d01"),
        ("GDEQ042Z21", "90:0010002f0014001d01"),
    ] {
        let host = Host::started(name);
        host.show(FIRST);
        host.load(COLORFUL);
        host.run(&format!("91 {window} 12 wait 92"));
        host.assert_shows(COLORFUL.over(FIRST, WINDOW));
    }
}

#[test]
fn t4_runs_its_uploaded_full_and_fast_waveforms() {
    let host = Host::new(T4);
    let (to_white, to_black) = (table("23", "605a5a000001"), table("24", "905a5a000001"));
    host.run("reset d2:3f 00:6f 01:03002b2b 06:3f 2a:0000 30:17 50:57 60:22 61:5080 82:12 e3:33");
    host.run(&format!("{to_white} {to_black} 04 wait"));
    host.show(FIRST);
    assert_refresh(&host, RefreshKind::Full, 3_000);
    assert_eq!(host.panel.border(), Color::Black);

    host.run(&(t4_fast_mode() + " 91 90:102f141d00"));
    host.send(0x10, &FIRST.bits(WINDOW, white)).unwrap();
    host.send(0x13, &SECOND.bits(WINDOW, white)).unwrap();
    host.run("12 wait 92");
    host.assert_shows(SECOND.over(FIRST, WINDOW));
    assert_refresh(&host, RefreshKind::Fast, 340);
}

#[test]
fn w7_copies_its_new_plane_to_the_old_one() {
    let host = Host::started(W7);
    host.show(FIRST);
    host.run(&w7_fast_mode());
    for picture in [SECOND, THIRD] {
        host.plane(0x13, picture, white);
        host.run("12 wait");
        host.assert_shows(|at| picture.color(at));
        assert_refresh(&host, RefreshKind::Fast, 1_400);
    }
}

#[test]
fn t41_updates_a_window_across_the_seam_with_either_fast_waveform() {
    let uploaded = differential("5a", "84", "190a190a01") + "00:3f 82:1c 50:3107";
    for (fast_mode, milliseconds) in [("e0:03 e5:6e 50:a107", 400), (&uploaded, 1_400)] {
        let host = Host::started(T41);
        host.show(FIRST);
        for (window, area) in [
            ("@0 91 90:028002a70064007301", rectangle(640, 100, 40, 16)),
            ("@1 91 90:000000270064007301", rectangle(680, 100, 40, 16)),
        ] {
            host.run(window);
            host.send(0x13, &SECOND.bits(area, white)).unwrap();
            host.run("92");
        }
        host.run(&format!("@01 {fast_mode} 12 wait"));
        host.assert_shows(SECOND.over(FIRST, rectangle(640, 100, 80, 16)));
        assert_refresh(&host, RefreshKind::Fast, milliseconds);
        assert_eq!(host.panel.counters().refreshes.len(), 2);
    }
}

#[test]
fn solomon_panels_refresh_fast_from_otp_and_stay_powered() {
    for (name, sequence, milliseconds) in [
        ("GDEY0213B74", "22:fc", 460),
        (T94, "22:fc", 360),
        ("GDEY042T81", "21:0000 22:fc", 360),
        ("GDEY042Z98", "22:dc", 1_460),
    ] {
        let host = Host::started(name);
        host.show(FIRST);
        host.plane(0x26, FIRST, white);
        host.plane(0x24, SECOND, white);
        host.run(&format!("{sequence} 20 wait"));
        host.assert_shows(|at| SECOND.color(at));
        assert_refresh(&host, RefreshKind::Fast, milliseconds);
        assert!(host.panel.booster_on());
        host.run("22:83 20 wait");
        assert!(!host.panel.booster_on());
    }
}

pub fn solomon_fast_lut() -> String {
    let levels = ["0040", "8080", "4040", "0080", ""].map(|table| format!("{table:0<24}"));
    let timing = "0a000000000002 01000000000000 01".replace(' ', "");
    format!("32:{}{timing:0<168}222222222222000000", levels.concat())
}

#[test]
fn an_ssd1680_runs_an_uploaded_fast_waveform() {
    let host = Host::started(T94);
    host.show(FIRST);
    host.plane(0x24, SECOND, white);
    host.run(&(solomon_fast_lut() + " 22:cc 20 wait"));
    host.assert_shows(|at| SECOND.color(at));
    assert_refresh(&host, RefreshKind::Fast, 640);
}

#[test]
fn an_ssd1619_runs_an_uploaded_three_colour_waveform() {
    let host = Host::started(Z96);
    let levels = ["90", "60", "9c", "9c", "00"].map(|table| format!("{table:0<14}"));
    host.run(&format!("32:{}{:0<70}", levels.concat(), "1414280001"));
    host.show(COLORFUL);
    assert_refresh(&host, RefreshKind::Full, 3_200);
}

#[test]
fn a_false_temperature_selects_the_quick_full_waveform() {
    for (name, script, celsius, milliseconds) in [
        (T94, "1a:64 22:d7 20 wait", 100, 1_700),
        (T94, "1a:14 22:d7 20 wait", 20, 4_000),
        (T7, "e0:02 e5:5a 12 wait", 90, 1_200),
        (T7, "e0:02 e5:fb 12 wait", -5, 4_000),
    ] {
        let host = Host::started(name);
        host.load(FIRST);
        host.run(script);
        host.assert_shows(|at| FIRST.color(at));
        assert_refresh(&host, RefreshKind::Full, milliseconds);
        assert_eq!(last_refresh(&host).forced_temperature, Some(celsius));
        assert_eq!(host.panel.forced_temperature(), Some(celsius));
    }
}

#[test]
fn the_auto_sequence_powers_up_refreshes_and_powers_down() {
    for (code, sleeps) in [("17:a5", false), ("17:a7", true)] {
        let host = Host::new(Z19);
        host.run("reset 00:0f 61:6800d4 50:77");
        host.load(COLORFUL);
        host.run(code);
        assert!(host.panel.booster_on() && !host.panel.asleep());
        host.run("wait");
        host.assert_shows(|at| COLORFUL.color(at));
        assert_refresh(&host, RefreshKind::Full, 79 + 16_790 + 39);
        assert!(!host.panel.booster_on());
        assert_eq!(host.panel.asleep(), sleeps);
    }
}

#[test]
fn a_user_can_describe_a_further_panel() {
    let model = Model::new("GDEQ0583T31", Controller::Uc8179, Size::new(648, 480))
        .unwrap()
        .with_stored_resolution()
        .with_fast_refresh(Duration::from_millis(490))
        .with_fast_temperature(100);
    let host = Host::on(SimulatedPanel::new(model));
    host.run("reset 00:1f 50:2907 04 wait");
    host.show(FIRST);
    host.plane(0x13, SECOND, white);
    host.run("e0:02 e5:64 12 wait");
    host.assert_shows(|at| SECOND.color(at));
    assert_refresh(&host, RefreshKind::Fast, 490);
}

#[test]
fn a_size_that_the_controller_cannot_drive_is_an_error() {
    for (controller, width, height) in [
        (Controller::Uc8151, 0, 100),
        (Controller::Uc8151, 161, 100),
        (Controller::Ssd1681, 200, u32::MAX),
        (Controller::Uc8179Pair, 1352, 480),
    ] {
        let error = Model::new("odd", controller, Size::new(width, height)).unwrap_err();
        assert!(error.to_string().contains(&format!("{width} x {height}")));
    }
    assert_eq!(Model::named("gdeh0213z19"), Some(model(Z19)));
    assert_eq!(Model::named("GDEH0213Z20"), None);
}
