//! The picture follows the registers, so a wrong set-up shows.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use shelfink::Color::{self, Black, Red, White};
use shelfink_simulator::{Controller, Model, PlanesAfterRefresh, SimulatedPanel};

use crate::host::*;
use crate::sequences::{solomon_fast_lut, t4_fast_mode, w7_fast_mode};

fn shown_after(name: &str, set_up: &str, picture: Picture) -> Host {
    let host = Host::started(name);
    host.run(set_up);
    host.try_show(picture).unwrap();
    host
}

fn inverse(color: Color) -> Color {
    match color {
        White => Black,
        Black => White,
        other => other,
    }
}

#[test]
fn ultrachip_scan_bits_mirror_the_picture() {
    for (setting, mirror_x, mirror_y) in [
        ("00:0b", true, false),
        ("00:07", false, true),
        ("00:03", true, true),
    ] {
        shown_after(Z19, setting, COLORFUL).assert_shows(|at| {
            let x = if mirror_x { 103 - at.x } else { at.x };
            let y = if mirror_y { 211 - at.y } else { at.y };
            COLORFUL.color(Point::new(x, y))
        });
    }
}

#[test]
fn a_window_counts_sources_when_the_scan_is_reversed() {
    let host = shown_after("GDEW0213Z16", "00:83", FIRST);
    let in_data_order = rectangle(104 - 32 - 16, 20, 32, 10);
    host.run("91 90:102f0014001d01");
    host.send(0x10, &SECOND.bits(in_data_order, white)).unwrap();
    host.run("12 wait");
    let expected = SECOND.over(FIRST, in_data_order);
    host.assert_shows(|at| expected(Point::new(103, 211) - at));
    let refreshed = host.panel.counters().refreshes[1].window;
    assert_eq!(refreshed, rectangle(16, 182, 32, 10));
}

#[test]
fn data_polarity_decides_the_colours() {
    shown_after(Z19, "50:67", COLORFUL).assert_shows(|at| inverse(COLORFUL.color(at)));
    shown_after(W7, "50:1007", FIRST).assert_shows(|at| inverse(FIRST.color(at)));
    shown_after(T4, "50:47", FIRST).assert_shows(|at| inverse(FIRST.color(at)));
    shown_after(T94, "21:0880", FIRST).assert_shows(|at| inverse(FIRST.color(at)));
    shown_after(Z19, "50:d7", FIRST).assert_shows(|_| Red);
    shown_after(Z96, "21:80", FIRST).assert_shows(|_| Red);
    shown_after(Z96, "21:40", COLORFUL).assert_shows(|at| match COLORFUL.color(at) {
        Red => Black,
        other => other,
    });
}

#[test]
fn the_border_follows_its_register() {
    for (name, black, others) in [
        (
            Z19,
            "50:37",
            [("50:77", White), ("50:b7", Red), ("50:f7", Black)],
        ),
        (
            Z96,
            "3c:00",
            [("3c:01", White), ("3c:02", Red), ("3c:c0", Black)],
        ),
        (
            Z96,
            "3c:50",
            [("3c:60", White), ("3c:70", Red), ("3c:80", Black)],
        ),
        (
            T4,
            "50:57",
            [("50:97", White), ("50:17", Black), ("50:d7", Black)],
        ),
        (
            W7,
            "50:1107",
            [("50:2107", White), ("50:1007", White), ("50:a107", Black)],
        ),
    ] {
        for (setting, expected) in others {
            let host = shown_after(name, black, FIRST);
            assert_eq!(host.panel.border(), Black, "{name} {black}");
            host.run(setting);
            host.try_show(FIRST).unwrap();
            assert_eq!(host.panel.border(), expected, "{name} {setting}");
        }
    }
}

#[test]
fn counting_y_down_mirrors_the_picture_unless_the_gates_are_reversed_too() {
    let down = "11:01 45:2b010000 4f:2b01";
    shown_after(Z96, down, COLORFUL)
        .assert_shows(|at| COLORFUL.color(Point::new(at.x, 299 - at.y)));
    shown_after(Z96, &format!("{down} 01:2b0101"), COLORFUL).assert_shows(|at| COLORFUL.color(at));
}

#[test]
fn the_entry_mode_orders_bytes_within_the_window() {
    let host = shown_after(Z96, "", FIRST);
    host.run("11:06 44:0100 45:00000100 4e:01 4f:0000 24:80402010 22:c7 20 wait");
    let glass = host.panel.glass();
    let white_bits = |y| [0, 1].map(|column| !glass.row_bits(y).unwrap().0[column]);
    assert_eq!([white_bits(0), white_bits(1)], [[0x20, 0x80], [0x10, 0x40]]);
}

#[test]
fn gates_that_are_not_scanned_keep_their_picture() {
    let host = shown_after(Z96, "", FIRST);
    host.run("01:630000");
    host.try_show(SECOND).unwrap();
    host.assert_shows(SECOND.over(FIRST, rectangle(0, 0, 400, 100)));
}

#[test]
fn an_ssd1680_on_the_wrong_source_range_is_a_byte_off() {
    let glass = shown_after(T94, "21:0000", FIRST).panel.glass();
    for at in rectangle(0, 0, 120, 296).points() {
        assert_eq!(glass.pixel(at), Some(FIRST.color(at + Point::new(8, 0))));
    }
}

