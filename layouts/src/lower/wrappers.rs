//! The properties that any element may have. Each becomes a node round it, in a fixed order.

use shelfink_widgets::__private::format::Op;

use super::{Lowered, Lowerer};
use crate::element::{Element, Entry};
use crate::error::Result;
use crate::vocabulary::{BOOLEANS, SHAPES, TURNS};

type Wrapper = Option<(Op, Vec<u16>)>;

impl Lowerer<'_> {
    pub(super) fn wrap(&mut self, element: &Element, content: &Lowered) -> Result<u16> {
        let single = |op, key, read: fn(&Entry) -> Result<u16>| -> Result<Wrapper> {
            Ok(element
                .get(key)
                .map(read)
                .transpose()?
                .map(|argument| (op, vec![argument])))
        };
        let from_the_inside = [
            padding(element)?,
            single(Op::Ink, "color", Entry::colors)?,
            halftone(element)?,
            paint(element)?,
            single(Op::Turn, "turn", |entry| entry.choice("turn", &TURNS))?,
            size(element)?,
            single(Op::Place, "place", |entry| entry.aligns(0))?,
            single(Op::Shrink, "shrink", |entry| entry.number(1..=9))?,
            self.optional(element, content)?,
            share(element)?,
        ];
        let mut wrappers = from_the_inside.into_iter().flatten();
        wrappers.try_fold(content.node, |inner, (op, arguments)| {
            self.writer.node(element, op, &arguments, &[inner])
        })
    }

    fn optional(&mut self, element: &Element, content: &Lowered) -> Result<Wrapper> {
        let Some(priority) = element.get("optional") else {
            return Ok(None);
        };
        // The loss of an amount is noted under the name that the offer gives it.
        let name = content
            .name
            .as_deref()
            .or((content.claims == 0).then_some(element.kind.name));
        Ok(Some((
            Op::Optional,
            vec![
                priority.number(1..=9)?,
                self.name(element, name)?,
                content.claims,
            ],
        )))
    }
}

fn padding(element: &Element) -> Result<Wrapper> {
    let help = "give one for all sides; or across and down; or left, top, right and bottom";
    let lengths = element
        .get("padding")
        .map(|entry| entry.lengths(&[1, 2, 4], help))
        .transpose()?;
    Ok(lengths.map(|lengths| {
        (
            Op::Padding,
            if lengths.len() == 2 {
                lengths.repeat(2)
            } else {
                lengths
            },
        )
    }))
}

fn halftone(element: &Element) -> Result<Wrapper> {
    let Some(percent) = element.get("halftone") else {
        return Ok(None);
    };
    Ok(Some((
        Op::Halftone,
        vec![element.code("fill", Entry::colors)?, percent.percentage()?],
    )))
}

fn paint(element: &Element) -> Result<Wrapper> {
    let fill = element.code("fill", Entry::colors)?;
    if let Some(shape) = element.get("shape") {
        if let Some(other) = ["border", "radius", "halftone"]
            .into_iter()
            .find(|key| element.get(key).is_some())
        {
            return Err(shape
                .place
                .fault(format!("a shape cannot have a `{other}`")));
        }
        return Ok(Some((
            Op::Badge,
            vec![shape.choice("shape", &SHAPES)?, fill],
        )));
    }
    let border_color = element.get("border-color").or(element.get("color"));
    let arguments = vec![
        if element.get("halftone").is_some() {
            0
        } else {
            fill
        },
        element.code("border", Entry::length)?,
        border_color.map_or(Ok(0), Entry::colors)?,
        element.code("radius", Entry::length)?,
    ];
    if arguments[..2] != [0; 2] {
        return Ok(Some((Op::Frame, arguments)));
    }
    match element.get("radius").or(element.get("border-color")) {
        Some(idle) => Err(idle
            .place
            .fault("this does nothing without a `fill` or a `border`")),
        None => Ok(None),
    }
}

fn size(element: &Element) -> Result<Wrapper> {
    let bound = |key, fixed| {
        element
            .get(key)
            .or(element.get(fixed))
            .map_or(Ok(0), Entry::limit)
    };
    let arguments = vec![
        bound("min-width", "width")?,
        bound("min-height", "height")?,
        bound("max-width", "width")?,
        bound("max-height", "height")?,
    ];
    Ok((arguments != [0; 4]).then_some((Op::Size, arguments)))
}

fn share(element: &Element) -> Result<Wrapper> {
    let is_leftover = element.code("leftover", |entry| entry.choice("value", &BOOLEANS))? == 1;
    let pushes =
        element.kind.op == Op::Spacer && element.get("width").or(element.get("height")).is_none();
    let weight = element
        .get("weight")
        .map(|entry| entry.number(1..=255))
        .transpose()?;
    Ok(weight
        .or(is_leftover.then_some(0))
        .or(pushes.then_some(1))
        .map(|weight| (Op::Share, vec![weight])))
}
