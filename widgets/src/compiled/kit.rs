//! Which code goes with which op, and which of it a program links.

use shelfink::Note;

use super::format::Op;
use super::node::Handler;
use super::{Layout, boxes, codes, words};

pub(super) const NOT_LINKED: &str = "the label's style leaves out its code";

/// In the order of [`Op`], from its first extra.
const EXTRAS: [Handler; EXTRA_COUNT] = [
    boxes::grid,
    boxes::overlay,
    boxes::badge,
    boxes::halftone,
    words::decorated_text,
    words::numerals,
    codes::image,
    codes::icon,
    codes::data_matrix,
    codes::code128,
    codes::qr_code,
];
const EXTRA_NAMES: [&str; EXTRA_COUNT] = [
    "grid",
    "overlay",
    "badge",
    "halftone",
    "strike or halo",
    "numerals",
    "image",
    "icon",
    "Data Matrix",
    "barcode",
    "QR code",
];
const EXTRA_COUNT: usize = Op::ALL.len() - Op::FIRST_EXTRA as usize;

/// The extra ops that a style can draw. Made in a `const`, it links the code of those alone.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Kit([Option<Handler>; EXTRA_COUNT]);

impl Kit {
    pub const ALL: Self = Self::of(u32::MAX);
    const QR_CODE: usize = Op::QrCode as usize - Op::FIRST_EXTRA as usize;

    const CODE_128: usize = Op::Code128 as usize - Op::FIRST_EXTRA as usize;

    /// From a bit for each op. A product with no GTIN needs Code 128 for its barcode.
    pub const fn of(ops: u32) -> Self {
        let ops = ops | (ops >> Op::Barcode as u32 & 1) << Op::Code128 as u32;
        let (mut kit, mut index) = (Self([None; _]), 0);
        while index < EXTRA_COUNT {
            if ops >> (Op::FIRST_EXTRA as usize + index) & 1 == 1 {
                kit.0[index] = Some(EXTRAS[index]);
            }
            index += 1;
        }
        kit
    }

    pub const fn with_qr_codes(mut self) -> Self {
        self.0[Self::QR_CODE] = Some(codes::qr_code);
        self
    }

    pub const fn without_code_128(mut self) -> Self {
        self.0[Self::CODE_128] = None;
        self
    }

    pub const fn has_qr_codes(&self) -> bool {
        self.0[Self::QR_CODE].is_some()
    }

    /// Refuses a layout that needs more. A QR code is refused only if it comes to be drawn, since
    /// a layout can ask whether there are any.
    pub fn check(&self, layout: Layout<'_>) -> Result<(), Note> {
        if layout.ops == 0 {
            return Err(Note::Invalid {
                what: "label",
                cause: "its layout is damaged",
            });
        }
        let needs = |index: usize| layout.ops >> (Op::FIRST_EXTRA as usize + index) & 1 == 1;
        match (0..Self::QR_CODE).find(|&index| needs(index) && self.0[index].is_none()) {
            Some(index) => Err(Self::lacks(index)),
            None => Ok(()),
        }
    }

    const fn lacks(index: usize) -> Note {
        Note::Invalid {
            what: EXTRA_NAMES[index],
            cause: NOT_LINKED,
        }
    }

    pub(super) fn handler(&self, op: Op) -> Option<Handler> {
        Some(match op {
            Op::Place => boxes::place,
            Op::Size => boxes::size,
            Op::Padding => boxes::padding,
            Op::Frame => boxes::frame,
            Op::Turn => boxes::turn,
            Op::Row | Op::Column => boxes::line,
            Op::First => boxes::first,
            Op::Rule => boxes::rule,
            Op::Labels => boxes::labels,
            Op::Text => words::text,
            Op::Price => words::price,
            Op::Barcode => codes::barcode,
            Op::QrCode if !self.has_qr_codes() => |_, job| {
                job.note(Self::lacks(Self::QR_CODE));
                crate::Extent::default()
            },
            _ => {
                (*self
                    .0
                    .get((op as usize).checked_sub(Op::FIRST_EXTRA as usize)?)?)?
            }
        })
    }
}
