//! SPI framing, BUSY timing, the counters and the async traits.

use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::task::{Context, Wake, Waker};
use std::time::Duration;

use embedded_hal::spi::SpiDevice;
use shelfink_simulator::{SimulatedPanel, Violation};

use crate::host::*;

/// Packs a command and its data as 9-bit words, padded with ones to a whole byte.
fn nine_bit(command: Option<u8>, data: &[u8]) -> Vec<u8> {
    let words = (command.iter().map(|byte| format!("0{byte:08b}")))
        .chain(data.iter().map(|byte| format!("1{byte:08b}")));
    let bits: String = words.collect();
    let byte = |at| format!("{:1<8}", &bits[at..bits.len().min(at + 8)]);
    let bytes = (0..bits.len()).step_by(8).map(byte);
    bytes
        .map(|bits| u8::from_str_radix(&bits, 2).unwrap())
        .collect()
}

#[test]
fn three_wire_words_carry_their_own_command_bit() {
    let host = Host::on(SimulatedPanel::new(model(T4)).with_three_wire());
    let write = |command, data: &[u8]| host.panel.spi().write(&nine_bit(command, data)).unwrap();
    host.run("reset");
    write(Some(0x00), &[0x5f]);
    write(Some(0x04), &[]);
    host.run("wait");
    write(Some(0x13), &[]);
    for chunk in FIRST.bits(rectangle(0, 0, 80, 128), white).chunks(13) {
        write(None, chunk);
    }
    write(Some(0x12), &[]);
    host.run("wait");
    host.assert_shows(|at| FIRST.color(at));
}

#[test]
fn a_three_wire_word_does_not_span_transactions() {
    let host = Host::on(SimulatedPanel::new(model(T4)).with_three_wire());
    host.run("reset");
    for byte in nine_bit(Some(0x04), &[]) {
        host.panel.spi().write(&[byte]).unwrap();
    }
    assert!(!host.panel.booster_on());
    assert!(host.panel.spi().read(&mut [0]).is_err());
}

#[test]
fn data_may_arrive_a_byte_at_a_time_under_a_transfer_limit() {
    let host = Host::on(SimulatedPanel::new(model(T4)).with_transfer_limit(1));
    host.run("reset 00:5f 04 wait");
    let too_long = Violation::TransferTooLong {
        length: 2,
        limit: 1,
    };
    assert_eq!(host.refusal("13:ffff"), too_long);
    for byte in FIRST.bits(rectangle(0, 0, 80, 128), white) {
        host.panel.spi().write(&[byte]).unwrap();
    }
    host.run("12 wait");
    host.assert_shows(|at| FIRST.color(at));
}

#[test]
fn ultrachip_busy_starts_late_and_lasts_the_refresh() {
    let host = Host::started(Z19);
    host.run("12");
    for (microseconds, busy) in [(0, false), (200, true), (16_789_000, true), (1_000, false)] {
        host.panel.advance(Duration::from_micros(microseconds));
        assert_eq!(host.is_busy(), Ok(busy));
    }
}

#[test]
fn solomon_busy_stays_asserted_in_deep_sleep() {
    let host = Host::started(Z96);
    host.run("10:01");
    host.panel.advance(Duration::MAX / 2);
    assert_eq!(host.is_busy(), Ok(true));
    host.run("reset");
    assert_eq!(host.is_busy(), Ok(false));
}

#[test]
fn counters_add_up_and_can_be_taken() {
    let host = Host::new(Z19);
    host.run("reset 61:6800d4 04 wait");
    let counters = host.panel.take_counters();
    assert_eq!((counters.spi_bytes, counters.transactions), (5, 3));
    let (reset, selects, data_command, polls) = (2, 2, 4, 1);
    assert_eq!(
        counters.operations,
        3 + reset + selects + data_command + polls
    );
    assert_eq!(counters.resets, 1);
    assert_eq!(counters.elapsed.as_millis(), 1_012);
    assert_eq!(host.panel.counters(), Default::default());
}

#[test]
fn spinning_on_busy_ends_and_is_counted() {
    let host = Host::started(Z19);
    host.run("12 wait 02");
    assert_eq!(host.panel.counters().most_polls_without_delay, 1);
    while host.is_busy().unwrap() {}
    assert!(host.panel.counters().most_polls_without_delay > 1_000);
}

#[derive(Default)]
struct Wakes(AtomicU32);

impl Wake for Wakes {
    fn wake(self: Arc<Self>) {
        self.0.fetch_add(1, Ordering::Relaxed);
    }
}

/// Polls to the end, and gives for each poll whether it was ready and the work had happened.
fn poll_through(future: impl Future, happened: impl Fn() -> bool) -> Vec<(bool, bool)> {
    let wakes = Arc::new(Wakes::default());
    let (waker, mut future) = (Waker::from(wakes.clone()), pin!(future));
    let polls = [(); 3].map(|()| {
        let poll = future.as_mut().poll(&mut Context::from_waker(&waker));
        (poll.is_ready(), happened())
    });
    assert_eq!(wakes.0.load(Ordering::Relaxed), 2);
    polls.into()
}

#[test]
fn async_operations_are_pending_before_and_after_they_happen() {
    use embedded_hal_async::{delay::DelayNs, spi::SpiDevice as AsyncSpi};
    let host = Host::new(Z19);
    host.run("reset");
    let (mut spi, mut delay) = (host.panel.spi(), host.panel.delay());
    let expected = [(false, false), (false, true), (true, true)];

    let power_on = AsyncSpi::write(&mut spi, &[0x04]);
    assert_eq!(poll_through(power_on, || host.panel.booster_on()), expected);
    let is_idle = || !host.is_busy().unwrap();
    assert_eq!(poll_through(delay.delay_ms(100), is_idle), expected);
}
