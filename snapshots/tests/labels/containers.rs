use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Color, Colors, Note, Scene, Surface};
use shelfink_snapshots::Picture;
use shelfink_widgets::{Align::*, *};

/// A user's own widget: a block that wants a size, and overdraws to prove that it is clipped.
#[derive(Clone)]
struct Block(Extent, Color);

impl Widget for Block {
    fn measure(&mut self, _: Size, _: Surface) -> Extent {
        self.0
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        canvas.fill(bounds.offset(2), self.1);
    }
}

fn black(width: u32, height: u32) -> Block {
    Block(Extent::new(Size::new(width, height)), Color::Black)
}

fn red(width: u32, height: u32) -> Block {
    Block(black(width, height).0, Color::Red)
}

/// `#` is black and `r` red. Returns the notes.
#[track_caller]
fn assert_draws(widget: impl Widget, pattern: &[&str]) -> Vec<Note> {
    let surface = Surface::new(
        pattern[0].len() as u16,
        pattern.len() as u16,
        Colors::BlackWhiteRed,
    );
    let picture = Picture::render(&mut Label::new(widget), surface).unwrap();
    let symbol = |point| ['.', '#', 'r'][picture.pixel(point).unwrap() as usize];
    let row = |y| {
        surface
            .bounds()
            .columns()
            .map(|x| symbol(Point::new(x, y)))
            .collect::<String>()
    };
    assert_eq!(
        surface.bounds().rows().map(row).collect::<Vec<_>>(),
        pattern
    );
    picture.notes().to_vec()
}

#[test]
fn children_take_their_size_with_gaps_and_are_stretched_across() {
    assert_draws(
        Row::new((black(2, 1), red(3, 1))).gap(1),
        &["##.rrr..", "##.rrr.."],
    );
    assert_draws(
        Column::new((black(1, 1), red(1, 2))).gap(1),
        &["###", "...", "rrr", "rrr", "..."],
    );
}

#[test]
fn children_are_aligned_along_and_across() {
    let row = || Row::new((black(2, 1), red(1, 3)));
    assert_draws(
        row().justify(Center).align(Center),
        &["...r.", ".##r.", "...r."],
    );
    assert_draws(row().justify(End).align(End), &["....r", "....r", "..##r"]);
    assert_draws(black(1, 1).aligned(End, Center), &["...", "..#", "..."]);
}

#[test]
fn a_row_can_share_one_baseline() {
    let descending = Block(black(1, 3).0.with_baseline(1), Color::Red);
    let row = Row::new((
        black(1, 3),
        descending.clone(),
        descending.padding_each(0, 1, 0, 0),
    ));
    assert_draws(row.align_baselines(), &["#..", "#..", "#rr", ".rr", ".rr"]);
}

#[test]
fn weights_share_every_pixel_that_is_left() {
    assert_draws(
        Row::new((red(9, 1).weight(1), black(2, 1), red(0, 1).weight(2))),
        &["rr##rrrrr"],
    );
    assert_draws(
        Row::new((black(1, 1), Spacer, red(1, 1), Spacer, black(1, 1))),
        &["#..r...#"],
    );
    assert_draws(Row::new((red(1, 1).weight(0), black(1, 1))), &["#.."]);
}

#[test]
fn a_leftover_child_gives_way_to_later_ones() {
    let name = || Text::new("Rye bread with seeds", &shelfink_fonts::latin::BOLD_10).max_lines(1);
    fn kinds(root: impl Widget) -> Vec<&'static str> {
        let mut kinds = Vec::new();
        Label::new(root).check(Surface::new(110, 14, Colors::BlackWhite), |note| {
            kinds.push(note.kind())
        });
        kinds
    }
    assert_eq!(kinds(Row::new((name(), black(30, 1)))), ["clipped"]);
    assert_eq!(
        kinds(Row::new((name().leftover(), black(30, 1)))),
        ["text-truncated"]
    );
}

