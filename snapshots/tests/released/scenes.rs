//! A user's own designs. This file also compiles against the release, which drew the fixtures.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle};
use shelfink::Color::{Black, Red, White};
use shelfink::{Canvas, Colors, Panel, Rotation, Scene, Surface, panels};
use shelfink_fonts::u8g2_fonts::fonts::u8g2_font_helvB12_tf;
use shelfink_fonts::{Font, cjk, european, include_font, latin};
use shelfink_snapshots::Picture;
use shelfink_widgets::Align::{Center, End, Start};
use shelfink_widgets::{
    Barcode, Column, DataMatrix, Dither, Extent, Gtin, Image, Label, Locale, Money, Numerals,
    Overlay, Price, QrCode, Row, Rule, Spacer, Text, Widget, WidgetExt,
};

/// The tags whose saved state and trace are kept.
pub const TAGS: [&Panel; 2] = [&panels::GDEY029T94, &panels::GDEH0213Z19];

/// What those tags show: a red bar, and a black disc at `x`.
pub fn disc(x: i32) -> impl Scene {
    move |canvas: &mut Canvas<'_>| {
        canvas.fill(Rectangle::new(Point::new(3, 2), Size::new(150, 9)), Red);
        let disc = Circle::new(Point::new(x, 40), 30);
        canvas.paint(&disc.into_styled(PrimitiveStyle::with_fill(Black)));
    }
}

/// Each widget tree's name and picture.
pub fn trees() -> Vec<(&'static str, Picture)> {
    let wide = Surface::new(400, 300, Colors::BlackWhiteRed);
    let upright = panels::GDEH0213Z19.rotated(Rotation::Deg0);
    vec![
        ("shelf", draw(shelf(), panels::GDEY0266Z90)),
        ("shelf-two-colours", draw(shelf(), panels::GDEY029T94)),
        ("offer-upright", draw(offer(), upright)),
        ("prices", draw(prices(), wide)),
        ("texts", draw(texts(), wide)),
        ("codes", draw(codes(), wide)),
        ("boxes", draw(boxes(), panels::GDEY0213Z98)),
        ("images", draw(images(&gradient()), panels::GDEY0266Z90)),
    ]
}

/// A line in the font that the release generated.
pub fn generated_font() -> Picture {
    static SERIF: Font = include_font!("fixtures/serif-18.u8g2font");
    let text = Text::new("Crème fraîche, 200 g: 1.49 €", &SERIF).whole();
    draw(text, Surface::new(280, 30, Colors::BlackWhite))
}

fn draw(tree: impl Widget, surface: impl Into<Surface>) -> Picture {
    Picture::render(&mut Label::new(tree), surface).unwrap()
}

fn gtin(digits: &str) -> Gtin {
    digits.parse().unwrap()
}

fn price(locale: Locale, money: Money) -> Price {
    Price::new(locale.format(money))
}

fn shelf() -> impl Widget {
    let name = Text::new("Organic whole milk", &latin::BOLD_20).color(White);
    let facts = Column::new((
        Text::new("750 ml", &latin::REGULAR_14),
        Spacer,
        Barcode::new(gtin("2001234567893"))
            .bar_height(24)
            .max_module(1),
    ));
    let price = price(Locale::DE_DE, Money::eur(189)).align(End);
    Column::new((
        name.padding(4).background(Red),
        Row::new((facts, price.weight(1)))
            .gap(6)
            .padding(4)
            .weight(1),
    ))
}

fn offer() -> impl Widget {
    let smaller = const { &[&latin::BOLD_16, &latin::BOLD_12] };
    let name = Text::new("Extra virgin olive oil", &latin::BOLD_24).max_lines(2);
    let badge = Numerals::new("−24%").color(White).align(Center).padding(5);
    Column::new((
        name.shrink_through(smaller).align(Center),
        Rule::new(2).color(Red),
        badge.background(Red).rounded(8).height(44),
        Text::new("$14.49", &latin::BOLD_20)
            .strikethrough()
            .align(End),
        None::<Rule>,
        price(Locale::EN_US, Money::usd(1099))
            .color(Red)
            .vertical_align(End)
            .weight(1),
    ))
    .gap(4)
    .padding_xy(3, 5)
}

fn prices() -> impl Widget {
    let row = |locale, money| {
        let cells = (
            price(locale, money).weight(3),
            price(locale, money).plain().narrowest(100).weight(3),
            price(locale, money).max_height(14).align(End).weight(2),
        );
        Row::new(cells).gap(8).weight(1)
    };
    Column::new([
        row(Locale::DE_DE, Money::eur(123_456)),
        row(Locale::EN_US, Money::usd(5)),
        row(Locale::FR_FR, Money::eur(7890)),
        row(Locale::EN_GB, Money::gbp(300)),
    ])
    .gap(6)
    .padding(4)
}

