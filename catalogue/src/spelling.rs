//! Compares what people type with what we know.

use unicode_normalization::UnicodeNormalization;

/// A name without letter case, spaces, underscores and hyphens.
pub fn key(name: &str) -> String {
    let counts = |&c: &char| !c.is_whitespace() && !matches!(c, '_' | '-');
    name.chars()
        .filter(counts)
        .flat_map(char::to_lowercase)
        .collect()
}

/// A name without accents or punctuation either, since exports drop those freely.
pub fn loose_key(name: &str) -> String {
    let counts = |&c: &char| c.is_alphanumeric() || c == '%';
    if name.is_ascii() {
        return name
            .chars()
            .filter(counts)
            .map(|c| c.to_ascii_lowercase())
            .collect();
    }
    // Capitals do not tell these letters apart.
    let plain = |c| match c {
        'ı' => 'i',
        'ς' => 'σ',
        _ => c,
    };
    let letters = name.nfkd().flat_map(char::to_lowercase).map(plain);
    letters.filter(counts).collect()
}

/// The place of `text` in a list such as `price|price *`, where `*` stands for more text.
pub fn place_in(list: &str, text: &str) -> Option<usize> {
    let text = loose_key(text);
    list.split_terminator('|').position(|entry| {
        let rest = text.strip_prefix(&loose_key(entry));
        rest.is_some_and(|rest| rest.is_empty() != entry.ends_with('*'))
    })
}

/// The text with ASCII in place of full-width forms, and of the digits of other scripts.
pub fn narrowed(text: &str) -> String {
    const ZEROS: [char; 5] = ['٠', '۰', '०', '০', '๐'];
    let narrow = |c| match c {
        '\0'..='\x7f' => c,
        '！'..='～' => char::from(b'!' + (c as u32 - '！' as u32) as u8),
        '٫' => '.',
        '٬' => ',',
        _ => (ZEROS.iter())
            .find_map(|&zero| char::from_digit((c as u32).checked_sub(zero as u32)?, 10))
            .unwrap_or(c),
    };
    text.chars().map(narrow).collect()
}

/// The one of `names` most like `wanted`, if any is much like it.
pub fn nearest<'a>(wanted: &str, names: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const ALIKE: f64 = 0.7;
    const MAX_NAME: usize = 200;
    let wanted = key(wanted);
    let names = names.into_iter().filter(|name| name.len() <= MAX_NAME);
    names
        .map(|name| match key(name) {
            name_key if name_key.contains(&wanted) => (name, 1.0),
            name_key => (name, strsim::jaro(&wanted, &name_key)),
        })
        .filter(|&(_, likeness)| likeness > ALIKE)
        .min_by(|a, b| b.1.total_cmp(&a.1))
        .map(|(name, _)| name)
}
