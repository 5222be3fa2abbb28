use shelfink::*;

use crate::artwork::{Artwork, Dice, block};
use crate::rig::*;

const PANEL: &Panel = &panels::GDEW0102T4;

fn dots(count: i32) -> Artwork {
    Artwork(
        (0..count)
            .map(|n| block(n * 5, n * 7, 3, 3, Color::Black))
            .collect(),
    )
}

/// Wakes a new display from `saved` and shows `count` dots after `previous` of them.
fn wake_and_show(
    sim: &shelfink_snapshots::sim::SimulatedPanel,
    saved: &mut [u8; STATE_BYTES],
    previous: i32,
    count: i32,
) -> Reason {
    sim.power_cycle();
    let mut buffer = Mode::Banded(8).buffer(PANEL);
    let mut display = tag(PANEL, sim, &mut buffer);
    let _ = display.restore(saved);
    let update = display
        .show_after(&mut dots(previous), &mut dots(count))
        .unwrap();
    assert_glass(sim, &dots(count).expected(native(PANEL)), &update);
    *saved = display.save();
    update.reason()
}

#[test]
fn the_count_of_fast_refreshes_survives_deep_sleep() {
    let (sim, mut saved) = (simulate(PANEL), [0; STATE_BYTES]);
    let reasons: Vec<_> = (1..=8)
        .map(|count| wake_and_show(&sim, &mut saved, count - 1, count))
        .collect();
    let fast = Reason::BlackChanged;
    assert_eq!(
        reasons,
        [
            Reason::GlassUnknown,
            fast,
            fast,
            fast,
            fast,
            fast,
            Reason::Ghosting,
            fast
        ]
    );
    assert_eq!(wake_and_show(&sim, &mut saved, 8, 8), Reason::Unchanged);
}

#[test]
fn a_previous_scene_that_is_not_on_the_glass_is_ignored() {
    let (sim, mut saved) = (simulate(PANEL), [0; STATE_BYTES]);
    wake_and_show(&sim, &mut saved, 0, 3);
    assert_eq!(
        wake_and_show(&sim, &mut saved, 4, 4),
        Reason::OldImageUnknown
    );
}

#[test]
fn any_flipped_bit_forces_a_full_refresh() {
    let (sim, mut saved) = (simulate(PANEL), [0; STATE_BYTES]);
    wake_and_show(&sim, &mut saved, 0, 3);
    for bit in 0..STATE_BYTES * 8 {
        saved[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(wake_and_show(&sim, &mut saved, 3, 3), Reason::GlassUnknown);
    }
}

#[test]
fn another_panel_refuses_the_state() {
    let (sim, mut saved) = (simulate(PANEL), [0; STATE_BYTES]);
    wake_and_show(&sim, &mut saved, 0, 3);
    assert_eq!(
        tag(&panels::GDEY029T94, &sim, &mut [0; 64]).restore(&mut saved),
        Err(RestoreError::Corrupt)
    );
}

/// Tags in the field hold these bytes. They may never change, or be read otherwise.
#[test]
fn a_version_1_state_opens_whole() {
    const VERSION_1: [u8; STATE_BYTES] = [
        0x01, 0x07, 0x01, 0x00, 0xE8, 0x03, 0x00, 0x00, 0xD0, 0x07, 0x00, 0x00, 0xE9, 0xF8, 0xD4,
        0x39, 0x27, 0xEF, 0xC8, 0x65, 0xBF, 0x92, 0xE7, 0xBF, 0x7E, 0x30, 0xB2, 0x25, 0xF2, 0x1D,
        0x08, 0xCD,
    ];
    let panel = &panels::GDEH0213Z19;
    let mut picture = Artwork(vec![
        block(0, 0, 212, 30, Color::Red),
        block(9, 50, 99, 40, Color::Black),
    ]);
    let (sim, mut buffer) = (simulate(panel), [0; 99]);
    let mut display = Display::banded(panel, bus(&sim), &mut buffer).unwrap();
    display.set_policy(Policy::new().with_fast(true));
    display.set_time(1000);
    display.show(&mut Artwork(picture.0[..1].to_vec())).unwrap();
    display.set_time(2000);
    display.show(&mut picture).unwrap();
    assert_eq!(display.save(), VERSION_1);

    let mut display = Display::banded(panel, bus(&sim), &mut buffer).unwrap();
    display.restore(&mut VERSION_1.clone()).unwrap();
    assert_eq!(display.next_update_allowed_at(), Some(2000));
    assert_eq!(display.next_refresh_due_at(), Some(1000 + 24 * 3600));
    assert_eq!(
        display.show(&mut picture).unwrap().reason(),
        Reason::Unchanged
    );
}

/// Makes the state's checksum right, as only a valid one gets past it.
fn seal(saved: &mut [u8; STATE_BYTES]) {
    let (state, checksum) = saved.split_last_chunk_mut().unwrap();
    *checksum = crc32fast::hash(&[PANEL.name().as_bytes(), state].concat()).to_le_bytes();
}

#[test]
fn any_saved_state_is_safe_and_the_next_update_is_right() {
    let mut dice = Dice::new("saved states");
    for _ in 0..100 {
        let mut saved =
            [0; STATE_BYTES].map(|_| [0, 255, dice.below(256) as u8][dice.below(3) as usize]);
        saved[0] = 1;
        seal(&mut saved);
        let (sim, mut buffer) = (simulate(PANEL), Mode::Banded(8).buffer(PANEL));
        let mut display = tag(PANEL, &sim, &mut buffer);
        assert_eq!(display.restore(&mut saved), Ok(()));
        display.set_time(u32::MAX);
        match display.show_after(&mut dots(1), &mut dots(2)) {
            Ok(update) => assert_glass(&sim, &dots(2).expected(native(PANEL)), &update),
            Err(error) => assert!(matches!(error.kind(), ErrorKind::TooSoon { .. })),
        }
    }
}
