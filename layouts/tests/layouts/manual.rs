//! Every layout in the manual compiles, and the picture after it is what it draws.

use std::{fs, path::Path};

use shelfink::{Colors, Surface};
use shelfink_snapshots::assert_snapshot;
use shelfink_widgets::*;

use crate::*;

const PICTURE: &str = "](../snapshots/golden/layouts/";

#[test]
fn each_example_draws_its_picture() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let folder = tempfile::tempdir().unwrap();
    fs::copy(
        docs.join("../examples/supermarket/logo.bmp"),
        folder.path().join("logo.bmp"),
    )
    .unwrap();
    let (file, mut pictures) = (folder.path().join("example.kdl"), 0);
    for page in fs::read_dir(&docs)
        .unwrap()
        .chain(fs::read_dir(docs.join("..")).unwrap())
    {
        let path = page.unwrap().path();
        if path.extension().is_none_or(|extension| extension != "md") {
            continue;
        }
        for example in fs::read_to_string(&path).unwrap().split("```kdl").skip(1) {
            let (source, after) = example.split_once("```").unwrap();
            fs::write(&file, source).unwrap();
            let compiled = shelfink_layouts::compile_file(&file)
                .unwrap_or_else(|error| panic!("{path:?}: {error}"));
            let Some((_, name)) = after
                .trim_start()
                .lines()
                .next()
                .and_then(|line| line.split_once(PICTURE))
            else {
                continue;
            };
            let name = name.trim_end_matches(".png)");
            // The border shows the label's edge on a white page.
            let style = Style::new(compiled.into_template(), &TypeScale::EUROPEAN);
            let mut label = Label::new(
                ShelfLabel::styled(coffee(), Locale::EN_IE, style)
                    .border(1, shelfink::Color::Black),
            );
            let surface = Surface::new(298, 130, Colors::BlackWhiteRed).with_pitch_um(227);
            assert_snapshot!(
                name,
                &mut label,
                surface,
                folder = "../snapshots/golden/layouts"
            );
            pictures += 1;
        }
    }
    assert!(pictures >= 12, "{pictures} pictures");
}