#[test]
fn sizes_can_be_fixed_and_bounded() {
    let row = Row::new((
        black(5, 1).width(2),
        red(1, 1).at_least(3, 0),
        black(9, 9).at_most(1, 1),
        red(1, 1).height(2),
    ));
    assert_draws(row.align(Start), &["##rrr#r.", "......r.", "........"]);
    assert_draws(Row::new((black(1, 1).height(1),)), &["#", "."]);
}

#[test]
fn an_absent_child_takes_no_gap() {
    assert_draws(
        Row::new((black(1, 1), None::<Block>.padding(3), Some(red(1, 1)))).gap(2),
        &["#..r.."],
    );
    assert_draws(
        Row::new((None::<Block>.weight(1), red(1, 1).weight(1))).gap(2),
        &["rrr"],
    );
}

#[test]
fn a_list_may_have_any_length_up_to_its_capacity() {
    let list = |count| {
        Row::new(
            (0..count)
                .map(|_| black(1, 1))
                .collect::<heapless::Vec<_, 4>>(),
        )
        .gap(1)
    };
    assert_draws(list(0), &["......."]);
    assert_draws(list(3), &["#.#.#.."]);
    let (mut first, mut second) = (red(1, 1), Rule::new(2));
    assert_draws(
        Row::new([&mut first as &mut dyn Widget, &mut second]),
        &["r##."],
    );
}

#[test]
fn an_overlay_draws_the_last_child_on_top() {
    assert_draws(
        Overlay::new((red(1, 1), black(1, 1).aligned(End, End))),
        &["rrr", "rr#"],
    );
}

#[test]
fn borders_and_backgrounds_surround_padding() {
    assert_draws(
        black(1, 1)
            .padding_xy(1, 0)
            .background(Color::Red)
            .border(1, Color::Black),
        &["#####", "#r#r#", "#####"],
    );
    assert_draws(
        Spacer
            .background(Color::Red)
            .border(1, Color::Black)
            .rounded(3),
        &[
            ".######.", "##rrrr##", "#rrrrrr#", "#rrrrrr#", "#rrrrrr#", "##rrrr##", ".######.",
        ],
    );
    assert_draws(Spacer.border(9, Color::Black), &["###", "###", "###"]);
}

#[test]
fn an_overfull_box_cuts_its_last_children_and_says_so() {
    let notes = assert_draws(Row::new((black(3, 1), red(3, 1), black(3, 1))), &["###r"]);
    assert_eq!(notes, [Note::Clipped { what: "layout" }; 2]);
    assert_eq!(
        assert_draws(Row::new((black(3, 1), red(1, 1))), &["###r"]),
        []
    );
    assert_eq!(
        assert_draws(Row::new((black(2, 2).padding(1),)), &["..", ".."]),
        [Note::Clipped { what: "layout" }]
    );
}

#[test]
fn a_price_that_a_container_squeezes_is_an_error() {
    let price = Price::new(Locale::DE_DE.format(Money::eur(189)));
    let mut label = Label::new(Column::new((black(1, 38), price)));
    assert!(Picture::render(&mut label, Surface::new(99, 40, Colors::BlackWhite)).is_err());
}

#[test]
fn zero_and_huge_sizes_are_ordinary() {
    for length in [0, 1, i32::MAX as u32, u32::MAX] {
        for side in [0, 1, 30] {
            let block = || Rule::new(length);
            let row = Row::new((
                block().padding(length),
                block().weight(255),
                block().width(length),
                Spacer,
            ))
            .gap(length);
            let framed = block()
                .background(Color::Red)
                .border(length, Color::Black)
                .rounded(length);
            let tree = Column::new((
                row.align_baselines(),
                framed.at_least(length, length),
                block().aligned(End, End),
            ));
            let surface = Surface::new(side, side, Colors::BlackWhiteRed);
            let (mut label, mut buffer) = (Label::new(tree.justify(End)), [0; 240]);
            let mut is_clipped = false;
            label.check(surface, |note| is_clipped |= note.kind() == "clipped");
            Scene::draw(
                &label,
                &mut shelfink::Frame::new(surface, &mut buffer).unwrap().canvas(),
            );
            assert_eq!(is_clipped, length > 1 || length == 1 && side < 30);
        }
    }
}

