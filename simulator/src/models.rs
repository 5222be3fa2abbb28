//! The built-in models. Times are those that other drivers measured on real panels; where only
//! a quick full refresh has been measured, the ordinary one keeps the default of 4 s.

use std::time::Duration;

use super::model::Controller::{self, *};
use super::model::Model;

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

const fn mono(name: &'static str, controller: Controller, width: u32, height: u32) -> Model {
    Model::unchecked(name, controller, width, height)
}

const fn red(name: &'static str, chip: Controller, width: u32, height: u32, full: u64) -> Model {
    mono(name, chip, width, height)
        .with_red()
        .with_full_refresh(ms(full))
}

pub(super) const ALL: &[Model] = &[
    red("GDEH0213Z19", Uc8151, 104, 212, 16_790),
    red("GDEH042Z96", Ssd1619, 400, 300, 15_000),
    mono("GDEW0102T4", Uc8175, 80, 128)
        .with_full_refresh(ms(3_510))
        .with_power_times(ms(210), ms(202)),
    mono("GDEW0371W7", Uc8171, 240, 416)
        .with_full_refresh(ms(2_950))
        .with_power_times(ms(126), ms(40)),
    mono("GDEM1085T41", Uc8179Pair, 1360, 480)
        .with_fast_refresh(ms(400))
        .with_quick_refresh(90, ms(1_200)),
    // The same panel, if its datasheet's overview is right about red. The time is a guess: that
    // of the slowest three-colour UC8179 panel known.
    red("GDEM1085T41-RED", Uc8179Pair, 1360, 480, 28_700),
    red("GDEH0154Z90", Ssd1681, 200, 200, 13_600),
    red("GDEY0213Z98", Ssd1680, 122, 250, 14_600).with_narrow_sources(),
    red("GDEY0266Z90", Ssd1680, 152, 296, 16_900).with_narrow_sources(),
    red("GDEM029C90", Ssd1680, 128, 296, 26_100).with_narrow_sources(),
    red("GDEY042Z98", Ssd1683, 400, 300, 23_000).with_fast_refresh(ms(1_460)),
    red("GDEH029Z13", Uc8151, 128, 296, 17_800),
    red("GDEW0213Z16", Uc8151, 104, 212, 14_900).with_window_refresh(),
    red("GDEQ042Z21", Uc8276, 400, 300, 15_200)
        .with_window_refresh()
        .with_stored_resolution(),
    red("GDEY075Z08", Uc8179, 800, 480, 26_300),
    mono("GDEY0213B74", Ssd1680, 122, 250)
        .with_narrow_sources()
        .with_fast_refresh(ms(460))
        .with_quick_refresh(100, ms(1_600)),
    mono("GDEY029T94", Ssd1680, 128, 296)
        .with_narrow_sources()
        .with_fast_refresh(ms(360))
        .with_quick_refresh(100, ms(1_700)),
    mono("GDEY042T81", Ssd1683, 400, 300)
        .with_fast_refresh(ms(360))
        .with_quick_refresh(110, ms(1_100)),
    mono("GDEY075T7", Uc8179, 800, 480)
        .with_fast_refresh(ms(440))
        .with_quick_refresh(90, ms(1_200)),
];
