//! The nodes that hold, size and decorate others.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Color, Pass, Rotation};

use super::display_list::{Bounds, Item};
use super::format::{MOST_CHILDREN, Op};
use super::node::{COLORS, Job, Node, align};
use crate::layout::{Across, Line, List, Paint, Stacked, Table, Tone, arrange_chosen, choose};
use crate::{Background, Constrained, Extent, Rule, Shape, WidgetExt};

const SHAPES: [Shape; 3] = [Shape::Pill, Shape::Ribbon, Shape::Starburst];

fn color(code: u16) -> Color {
    COLORS[usize::from(code) % COLORS.len()]
}

fn shape(code: u16) -> Shape {
    SHAPES[usize::from(code) % SHAPES.len()]
}

pub(super) fn place(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let [x, y] = node.aligns(0);
    job.run(&mut node.child(0).in_turn().aligned(x, y))
}

pub(super) fn size(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let least = Size::new(node.length(0, true), node.length(1, false));
    let most = Size::new(node.limit(2, true), node.limit(3, false));
    job.run(&mut Constrained::new(node.child(0).in_turn(), least, most))
}

pub(super) fn padding(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let is_even = node.engine.reader.arguments(node.at) == 1;
    let side = |index: usize| node.length(if is_even { 0 } else { index }, index.is_multiple_of(2));
    job.run(
        &mut node
            .child(0)
            .in_turn()
            .padding_each(side(0), side(1), side(2), side(3)),
    )
}

pub(super) fn turn(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    job.run(
        &mut node
            .child(0)
            .turned(Rotation::ALL[usize::from(node.argument(0)) % 4]),
    )
}

/// The only child, with the ink that reads on `ground`.
fn child_on<'n, 'a>(node: &Node<'n, 'a>, ground: Option<Color>) -> Node<'n, 'a> {
    let mut parent = *node;
    parent.ink = ground.map_or(node.ink, |ground| node.engine.theme.on(ground));
    parent.child(0)
}

fn keep_paint(node: &Node<'_, '_>, job: &Job<'_, '_>, paint: Paint) {
    let colors = paint.fill.map_or(0, |fill| 4 | fill as u16) << 2 | paint.border as u16;
    let short = |length: u32| length.min(u16::MAX.into()) as u16;
    node.keep(
        job,
        [colors, short(paint.border_width), short(paint.radius)],
        |bounds, [colors, width, radius], _, canvas| {
            let mut paint = Paint::new((colors > 3).then(|| color(colors >> 2)), radius.into());
            (paint.border, paint.border_width) = (color(colors), width.into());
            paint.draw(bounds, canvas);
        },
    );
}

pub(super) fn frame(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let mut paint = Paint::new(node.color(0), node.length(3, false));
    (paint.border, paint.border_width) = (node.color(2).unwrap_or(node.ink), node.length(1, false));
    keep_paint(node, job, paint);
    job.run(&mut Background::new(
        child_on(node, paint.fill).in_turn(),
        paint,
    ))
}

pub(super) fn rule(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    keep_paint(node, job, Paint::new(Some(node.ink), 0));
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

pub(super) fn line(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    match node.children().count() {
        ..=3 => line_of::<3>(node, job),
        4..=7 => line_of::<7>(node, job),
        _ => line_of::<MOST_CHILDREN>(node, job),
    }
}

// Every level of a layout has these on the stack. The first is out of line so that a short row does
// not take the stack of the longest, and the others so that neither takes the other's.

#[inline(never)]
fn line_of<const PLACES: usize>(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let places = &mut [Rectangle::zero(); PLACES];
    match &mut job.pass {
        Some(pass) => arrange_line(node, places, &job.bounds, pass),
        None => return measure_line(node, places, job),
    }
    Extent::default()
}

#[inline(never)]
fn measure_line(node: &Node<'_, '_>, places: &mut [Rectangle], job: &Job<'_, '_>) -> Extent {
    rule_of(node).measure(&mut node.children(), places, job.bounds.size, job.surface)
}

#[inline(never)]
fn arrange_line(
    node: &Node<'_, '_>,
    places: &mut [Rectangle],
    bounds: &Rectangle,
    pass: &mut Pass<'_>,
) {
    rule_of(node).arrange(&mut node.children(), places, *bounds, pass);
}

fn rule_of(node: &Node<'_, '_>) -> Line {
    let is_row = node.engine.reader.op(node.at) == Some(Op::Row);
    let across = match node.argument(2) {
        0 => Across::Stretch,
        4 if is_row => Across::Baseline,
        code => Across::Aligned(align(code - 1)),
    };
    Line {
        is_row,
        gap: node.length(0, is_row),
        along: align(node.argument(1)),
        across,
    }
}

pub(super) fn first(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let children = &mut node.children();
    let Some(pass) = &mut job.pass else {
        return choose(children, job.bounds.size, job.surface)
            .unwrap_or_default()
            .1;
    };
    if arrange_chosen(children, job.bounds, pass).is_some_and(|index| index > 0) {
        node.trace(job, Some("Its first choice does not fit or does not apply"));
    }
    Extent::default()
}

pub(super) fn grid(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let gap = Size::new(node.length(1, true), node.length(2, false));
    let (table, cells) = (
        Table {
            columns: node.argument(0).into(),
            gap,
        },
        &mut node.children(),
    );
    match &mut job.pass {
        Some(pass) => table.arrange(cells, &mut [], job.bounds, pass),
        None => return table.measure(cells, job.bounds.size, job.surface),
    }
    Extent::default()
}

pub(super) fn overlay(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    match &mut job.pass {
        Some(pass) => Stacked.arrange(&mut node.children(), job.bounds, pass),
        None => return Stacked.measure(&mut node.children(), job.bounds.size, job.surface),
    }
    Extent::default()
}

/// The room that a rail fills with its labels.
pub(super) fn labels(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    if let Some(rotation) = job.keeps() {
        let item = |bounds| Item::Labels(rotation, node.length(0, true) as u16, bounds);
        node.engine.keep(Bounds::new(job.bounds).map(item));
    }
    Extent::new(job.bounds.size)
}
