//! The built-in templates, as files and as the bytes that `shelfink-widgets` holds.

use std::{env, fs, path::Path};

use shelfink_layouts::{TEMPLATE_NAMES, compile, compile_file, template_source};
use shelfink_widgets::*;

use crate::*;

#[test]
fn the_widgets_hold_each_template_as_it_compiles_today() {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    for name in TEMPLATE_NAMES {
        let compiled = compile_file(here.join(format!("templates/{name}.kdl")));
        let compiled = compiled.unwrap_or_else(|error| panic!("{error}"));
        let held = here.join(format!("../widgets/src/templates/layouts/{name}.bin"));
        if env::var_os("SHELFINK_UPDATE").is_some()
            && fs::read(&held).unwrap() != compiled.as_bytes()
        {
            fs::write(&held, compiled.as_bytes()).unwrap();
        }
        let is_current = fs::read(&held).unwrap() == compiled.as_bytes();
        assert!(
            is_current,
            "{name}.bin is stale; run this test with SHELFINK_UPDATE=1"
        );
    }
}

#[test]
fn each_prints_as_one_short_file_that_compiles_to_the_built_in_bytes() {
    for template in Template::ALL {
        let source = template_source(template.name()).unwrap();
        let compiled = compile(&source).unwrap();
        assert!(compiled.files().is_empty());
        assert!(
            source.lines().count() <= 150,
            "{} lines",
            source.lines().count()
        );
        assert!(
            compiled.as_bytes().len() <= 3 << 10,
            "{template:?}: {} bytes",
            compiled.as_bytes().len()
        );
        assert_eq!(compiled.layout(), template.layout());
    }
}

#[test]
fn one_line_adds_a_logo_to_any_template() {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = tempfile::tempdir().unwrap();
    fs::copy(
        here.join("../examples/supermarket/logo.bmp"),
        folder.path().join("logo.png"),
    )
    .unwrap();
    for template in Template::ALL {
        let source = template_source(template.name())
            .unwrap()
            .replace("// A logo goes here: ", "");
        fs::write(folder.path().join("label.kdl"), source).unwrap();
        let own = compile_file(folder.path().join("label.kdl"))
            .unwrap()
            .into_template();
        let mut label =
            ShelfLabel::styled(coffee(), Locale::EN_IE, Style::new(own, &TypeScale::LATIN));
        let picture = Picture::render(&mut label, SURFACE).unwrap();
        let parts: Vec<_> = picture
            .drawn()
            .iter()
            .map(|drawn| drawn.part.as_str())
            .collect();
        assert_eq!(parts[..2], ["image", "name"], "{template:?}");
    }
}
