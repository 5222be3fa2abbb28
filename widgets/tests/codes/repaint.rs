//! Each widget describes all that decides its pixels, so none goes stale on a simulated panel.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Bus, Canvas, Color, Display, Pass, Policy, RefreshKind, Rotation, Scene, panels};
use shelfink_snapshots::sim::{Model, SimulatedPanel};
use shelfink_widgets::{Barcode, DataMatrix, Dither, Image, QrCode, Widget};

use crate::{bmp_file::BmpFile, picture::Stage};

/// A stage that leaves the background alone, since it does not describe one.
struct Bare<'a>(Stage<'a>);

impl Scene for Bare<'_> {
    fn arrange(&mut self, pass: &mut Pass<'_>) {
        self.0.arrange(pass);
    }

    fn draw(&self, canvas: &mut Canvas<'_>) {
        self.0.widget.draw(self.0.bounds, canvas);
    }
}

#[test]
fn a_change_reaches_the_glass_and_a_repeat_sends_nothing() {
    let barcode = |digits: &str| Barcode::new(digits.parse().unwrap());
    let [light, dark] =
        [0xA0_A0A0, 0x50_5050].map(|grey| BmpFile::new(24, &[]).of(Size::new(40, 40), |_, _| grey));
    let image = |file| Image::from_bmp(file).unwrap();
    // Each differs from the one before in as little as it can.
    let widgets: [&mut dyn Widget; _] = [
        &mut barcode("0042100005264"),
        &mut barcode("042100005264"),
        &mut barcode("042100005271"),
        &mut barcode("042100005271").rotated(Rotation::Deg180),
        &mut barcode("042100005271")
            .rotated(Rotation::Deg180)
            .digits(false),
        &mut QrCode::new("A").unwrap(),
        &mut QrCode::new("B").unwrap(),
        &mut DataMatrix::new("A").unwrap(),
        &mut DataMatrix::new("B").unwrap(),
        &mut image(&light),
        &mut image(&dark),
        &mut image(&dark).dither(Dither::Ordered),
    ];

    // Only a buffered display relies on descriptions, and only for a fast refresh.
    let panel = &panels::GDEY0213B74;
    let sim = SimulatedPanel::new(Model::named(panel.name()).unwrap());
    let bus = Bus::new(sim.spi(), sim.dc(), sim.reset(), sim.busy(), sim.delay());
    let mut buffer = vec![0; panel.frame_bytes()];
    let mut display = Display::buffered(panel, bus, &mut buffer).unwrap();
    display.set_policy(Policy::new().with_full_after(u16::MAX));
    for (step, widget) in widgets.into_iter().enumerate() {
        let mut scene = Bare(Stage {
            widget,
            bounds: Rectangle::new(Point::new(5, 9), Size::new(120, 45)),
            background: Color::White,
        });
        display.show(&mut scene).unwrap();
        assert_eq!(display.show(&mut scene).unwrap().kind(), RefreshKind::None);

        let (glass, expected) = (sim.glass(), scene.0.show(panel.surface()));
        for Point { x, y } in panel.surface().bounds().points() {
            let native = Point::new(glass.size().width as i32 - 1 - y, x);
            assert_eq!(
                glass.pixel(native),
                Some(expected.rows[y as usize][x as usize]),
                "step {step}"
            );
        }
    }
}
