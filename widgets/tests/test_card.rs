//! The bring-up card.

use std::collections::HashSet;

use embedded_graphics::prelude::*;
use rxing::{BarcodeFormat, helpers::detect_in_luma};
use shelfink::{Color, Colors, Note, Rotation, Surface, panels};
use shelfink_snapshots::{Picture, assert_snapshot};
use shelfink_widgets::TestCard;

const ROTATIONS: [Rotation; 4] = [
    Rotation::Deg0,
    Rotation::Deg90,
    Rotation::Deg180,
    Rotation::Deg270,
];

fn cards() -> impl Iterator<Item = (Surface, Picture)> {
    let all = panels::ALL
        .iter()
        .flat_map(|panel| ROTATIONS.map(|rotation| panel.rotated(rotation)));
    // Many panels make the same card.
    let mut seen = HashSet::new();
    let surfaces = all.filter(move |it| seen.insert((it.size(), it.colors(), it.pitch_um())));
    surfaces.map(|surface| {
        let picture = Picture::render(&mut TestCard::new(), surface).unwrap();
        (surface, picture)
    })
}

#[test]
fn looks_as_the_manual_shows() {
    for panel in [
        panels::GDEH0213Z19,
        panels::GDEH042Z96,
        panels::GDEW0102T4,
        panels::GDEW0371W7,
        panels::GDEM1085T41,
        panels::GDEY0213F51,
        panels::GDEM042F52,
    ] {
        let name = format!("test-card/{}", panel.name().to_lowercase());
        assert_snapshot!(&name, &mut TestCard::new(), panel, folder = "../snapshots");
    }
}

#[test]
fn is_whole_and_touches_every_edge_of_every_panel() {
    for (surface, picture) in cards() {
        let is_size_note = |note: &Note| matches!(note, Note::BarcodeBelowGs1Size { .. });
        let notes = picture.notes();
        assert!(notes.iter().all(is_size_note), "{surface:?}: {notes:?}");

        let bounds = surface.bounds();
        let inside = bounds.offset(-1);
        for point in bounds.points().filter(|&point| !inside.contains(point)) {
            assert_eq!(picture.pixel(point), Some(Color::Black), "{surface:?}");
        }
        for ink in [Color::Red, Color::Yellow] {
            let is_drawn = picture.pixels().any(|color| color == ink);
            assert_eq!(is_drawn, surface.colors().shown(ink) == ink, "{surface:?}");
        }
    }
}

#[test]
fn its_barcode_scans_on_every_panel() {
    for (surface, picture) in cards() {
        let luma = picture.pixels().map(|color| match color {
            Color::Black => 0,
            _ => u8::MAX,
        });
        let Size { width, height } = picture.size();
        let read = detect_in_luma(luma.collect(), width, height, Some(BarcodeFormat::EAN_8));
        let read = read.unwrap_or_else(|error| panic!("{surface:?}: {error}"));
        assert_eq!(read.getText(), "20123451");
    }
}

#[test]
fn a_panel_too_small_for_the_barcode_still_gets_a_card() {
    for (width, height) in [(1, 1), (16, 2), (40, 40), (9, 300)] {
        let surface = Surface::new(width, height, Colors::BlackWhiteRed);
        let picture = Picture::render(&mut TestCard::new(), surface).unwrap();
        assert!(picture.notes().contains(&Note::Omitted { what: "barcode" }));
    }
}
