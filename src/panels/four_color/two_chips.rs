//! Four colours, with a chip for each half.

use super::{OPENING, POWER_ON, UNTIMED_MS, UNTIMED_QUICK_MS, WHITE_BORDER, join, panel};
use crate::controller::{Command, Controller, jd};
use crate::{Panel, Waveform};

/// The GDEY0579F52 chooses its waveform before anything else.
const fn f52_setup([first, second]: [Command; 2]) -> [Command; 28] {
    [
        first,
        second,
        Command::new(jd::RELOAD_WAVEFORM, &[]),
        Command::WAIT,
        Command::new(jd::CHOOSE_CHIP, &[0x01]),
        Command::new(jd::PANEL_SETTING, &[0x07, 0x29]),
        Command::new(jd::CHOOSE_CHIP, &[0x00]),
        Command::new(jd::CHOOSE_CHIP, &[0x02]),
        Command::new(jd::PANEL_SETTING, &[0x03, 0x29]),
        Command::new(jd::CHOOSE_CHIP, &[0x00]),
        Command::new(jd::POWER_SETTING, &[0x07, 0x00, 0x26, 0x78, 0x24, 0x26]),
        Command::new(jd::BOOSTER_SOFT_START, &[0xC0, 0xC0, 0xC0]),
        Command::new(jd::DATA_INTERVAL, &[0x97]),
        Command::new(jd::RESOLUTION, &[0x01, 0x8C, 0x01, 0x10]),
        Command::new(jd::ORIGIN, &[0x00, 0x00, 0x00, 0x00]),
        Command::new(jd::POWER_SAVING, &[0x77]),
        Command::new(0xFF, &[0xA5]),
        Command::new(0xEF, &[0x01, 0x1E, 0x06, 0x1E, 0x0E, 0x1C, 0x12, 0x10]),
        Command::new(0xDB, &[0x00]),
        Command::new(0xCF, &[0x00]),
        Command::new(0xDF, &[0x00]),
        Command::new(0xFD, &[0x01]),
        Command::new(0xE8, &[0x03]),
        Command::new(0xDC, &[0x00]),
        Command::new(0xDD, &[0x0A]),
        Command::new(0xDE, &[0x3C]),
        Command::new(0xFF, &[0xE3]),
        Command::new(0xE9, &[0x01]),
    ]
}
const WARM: [Command; 2] = [Command::new(jd::CASCADE, &[0x01]), Command::delay_ms(10)];
const QUICK: [Command; 2] = [
    Command::new(jd::FORCE_TEMPERATURE, &[0x3C]),
    Command::new(jd::CASCADE, &[0x03]),
];

/// 5.79", 792×272, on one chip select. Follows Good Display and GxEPD2.
pub const GDEY0579F51: Panel = panel("GDEY0579F51", Controller::HX8717_PAIR, 792, 272, 176)
    .with_setup(&[
        Command::new(jd::CHOOSE_CHIP, &[0x01]),
        Command::new(jd::PANEL_SETTING, &[0x07, 0x29]),
        Command::new(jd::CHOOSE_CHIP, &[0x02]),
        Command::new(jd::PANEL_SETTING, &[0x03, 0x29]),
        Command::new(jd::CHOOSE_CHIP, &[0x00]),
        Command::new(jd::BOOSTER_SOFT_START, &[0x32, 0x32, 0x32, 0x32]),
        Command::new(jd::RESOLUTION, &[0x01, 0x8C, 0x01, 0x10]),
        Command::new(jd::DATA_INTERVAL, &[0x97]),
        Command::new(0xE9, &[0x01]),
        Command::new(jd::CASCADE, &[0x01]),
    ])
    .with_full_refresh(Waveform::new(20_100));

/// 5.79", 792×272, on one chip select. Follows Good Display's sample. That skips reloading the
/// waveform below 0 °C, which is outside the panel's range.
pub const GDEY0579F52: Panel = panel("GDEY0579F52", Controller::FOUR_COLOR_PAIR, 792, 272, 176)
    .with_full_refresh(Waveform::new(UNTIMED_MS).with_commands(&f52_setup(WARM)))
    .with_quick_refresh(Waveform::new(UNTIMED_QUICK_MS).with_commands(&f52_setup(QUICK)));

/// 5.79", 792×272, on one chip select. Follows Waveshare's driver, in which the picture is
/// upside down to the [`GDEY0579F51`]'s.
pub const WS_5IN79G: Panel = panel(
    "WS_5in79g",
    Controller::TURNED_FOUR_COLOR_PAIR,
    792,
    272,
    176,
)
.with_setup(&[
    Command::new(jd::CHOOSE_CHIP, &[0x01]),
    Command::new(jd::PANEL_SETTING, &[0x03, 0x29]),
    Command::new(jd::CHOOSE_CHIP, &[0x02]),
    Command::new(jd::PANEL_SETTING, &[0x07, 0x29]),
    Command::new(jd::CHOOSE_CHIP, &[0x00]),
    Command::new(jd::DATA_INTERVAL, &[0x97]),
    Command::new(jd::RESOLUTION, &[0x01, 0x8C, 0x01, 0x10]),
    Command::new(jd::BOOSTER_SOFT_START, &[0x38, 0x38, 0x38, 0x00]),
    Command::new(0xE9, &[0x01]),
    Command::new(jd::CASCADE, &[0x01]),
]);

/// 10.85", 1360×480, on two chip selects. Follows Waveshare and Good Display, both of whom
/// start the booster twice.
pub const WS_10IN85G: Panel = panel("WS_10in85g", Controller::FOUR_COLOR, 1360, 480, 191)
    .with_two_chips()
    .with_setup(&[
        OPENING,
        Command::new(jd::PANEL_SETTING, &[0x2F, 0x29]),
        Command::new(
            jd::BOOSTER_SOFT_START,
            &[0x0D, 0x12, 0x30, 0x20, 0x19, 0x3D, 0x0C],
        ),
        Command::new(
            jd::BOOSTER_SOFT_START,
            &[0x0D, 0x12, 0x30, 0x20, 0x19, 0x3D, 0x0C],
        ),
        WHITE_BORDER,
        Command::new(jd::RESOLUTION, &[0x02, 0xA8, 0x01, 0xE0]),
        Command::new(jd::ORIGIN, &[0x00, 0x00, 0x00, 0x00]),
        Command::new(jd::CASCADE, &[0x01]),
        Command::new(jd::POWER_SAVING, &[0x08]),
        Command::new(0xE5, &[0x08]),
        Command::new(0xE9, &[0x01]),
    ])
    .with_quick_refresh(Waveform::new(UNTIMED_QUICK_MS).with_commands(&joined!(
        POWER_ON,
        [
            Command::new(jd::CASCADE, &[0x03]),
            Command::new(jd::FORCE_TEMPERATURE, &[0x5C]),
            Command::new(jd::RELOAD_WAVEFORM, &[0x00]),
            Command::WAIT
        ]
    )));
