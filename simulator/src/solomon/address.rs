//! The RAM window and address counters of a Solomon chip.

use crate::ram::{Area, Ram};
use crate::violation::Violation;

/// One direction of the window. Both ends are inclusive, and x counts bytes.
#[derive(Clone, Copy, Debug)]
pub struct Axis {
    start: usize,
    end: usize,
    counter: usize,
    increments: bool,
    ram_length: usize,
}

impl Axis {
    fn new(ram_length: usize) -> Self {
        Self {
            start: 0,
            end: ram_length - 1,
            counter: 0,
            increments: true,
            ram_length,
        }
    }

    pub fn set_window(&mut self, start: usize, end: usize) -> Result<(), Violation> {
        if start.max(end) >= self.ram_length {
            return Err(Violation::bad_window("it reaches past the RAM"));
        }
        (self.start, self.end) = (start, end);
        Ok(())
    }

    pub fn set_window_in_pixels(&mut self, start: usize, end: usize) -> Result<(), Violation> {
        if !start.min(end).is_multiple_of(8) || start.max(end) % 8 != 7 {
            return Err(Violation::bad_window(
                "it does not start and end on whole bytes",
            ));
        }
        self.set_window(start / 8, end / 8)
    }

    pub fn set_counter(&mut self, address: usize) {
        self.counter = address;
    }

    /// The steps from `from` to the window's end, if it lies that way.
    fn steps_to_end(&self, from: usize) -> Option<usize> {
        if self.increments {
            self.end.checked_sub(from)
        } else {
            from.checked_sub(self.end)
        }
    }

    /// The window's length, and the steps that the counter has left in it.
    fn extent(&self) -> Result<(usize, usize), Violation> {
        let backwards = Violation::bad_window("its ends run against the data entry mode");
        let steps = self.steps_to_end(self.start).ok_or(backwards)?;
        let left = self
            .steps_to_end(self.counter)
            .filter(|&left| left <= steps);
        let outside = Violation::bad_window("the address counter is outside it");
        Ok((steps + 1, left.ok_or(outside)?))
    }

    /// Moves on, and says whether the counter wrapped.
    fn step(&mut self) -> bool {
        let wraps = self.counter == self.end;
        self.counter = match (wraps, self.increments) {
            (true, _) => self.start,
            (false, true) => self.counter + 1,
            (false, false) => self.counter - 1,
        };
        wraps
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Address {
    pub x: Axis,
    pub y: Axis,
    y_first: bool,
}

impl Address {
    pub fn new(ram: &Area) -> Self {
        Self {
            x: Axis::new(ram.columns.end),
            y: Axis::new(ram.rows.end),
            y_first: false,
        }
    }

    pub fn set_entry_mode(&mut self, mode: u8) {
        [self.x.increments, self.y.increments, self.y_first] =
            [0, 1, 2].map(|bit| mode >> bit & 1 == 1);
    }

    /// The bytes from the counters to the end of the window.
    pub fn bytes_left(&self) -> Result<usize, Violation> {
        let (x, y) = (self.x.extent()?, self.y.extent()?);
        let ((length, in_line), (_, lines)) = if self.y_first { (y, x) } else { (x, y) };
        Ok(lines * length + in_line + 1)
    }

    /// Writes at the counters, which [`Self::bytes_left`] must have found inside the window.
    pub fn write(&mut self, ram: &mut Ram, plane: usize, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            let length = if self.x.increments && !self.y_first {
                bytes.len().min(self.x.end - self.x.counter + 1)
            } else {
                1
            };
            ram.write(plane, self.x.counter, self.y.counter, &bytes[..length]);
            bytes = &bytes[length..];
            self.x.counter += length - 1;
            let (first, second) = if self.y_first {
                (&mut self.y, &mut self.x)
            } else {
                (&mut self.x, &mut self.y)
            };
            if first.step() {
                second.step();
            }
        }
    }
}
