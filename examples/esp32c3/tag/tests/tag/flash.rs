//! NOR flash whose power can fail at any byte.

use shelfink_tag::{FLASH_BYTES, Flash, FlashError, SECTOR_BYTES};

#[derive(Clone)]
pub struct SimulatedFlash {
    pub bytes: Box<[u8; FLASH_BYTES]>,
    /// How many bytes had been erased or written when each operation began.
    pub operations: Vec<usize>,
    pub changed: usize,
    /// The count of `changed` at which power fails. That byte is left half done.
    pub cut_at: Option<usize>,
    /// Operations run from their last byte to their first.
    pub is_backward: bool,
}

impl SimulatedFlash {
    /// It holds what some other firmware left.
    pub fn new() -> Self {
        let noise = |at: usize| (at.wrapping_mul(2_654_435_761) >> 13) as u8;
        Self {
            bytes: Box::new(std::array::from_fn(noise)),
            operations: Vec::new(),
            changed: 0,
            cut_at: None,
            is_backward: false,
        }
    }

    /// Restores power, and counts afresh.
    pub fn restart(&mut self) {
        (self.operations, self.changed, self.cut_at) = (Vec::new(), 0, None);
    }

    fn change(
        &mut self,
        offset: usize,
        len: usize,
        new: impl Fn(usize, u8) -> u8,
    ) -> Result<(), FlashError> {
        self.operations.push(self.changed);
        for step in 0..len {
            let index = if self.is_backward {
                len - 1 - step
            } else {
                step
            };
            let byte = &mut self.bytes[offset + index];
            let done = match self.cut_at {
                Some(cut) if self.changed > cut => return Err(FlashError),
                Some(cut) if self.changed == cut => 0b1010_0101,
                _ => 0xFF,
            };
            *byte = *byte & !done | new(index, *byte) & done;
            self.changed += 1;
        }
        Ok(())
    }
}

impl Flash for SimulatedFlash {
    fn bytes(&self) -> &[u8; FLASH_BYTES] {
        &self.bytes
    }

    fn erase(&mut self, offset: usize) -> Result<(), FlashError> {
        assert_eq!(offset % SECTOR_BYTES, 0);
        self.change(offset, SECTOR_BYTES, |_, _| 0xFF)
    }

    fn write(&mut self, offset: usize, words: &[u32]) -> Result<(), FlashError> {
        assert_eq!(offset % 4, 0);
        let data: &[u8] = bytemuck::cast_slice(words);
        self.change(offset, data.len(), |index, old| old & data[index])
    }
}
