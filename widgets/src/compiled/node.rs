//! One node of a compiled layout, as a widget.
//!
//! A node keeps nothing. To be measured or arranged it makes the widget that it stands for, so a
//! file and a Rust tree go through the same code. What is arranged goes into the display list.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Note, Pass, Rotation, Surface};

use super::display_list::{Bounds, Item, Painter};
use super::engine::{Engine, Placing};
use super::format::{COLOR_BITS, Op, length};
use crate::layout::List;
use crate::{Align, Extent, Share, Theme, Widget, placing::turn_between};

pub(super) const COLORS: [Color; 4] = [Color::White, Color::Black, Color::Red, Color::Yellow];

#[derive(Clone, Copy)]
pub(super) struct Node<'n, 'a> {
    pub engine: &'n Engine<'a>,
    pub at: u16,
    share: Share,
    pub ink: Color,
    /// By how many sizes its type has shrunk.
    steps: u8,
    /// Asked to be arranged, it only leaves word, and is arranged when its parent has returned.
    waits: bool,
}

/// A node that waits for its turn to be arranged, and its bounds.
#[derive(Clone, Copy)]
pub(super) struct Waiting((u16, Share, Color, u8), Rectangle);

/// What is asked of a node: to be measured, or with a pass to be arranged.
pub(super) struct Job<'j, 'p> {
    pub bounds: Rectangle,
    pub pass: Option<&'j mut Pass<'p>>,
    pub surface: Surface,
}

pub(super) type Handler = fn(&Node<'_, '_>, &mut Job<'_, '_>) -> Extent;

impl<'j, 'p> Job<'j, 'p> {
    pub fn measuring(limit: Size, surface: Surface) -> Self {
        Self {
            bounds: Rectangle::new(Point::zero(), limit),
            pass: None,
            surface,
        }
    }

    pub fn arranging(bounds: Rectangle, pass: &'j mut Pass<'p>) -> Self {
        pass.paints_nothing();
        Self {
            bounds,
            surface: pass.surface(),
            pass: Some(pass),
        }
    }

    pub fn run(&mut self, widget: &mut impl Widget) -> Extent {
        match &mut self.pass {
            Some(pass) => {
                widget.arrange(self.bounds, pass);
                Extent::default()
            }
            None => widget.measure(self.bounds.size, self.surface),
        }
    }

    pub fn note(&mut self, note: Note) {
        if let Some(pass) = &mut self.pass {
            pass.note(note);
        }
    }

    /// The rotation that display list items are kept with, if this job keeps any.
    pub fn keeps(&self) -> Option<Rotation> {
        self.pass.is_some().then_some(self.surface.rotation())
    }
}

impl<'n, 'a> Node<'n, 'a> {
    pub fn root(engine: &'n Engine<'a>, at: u16) -> Self {
        let parent = Self {
            engine,
            at,
            share: Share::Content,
            ink: Color::Black,
            steps: 0,
            waits: false,
        };
        parent.descend(Some(at))
    }

    pub fn child(&self, index: usize) -> Self {
        self.descend(self.engine.reader.child(self.at, index))
    }

    /// For the child of a wrapper, which has nothing to do after it. Any number of wrappers then take
    /// the stack of one.
    pub const fn in_turn(mut self) -> Self {
        self.waits = true;
        self
    }

    /// Follows the nodes that only choose or set something, down to one that takes room.
    fn descend(&self, mut next: Option<u16>) -> Self {
        let (engine, reader) = (self.engine, self.engine.reader);
        let mut node = Self {
            share: Share::Content,
            ..*self
        };
        let holds = |at| reader.op(at) != Some(Op::If) || engine.holds(reader.argument(at, 0));
        while let Some(at) = next.filter(|&at| holds(at)) {
            (node.at, next) = (at, reader.child(at, 0));
            let argument = node.argument(0);
            match reader.op(at) {
                Some(Op::Share) if matches!(node.share, Share::Content) => {
                    node.share = if argument == 0 {
                        Share::Leftover
                    } else {
                        Share::Weight(argument as u8)
                    };
                }
                Some(Op::Ink) => node.ink = node.color(0).unwrap_or(node.ink),
                Some(Op::Shrink) => node.steps += u8::from(engine.has_given_up(argument)),
                Some(Op::Optional) if engine.has_given_up(argument) => {
                    return Self {
                        share: Share::Dropped,
                        ..node
                    };
                }
                Some(Op::Switch) => {
                    next = (0..)
                        .map_while(|index| reader.child(at, index))
                        .find(|&at| holds(at))
                }
                Some(Op::If | Op::Share | Op::Optional) => {}
                _ => return node,
            }
        }
        Self {
            share: Share::Absent,
            ..node
        }
    }

