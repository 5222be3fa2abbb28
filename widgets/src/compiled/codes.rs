//! The nodes that are barcodes and pictures.

use embedded_graphics::pixelcolor::Rgb888;
use shelfink::Note;

use super::format::Op;
use super::kit::NOT_LINKED;
use super::node::{Job, Node};
use super::reader::Reader;
use super::values::Words;
use super::words::keep_numeral;
use crate::barcode::Painting;
use crate::layout::arrange_child;
use crate::{Barcode, Code128, DataMatrix, Dither, Extent, Gtin, Icon, Image, QrCode, Widget};

const DITHERS: [Dither; 3] = [Dither::None, Dither::Ordered, Dither::Diffusion];

fn keep(node: &Node<'_, '_>, job: &Job<'_, '_>, code: Option<Painting<'_>>) {
    if let Some(rotation) = job.keeps()
        && let Some(code) = code
        && let Some(mut output) = node.engine.output()
    {
        output.list.code(rotation, code);
    }
}

fn refuse(job: &mut Job<'_, '_>, what: &'static str, cause: &'static str) -> Extent {
    job.note(Note::Invalid { what, cause });
    Extent::default()
}

fn leave_out(job: &mut Job<'_, '_>, what: &'static str, cause: &'static str) -> Extent {
    job.note(Note::NotShown { what, cause });
    Extent::default()
}

fn greatest_module(node: &Node<'_, '_>) -> u8 {
    u8::try_from(node.argument(1))
        .ok()
        .filter(|&pixels| pixels > 0)
        .unwrap_or(u8::MAX)
}

/// The text of a code, unless some of it was lost.
fn text_of<'w, 'a>(node: &Node<'_, 'a>, words: &'w mut Words<'a>) -> Option<&'w str> {
    node.engine.compose(node.argument(0), false, words);
    (!words.is_cut).then(|| words.as_str())
}

fn run_linear<const BYTES: usize>(
    node: &Node<'_, '_>,
    job: &mut Job<'_, '_>,
    mut code: Barcode<BYTES>,
) -> Extent {
    code = code.max_module(greatest_module(node));
    if node.argument(2) == 1 {
        code = code.strip();
    }
    let extent = job.run(&mut code);
    keep(node, job, code.painting(job.bounds));
    extent
}

pub(super) fn barcode(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    products_code(node, job, Barcode::new)
}

/// A barcode that links no digits, and notes their loss if it should have any.
pub(super) fn bare_barcode(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    products_code(node, job, Barcode::bare)
}

/// The product's GTIN, or else whatever it has for Code 128.
fn products_code(
    node: &Node<'_, '_>,
    job: &mut Job<'_, '_>,
    encode: fn(Gtin) -> Barcode,
) -> Extent {
    match (
        node.engine.product.gtin(),
        node.engine.design.kit.handler(Op::Code128),
    ) {
        (Some(gtin), _) => run_linear(node, job, encode(gtin)),
        (None, Some(code128)) => code128(node, job),
        (None, None) => leave_out(job, "barcode", NOT_LINKED),
    }
}

pub(super) fn code128(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let (is_products, mut words) = (node.argument(0) == 0, Words::default());
    let text = if is_products {
        node.engine.other_code()
    } else {
        text_of(node, &mut words)
    };
    let (what, cause) = (
        "barcode",
        "its text is too long for Code 128, or is not ASCII",
    );
    match text.and_then(|text| Code128::code128(text).ok()) {
        Some(code) => run_linear(node, job, code),
        // An item number need not be fit for a barcode, but a warehouse cannot do without one.
        None if is_products && node.engine.product.bin().is_none() => leave_out(job, what, cause),
        None => refuse(job, what, cause),
    }
}

/// The handler of a two-dimensional code.
macro_rules! square_code {
    ($handler:ident, $code:ty, $what:literal) => {
        pub(super) fn $handler(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
            let mut words = Words::default();
            let text = text_of(node, &mut words).unwrap_or_default();
            let Ok(code) = <$code>::new(text) else {
                return leave_out(job, $what, "its text is too long");
            };
            let mut code = code.max_module(greatest_module(node));
            match &mut job.pass {
                Some(pass) => code.arrange_with_text(text, job.bounds, pass),
                None => return code.measure(job.bounds.size, job.surface),
            }
            keep(node, job, code.painting(job.bounds));
            Extent::default()
        }
    };
}
square_code!(qr_code, QrCode, "QR code");
square_code!(data_matrix, DataMatrix, "Data Matrix");

fn image_at(reader: Reader<'_>, at: u16) -> Option<Image<'_>> {
    let dither = DITHERS[usize::from(reader.argument(at, 2)) % DITHERS.len()];
    let image = Image::from_bmp(reader.blob(reader.argument(at, 0)))
        .ok()?
        .dither(dither);
    let ([is_transparent, red], [green, blue]) = (
        reader.argument(at, 3).to_be_bytes(),
        reader.argument(at, 4).to_be_bytes(),
    );
    Some(if is_transparent == 1 {
        image.transparent(Rgb888::new(red, green, blue))
    } else {
        image
    })
}

pub(super) fn image(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let what = node.engine.design.name(node.argument(1)).unwrap_or("image");
    let Some(image) = image_at(node.engine.reader, node.at) else {
        return refuse(job, what, "its picture is damaged");
    };
    node.keep(job, [node.at, 0, 0], |bounds, [at, ..], reader, canvas| {
        if let Some(image) = image_at(reader, at) {
            image.draw(bounds, canvas);
        }
    });
    let mut image = image.named(what);
    match &mut job.pass {
        // Apart from the wrappers round it, since it changes the ground that they declared.
        Some(pass) => arrange_child(&mut image, job.bounds, pass),
        None => return image.measure(job.bounds.size, job.surface),
    }
    Extent::default()
}

pub(super) fn icon(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let Some(icon) = Icon::named(node.engine.reader.text(node.argument(0))) else {
        return refuse(job, "icon", "this version has none of that name");
    };
    let mut icon = icon.color(node.ink).max_height(node.limit(1, false));
    if let Some((rotation, (numeral, cell))) = job.keeps().zip(icon.placed(job.bounds)) {
        keep_numeral(node, rotation, numeral, cell);
    }
    job.run(&mut icon)
}