#[test]
fn a_wrong_old_plane_shows_in_a_fast_refresh() {
    for (name, fast_mode, old, new, refresh) in [
        (T4, t4_fast_mode(), 0x10, 0x13, "12 wait"),
        (W7, w7_fast_mode(), 0x10, 0x13, "12 wait"),
        (T7, "e0:02 e5:6e".into(), 0x10, 0x13, "12 wait"),
        (T94, String::new(), 0x26, 0x24, "22:fc 20 wait"),
        (T94, solomon_fast_lut(), 0x26, 0x24, "22:cc 20 wait"),
    ] {
        let host = shown_after(name, "", FIRST);
        host.plane(old, SECOND, white);
        host.plane(new, THIRD, white);
        host.run(&format!("{fast_mode} {refresh}"));
        host.assert_shows(|at| {
            let differs = SECOND.color(at) != THIRD.color(at);
            if differs { THIRD } else { FIRST }.color(at)
        });
    }
}

#[test]
fn uploaded_tables_drive_what_their_bytes_say() {
    let shown_with = |to_white, to_black| {
        let host = shown_after(T4, "", FIRST);
        host.run(&format!(
            "{} {} 00:6f",
            table("23", to_white),
            table("24", to_black)
        ));
        host.try_show(SECOND).unwrap();
        host
    };
    shown_with("400f00000001", "800f00000001").assert_shows(|at| inverse(SECOND.color(at)));
    shown_with("800200000001", "400200000001").assert_shows(|at| FIRST.color(at));
    shown_with("800200000008", "400200000008").assert_shows(|at| SECOND.color(at));
    shown_with("800f00000000", "c00f00000001").assert_shows(|at| FIRST.color(at));
}

#[test]
fn what_a_refresh_does_to_the_planes_can_be_chosen() {
    use PlanesAfterRefresh::*;
    for (name, old, new, refresh) in [
        (T4, 0x10, 0x13, t4_fast_mode() + " 12 wait"),
        (T94, 0x26, 0x24, "22:fc 20 wait".into()),
    ] {
        let after_one_fast_refresh = |behaviour| {
            let panel = SimulatedPanel::new(model(name)).with_planes_after_refresh(behaviour);
            let host = Host::on(panel).start();
            host.show(FIRST);
            host.plane(old, FIRST, white);
            host.plane(new, SECOND, white);
            host.run(&refresh);
            assert!(host.shows(SECOND));
            host
        };
        for behaviour in [Kept, Copied, Swapped] {
            let host = after_one_fast_refresh(behaviour);
            host.run(&refresh);
            assert!(host.shows(if behaviour == Swapped { FIRST } else { SECOND }));

            let host = after_one_fast_refresh(behaviour);
            host.plane(new, THIRD, white);
            host.run(&refresh);
            assert_eq!(host.shows(THIRD), behaviour != Kept);
        }
    }
}

#[test]
fn the_copy_bit_works_on_one_uc8179_but_not_on_two() {
    for (name, copies) in [(T7, true), (T41, false)] {
        let host = shown_after(name, "50:2907", FIRST);
        for picture in [SECOND, THIRD] {
            host.plane(0x13, picture, white);
            host.run("e0:03 e5:6e 12 wait");
        }
        assert_eq!(host.shows(THIRD), copies);
    }
}

#[test]
fn ram_survives_only_where_that_is_promised() {
    for (name, interlude, survives) in [
        (Z19, "02 wait 04 wait".into(), true),
        (Z19, start_up(Z19), false),
        (Z19, format!("02 wait 07:a5 {}", start_up(Z19)), false),
        (Z96, format!("10:01 {}", start_up(Z96)), true),
        (Z96, format!("10:03 {}", start_up(Z96)), false),
    ] {
        let host = Host::started(name);
        host.load(COLORFUL);
        host.run(&interlude);
        host.run(if name == Z96 {
            "22:c7 20 wait"
        } else {
            "12 wait"
        });
        assert_eq!(host.shows(COLORFUL), survives, "{name} {interlude}");
    }
}

#[test]
fn the_glass_changes_only_when_a_refresh_ends() {
    let host = shown_after(Z19, "", FIRST);
    host.load(SECOND);
    host.run("12");
    assert!(host.shows(FIRST));
    host.run("wait");
    assert!(host.shows(SECOND));
}

#[test]
fn vcom_is_reported_for_the_refreshes_that_use_it() {
    for (name, script, in_force) in [(Z19, "82:1c", None), (Z96, "2c:1c", Some(0x1c))] {
        let host = shown_after(name, script, FIRST).start();
        host.show(FIRST);
        let refreshes = host.panel.counters().refreshes;
        assert_eq!([refreshes[0].vcom, refreshes[1].vcom], [in_force, None]);
        assert_eq!(host.panel.vcom(), Some(0x1c));
    }
}

#[test]
fn the_glass_ends_at_a_width_that_is_no_whole_byte() {
    let glass = shown_after("GDEY0213B74", "21:0480", FIRST).panel.glass();
    assert_eq!(
        glass.bounding_box(),
        Rectangle::new(Point::zero(), Size::new(122, 250))
    );
    assert_eq!(glass.pixel(Point::new(121, 249)), Some(Black));
    for outside in [(122, 0), (0, 250), (-1, 0)] {
        assert_eq!(glass.pixel(outside.into()), None);
    }
    assert_eq!(glass.row_bits(0).unwrap().0[14..], [0xff, 0xc0]);
}

#[test]
fn the_glass_draws_as_it_shows() {
    let model = Model::new("tiny", Controller::Uc8151, Size::new(13, 3)).unwrap();
    let host = Host::on(SimulatedPanel::new(model.with_red()));
    host.run("reset 61:100003 50:77 04 wait");
    host.show(COLORFUL);
    let (glass, mut target) = (host.panel.glass(), MockDisplay::new());
    glass.draw(&mut target).unwrap();
    assert_eq!(target.affected_area(), rectangle(0, 0, 13, 3));
    for at in glass.bounding_box().points() {
        assert_eq!(target.get_pixel(at), Some(COLORFUL.color(at)));
    }
}
