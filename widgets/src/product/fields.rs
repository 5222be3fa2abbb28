/// A shop's own named values, such as a score, the number of facings or a date.
///
/// ```
/// use shelfink_widgets::{Fields, Money, Product};
///
/// let fields = Fields::new(&[("score", "B"), ("facings", "3")]);
/// let oats = Product::new("Oats", Money::eur(129)).with_fields(fields);
///
/// assert_eq!(oats.field("score"), Some("B"));
/// assert_eq!(fields, Fields::from_lines("score=B\nfacings=3"));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Fields<'a> {
    pairs: &'a [(&'a str, &'a str)],
    lines: &'a str,
}

impl<'a> Fields<'a> {
    /// Fields from pairs of a name and a value.
    pub const fn new(pairs: &'a [(&'a str, &'a str)]) -> Self {
        Self { pairs, lines: "" }
    }

    /// Fields from one `name=value` to a line, which suits text that is read in place from a
    /// message or from flash. A line with no `=` is a name with no value.
    pub const fn from_lines(lines: &'a str) -> Self {
        Self { pairs: &[], lines }
    }

    /// The first value of that name. Empty text counts as none.
    pub fn get(self, name: &str) -> Option<&'a str> {
        self.iter()
            .find_map(|(own, value)| (own == name).then_some(value))
    }

    /// Whether a field is there and does not say no: it is not a zero, a dash, `false`, `n/a`, or
    /// "no" in a common European language.
    pub fn is_set(self, name: &str) -> bool {
        const NO: &[u8] =
            "n no non nein nee nej nei ne nie nu nem ei não нет όχι false n/a".as_bytes();
        self.get(name).map(str::as_bytes).is_some_and(|value| {
            let is_nothing = value.iter().all(|byte| b"0.,- ".contains(byte));
            !is_nothing
                && !NO
                    .split(|&byte| byte == b' ')
                    .any(|no| no.eq_ignore_ascii_case(value))
        })
    }

    /// Each name and its value, without the empty ones.
    pub fn iter(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let mut rest = self.lines;
        let lines = core::iter::from_fn(move || {
            let (line, after) = (!rest.is_empty()).then(|| split_at_byte(rest, b'\n'))?;
            rest = after;
            Some(split_at_byte(line, b'='))
        });
        let all = self.pairs.iter().copied().chain(lines);
        all.filter(|(_, value)| !value.is_empty())
    }
}

fn split_at_byte(text: &str, mark: u8) -> (&str, &str) {
    let at = text.bytes().position(|byte| byte == mark);
    at.and_then(|at| text.get(..at).zip(text.get(at + 1..)))
        .unwrap_or((text, ""))
}

impl PartialEq for Fields<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for Fields<'_> {}

impl core::hash::Hash for Fields<'_> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.iter().for_each(|field| field.hash(state));
    }
}
