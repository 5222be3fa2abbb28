//! Makes every Rust example in the README and the manual a test.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[doc = include_str!(concat!("../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme: "README.md",
    barcodes: "docs/barcodes.md",
    catalogues: "docs/catalogues.md",
    getting_started: "docs/getting-started.md",
    images: "docs/images.md",
    layouts: "docs/layouts.md",
    panels: "docs/panels.md",
    prices: "docs/prices.md",
    simulator: "docs/simulator.md",
    snapshot_testing: "docs/snapshot-testing.md",
    templates: "docs/templates.md",
    tutorial: "docs/tutorial.md",
    typography: "docs/type.md",
    updates: "docs/updates.md",
}
