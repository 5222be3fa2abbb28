//! The nodes that are barcodes and pictures.

use embedded_graphics::pixelcolor::Rgb888;
use shelfink::Note;

use super::node::{Job, Node};
use super::reader::Reader;
use super::values::Words;
use super::words::keep_numeral;
use crate::barcode::Painting;
use crate::{Code128, DataMatrix, Dither, Extent, Icon, Image, QrCode, Widget};

const DITHERS: [Dither; 3] = [Dither::None, Dither::Ordered, Dither::Diffusion];

fn keep(node: &Node<'_, '_>, job: &Job<'_, '_>, code: Option<Painting<'_>>) {
    if let Some((rotation, code)) = job.keeps().zip(code) {
        node.engine
            .output(&mut |output| output.list.code(rotation, job.bounds, code));
    }
}

fn refuse(job: &mut Job<'_, '_>, what: &'static str, cause: &'static str) -> Extent {
    job.note(Note::Invalid { what, cause });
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

pub(super) fn barcode(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let (product, mut words) = (node.engine.product, Words::default());
    let is_products = node.argument(0) == 0;
    let code = match product.gtin().filter(|_| is_products) {
        Some(gtin) => Some(Code128::of_gtin(gtin)),
        None => {
            let text = if is_products {
                node.engine.other_code()
            } else {
                text_of(node, &mut words)
            };
            text.and_then(|text| Code128::code128(text).ok())
        }
    };
    let (what, cause) = (
        "barcode",
        "its text is too long for Code 128, or is not ASCII",
    );
    let Some(code) = code else {
        // An item number need not be fit for a barcode, but a warehouse cannot do without one.
        if is_products && product.bin().is_none() {
            job.note(Note::NotShown { what, cause });
            return Extent::default();
        }
        return refuse(job, what, cause);
    };
    let mut code = if node.argument(2) == 1 {
        code.strip()
    } else {
        code
    }
    .max_module(greatest_module(node));
    let extent = job.run(&mut code);
    keep(node, job, code.painting());
    extent
}

/// The handler of a two-dimensional code.
macro_rules! square_code {
    ($handler:ident, $code:ty, $what:literal) => {
        pub(super) fn $handler(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
            let mut words = Words::default();
            let text = text_of(node, &mut words).unwrap_or_default();
            let Ok(code) = <$code>::new(text) else {
                job.note(Note::NotShown {
                    what: $what,
                    cause: "its text is too long",
                });
                return Extent::default();
            };
            let mut code = code.max_module(greatest_module(node));
            match &mut job.pass {
                Some(pass) => code.arrange_with_text(text, job.bounds, pass),
                None => return code.measure(job.bounds.size, job.surface),
            }
            keep(node, job, code.painting());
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
    let what = node.engine.name(node.argument(1)).unwrap_or("image");
    let Some(image) = image_at(node.engine.reader, node.at) else {
        return refuse(job, what, "its picture is damaged");
    };
    node.keep(job, [node.at, 0, 0], |bounds, [at, ..], reader, canvas| {
        if let Some(image) = image_at(reader, at) {
            image.draw(bounds, canvas);
        }
    });
    job.run(&mut image.named(what))
}

pub(super) fn icon(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let Some(icon) = Icon::named(node.engine.reader.text(node.argument(0))) else {
        return refuse(job, "icon", "this version has none of that name");
    };
    let mut icon = icon.color(node.ink).max_height(node.limit(1, false));
    if let Some((numeral, cell)) = icon.placed(job.bounds) {
        keep_numeral(node, job, numeral, cell);
    }
    job.run(&mut icon)
}