#[test]
fn a_spacer_with_a_size_is_a_fixed_gap() {
    assert_draws(
        Row::new((black(1, 1), Spacer.width(2), red(1, 1))),
        &["#..r..."],
    );
    assert_draws(
        Column::new((black(1, 1), Spacer.width(1).height(1), red(1, 1))),
        &["#", ".", "r", "."],
    );
    // Along the other axis it still pushes.
    assert_draws(
        Row::new((black(1, 1), Spacer.height(1), red(1, 1))),
        &["#.....r"],
    );
}

#[test]
fn a_rule_spans_its_line_however_that_is_aligned() {
    let row = || Row::new((black(1, 1), Rule::new(1).color(Color::Red).padding_xy(1, 0)));
    assert_draws(row().align(Center), &["..r.", "#.r.", "..r."]);
    assert_draws(row().align_baselines(), &["#.r.", "..r.", "..r."]);
    assert_draws(
        Column::new((red(1, 1), Rule::new(1))).align(End),
        &["..r", "###"],
    );
    // With a length of its own it is a dash.
    assert_draws(
        Row::new((Rule::new(1).width(2),)).align(Center),
        &["...", "##.", "..."],
    );
}

#[test]
fn options_reach_a_widget_through_its_wrappers() {
    assert_draws(
        Rule::new(1).padding(1).color(Color::Red),
        &["...", ".r.", "..."],
    );
    let text = || Text::new("Rye bread", &shelfink_fonts::latin::BOLD_12);
    let render = |widget| {
        Picture::render(
            &mut Label::new(widget),
            Surface::new(40, 40, Colors::BlackWhiteRed),
        )
    };
    let before = text().color(Color::Red).max_lines(1).padding(2).weight(1);
    let after = text().padding(2).weight(1).color(Color::Red).max_lines(1);
    assert_eq!(render(before).unwrap(), render(after).unwrap());
}

#[test]
fn a_scene_of_unknown_type_can_be_checked() {
    let mut label = Label::new(Row::new((black(9, 1),)));
    let (mut scene, mut notes): (&mut dyn Scene, _) = (&mut label, Vec::new());
    Scene::check(&mut scene, Surface::new(4, 4, Colors::BlackWhite), |note| {
        notes.push(note)
    });
    assert_eq!(notes, [Note::Clipped { what: "layout" }]);
}

#[test]
fn an_accent_in_one_cell_leaves_a_row_on_one_baseline() {
    let cell = |words| Text::new(words, &shelfink_fonts::latin::BOLD_16).padding(1);
    let feet = |row| {
        let picture = Picture::render(
            &mut Label::new(row),
            Surface::new(60, 40, Colors::BlackWhite),
        );
        let parts = picture.unwrap().drawn().to_vec();
        [0, 1].map(|index| parts[index].bounds.bottom_right().unwrap().y)
    };
    let row = || Row::new((cell("É"), cell("E")));
    for [accented, plain] in [feet(row()), feet(row().align(Start))] {
        assert_eq!(accented, plain);
    }
}

#[test]
fn a_code_that_could_not_be_made_refuses_the_label() {
    let render = |text| {
        let mut label = Label::new(Row::new((Barcode::code128(text),)));
        Picture::render(&mut label, Surface::new(120, 40, Colors::BlackWhite))
    };
    assert_eq!(render("A-1").unwrap().reads("barcode").unwrap(), "A-1");
    assert_eq!(
        render("Ä-1").unwrap_err().to_string(),
        "the barcode cannot be shown: its data cannot be encoded"
    );
}
