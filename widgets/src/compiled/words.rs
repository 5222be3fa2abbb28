//! The nodes that set text and prices.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Note, Pass, Surface};
use shelfink_fonts::Numeral;

use super::display_list::Item;
use super::node::{Job, Node};
use super::values::Words;
use crate::layout::List;
use crate::offer::{Piece, TagLook, TagRule};
use crate::{Align, Claim, DecimalMark, Extent, Fit, Numerals, Offer, Role, Text, Widget};

const ROLES: [Role; 6] = [
    Role::Body,
    Role::Display,
    Role::Title,
    Role::Strong,
    Role::Caption,
    Role::Small,
];
const MARKS: [DecimalMark; 4] = [
    DecimalMark::Apart,
    DecimalMark::Tight,
    DecimalMark::None,
    DecimalMark::Sign,
];

type Decorate = for<'t> fn(&Node<'_, '_>, Text<&'t str>, bool) -> Text<&'t str>;

pub(super) fn text(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    set_text(node, job, None)
}

pub(super) fn decorated_text(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let decorate: Decorate = |node, mut text, may_strike| {
        if let Some(color) = node.color(6).filter(|_| may_strike) {
            text = text.slanted_strike(color);
        }
        match node.color(7) {
            Some(color) => text.halo(color),
            None => text,
        }
    };
    set_text(node, job, Some(decorate))
}

fn set_text(node: &Node<'_, '_>, job: &mut Job<'_, '_>, decorate: Option<Decorate>) -> Extent {
    let (engine, mut words) = (node.engine, Words::default());
    let is_struck =
        decorate.is_some() && node.color(6).is_some() && engine.offer.strikes_prior_price();
    engine.compose(node.argument(0), is_struck, &mut words);
    let amount = words.last_claim.map(|claim| engine.offer.what(claim));
    let look = Look {
        what: engine.name(node.argument(1)).or(amount).unwrap_or("text"),
        role: ROLES[usize::from(node.argument(2)) % ROLES.len()],
        lines: node.argument(3),
        aligns: node.aligns(4),
        is_vital: amount.is_some() || node.argument(5) == 1,
        decorate,
    };
    run_text(node, job, &words, &look)
}

#[derive(Clone, Copy)]
struct Look {
    what: &'static str,
    role: Role,
    /// 0 for any number.
    lines: u16,
    aligns: [Align; 2],
    is_vital: bool,
    decorate: Option<Decorate>,
}

impl Look {
    // Out of line, so that the copies that building makes are not on the stack while text is wrapped.
    #[inline(never)]
    fn text<'w>(&self, node: &Node<'_, '_>, words: &'w Words<'_>) -> Text<&'w str> {
        let ([x, y], lines) = (
            self.aligns,
            if self.lines == 0 {
                u16::MAX
            } else {
                self.lines
            },
        );
        let text = node.theme().text(self.role, words.as_str()).color(node.ink);
        let mut text = text
            .align(x)
            .vertical_align(y)
            .named(self.what)
            .max_lines(lines);
        if self.is_vital {
            text = text.uncut();
        }
        let Some(decorate) = self.decorate else {
            return text;
        };
        let is_prior_price = words.last_claim == Some(Claim::PriorPrice);
        decorate(
            node,
            text,
            !is_prior_price || node.engine.offer.strikes_prior_price(),
        )
    }
}

fn run_text(node: &Node<'_, '_>, job: &mut Job<'_, '_>, words: &Words<'_>, look: &Look) -> Extent {
    let text = &mut look.text(node, words);
    if job.pass.is_none() {
        return text.measure(job.bounds.size, job.surface);
    }
    arrange_text(node, job, text, words, look);
    Extent::default()
}

// Out of line, so that it takes no stack while text is only measured.
#[inline(never)]
fn arrange_text(
    node: &Node<'_, '_>,
    job: &mut Job<'_, '_>,
    text: &mut Text<&str>,
    words: &Words<'_>,
    look: &Look,
) {
    let (engine, rotation, Look { what, is_vital, .. }) =
        (node.engine, job.surface.rotation(), *look);
    job.run(text);
    engine.drawn.set(engine.drawn.get() | words.claims);
    text.break_up(job.bounds, &mut |_| (), &mut |line_text, line| {
        engine.output(&mut |output| output.list.line(rotation, words, line_text, line));
    });
    match text.fit() {
        _ if words.is_cut && is_vital => job.note(Note::Invalid {
            what,
            cause: "its text is too long",
        }),
        Fit::Truncated => node.trace(
            job,
            Some("It is cut short, as even its smallest type does not fit"),
        ),
        _ if words.is_cut => job.note(Note::TextTruncated { what }),
        Fit::Shrunk => node.trace(job, Some("It is in smaller type, to fit its box")),
        _ => {}
    }
}

