//! The node of each kind of element.

use shelfink_widgets::__private::format::Op;
use shelfink_widgets::{Claim, Icon};

use super::{Lowered, Lowerer};
use crate::element::{Element, Entry};
use crate::error::Result;
use crate::image::to_bmp;
use crate::text::Text;
use crate::vocabulary::{ACROSS, ALIGNS, BOOLEANS, DITHERS, MARKS, ROLES};

/// At the end, across and down.
const BOTTOM_RIGHT: u16 = 2 | 2 << 2;

impl Lowerer<'_> {
    pub(super) fn content(
        &mut self,
        element: &Element,
        text: Option<&Text>,
        children: &[Lowered],
    ) -> Result<Lowered> {
        let mut claims = children
            .iter()
            .fold(text.map_or(0, Text::claims), |bits, child| {
                bits | child.claims
            });
        let mut op = element.kind.op;
        if claims != 0 && text.is_some() && op != Op::Text {
            return Err(element
                .place
                .fault("only `text` and `price` can show an amount with its basis and condition"));
        }
        let usual_name = match op {
            Op::Barcode => Some("barcode".into()),
            Op::QrCode => Some("QR code".into()),
            Op::DataMatrix => Some("Data Matrix".into()),
            Op::Image | Op::Icon => Some(element.kind.name.into()),
            _ => text.map_or_else(
                || children.iter().find_map(|child| child.name.clone()),
                Text::name,
            ),
        };
        let name = element
            .get("name")
            .map(|entry| entry.text.clone())
            .or(usual_name);
        let steps = match text {
            Some(Text(terms)) => {
                let steps: Vec<_> = terms
                    .iter()
                    .map(|term| (term.value as u8, term.operand.clone()))
                    .collect();
                self.writer.steps(&steps, element.place)?
            }
            None => 0,
        };
        let choice =
            |key, kind, names: &[&str]| element.code(key, |entry| entry.choice(kind, names));
        let aligns = || element.code("align", |entry| entry.aligns(0));
        let module = || element.code("module", |entry| entry.number(1..=255));
        let arguments = match op {
            Op::Row | Op::Column => vec![
                element.code("gap", Entry::length)?,
                choice("justify", "alignment", &ALIGNS)?,
                choice(
                    "align",
                    "alignment",
                    &ACROSS[..if op == Op::Row { 5 } else { 4 }],
                )?,
            ],
            Op::Grid => {
                let missing = || {
                    element
                        .place
                        .fault("a `grid` needs its number of columns")
                        .help("such as columns=2")
                };
                let columns = element.get("columns").ok_or_else(missing)?.number(1..=8)?;
                let help = "give one, or one between columns and one between rows";
                let gaps = element
                    .get("gap")
                    .map_or(Ok(vec![0]), |gap| gap.lengths(&[1, 2], help))?;
                vec![columns, gaps[0], gaps[gaps.len() - 1]]
            }
            Op::Rule => vec![element.get("thickness").map_or(Ok(1), Entry::length)?],
            Op::Labels => vec![element.code("divider", Entry::length)?],
            Op::Text => {
                let decorations = [
                    element.code("strike", Entry::colors)?,
                    element.code("halo", Entry::colors)?,
                ];
                let can_be_struck = 1 << Claim::PriorPrice as u16 | 1 << Claim::RegularPrice as u16;
                if let Some(strike) = element
                    .get("strike")
                    .filter(|_| claims & !can_be_struck != 0)
                {
                    return Err(strike
                        .place
                        .fault("a shopper pays this amount, so it cannot be struck"));
                } else if decorations != [0; 2] {
                    op = Op::DecoratedText;
                }
                vec![
                    steps,
                    self.name(element, name.as_deref())?,
                    choice("role", "role", &ROLES)?,
                    element.code("lines", |entry| entry.number(1..=255))?,
                    aligns()?,
                    choice("whole", "value", &BOOLEANS)?,
                    decorations[0],
                    decorations[1],
                ]
            }
            Op::Price => {
                claims |= 1 << Claim::Price as u16;
                vec![
                    element.code("size", Entry::limit)?,
                    element.code("least", Entry::length)?,
                    element
                        .get("align")
                        .map_or(Ok(BOTTOM_RIGHT), |entry| entry.aligns(2))?,
                    choice("mark", "decimal mark", &MARKS)?,
                ]
            }
            Op::Numerals => vec![
                steps,
                self.name(element, name.as_deref())?,
                element.code("size", Entry::limit)?,
                aligns()?,
            ],
            Op::Barcode => {
                let digits = element
                    .get("digits")
                    .map_or(Ok(1), |entry| entry.choice("value", &BOOLEANS))?;
                if text.is_some() {
                    op = Op::Code128;
                }
                vec![steps, module()?, 1 - digits]
            }
            Op::QrCode | Op::DataMatrix => vec![steps, module()?],
            Op::Image => self.image(element, name.as_deref())?,
            Op::Icon => self.icon(element)?,
            _ => Vec::new(),
        };
        let children: Vec<u16> = children.iter().map(|child| child.node).collect();
        let node = self.writer.node(element, op, &arguments, &children)?;
        Ok(Lowered { node, name, claims })
    }

    fn image(&mut self, element: &Element, name: Option<&str>) -> Result<Vec<u16>> {
        let Some(Entry { text, place }) = &element.argument else {
            return Ok(Vec::new());
        };
        let file = self
            .sources
            .read(&self.sources.beside(*place, text))
            .map_err(|cause| place.fault(cause))?;
        let (bmp, key) =
            to_bmp(file).map_err(|cause| place.fault(format!("cannot use {text}: {cause}")))?;
        let key = element
            .get("transparent")
            .map(Entry::rgb)
            .transpose()?
            .or(key);
        let key = key
            .map_or([[0; 2]; 2], |[red, green, blue]| [[1, red], [green, blue]])
            .map(u16::from_be_bytes);
        let dither = element.code("dither", |entry| {
            entry.choice("kind of dithering", &DITHERS)
        })?;
        Ok(vec![
            self.writer.blob(&bmp, *place)?,
            self.name(element, name)?,
            dither,
            key[0],
            key[1],
        ])
    }

    fn icon(&mut self, element: &Element) -> Result<Vec<u16>> {
        let name = element.argument.as_ref().map_or("", |entry| &entry.text);
        if Icon::named(name).is_none() {
            return Err(element.place.unknown(
                "icon",
                name,
                Icon::ALL.iter().map(|icon| icon.name()),
            ));
        }
        Ok(vec![
            self.name(element, Some(name))?,
            element.code("size", Entry::limit)?,
        ])
    }
}
