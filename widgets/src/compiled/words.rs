//! The nodes that set text and prices.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Note, Pass, Surface};
use shelfink_fonts::Numeral;

use super::display_list::Item;
use super::node::{Job, Node};
use super::values::Words;
use crate::layout::List;
use crate::offer::{Piece, TagLook, TagRule};
use crate::{Claim, DecimalMark, Extent, Fit, Numerals, Offer, Role, Text, Widget};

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
    set_text(
        node,
        job,
        Some(|node, mut text, may_strike| {
            if let Some(color) = node.color(6).filter(|_| may_strike) {
                text = text.slanted_strike(color);
            }
            match node.color(7) {
                Some(color) => text.halo(color),
                None => text,
            }
        }),
    )
}

fn set_text(node: &Node<'_, '_>, job: &mut Job<'_, '_>, decorate: Option<Decorate>) -> Extent {
    let (engine, mut words) = (node.engine, Words::default());
    let strikes_prior_price = engine.offer.strikes_prior_price();
    let is_struck = decorate.is_some() && node.color(6).is_some();
    engine.compose(
        node.argument(0),
        is_struck && strikes_prior_price,
        &mut words,
    );

    let amount = words.last_claim.map(|claim| engine.offer.what(claim));
    let what = engine.name(node.argument(1)).or(amount).unwrap_or("text");
    let role = ROLES[usize::from(node.argument(2)) % ROLES.len()];
    let [x, y] = node.aligns(4);
    let mut text = node
        .theme()
        .text(role, words.as_str())
        .color(node.ink)
        .align(x)
        .vertical_align(y)
        .named(what);
    text = text.max_lines(if node.argument(3) == 0 {
        u16::MAX
    } else {
        node.argument(3)
    });
    let is_vital = amount.is_some() || node.argument(5) == 1;
    if is_vital {
        text = text.uncut();
    }
    if let Some(decorate) = decorate {
        text = decorate(
            node,
            text,
            strikes_prior_price || words.last_claim != Some(Claim::PriorPrice),
        );
    }
    run_text(node, job, &mut text, &words, what, is_vital)
}

fn run_text(
    node: &Node<'_, '_>,
    job: &mut Job<'_, '_>,
    text: &mut Text<&str>,
    words: &Words<'_>,
    what: &'static str,
    is_vital: bool,
) -> Extent {
    let (engine, extent) = (node.engine, job.run(text));
    let Some(rotation) = job.keeps() else {
        return extent;
    };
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
    extent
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
        let mut text = node
            .theme()
            .text(role, words.as_str())
            .uncut()
            .color(node.ink)
            .named(what);
        Some(run_text(node, job, &mut text, &words, what, true))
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
