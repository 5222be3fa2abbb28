//! The USB serial port, which must never hold the tag up when nobody is reading it.

use core::fmt;

use esp_hal::time::{Duration, Instant};
use esp_hal::usb::usb_serial_jtag::UsbSerialJtag;
use esp_hal::{Blocking, delay::Delay, peripherals::USB_DEVICE};
use shelfink_tag::Host;

/// A terminal takes a packet within a few milliseconds.
const PATIENCE: Duration = Duration::from_millis(50);

pub struct Console {
    port: UsbSerialJtag<'static, Blocking>,
    /// The last packet was not taken. Output is dropped until it is.
    is_unread: bool,
}

impl Console {
    pub fn new(usb: USB_DEVICE<'static>) -> Self {
        Self {
            port: UsbSerialJtag::new(usb),
            is_unread: false,
        }
    }

    fn has_room(&mut self) -> bool {
        let is_free = || {
            let status = USB_DEVICE::regs().ep1_conf().read();
            status.serial_in_ep_data_free().bit()
        };
        if !self.is_unread && !is_free() {
            let start = Instant::now();
            while !is_free() && start.elapsed() < PATIENCE {}
        }
        self.is_unread = !is_free();
        !self.is_unread
    }

    fn send(&mut self, byte: u8) {
        if self.has_room() {
            let _ = self.port.write_byte_nb(byte);
        }
    }
}

impl fmt::Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            if byte == b'\n' {
                self.send(b'\r');
            }
            self.send(byte);
        }
        // Waiting before the flush lets it end a full packet with an empty one, as USB requires.
        // Waiting after it keeps deep sleep from cutting the last line off.
        if self.has_room() {
            let _ = self.port.flush_tx_nb();
            self.has_room();
        }
        Ok(())
    }
}

impl Host for Console {
    fn uptime_s(&mut self) -> u32 {
        Instant::now().duration_since_epoch().as_secs() as u32
    }

    fn read_key(&mut self) -> Option<u8> {
        let key = self.port.read_byte().ok();
        if key.is_none() {
            Delay::new().delay_millis(10);
        }
        key
    }

    /// A computer sends a start-of-frame packet each millisecond; a charger sends none.
    fn sees_computer(&mut self) -> bool {
        let usb = USB_DEVICE::regs();
        let has_seen_frame = usb.int_raw().read().sof().bit();
        usb.int_clr().write(|bits| bits.sof().clear_bit_by_one());
        has_seen_frame
    }
}