    pub fn children(&self) -> Nodes<'_, 'n, 'a> {
        Nodes {
            parent: self,
            current: None,
        }
    }

    pub fn theme(&self) -> Theme {
        self.engine.theme.smaller_by(self.steps)
    }

    pub fn argument(&self, index: usize) -> u16 {
        self.engine.reader.argument(self.at, index)
    }

    /// A length in pixels. A percentage is of the label's width if it runs `across`, or else of its height.
    pub fn length(&self, index: usize, across: bool) -> u32 {
        let (argument, theme) = (self.argument(index), &self.engine.theme);
        let count = u32::from(argument) & ((1 << length::UNIT_SHIFT) - 1);
        match argument >> length::UNIT_SHIFT {
            length::TEN_MICROMETRES => theme.um(10 * count),
            length::PERCENT if across => theme.width(count),
            length::PERCENT => theme.height(count),
            length::EM_PERCENT => theme.em(count),
            _ => count,
        }
    }

    /// Like `length`, where none means no limit.
    pub fn limit(&self, index: usize, across: bool) -> u32 {
        if self.argument(index) == 0 {
            u32::MAX
        } else {
            self.length(index, across)
        }
    }

    /// The first of its choices that the panel has an ink for, or else the last.
    pub fn color(&self, index: usize) -> Option<Color> {
        let (mut codes, mut chosen) = (usize::from(self.argument(index)), None);
        while let Some(&color) = COLORS.get((codes & ((1 << COLOR_BITS) - 1)).wrapping_sub(1)) {
            chosen = Some(color);
            if self.engine.theme.has_ink(color) {
                break;
            }
            codes >>= COLOR_BITS;
        }
        chosen
    }

    pub fn aligns(&self, index: usize) -> [Align; 2] {
        [self.argument(index), self.argument(index) >> 2].map(align)
    }

    /// Keeps a part that `paint` will draw over the job's bounds.
    pub fn keep(&self, job: &Job<'_, '_>, numbers: [u16; 3], paint: Painter) {
        if let Some(rotation) = job.keeps() {
            let item = |bounds| Item::Painted(rotation, numbers, bounds, paint);
            self.engine.keep(Bounds::new(job.bounds).map(item));
        }
    }

    /// Tells a preview where the node went.
    #[inline]
    pub fn trace(&self, job: &Job<'_, '_>, sacrifice: Option<&'static str>) {
        if cfg!(feature = "explain")
            && job.pass.is_some()
            && let Some(mut output) = self.engine.output()
            && let Some(trace) = &mut output.trace
        {
            let back = turn_between(
                job.surface.rotation(),
                self.engine.theme.surface().rotation(),
            );
            trace(Placing {
                node: self.at,
                bounds: job.surface.turn_area(back, job.bounds),
                sacrifice,
            });
        }
    }

    fn handler(&self) -> Option<Handler> {
        let (kit, reader) = (&self.engine.design.kit, self.engine.reader);
        let op = reader.op(self.at).filter(|_| self.share.takes_room())?;
        if reader.has_radius(self.at) {
            kit.rounded_frame
        } else {
            kit.handler(op)
        }
    }

    fn settle(&self, job: &mut Job<'_, '_>) {
        if matches!(self.share, Share::Dropped) {
            self.trace(job, Some("It was left out, as the label is full"));
            self.note_dropped(job);
        } else if let Some(handler) = self.handler() {
            let is_smaller = self.steps > 0;
            self.trace(
                job,
                is_smaller.then_some("It is a size smaller, as the label is full"),
            );
            handler(self, job);
        }
    }

    /// Amounts are left to the audit, which knows whether the label shows them elsewhere.
    fn note_dropped(&self, job: &mut Job<'_, '_>) {
        let dropped = &self.engine.dropped;
        dropped.set(dropped.get() | self.argument(2) as u8);
        if let Some(what) = self.engine.design.name(self.argument(1)) {
            job.note(Note::Omitted { what });
        }
    }
}

pub(super) fn align(code: u16) -> Align {
    match code & 3 {
        1 => Align::Center,
        2 => Align::End,
        _ => Align::Start,
    }
}

impl Widget for Node<'_, '_> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        let job = &mut Job::measuring(limit, surface);
        self.handler()
            .map(|handler| handler(self, job))
            .unwrap_or_default()
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        let (engine, job) = (self.engine, &mut Job::arranging(bounds, pass));
        if self.waits {
            let node = (self.at, self.share, self.ink, self.steps);
            return engine.waiting.set(Some(Waiting(node, bounds)));
        }
        let mut node = *self;
        node.settle(job);
        while let Some(Waiting(next, bounds)) = engine.waiting.take() {
            ((node.at, node.share, node.ink, node.steps), job.bounds) = (next, bounds);
            node.settle(job);
        }
    }

    /// The display list draws.
    fn draw(&self, _: Rectangle, _: &mut Canvas<'_>) {}

    fn share(&self) -> Share {
        self.share
    }
}

/// The children of a node, made one at a time.
pub(super) struct Nodes<'p, 'n, 'a> {
    parent: &'p Node<'n, 'a>,
    current: Option<(u8, Node<'n, 'a>)>,
}

impl List for Nodes<'_, '_, '_> {
    fn count(&self) -> usize {
        self.parent.engine.reader.children(self.parent.at)
    }

    fn child(&self, _: usize) -> Option<&dyn Widget> {
        None
    }

    fn child_mut(&mut self, index: usize) -> Option<&mut dyn Widget> {
        if index >= self.count() {
            return None;
        }
        self.current
            .take_if(|(current, _)| usize::from(*current) != index);
        Some(
            &mut self
                .current
                .get_or_insert_with(|| (index as u8, self.parent.child(index)))
                .1,
        )
    }
}