pub(super) fn keep_numeral(
    node: &Node<'_, '_>,
    job: &Job<'_, '_>,
    numeral: Numeral,
    cell: Rectangle,
) {
    if let Some(rotation) = job.keeps() {
        let corner = cell
            .top_left
            .x
            .try_into()
            .ok()
            .zip(cell.top_left.y.try_into().ok());
        let item = corner.map(|(x, y)| Item::Numeral(rotation, node.ink, [x, y], numeral));
        node.engine.output(&mut |output| output.list.push(item));
    }
}

pub(super) fn numerals(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let (theme, mut words) = (node.theme(), Words::default());
    node.engine.compose(node.argument(0), false, &mut words);
    let [x, y] = node.aligns(3);
    let numerals = Numerals::from_set(theme.outlines, words.as_str())
        .color(node.ink)
        .align(x)
        .vertical_align(y);
    let what = node.engine.name(node.argument(1)).unwrap_or("numerals");
    let mut numerals = numerals
        .max_height(theme.shrunk(node.limit(2, false)))
        .named(what);
    let extent = job.run(&mut numerals);
    numerals.each_numeral(job.bounds, &mut |numeral, cell| {
        keep_numeral(node, job, numeral, cell)
    });
    extent
}

pub(super) fn price(node: &Node<'_, '_>, job: &mut Job<'_, '_>) -> Extent {
    let engine = node.engine;
    let rule = TagRule::new(&engine.offer, &node.theme(), node.aligns(2));
    let pieces = &mut PieceOf {
        node,
        piece: Piece::Figure,
    };
    let Some(pass) = &mut job.pass else {
        return rule.measure(pieces, job.bounds.size, job.surface);
    };
    if !engine.product.has_price() {
        pass.note(Offer::UNPRICED);
    }
    engine
        .drawn
        .set(engine.drawn.get() | 1 << Claim::Price as u8 | 1 << Claim::OfferUnitPrice as u8);
    rule.arrange(pieces, &mut [Rectangle::zero(); 4], job.bounds, pass);
    Extent::default()
}

/// One piece of a price tag at a time, and the list of them all.
struct PieceOf<'p, 'n, 'a> {
    node: &'p Node<'n, 'a>,
    piece: Piece,
}

impl PieceOf<'_, '_, '_> {
    fn run(&self, job: &mut Job<'_, '_>) -> Extent {
        let run = if self.piece == Piece::Figure {
            Self::run_figure
        } else {
            Self::run_words
        };
        run(self, job).unwrap_or_default()
    }

    // These two are out of line so that neither takes the other's stack.

    #[inline(never)]
    fn run_figure(&self, job: &mut Job<'_, '_>) -> Option<Extent> {
        let node = self.node;
        let mark = MARKS
            .get(usize::from(node.argument(3)).wrapping_sub(1))
            .copied();
        let look = TagLook {
            size: node.limit(0, false),
            least: node.length(1, false),
            mark,
        };
        let mut figure = node
            .engine
            .offer
            .figure(&node.theme(), look)?
            .color(node.ink);
        let extent = job.run(&mut figure);
        if job.keeps().is_some() {
            figure.each_numeral(job.bounds, &mut |numeral, cell| {
                keep_numeral(node, job, numeral, cell)
            });
        }
        Some(extent)
    }

    #[inline(never)]
    fn run_words(&self, job: &mut Job<'_, '_>) -> Option<Extent> {
        let (node, mut words) = (self.node, Words::default());
        let (role, what) = node
            .engine
            .offer
            .write_piece(self.piece, &mut |text| words.push(text))?;
        let look = Look {
            what,
            role,
            lines: 0,
            aligns: [Align::Start; 2],
            is_vital: true,
            decorate: None,
        };
        Some(run_text(node, job, &words, &look))
    }
}

impl Widget for PieceOf<'_, '_, '_> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        self.run(&mut Job::measuring(limit, surface))
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        self.run(&mut Job::arranging(bounds, pass));
    }

    /// The display list draws.
    fn draw(&self, _: Rectangle, _: &mut Canvas<'_>) {}
}

impl List for PieceOf<'_, '_, '_> {
    fn count(&self) -> usize {
        Piece::ALL.len()
    }

    fn child(&self, _: usize) -> Option<&dyn Widget> {
        None
    }

    fn child_mut(&mut self, index: usize) -> Option<&mut dyn Widget> {
        self.piece = *Piece::ALL.get(index)?;
        Some(self)
    }
}
