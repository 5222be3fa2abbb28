//! The `nvs` partition that `espflash` makes, mapped so that a layout is read where it lies.

use esp_hal::peripherals::{FLASH, MMU_TABLE};
use esp_storage::ll;
use shelfink_tag::{FLASH_BYTES, Flash, FlashError, SECTOR_BYTES};

/// What one entry of the cache's table maps.
const PAGE_BYTES: usize = 0x1_0000;
/// Where the first entry's page appears as data.
const FIRST_PAGE: usize = 0x3C00_0000;

const PARTITION_TABLE: core::ops::Range<usize> = 0x8000..0x8C00;
/// How a partition's entry starts: its magic number, the type `data` and the subtype `nvs`.
const NVS: [u8; 4] = [0xAA, 0x50, 1, 2];

unsafe extern "C" {
    /// In the chip's ROM.
    fn Cache_Invalidate_Addr(address: u32, bytes: u32);
}

pub struct MappedFlash {
    /// Where the flash's first page appears.
    page: usize,
    partition: usize,
    is_unlocked: bool,
}

impl MappedFlash {
    /// Maps the first page as `esp-storage` maps those that it reads, but for good.
    pub fn new(_: FLASH<'static>) -> Self {
        let table = MMU_TABLE::regs();
        // The last entry is the bootloader's.
        let mut entries = (0..table.entry_iter().count() - 1).rev();
        let free = entries.find(|&entry| table.entry(entry).read().invalid().bit());
        let entry = free.expect("the firmware leaves a page unmapped");
        // SAFETY: nothing uses this entry, and every flash has a page 0.
        table
            .entry(entry)
            .write(|bits| unsafe { bits.paddr().bits(0).invalid().clear_bit() });
        let page = FIRST_PAGE + entry * PAGE_BYTES;
        forget_cached(page, PAGE_BYTES);

        // SAFETY: the page is mapped, and nothing writes the flash while this is borrowed.
        let first_page = unsafe { &*(page as *const [u8; PAGE_BYTES]) };
        let entries = first_page[PARTITION_TABLE].as_chunks::<32>().0;
        let partition = entries.iter().find_map(|entry| {
            let word = |index: usize| u32::from_le_bytes(entry.as_chunks().0[index]) as usize;
            let is_fit = word(1) <= PAGE_BYTES - FLASH_BYTES && word(2) >= FLASH_BYTES;
            (entry.starts_with(&NVS) && is_fit).then(|| word(1))
        });
        Self {
            page,
            partition: partition.expect("an nvs partition of 24 KiB lies in the first 64 KiB"),
            is_unlocked: false,
        }
    }

    /// Runs an operation, given its address in the flash, if it is within the partition.
    fn change(
        &mut self,
        offset: usize,
        bytes: usize,
        operation: impl FnOnce(u32) -> Result<(), i32>,
    ) -> Result<(), FlashError> {
        // SAFETY: the flash is ours.
        self.is_unlocked = self.is_unlocked || unsafe { ll::spiflash_unlock() }.is_ok();
        if !self.is_unlocked || offset + bytes > FLASH_BYTES {
            return Err(FlashError);
        }
        let done = operation((self.partition + offset) as u32);
        forget_cached(self.page + self.partition + offset, bytes);
        done.map_err(|_| FlashError)
    }
}

impl Flash for MappedFlash {
    fn bytes(&self) -> &[u8; FLASH_BYTES] {
        // SAFETY: the partition is in the mapped page, and changes only through `&mut self`.
        unsafe { &*((self.page + self.partition) as *const _) }
    }

    fn erase(&mut self, offset: usize) -> Result<(), FlashError> {
        // SAFETY: the sector is within the partition.
        self.change(offset, SECTOR_BYTES, |address| unsafe {
            ll::spiflash_erase_sector(address / SECTOR_BYTES as u32)
        })
    }

    fn write(&mut self, offset: usize, words: &[u32]) -> Result<(), FlashError> {
        let bytes = size_of_val(words);
        // SAFETY: the place is within the partition, and the words are aligned.
        self.change(offset, bytes, |address| unsafe {
            ll::spiflash_write(address, words.as_ptr(), bytes as u32)
        })
    }
}

fn forget_cached(address: usize, bytes: usize) {
    // SAFETY: the cache only reads flash, so it holds nothing that could be lost.
    critical_section::with(|_| unsafe { Cache_Invalidate_Addr(address as u32, bytes as u32) });
}
