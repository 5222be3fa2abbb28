//! Finding panels by the words that people know them by.

use shelfink::{Panel, panels};

use super::products::{LEFT_OUT, PRODUCTS, Product, why_left_out};
use super::table::{diagonal_inches, inks};

/// Words on a shop's page that tell no product from another.
const FILLERS: &[&str] = &[
    "display", "e-ink", "e-paper", "eink", "epaper", "hat", "in", "inch", "module",
];
/// How far a nominal size may be from the diagonal of the pixels.
const SIZE_TOLERANCE: f64 = 0.03;

#[derive(Default)]
pub struct Found {
    pub products: Vec<&'static Product>,
    pub panels: Vec<&'static Panel>,
    /// Each with the reason.
    pub left_out: Vec<(&'static str, &'static str)>,
}

impl Found {
    pub fn by(query: &str) -> Self {
        let query = words(query);
        let mut found = Self::default();
        for product @ Product(name, _, glass) in PRODUCTS {
            let mut known = words(name);
            let shipped = glass.iter().filter_map(|name| panels::named(name));
            known.extend(shipped.flat_map(inks).map(String::from));
            let is_known = |word: &String| known.iter().any(|known| abbreviates(word, known));
            if query.iter().all(is_known) {
                found.products.push(product);
                glass.iter().for_each(|name| found.add(name));
            }
        }
        for panel in panels::ALL {
            if query.iter().all(|word| describes(word, panel)) {
                found.add(panel.name());
            }
        }
        for name in LEFT_OUT.iter().flat_map(|(_, names)| *names) {
            if query.iter().all(|word| is_part_of(word, name)) {
                found.add(name);
            }
        }
        found
    }

    fn add(&mut self, name: &'static str) {
        if let Some(panel) = panels::named(name) {
            if self.panels.iter().all(|known| known.name() != panel.name()) {
                self.panels.push(panel);
            }
        } else if let Some(why) = why_left_out(name)
            && !self.left_out.contains(&(name, why))
        {
            self.left_out.push((name, why));
        }
    }
}

fn fold(text: &str) -> String {
    text.to_lowercase().replace('_', "-")
}

fn words(text: &str) -> Vec<String> {
    let without_unit = |word: &str| {
        let number = word.trim_end_matches("inch").trim_end_matches("in");
        let is_size = number.parse::<f64>().is_ok();
        if is_size { number } else { word }.to_owned()
    };
    fold(text)
        .split([' ', ',', '(', ')', '"', '″', '”'])
        .filter(|word| !word.is_empty() && !FILLERS.contains(word))
        .map(without_unit)
        .collect()
}

/// Sizes and versions must be whole: `2.1` is not `2.13`, nor `b` `black`.
fn abbreviates(word: &str, known: &str) -> bool {
    let is_name = word.len() > 2 && word.chars().all(char::is_alphabetic);
    word == known || is_name && known.starts_with(word)
}

fn is_part_of(word: &str, name: &str) -> bool {
    word.len() > 2 && fold(name).contains(word)
}

fn describes(word: &str, panel: &Panel) -> bool {
    let (width, height) = (panel.native_size().width, panel.native_size().height);
    let is_diagonal = |inches: f64| (inches / diagonal_inches(panel) - 1.0).abs() < SIZE_TOLERANCE;
    is_part_of(word, panel.name())
        || is_part_of(word, panel.controller().name())
        || inks(panel).contains(&word)
        || word == format!("{width}x{height}")
        || word == format!("{height}x{width}")
        || word.parse().is_ok_and(is_diagonal)
}
