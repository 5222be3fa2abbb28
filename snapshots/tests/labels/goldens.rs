use shelfink::{Surface, panels::GDEM1085T41};
use shelfink_snapshots::assert_snapshot;
use shelfink_widgets::*;

use crate::products::*;

fn name(template: &str, surface: Surface) -> String {
    format!(
        "{template}/{}x{}",
        surface.size().width,
        surface.size().height
    )
}

#[test]
fn every_template_at_every_size() {
    for (template, product) in by_template() {
        for surface in surfaces() {
            // `AUTO` must choose the template that the picture is filed under.
            let mut label = ShelfLabel::new(product, Locale::EN_IE);
            assert_snapshot!(
                &name(template.name(), surface),
                &mut label,
                surface,
                folder = "golden"
            );
        }
    }
}

#[test]
fn a_rail_in_landscape_and_portrait() {
    for surface in surfaces()
        .into_iter()
        .filter(|surface| surface.frame_bytes() == GDEM1085T41.frame_bytes())
    {
        let mut rail = Rail::<3>::new(&[milk(), coffee(), apples()], Locale::DE_DE);
        assert_snapshot!(
            &name("rail", surface),
            &mut rail,
            surface,
            folder = "golden"
        );
    }
}
