//! The USB serial port, which must never hold the tag up when nobody is reading it.

use core::cell::{Cell, RefCell};
use core::fmt;

use critical_section::{CriticalSection, Mutex};
use esp_hal::time::{Duration, Instant};
use esp_hal::usb::usb_serial_jtag::UsbSerialJtag;
use esp_hal::{Blocking, peripherals::USB_DEVICE};
use heapless::Deque;

/// A terminal takes a packet within a few milliseconds.
const PATIENCE: Duration = Duration::from_millis(50);

/// What has arrived while the tag draws or waits for the panel. The chip holds only one packet,
/// and some terminals drop what is not taken at once.
static UNREAD: Mutex<RefCell<Deque<u8, 512>>> = Mutex::new(RefCell::new(Deque::new()));

#[esp_hal::handler]
fn on_packet() {
    let usb = USB_DEVICE::regs();
    usb.int_clr()
        .write(|bits| bits.serial_out_recv_pkt().clear_bit_by_one());
    critical_section::with(take_packet);
}

/// What finds no room stays in the chip, which makes the computer wait.
fn take_packet(section: CriticalSection<'_>) {
    let (usb, mut unread) = (USB_DEVICE::regs(), UNREAD.borrow_ref_mut(section));
    while !unread.is_full() && usb.ep1_conf().read().serial_out_ep_data_avail().bit() {
        let _ = unread.push_back(usb.ep1().read().rdwr_byte().bits());
    }
}

pub struct Console {
    port: UsbSerialJtag<'static, Blocking>,
    /// The last packet was not taken. Output is dropped until it is.
    is_unread: bool,
}

impl Console {
    pub fn new(usb: USB_DEVICE<'static>) -> Self {
        let mut port = UsbSerialJtag::new(usb);
        port.set_interrupt_handler(on_packet);
        port.listen_rx_packet_recv_interrupt();
        Self {
            port,
            is_unread: false,
        }
    }

    pub fn read_byte(&mut self) -> Option<u8> {
        critical_section::with(|section| {
            take_packet(section);
            UNREAD.borrow_ref_mut(section).pop_front()
        })
    }

    pub fn send(&mut self, bytes: &mut dyn Iterator<Item = u8>) {
        for byte in bytes {
            if self.has_room() {
                let _ = self.port.write_byte_nb(byte);
            }
        }
        // Waiting before the flush lets it end a full packet with an empty one, as USB requires.
        // Waiting after it keeps deep sleep from cutting the last line off.
        if self.has_room() {
            let _ = self.port.flush_tx_nb();
            self.has_room();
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
}

impl fmt::Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let with_return = |byte| [(byte == b'\n').then_some(b'\r'), Some(byte)];
        self.send(&mut text.bytes().flat_map(with_return).flatten());
        Ok(())
    }
}

/// The computer on the port, if there is one. Even light sleep would cut it off.
#[derive(Default)]
pub struct Visitor {
    expected_until_s: Cell<u32>,
    seen_at: Cell<Option<Instant>>,
}

impl Visitor {
    pub fn expect_until_s(&self, uptime_s: u32) {
        self.expected_until_s.set(uptime_s);
    }

    /// A computer sends a start-of-frame packet each millisecond; a charger sends none.
    pub fn is_here(&self) -> bool {
        let usb = USB_DEVICE::regs();
        if usb.int_raw().read().sof().bit() {
            usb.int_clr().write(|bits| bits.sof().clear_bit_by_one());
            self.seen_at.set(Some(Instant::now()));
        }
        let is_recent = |seen_at: Instant| seen_at.elapsed() < Duration::from_secs(1);
        self.seen_at.get().is_some_and(is_recent)
    }

    pub fn is_here_or_expected(&self) -> bool {
        let uptime_s = Instant::now().duration_since_epoch().as_secs();
        self.is_here() || uptime_s < self.expected_until_s.get().into()
    }
}
