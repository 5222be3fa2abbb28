//! The store alone, so that power can be cut at every byte.

use shelfink_messages::{LayoutChoice, LayoutId, Listing, Message, MessageError, Piece};
use shelfink_tag::{FLASH_BYTES, Held, LAYOUT_BYTES, SECTOR_BYTES, Store};

use crate::flash::SimulatedFlash;
use crate::shelf::milk;

/// A product and its layout, both of which differ from one number to the next.
struct Edition {
    message: Vec<u8>,
    layout: Vec<u8>,
}

impl Edition {
    fn new(number: u64) -> Self {
        let layout: Vec<u8> = (0..70 + number)
            .map(|at| (at * 31 + number) as u8)
            .collect();
        let choice = LayoutChoice::Sent(LayoutId::of(&layout).unwrap());
        let listing = Listing::new(number, milk(100 + number), "de-DE").with_layout(choice);
        let message = Message::Product(listing)
            .encode(&mut [0; 100])
            .unwrap()
            .to_vec();
        Self { message, layout }
    }

    fn install(&self, flash: &mut SimulatedFlash) -> Result<(), MessageError> {
        let mut store = Store(flash);
        let mut pieces = (0..).map_while(|index| Piece::of(&self.layout, index * 33, 33));
        pieces.try_for_each(|piece| store.stage(&piece))?;
        Ok(store.save(&self.message)?)
    }

    fn is_in(&self, flash: &mut SimulatedFlash) -> bool {
        let store = Store(flash);
        let held = store.held().listing().copied().map(Message::Product);
        held == Message::decode(&self.message).ok()
            && store.layout(LayoutId::of(&self.layout).unwrap()) == Some(&self.layout)
    }
}

fn is_empty(flash: &mut SimulatedFlash) -> bool {
    Store(flash).held() == Held::Nothing
}

/// The first save, one in the middle of a sector, and the two that erase a sector in use before.
#[test]
fn a_cut_at_any_byte_leaves_the_old_or_the_new_and_the_next_save_works() {
    let mut flash = SimulatedFlash::new();
    for number in 0..=16 {
        let (old, new) = (Edition::new(number.max(1) - 1), Edition::new(number));
        let (before, later) = (flash.clone(), Edition::new(99));
        new.install(&mut flash).unwrap();
        let bytes = if [0, 3, 8, 16].contains(&number) {
            flash.changed
        } else {
            0
        };
        flash.restart();

        let mut outcomes = [0; 2];
        for (cut, is_backward) in (0..bytes).flat_map(|cut| [(cut, false), (cut, true)]) {
            let mut flash = before.clone();
            (flash.cut_at, flash.is_backward) = (Some(cut), is_backward);
            let is_acknowledged = new.install(&mut flash).is_ok();
            flash.restart();

            let is_new = new.is_in(&mut flash);
            let is_old = if number == 0 {
                is_empty(&mut flash)
            } else {
                old.is_in(&mut flash)
            };
            assert!(
                is_new || is_old && !is_acknowledged,
                "save {number}, byte {cut}"
            );
            outcomes[usize::from(is_new)] += 1;

            later.install(&mut flash).unwrap();
            assert!(later.is_in(&mut flash), "after save {number}, byte {cut}");
        }
        assert!(bytes == 0 || outcomes[0] > 2 * SECTOR_BYTES, "{outcomes:?}");
        assert!(bytes == 0 || number == 0 || outcomes[1] > 0, "{outcomes:?}");
    }
}

#[test]
fn a_decayed_bit_never_brings_an_earlier_price_or_the_demo_back() {
    let mut flash = SimulatedFlash::new();
    let editions = [Edition::new(0), Edition::new(1)];
    editions
        .iter()
        .for_each(|it| it.install(&mut flash).unwrap());
    for bit in 0..8 * 1024 {
        let mut flash = flash.clone();
        flash.bytes[bit / 8] ^= 1 << (bit % 8);
        assert!(editions[1].is_in(&mut flash) || Store(&mut flash).held() == Held::Lost);
    }
}

#[test]
fn prices_wear_the_ring_evenly_and_the_same_one_writes_nothing() {
    let mut flash = SimulatedFlash::new();
    for number in 0..160 {
        Store(&mut flash)
            .save(&Edition::new(number).message)
            .unwrap();
    }
    let sizes = flash.operations.windows(2).map(|pair| pair[1] - pair[0]);
    assert_eq!(sizes.filter(|&bytes| bytes == SECTOR_BYTES).count(), 20);

    flash.restart();
    Store(&mut flash).save(&Edition::new(159).message).unwrap();
    assert_eq!(flash.changed, 0);
}

#[test]
fn the_largest_layout_fits_beside_another() {
    let mut flash = SimulatedFlash::new();
    let first = Edition::new(0);
    first.install(&mut flash).unwrap();

    let layout = vec![0x5A; LAYOUT_BYTES + 1];
    let mut store = Store(&mut flash);
    let refusal = store.stage(&Piece::of(&layout, 0, 400).unwrap());
    assert_eq!(
        refusal,
        Err(MessageError::LayoutTooLarge { most_bytes: 8192 })
    );
    let layout = &layout[1..];
    for piece in (0..).map_while(|index| Piece::of(layout, index * 401, 401)) {
        store.stage(&piece).unwrap();
    }
    assert_eq!(store.layout(LayoutId::of(layout).unwrap()), Some(layout));
    assert!(first.is_in(&mut flash));
}

/// Tags on shelves hold these bytes, and new firmware must find their products.
#[test]
fn the_format_never_changes() {
    let editions = [Edition::new(0), Edition::new(1)];
    let mut expected = [0xFF; FLASH_BYTES];
    let mut put = |offset: usize, parts: &[&[u8]]| {
        let bytes = parts.concat();
        expected[offset..][..bytes.len()].copy_from_slice(&bytes);
    };
    let [first, second] = &editions;
    let length = [first.message.len() as u8, 0, 0, 0];
    put(
        0,
        &[b"SIK1", &[0; 4], &[0, 0, 0, 0], &length, &first.message],
    );
    put(
        512,
        &[b"SIK1", &[0xFF; 4], &[1, 0, 0, 0], &length, &second.message],
    );
    put(8192, &[&first.layout]);
    put(16384, &[&second.layout]);

    let mut flash = SimulatedFlash::new();
    flash.bytes.fill(0xFF);
    editions
        .iter()
        .for_each(|it| it.install(&mut flash).unwrap());
    assert!(*flash.bytes == expected && second.is_in(&mut flash));
}
