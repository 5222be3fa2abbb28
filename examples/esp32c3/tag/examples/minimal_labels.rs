//! Saves what the `minimal` binary should draw on some panels, for the emulator to compare with.

use std::{env, error::Error, path::PathBuf};

use shelfink::panels;
use shelfink_snapshots::Picture;
use shelfink_tag::{LOCALE, sample_product, smallest_style};
use shelfink_widgets::ShelfLabel;

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(env::args_os().nth(1).ok_or("name a folder")?);
    for name in env::args().skip(2) {
        let panel = panels::named(&name).ok_or("no such panel")?;
        let mut label = ShelfLabel::styled(sample_product(), LOCALE, smallest_style(panel));
        let file = folder.join(format!("minimal-{}.png", panel.name()));
        Picture::render(&mut label, panel)?.save(file)?;
    }
    Ok(())
}
