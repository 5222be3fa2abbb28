//! What a layout may come to show on a label of at most some size, worked out at compile time.

use embedded_graphics::prelude::Size;

use super::format::{Op, Value, operator};
use super::reader::{Reader, parts};
use super::values::hundredths;

/// Whether a barcode with digits may be reached from the node `at`.
pub(super) const fn may_show_digits(reader: Reader<'_>, at: u16, most: Size) -> bool {
    match reader.op(at) {
        Some(Op::Barcode) => return reader.argument(at, 2) != 1,
        Some(Op::If) if !may_hold(reader, at, most) => return false,
        _ => {}
    }
    let mut index = 0;
    while let Some(child) = reader.child(at, index) {
        if may_show_digits(reader, child, most) {
            return true;
        }
        index += 1;
    }
    false
}

/// Only a test for a greater width or height is sure to fail. Any other, and whatever is negated,
/// may hold.
const fn may_hold(reader: Reader<'_>, node: u16, most: Size) -> bool {
    let (mut steps, mut stack, mut greatest) = (reader.steps_of(node), 0_u32, u32::MAX);
    while let [step, rest @ ..] = steps {
        let (code, number) = parts(*step);
        let (popped, may) = match (code, hundredths(reader.blob(number))) {
            (operator::AND, _) => (2, stack & 3 == 3),
            (operator::OR, _) => (2, stack & 3 != 0),
            (operator::ABOVE, Some(least)) => (1, greatest > least),
            (operator::AT_LEAST, Some(least)) => (1, greatest >= least),
            (operator::NOT | operator::EQUALS..=operator::AT_LEAST, _) => (1, true),
            _ => (0, true),
        };
        greatest = match Value::from_code(code) {
            Some(Value::Width) => most.width * 100,
            Some(Value::Height) => most.height * 100,
            _ => u32::MAX,
        };
        (steps, stack) = (rest, stack >> popped << 1 | may as u32);
    }
    stack & 1 == 1
}
