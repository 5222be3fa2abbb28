//! The product, its locale and its layout, in six sectors of flash that are read in place.
//!
//! | Sectors | Hold |
//! |---|---|
//! | 0, 1 | A ring of 16 records, each a product's message, which names the locale and the layout |
//! | 2, 3 and 4, 5 | Two layouts: the one in use, and the next |
//!
//! | A record's bytes | Hold, little-endian |
//! |---|---|
//! | 0..4 | `SIK1`, written last: until then the record does not exist |
//! | 4..8 | All ones, until a later record exists |
//! | 8..12 | Its generation, which tells the later of two if power failed in between |
//! | 12..16 | The length of the message |
//! | 16.. | The message, which has its own checksum |
//!
//! Nothing that is in use is ever written to or erased, so a cut leaves the old or the new. A
//! key-value store would copy the layout to RAM to read it, and limit it to one sector.

use core::ops::Range;

use shelfink_messages::{LayoutChoice, LayoutId, Listing, Message, MessageError, Piece};

/// What the flash erases at a time.
pub const SECTOR_BYTES: usize = 4096;
/// The largest layout.
pub const LAYOUT_BYTES: usize = 2 * SECTOR_BYTES;
/// The size of the store.
pub const FLASH_BYTES: usize = RING_BYTES + 2 * LAYOUT_BYTES;

const RING_BYTES: usize = 2 * SECTOR_BYTES;
const RECORD_BYTES: usize = 512;
const LAYOUTS: [usize; 2] = [RING_BYTES, RING_BYTES + LAYOUT_BYTES];
const ERASED: u8 = 0xFF;

const MAGIC: [u8; 4] = *b"SIK1";
const LIVE: usize = 4;
const GENERATION: usize = 8;
const LENGTH: usize = 12;
const MESSAGE: usize = 16;
const _: () = assert!(MESSAGE + Message::MAX_BYTES <= RECORD_BYTES);

/// [`FLASH_BYTES`] of NOR flash.
pub trait Flash {
    /// All of it, as it is now.
    fn bytes(&self) -> &[u8; FLASH_BYTES];

    /// Sets every bit of the sector that starts at `offset`.
    fn erase(&mut self, offset: usize) -> Result<(), FlashError>;

    /// Clears the bits that are clear in `words`. `offset` is a multiple of four.
    fn write(&mut self, offset: usize, words: &[u32]) -> Result<(), FlashError>;
}

/// The flash did not do as it was told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FlashError;

impl From<FlashError> for MessageError {
    fn from(_: FlashError) -> Self {
        Self::Storage
    }
}

/// What the flash holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(clippy::large_enum_variant, reason = "there is no heap")]
pub enum Held<'a> {
    /// It has never had a product.
    Nothing,
    /// It had one, which has decayed or comes from later firmware. An earlier one would not do.
    Lost,
    /// The last product that was saved.
    Listing(Listing<'a>),
}

impl<'a> Held<'a> {
    /// The product, if there is one.
    pub fn listing(&self) -> Option<&Listing<'a>> {
        match self {
            Self::Listing(listing) => Some(listing),
            _ => None,
        }
    }
}

/// The tag's flash.
pub struct Store<'f>(pub &'f mut dyn Flash);

