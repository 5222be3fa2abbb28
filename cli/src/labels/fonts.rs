//! `--fonts`, and the hint that names the choice with a missing character.

use clap::ValueEnum;
use shelfink_fonts::{Font, all, arabic, cjk, european, hebrew, latin, thai};
use shelfink_widgets::TypeScale;

/// In the order in which they are suggested.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Fonts {
    /// Western European languages
    Latin,
    /// All Latin scripts, Greek and Cyrillic, with arrows, stars and ticks
    European,
    /// Latin and Hebrew
    Hebrew,
    /// Latin, Arabic, Persian and Urdu
    Arabic,
    /// Latin and Thai
    Thai,
    /// European, and Chinese, Japanese and Korean
    Cjk,
    /// Every bundled script
    All,
}

impl Fonts {
    /// The scale, and one font of it to ask about characters.
    fn parts(self) -> (&'static TypeScale, &'static Font) {
        match self {
            Self::Latin => (&TypeScale::LATIN, &latin::BOLD_14),
            Self::European => (&TypeScale::EUROPEAN, &european::BOLD_14),
            Self::Hebrew => (&TypeScale::HEBREW, &hebrew::BOLD_14),
            Self::Arabic => (&TypeScale::ARABIC, &arabic::BOLD_14),
            Self::Thai => (&TypeScale::THAI, &thai::BOLD_14),
            Self::Cjk => (&TypeScale::CJK, &cjk::BOLD_14),
            Self::All => (&TypeScale::ALL, &all::BOLD_14),
        }
    }

    pub fn scale(self) -> &'static TypeScale {
        self.parts().0
    }

    fn has(self, character: char) -> bool {
        // After a letter, for the sake of accents and marks.
        self.parts().1.covers(&format!("0{character}"))
    }

    /// Names the first choice that has all of the `missing` characters that any has.
    pub fn hint(self, missing: impl Iterator<Item = char>) -> Option<String> {
        let is_elsewhere = |&character: &char| Self::All.has(character) && !self.has(character);
        let wanted: Vec<char> = missing.filter(is_elsewhere).collect();
        let first = u32::from(*wanted.first()?);
        let has_all = |fonts: &&Self| wanted.iter().all(|&character| fonts.has(character));
        let better = Self::value_variants().iter().find(has_all)?;
        let name = better.to_possible_value()?;
        let others = match wanted.len() - 1 {
            0 => String::new(),
            count => format!(" and {count} more"),
        };
        let all = match better {
            Self::All => "",
            _ => "; so has --fonts all",
        };
        Some(format!(
            "hint: --fonts {} has the missing U+{first:04X}{others}{all}",
            name.get_name()
        ))
    }
}
