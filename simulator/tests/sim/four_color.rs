//! The four-colour controllers.

use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use shelfink::Color;
use shelfink_simulator::SimulatedPanel;
use shelfink_simulator::Violation::*;
use shelfink_simulator::{Refresh, RefreshKind, replay};

use crate::host::*;

/// 122 x 250, in rows of 128.
const SMALL: &str = "GDEY0213F51";
const SET_UP: &str = "4d:78 00:0f29 50:37 61:008000fa e9:01";
const ROWS: Rectangle = rectangle(0, 0, 128, 250);
const FOLDED_SET_UP: &str = "a2:00 61:018c0110 e9:01 e0:01";

fn ready(name: &str, set_up: &str) -> Host {
    let host = Host::on(SimulatedPanel::new(model(name)).with_trace());
    host.run(&format!("reset wait {set_up} 04 wait"));
    host
}

fn codes(area: Rectangle, color: impl Fn(Point) -> Color) -> Vec<u8> {
    let order = [Color::Black, Color::White, Color::Yellow, Color::Red];
    let code = |at| order.iter().position(|&ink| ink == color(at)).unwrap() as u8;
    let pixels: Vec<u8> = area.points().map(code).collect();
    let pack = |four: &[u8]| four.iter().fold(0, |byte, code| byte << 2 | code);
    pixels.chunks(4).map(pack).collect()
}

fn pattern(at: Point) -> Color {
    FOUR_INKS.color(at)
}

fn write(host: &Host, area: Rectangle, color: impl Fn(Point) -> Color) {
    host.send(0x10, &codes(area, color)).unwrap();
}

fn shown(name: &str, set_up: &str, area: Rectangle) -> Host {
    let host = ready(name, set_up);
    write(&host, area, pattern);
    host.run("12:00 wait");
    host
}

fn window(area: Rectangle) -> String {
    let (start, end) = (area.top_left, area.bottom_right().unwrap());
    format!(
        "83:{:04x}{:04x}{:04x}{:04x}01",
        start.x, end.x, start.y, end.y
    )
}

fn last_refresh(host: &Host) -> Refresh {
    *host.panel.counters().refreshes.last().unwrap()
}

#[test]
fn a_frame_shows_four_inks_and_replays() {
    let host = shown(SMALL, SET_UP, ROWS);
    host.assert_shows(pattern);
    let refresh = last_refresh(&host);
    assert_eq!(
        (refresh.kind, refresh.window),
        (RefreshKind::Full, rectangle(0, 0, 122, 250))
    );
    host.run("02:00 wait 07:a5");
    assert!(host.panel.asleep() && !host.panel.booster_on());
    assert_eq!(host.refusal("04"), Asleep { command: 0x04 });

    let host = shown(SMALL, SET_UP, ROWS);
    let replayed = replay(model(SMALL), &host.panel.take_trace()).unwrap();
    assert_eq!(replayed.glass(), host.panel.glass());
}

#[test]
fn each_panel_takes_its_own_resolution() {
    for (name, set_up, width, height) in [
        ("WS_2in13g_V2", "61:007c00fa e9:01", 124, 250),
        ("GDEY0213F52", "e9:01", 128, 250),
        ("WS_1in64g", "00:4f6b 61:a800a8 84:01", 168, 168),
        ("Adafruit_3in52", "61:00b40180 e9:01", 180, 384),
        ("WS_5in83g", "61:028801e0 65:00100000 e9:01", 648, 480),
        ("GDEM0397F81", "00:2b29 61:032002a8 e9:01", 800, 680),
    ] {
        shown(name, set_up, rectangle(0, 0, width, height)).assert_shows(pattern);
    }
}

#[test]
fn the_scan_bits_turn_the_picture_and_its_padding() {
    shown(SMALL, &format!("{SET_UP} 00:0329"), ROWS)
        .assert_shows(|at| pattern(Point::new(127, 249) - at));
}

#[test]
fn the_border_takes_any_ink_or_floats() {
    for (value, color) in [
        ("17", Color::Black),
        ("57", Color::Yellow),
        ("77", Color::Red),
        ("97", Color::White),
    ] {
        assert_eq!(
            shown(SMALL, &format!("{SET_UP} 50:{value}"), ROWS)
                .panel
                .border(),
            color
        );
    }
}

#[test]
fn a_window_limits_the_data_and_the_refresh_to_half_bytes_of_glass() {
    let (host, area) = (shown(SMALL, SET_UP, ROWS), rectangle(12, 18, 24, 1));
    host.run(&format!("{SET_UP} {}", window(area)));
    write(&host, area, |at| SECOND.color(at));
    host.run("12:00 wait");
    host.assert_shows(SECOND.over(FOUR_INKS, area));
    assert_eq!(last_refresh(&host).window, area);
}

#[test]
fn bands_need_the_window_widened_before_the_refresh() {
    let host = ready(SMALL, SET_UP);
    for band in [rectangle(0, 0, 128, 249), rectangle(0, 249, 128, 1)] {
        host.run(&window(band));
        write(&host, band, pattern);
    }
    assert!(matches!(host.refusal("12:00"), BadWindow { cause } if cause.contains("no full")));
    host.run(&(window(ROWS) + " 12:00 wait"));
    host.assert_shows(pattern);
}

