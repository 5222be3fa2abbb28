//! `shelfink panels`: the panels that ship, and the products that they are sold in.

#[cfg(test)]
mod manual;
mod products;
mod search;
mod table;

use anyhow::{Context, Result, bail};
use shelfink::panels;

use self::search::Found;
use crate::console;

const LEGEND: &str = "Native: sources by gates. Full, Fast, Quick: how long a refresh takes.
window: only the changed part is driven. opt-in: the fast refresh, or the window, is used
only if the policy asks, as `simulate --fast` does for the first.
No panel has been tried on glass by this project.
";

/// List the panels, their abilities and their evidence, or find one by a product's name
#[derive(Debug, clap::Args)]
pub struct Args {
    /// Words that must all fit: a maker, size, version, ink, controller or part of a panel's name,
    /// such as `waveshare 2.9`
    words: Vec<String>,
}

pub fn run(args: Args) -> Result<()> {
    let text = match args.words.join(" ").trim() {
        "" => table::aligned(&table::panels(panels::ALL)) + "\n" + LEGEND,
        query => answer(query)?,
    };
    console::print(&text).context("cannot write to standard output")
}

fn answer(query: &str) -> Result<String> {
    let found = Found::by(query);
    let candidates = found.panels.len() + found.left_out.len();
    if candidates == 0 {
        bail!("no panel or product fits `{query}`; try fewer words, or `shelfink panels` for all");
    }
    let mut paragraphs = Vec::new();
    if !found.products.is_empty() {
        paragraphs.push(table::aligned(&table::products(
            found.products.iter().copied(),
        )));
        if candidates > 1 {
            paragraphs.push(format!(
                "`{query}` is ambiguous: it fits {candidates} panels. Makers change the glass without renaming\n\
                 a product, so go by its version label, or by the marking on the glass or its cable.\n"
            ));
        }
    }
    let excuse = |(name, why): &(&str, &str)| format!("{name} is not supported: {why}.\n");
    paragraphs.push(found.left_out.iter().map(excuse).collect());
    if !found.panels.is_empty() {
        paragraphs.extend([table::aligned(&table::panels(&found.panels)), LEGEND.into()]);
    }
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    Ok(paragraphs.join("\n"))
}
