//! The nodes that paint: fills, borders, rules, badges and halftones.

use embedded_graphics::primitives::Rectangle;
use shelfink::{Canvas, Color};

use super::node::{COLORS, Job, Node};
use super::reader::Reader;
use crate::layout::{Paint, Rounded, Tone};
use crate::{Extent, Rule, Shape, WidgetExt};

const SHAPES: [Shape; 3] = [Shape::Pill, Shape::Ribbon, Shape::Starburst];

fn color(code: u16) -> Color {
    COLORS[usize::from(code) % COLORS.len()]
}

fn shape(code: u16) -> Shape {
    SHAPES[usize::from(code) % SHAPES.len()]
}

/// The only child, with the ink that reads on `ground`.
fn child_on<'n, 'a>(node: &Node<'n, 'a>, ground: Option<Color>) -> Node<'n, 'a> {
    let mut parent = *node;
    parent.ink = ground.map_or(node.ink, |ground| node.engine.theme.on(ground));
    parent.child(0)
}

fn paint_of(node: &Node<'_, '_>) -> Paint {
    Paint {
        fill: node.color(0),
        border: node.color(2).unwrap_or(node.ink),
        border_width: node.length(1, false),
    }
}

/// Paint and its radius, as the display list keeps them.
fn pack(paint: Paint, radius: u32) -> [u16; 3] {
    let colors = paint.fill.map_or(0, |fill| 4 | fill as u16) << 2 | paint.border as u16;
    let short = |length: u32| length.min(u16::MAX.into()) as u16;
    [colors, short(paint.border_width), short(radius)]
}

fn unpack([colors, width, radius]: [u16; 3]) -> Rounded {
    let paint = Paint {
        fill: (colors > 3).then(|| color(colors >> 2)),
        border: color(colors),
        border_width: width.into(),
    };
    Rounded {
        paint,
        radius: radius.into(),
    }
}

fn draw_square(bounds: Rectangle, packed: [u16; 3], _: Reader<'_>, canvas: &mut Canvas<'_>) {
    unpack(packed).paint.draw(bounds, canvas);
}

pub(super) fn frame(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let paint = paint_of(node);
    let child = &mut child_on(node, paint.fill).in_turn();
    node.keep(job, pack(paint, 0), draw_square);
    match &mut job.pass {
        Some(pass) => paint.arrange(child, job.bounds, pass),
        None => return paint.measure(child, job.bounds.size, job.surface),
    }
    Extent::default()
}

pub(super) fn rounded_frame(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let (paint, radius) = (paint_of(node), node.length(3, false));
    // Not in turn, since the corners watch what it draws.
    let child = &mut child_on(node, paint.fill);
    node.keep(job, pack(paint, radius), |bounds, packed, _, canvas| {
        unpack(packed).draw(bounds, canvas);
    });
    match &mut job.pass {
        Some(pass) => Rounded { paint, radius }.arrange(child, job.bounds, pass),
        None => return paint.measure(child, job.bounds.size, job.surface),
    }
    Extent::default()
}

pub(super) fn rule(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    node.keep(job, pack(Paint::new(Some(node.ink)), 0), draw_square);
    job.run(&mut Rule::new(node.length(0, false)).color(node.ink))
}

pub(super) fn badge(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let (code, fill) = (node.argument(0), node.color(1).unwrap_or(node.ink));
    node.keep(
        job,
        [code, fill as u16, 0],
        |bounds, [code, fill, _], _, canvas| {
            shape(code).draw(color(fill), bounds, canvas);
        },
    );
    job.run(&mut child_on(node, Some(fill)).badge(shape(code), fill))
}

pub(super) fn halftone(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let (dots, percent) = (node.color(0).unwrap_or(node.ink), node.argument(1));
    node.keep(
        job,
        [dots as u16, percent, 0],
        |bounds, [dots, percent, _], _, canvas| {
            Tone {
                color: color(dots),
                percent: percent as u8,
            }
            .draw(bounds, canvas);
        },
    );
    job.run(&mut node.child(0).halftone(dots, percent as u8))
}