#[test]
fn only_a_loaded_false_temperature_of_its_own_makes_a_refresh_quick() {
    for (script, milliseconds) in [
        ("e0:02 e6:5a a5:00 wait", 10_900),
        ("e6:5a e0:02 a5 wait", 10_900),
        ("e0:02 e6:5d a5:00 wait", 15_900),
        ("e6:5a a5:00 wait", 15_900),
        ("e0:02 e6:5a a5 wait reset wait", 15_900),
    ] {
        let host = shown("GDEY0213F52", &format!("{script} e9:01"), ROWS);
        assert_eq!(
            last_refresh(&host).duration,
            Duration::from_millis(milliseconds),
            "{script}"
        );
    }
}

#[test]
fn the_waveform_memory_is_out_of_bounds() {
    for command in [0x90, 0x91, 0x92] {
        assert_eq!(
            ready(SMALL, SET_UP).refusal(&hex(&[command])),
            WaveformMemory { command }
        );
    }
}

#[test]
fn what_the_sources_forbid_is_refused() {
    let image = format!("10:{}", "55".repeat(8_000));
    for (script, message) in [
        ("reset 4d:78", "is busy"),
        ("02:00 07:a5", "is busy"),
        ("13", "no command 13"),
        ("24", "no command 24"),
        ("a2:01", "no command a2"),
        ("IMAGE 02:00 wait 12:00", "booster is off"),
        ("07:a5", "booster on"),
        ("07:00", "value 00"),
        ("IMAGE 12:01", "value 01"),
        ("02 04", "got 0 of 1"),
        ("12:0000", "at most 1"),
        ("10:55 12", "got 1 of 8000"),
        ("IMAGE55", "at most 8000"),
        ("12:00", "not written"),
        ("IMAGE 00:0329 12:00", "not written"),
        ("IMAGE 12:00 wait 61:008000fa e9:01 12:00", "not written"),
        ("IMAGE 12:00 wait 10", "set up anew"),
        ("reset wait e9:01 10", "set up anew"),
        ("reset wait 61:008000fa 10", "set up anew"),
        ("IMAGE e0:02 e6:5a 12:00", "none was loaded"),
        ("61:007a00fa", "122 x 250"),
        ("61:00800128", "128 x 296"),
        ("61:8000fa 50", "got 3 of 4"),
        ("83:001200270012001901", "whole bytes"),
        ("83:001000270019001201", "before it starts"),
        ("83:001000830012001901", "past the resolution"),
        ("65:00100000 10", "start offset"),
    ] {
        let refused = ready(SMALL, SET_UP).refusal(&script.replace("IMAGE", &image));
        assert!(refused.to_string().contains(message), "{script}: {refused}");
    }
}

#[test]
fn one_panel_needs_a_reset_between_refreshes() {
    let set_up = "61:00a80190 84:00";
    let host = shown("WS_3in0g", set_up, rectangle(0, 0, 168, 400));
    assert_eq!(
        host.refusal(&format!("{set_up} 10")),
        NotSetUp { command: 0x10 }
    );
}

#[test]
fn folded_glass_takes_its_rows_from_both_ends() {
    for (name, scan, left_chip, first_row) in [
        ("GDEY0579F51", "a2:01 00:0729 a2:02 00:0329", 1, 271),
        ("WS_5in79g", "a2:01 00:0329 a2:02 00:0729", 2, 0),
    ] {
        let host = ready(name, &format!("{scan} {FOLDED_SET_UP}"));
        let row = |y: i32| ([first_row, 271 - first_row][y as usize % 2] - y / 2).abs();
        for (chip, left) in [(left_chip, 0), (3 - left_chip, 396)] {
            host.run(&format!("a2:0{chip}"));
            write(&host, rectangle(left, 0, 396, 272), |at| {
                pattern(Point::new(at.x, row(at.y)))
            });
        }
        assert_eq!(host.refusal("12:00"), ChipsDisagree);
        assert_eq!(host.refusal("a2:00 10"), ImageToBothChips);
        assert!(matches!(
            host.refusal("83:001000270012001901"),
            NotSimulated { .. }
        ));
        host.run("12:00 wait");
        host.assert_shows(pattern);
    }
}

#[test]
fn a_pair_takes_half_the_image_each_and_needs_its_clock() {
    let host = ready("WS_10in85g", "61:02a801e0 e9:01");
    assert_eq!(host.refusal("10"), ImageToBothChips);
    assert_eq!(host.refusal("e0:02"), CascadeClockOff);
    for (select, left) in [("@0", 0), ("@1", 680)] {
        host.run(select);
        write(&host, rectangle(left, 0, 680, 480), pattern);
    }
    host.run("@01 e0:01 12:00 wait");
    host.assert_shows(pattern);
}

#[test]
fn the_sensors_can_be_read() {
    let host = ready(SMALL, SET_UP);
    host.panel.set_temperature(-3);
    host.panel.set_low_supply(true);
    assert_eq!([host.read::<1>("40"), host.read::<1>("51")], [[0xfd], [0]]);
    assert_eq!(host.read("70"), [3, 2, 1]);
    assert_eq!(ready("GDEY0213F52", "").read("70"), [9, 2, 1]);
}
