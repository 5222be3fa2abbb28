use embedded_graphics::{image::GetPixel, prelude::*, primitives::*};
use shelfink::*;

use crate::artwork::{Artwork, COLORS, Dice, Expected, Shape, block};
use crate::rig::*;

#[test]
fn a_frame_of_any_width_matches_a_plain_painter() {
    for width in 1..=34 {
        for rotation in Rotation::ALL {
            for colors in [Colors::BlackWhite, Colors::BlackWhiteRed] {
                let surface = Surface::new(width * 3, 21, colors).rotated(rotation);
                let (mut dice, mut buffer) =
                    (Dice::new(surface), vec![0x5A; surface.frame_bytes()]);
                let (mut frame, mut expected) = (
                    Frame::new(surface, &mut buffer).unwrap(),
                    Expected::blank(surface),
                );
                for _ in 0..12 {
                    let shape = Shape::random(&mut dice, surface.size(), &COLORS);
                    shape.draw(&mut frame);
                    shape.draw(&mut expected);
                }
                for point in surface.bounds().points() {
                    assert_eq!(
                        frame.pixel(point),
                        Some(expected.pixel(point)),
                        "{surface:?} {point}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_one_pixel_frame_lands_on_the_visible_edges_of_122_columns() {
    let panel = &panels::GDEY0213Z98;
    for rotation in Rotation::ALL {
        let (sim, mut buffer) = (simulate(panel), Mode::Banded(3).buffer(panel));
        let mut display = tag(panel, &sim, &mut buffer);
        display.set_rotation(rotation);
        let outline = panel
            .rotated(rotation)
            .bounds()
            .into_styled(PrimitiveStyle::with_stroke(Color::Black, 1));
        display.show(&mut Drawing(outline)).unwrap();
        let glass = sim.glass();
        for Point { x, y } in native(panel).bounds().points() {
            let on_edge = x == 0 || y == 0 || x == 121 || y == 249;
            assert_eq!(
                glass.pixel(Point::new(x, y)),
                Some(COLORS[usize::from(on_edge)])
            );
        }
    }
}

#[test]
fn every_color_covers_every_other_on_every_panel() {
    for &panel in panels::ALL {
        let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
        let mut display = tag(panel, &sim, &mut buffer);
        let mut artwork = Artwork(
            (0..3)
                .map(|n| block(n * 11, 0, 11, 33, COLORS[n as usize]))
                .collect(),
        );
        show(&mut *display, panel, &sim, &mut artwork);
        artwork
            .0
            .extend((0..3).map(|n| block(0, n * 11, 33, 9, COLORS[n as usize])));
        show(&mut *display, panel, &sim, &mut artwork);
    }
}

#[test]
fn extreme_coordinates_are_clipped() {
    let surface = Surface::new(20, 9, Colors::BlackWhiteRed).rotated(Rotation::Deg270);
    let mut buffer = vec![0; surface.frame_bytes()];
    let mut frame = Frame::new(surface, &mut buffer).unwrap();
    for at in [i32::MIN, -1, 20, i32::MAX] {
        frame
            .canvas()
            .paint(&Pixel(Point::new(at, at), Color::Black));
        frame.canvas().fill(
            Rectangle::new(Point::new(at, at), Size::new(1, u32::MAX)),
            Color::Black,
        );
    }
    assert!(
        surface
            .bounds()
            .points()
            .all(|point| frame.pixel(point) == Some(Color::White))
    );
    frame.canvas().fill(
        Rectangle::new(Point::new(i32::MIN, i32::MIN), Size::new_equal(u32::MAX)),
        Color::Red,
    );
    assert!(
        surface
            .bounds()
            .points()
            .all(|point| frame.pixel(point) == Some(Color::Red))
    );
    assert_eq!(frame.pixel(Point::new(9, 0)), None);
}

#[test]
fn only_pixels_that_change_become_dirty() {
    let panel = &panels::GDEH042Z96;
    let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
    let mut display = Display::buffered(panel, bus(&sim), &mut buffer).unwrap();
    let (banner, dot) = (
        block(0, 0, 400, 60, Color::Red),
        block(200, 200, 8, 4, Color::Black),
    );
    banner.draw(&mut display);
    dot.draw(&mut display);
    display.flush().unwrap();

    banner.draw(&mut display);
    display.canvas().paint(&Pixel(Point::new(3, 3), Color::Red));
    block(0, 100, 400, 200, Color::White).draw(&mut display);
    assert_eq!(
        display.flush().unwrap().windows().collect::<Vec<_>>(),
        [dot.bounds]
    );
}

#[test]
fn scenes_and_direct_drawing_may_alternate() {
    let panel = &panels::GDEY042T81;
    let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
    let mut display = Display::buffered(panel, bus(&sim), &mut buffer).unwrap();
    let mut artwork = Artwork(vec![block(5, 5, 50, 50, Color::Black)]);
    show(&mut display, panel, &sim, &mut artwork);
    block(200, 200, 9, 9, Color::Black).draw(&mut display);
    assert_eq!(display.flush().unwrap().kind(), RefreshKind::Fast);
    assert_eq!(
        show(&mut display, panel, &sim, &mut artwork).kind(),
        RefreshKind::Fast
    );
}

#[test]
fn pixels_in_any_order_and_images_match_a_plain_painter() {
    for rotation in Rotation::ALL {
        for colors in [Colors::BlackWhite, Colors::BlackWhiteRed] {
            let surface = Surface::new(75, 70, colors).rotated(rotation);
            let (mut dice, mut buffer) = (Dice::new(surface), vec![0; surface.frame_bytes()]);
            let (mut frame, mut expected) = (
                Frame::new(surface, &mut buffer).unwrap(),
                Expected::blank(surface),
            );
            for round in 0..24 {
                let corner = |dice: &mut Dice| {
                    Point::new(dice.below(110) as i32 - 30, dice.below(90) as i32 - 10)
                };
                let mut pixels = vec![
                    Pixel(Point::new(i32::MAX, 3), Color::Black),
                    Pixel(Point::new(i32::MIN, 3), Color::Black),
                ];
                for _ in 0..dice.below(150) {
                    let (start, color) = (
                        corner(&mut dice),
                        COLORS[(round + dice.below(40) / 39) as usize % 3],
                    );
                    pixels.extend(
                        (0..=dice.below(50)).map(|x| Pixel(start + Size::new(x, 0), color)),
                    );
                }
                let area =
                    Rectangle::new(corner(&mut dice), Size::new(dice.below(70), dice.below(20)));
                let image: Vec<_> = (0..dice.below(1500))
                    .map(|_| COLORS[dice.below(3) as usize])
                    .collect();
                let clip = Rectangle::new(corner(&mut dice), Size::new(60, 60));

                let Ok(()) = frame.canvas().within(clip).draw_iter(pixels.clone());
                let Ok(()) =
                    expected.draw_iter(pixels.into_iter().filter(|pixel| clip.contains(pixel.0)));
                let Ok(()) = frame.fill_contiguous(&area, image.clone());
                let Ok(()) = expected.fill_contiguous(&area, image);
                for point in surface.bounds().points() {
                    assert_eq!(
                        frame.pixel(point),
                        Some(expected.pixel(point)),
                        "{surface:?} {round} {point}"
                    );
                }
            }
        }
    }
}

#[test]
fn pixels_that_wrap_past_the_largest_coordinate_draw_nothing() {
    for rotation in Rotation::ALL {
        let surface = Surface::new(20, 9, Colors::BlackWhite).rotated(rotation);
        let mut buffer = vec![0; surface.frame_bytes()];
        let mut frame = Frame::new(surface, &mut buffer).unwrap();
        let pixels = [4, i32::MAX, i32::MIN].map(|x| Pixel(Point::new(x, 3), Color::Black));
        let Ok(()) = frame.draw_iter(pixels);

        let points = surface.bounds().points();
        let inked = points.filter(|&point| frame.pixel(point) != Some(Color::White));
        assert_eq!(inked.collect::<Vec<_>>(), [Point::new(4, 3)]);
    }
}

#[test]
fn clearing_dirties_only_where_the_ink_was() {
    let panel = &panels::GDEH042Z96;
    let (sim, mut buffer) = (simulate(panel), Mode::Buffered.buffer(panel));
    let mut display = Display::buffered(panel, bus(&sim), &mut buffer).unwrap();
    let banner = block(80, 40, 200, 60, Color::Red);
    banner.draw(&mut display);
    display.flush().unwrap();

    let Ok(()) = display.clear(Color::White);
    let windows: Vec<_> = display.flush().unwrap().windows().collect();
    assert_eq!(windows, [banner.bounds]);
    let glass = sim.glass();
    let mut points = native(panel).bounds().points();
    assert!(points.all(|point| glass.pixel(point) == Some(Color::White)));
}