impl Store<'_> {
    /// Reads the product.
    pub fn held(&self) -> Held<'_> {
        match self
            .latest()
            .map(|record| Message::decode(self.message(record)))
        {
            None => Held::Nothing,
            Some(Ok(Message::Product(listing))) => Held::Listing(listing),
            Some(_) => Held::Lost,
        }
    }

    /// The bytes of a layout, if it is here whole.
    pub fn layout(&self, id: LayoutId) -> Option<&[u8]> {
        LAYOUTS.iter().find_map(|&start| self.layout_at(start, id))
    }

    /// Makes this product's message the one that is held. If it is already, nothing is written.
    pub fn save(&mut self, message: &[u8]) -> Result<(), FlashError> {
        let latest = self.latest();
        if latest.is_some_and(|record| self.message(record) == message) {
            return Ok(());
        }
        let generation = latest.map_or(0, |record| self.word(record + GENERATION).wrapping_add(1));
        let record = self.make_room(latest)?;
        self.write(record + GENERATION, &generation.to_le_bytes())?;
        self.write(record + LENGTH, &(message.len() as u32).to_le_bytes())?;
        self.write(record + MESSAGE, message)?;
        self.write(record, &MAGIC)?;

        for other in records(0..RING_BYTES).filter(|&other| other != record) {
            if self.is_record(other) && self.is_live(other) {
                // The new one counts whether or not this works.
                let _ = self.write(other + LIVE, &[0; 4]);
            }
        }
        Ok(())
    }

    /// Writes a piece beside the layout in use. The first piece makes room for the rest.
    pub fn stage(&mut self, piece: &Piece<'_>) -> Result<(), MessageError> {
        let bytes = piece.layout().bytes();
        if bytes > LAYOUT_BYTES {
            let most_bytes = LAYOUT_BYTES as u16;
            return Err(MessageError::LayoutTooLarge { most_bytes });
        }
        let [first, second] = LAYOUTS;
        let start = match self.held().listing().map(Listing::layout) {
            Some(LayoutChoice::Sent(id)) if self.layout_at(first, id).is_some() => second,
            _ => first,
        };
        if piece.offset() == 0 {
            let mut sectors = (start..start + bytes).step_by(SECTOR_BYTES);
            sectors.try_for_each(|sector| self.erase(sector))?;
        }
        Ok(self.write(start + piece.offset(), piece.bytes())?)
    }

    fn layout_at(&self, start: usize, id: LayoutId) -> Option<&[u8]> {
        id.find_in(&self.0.bytes()[start..start + LAYOUT_BYTES])
    }

    fn latest(&self) -> Option<usize> {
        records(0..RING_BYTES)
            .filter(|&record| self.is_record(record))
            .max_by_key(|&record| (self.is_live(record), self.word(record + GENERATION)))
    }

    /// Empty once the record has been replaced.
    fn message(&self, record: usize) -> &[u8] {
        let room = &self.0.bytes()[record + MESSAGE..record + RECORD_BYTES];
        let message = room.get(..self.word(record + LENGTH) as usize);
        message.filter(|_| self.is_live(record)).unwrap_or_default()
    }

    /// The next blank record in the sector of `latest`, or else the first of the other, erased.
    fn make_room(&mut self, latest: Option<usize>) -> Result<usize, FlashError> {
        let latest = latest.unwrap_or(RING_BYTES - RECORD_BYTES);
        let end = (latest + 1).next_multiple_of(SECTOR_BYTES);
        let is_blank = |&record: &usize| self.is_blank(record..record + RECORD_BYTES);
        match records(latest + RECORD_BYTES..end).find(is_blank) {
            Some(record) => Ok(record),
            None => self.erase(end % RING_BYTES).map(|()| end % RING_BYTES),
        }
    }

    fn is_record(&self, record: usize) -> bool {
        self.word(record) == u32::from_le_bytes(MAGIC)
    }

    fn is_live(&self, record: usize) -> bool {
        self.is_blank(record + LIVE..record + GENERATION)
    }

    fn is_blank(&self, range: Range<usize>) -> bool {
        self.0.bytes()[range].iter().all(|&byte| byte == ERASED)
    }

    fn word(&self, offset: usize) -> u32 {
        u32::from_le_bytes(self.0.bytes().as_chunks().0[offset / 4])
    }

    /// Even if it looks blank: an erase that was cut short can read so, and not last.
    fn erase(&mut self, sector: usize) -> Result<(), FlashError> {
        self.0.erase(sector)?;
        let is_blank = self.is_blank(sector..sector + SECTOR_BYTES);
        is_blank.then_some(()).ok_or(FlashError)
    }

    /// Writes any bytes anywhere, padded with ones to whole words, and reads them back.
    fn write(&mut self, offset: usize, bytes: &[u8]) -> Result<(), FlashError> {
        let (mut at, mut rest) = (offset, bytes);
        while !rest.is_empty() {
            let mut words = [u32::MAX; 16];
            let padding = at % 4;
            let room = &mut bytemuck::bytes_of_mut(&mut words)[padding..];
            let len = room.len().min(rest.len());
            room[..len].copy_from_slice(&rest[..len]);
            self.0
                .write(at - padding, &words[..(padding + len).div_ceil(4)])?;
            (at, rest) = (at + len, &rest[len..]);
        }
        let is_written = self.0.bytes()[offset..].starts_with(bytes);
        is_written.then_some(()).ok_or(FlashError)
    }
}

fn records(range: Range<usize>) -> impl Iterator<Item = usize> {
    range.step_by(RECORD_BYTES)
}