fn texts() -> impl Widget {
    static STOCK: Font = Font::u8g2::<u8g2_font_helvB12_tf>();
    static CHAIN: Font = Font::chain(&[&STOCK, &european::BOLD_16]);
    const LONG: &str = "Stone-ground wholemeal rye flour from the valley's last water mill";
    let cell = |align| Text::new(LONG, &latin::REGULAR_12).align(align).weight(1);
    let sizes = (
        Text::new("Large", &latin::BOLD_32),
        Text::new("medium", &latin::REGULAR_16).color(Red),
        Text::new("small", &latin::REGULAR_10),
    );
    let cut = Text::new(LONG, &latin::BOLD_14).max_lines(1).leftover();
    Column::new((
        Row::new([cell(Start), cell(Center), cell(End)]).gap(10),
        Row::new(sizes).gap(5).align_baselines(),
        Row::new((cut, Text::new("1 kg", &latin::BOLD_14))).gap(4),
        Text::new("Kefir Кефир 1 €", &CHAIN),
        Text::new("Молоко γάλα mléko", &european::REGULAR_16),
        Text::new("牛乳 우유", &cjk::BOLD_16),
        Text::new("last", &latin::BOLD_12)
            .vertical_align(End)
            .weight(1),
    ))
    .gap(6)
    .padding(6)
}

fn codes() -> impl Widget {
    let linear = (
        Barcode::new(gtin("20123451")).weight(1),
        Barcode::new(gtin("012345678905")).digits(false).weight(1),
    );
    let square = (
        QrCode::new("https://example.com/p/espresso")
            .unwrap()
            .weight(1),
        DataMatrix::new("LOT 4711").unwrap().weight(1),
        Barcode::new(gtin("20123451"))
            .rotated(Rotation::Deg90)
            .weight(1),
    );
    Column::new((
        Row::new(linear).height(60),
        Barcode::code128("A-12-03").unwrap().height(50),
        Barcode::itf14(gtin("12001234567890")).height(60),
        Row::new(square).weight(1),
    ))
    .gap(4)
}

/// A widget of the user's own.
struct Dots(u32);

impl Widget for Dots {
    fn measure(&mut self, _: Size, _: Surface) -> Extent {
        Extent::new(Size::new(12 * self.0, 10))
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        for index in 0..self.0 {
            let dot = Circle::new(bounds.top_left + Size::new(12 * index, 0), 10);
            canvas.paint(&dot.into_styled(PrimitiveStyle::with_fill(Red)));
        }
    }
}

fn boxes() -> impl Widget {
    let word = |text| Text::new(text, &latin::BOLD_12).padding(2).border(1, Black);
    let corners = Overlay::new((
        word("top").aligned(Start, Start),
        Dots(3).aligned(Center, Center),
        word("end").rounded(5).aligned(End, End),
    ));
    let bounded = (
        word("wide").at_least(60, 0),
        word("two lines").at_most(44, 60),
        word("set").width(33).height(29),
    );
    Row::new((
        corners.padding_each(1, 2, 3, 4).border(2, Red).weight(2),
        Rule::new(1),
        Column::new(bounded)
            .gap(3)
            .align(Center)
            .justify(End)
            .weight(1),
    ))
    .gap(3)
    .padding(2)
}

fn images(bmp: &[u8]) -> impl Widget {
    let image = |dither| Image::from_bmp(bmp).unwrap().dither(dither);
    let dithers = [Dither::None, Dither::Ordered, Dither::Diffusion];
    Column::new((
        Row::new(dithers.map(image)).gap(4),
        Row::new((
            image(Dither::None).width(32),
            image(Dither::Ordered).enlarged().weight(1),
        ))
        .weight(1),
    ))
    .gap(4)
}

/// A 24-bit BMP that runs from black to white across, and from grey to red upwards.
fn gradient() -> Vec<u8> {
    let (width, height) = (64, 40);
    let bytes = 3 * width * height;
    let header: [u32; 13] = [
        54 + bytes,
        0,
        54,
        40,
        width,
        height,
        24 << 16 | 1,
        0,
        bytes,
        0,
        0,
        0,
        0,
    ];
    let pixels = (0..width * height).flat_map(|index| {
        let red = index % width * 4;
        let rest = red * (height - index / width) / height;
        [rest as u8, rest as u8, red as u8]
    });
    let header = header.into_iter().flat_map(u32::to_le_bytes);
    b"BM".iter().copied().chain(header).chain(pixels).collect()
}
