//! A panel of your own, here a copy of the GDEW0213T5D, with an uploaded fast waveform.

use shelfink::controller::uc::{self, Group, Level};
use shelfink::controller::{Command, Controller};
use shelfink::{Colors, Panel, RefreshKind, Waveform};
use shelfink_snapshots::{Rig, RigError};
use shelfink_widgets::{Locale, Money, Product, ShelfLabel};

const MINE: Panel = Panel::new("mine", Controller::UC8151, 104, 212, Colors::BlackWhite)
    .with_pitch_um(229)
    .with_setup(&[
        Command::new(uc::PANEL_SETTING, &[0x1F]),
        Command::new(uc::RESOLUTION, &[0x68, 0x00, 0xD4]),
        Command::new(uc::DATA_INTERVAL, &[0x97]),
    ])
    .with_full_refresh(Waveform::new(4600))
    .with_fast_refresh(FAST);

const FAST: Waveform = Waveform::new(700).with_commands(&[
    Command::new(uc::PANEL_SETTING, &[0xBF]),
    Command::new(uc::VCOM_DC, &[0x08]),
    Command::new(uc::DATA_INTERVAL, &[0x17]),
    Command::new(uc::LUT_VCOM, &table::<44>(Level::Ground)),
    Command::new(uc::LUT_WHITE_TO_WHITE, &table::<42>(Level::Ground)),
    Command::new(uc::LUT_BLACK_TO_WHITE, &table::<42>(Level::Low)),
    Command::new(uc::LUT_WHITE_TO_BLACK, &table::<42>(Level::High)),
    Command::new(uc::LUT_BLACK_TO_BLACK, &table::<42>(Level::Ground)),
]);

/// 32 frames at `level`, then one at ground.
const fn table<const BYTES: usize>(level: Level) -> [u8; BYTES] {
    uc::lut([Group::new([(level, 32), (Level::Ground, 1)])])
}

fn main() -> Result<(), RigError> {
    // After each update, the rig checks the protocol, and that the glass shows the label.
    let mut rig = Rig::new(&MINE)?;
    let mut label = ShelfLabel::new(Product::new("Rye flour", Money::eur(189)), Locale::DE_DE);
    println!("{}", rig.assert_update(&mut label, RefreshKind::Full));

    label.set_price(Money::eur(179));
    println!("{}", rig.assert_update(&mut label, RefreshKind::Fast));
    assert!(rig.counters().refreshes[0].uploaded_waveform);
    Ok(())
}
