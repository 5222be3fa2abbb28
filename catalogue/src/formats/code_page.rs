//! Tells the encoding of text that does not name one.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use shelfink_widgets::Locale;

/// The code pages in which Windows saves text, and the languages of each besides Western ones.
const CODE_PAGES: [(&str, &str); 12] = [
    ("windows-1250", "bs cs hr hu pl ro sk sl sq sr-Latn"),
    ("windows-1251", "be bg kk mk mn ru sr uk"),
    ("windows-1253", "el"),
    ("windows-1254", "az tr uz"),
    ("windows-1255", "he"),
    ("windows-1256", "ar fa ur"),
    ("windows-1257", "et lt lv"),
    ("windows-1258", "vi"),
    ("windows-874", "th"),
    ("shift_jis", "ja"),
    ("euc-kr", "ko"),
    ("big5", "zh-TW zh-HK zh-Hant"),
];

/// With fewer bytes beyond ASCII than this, the detector counts only where the locale agrees.
const ENOUGH_BYTES: usize = 16;
const SAMPLE_BYTES: usize = 64 << 10;

fn of_locale(locale: Locale) -> &'static Encoding {
    let tag = format!("{}-", locale.tag());
    let speaks = |languages: &str| {
        languages
            .split(' ')
            .any(|own| tag.starts_with(&format!("{own}-")))
    };
    let found = CODE_PAGES.iter().find(|(_, languages)| speaks(languages));
    let label = found
        .map(|&(label, _)| label)
        .or(speaks("zh").then_some("gbk"));
    label
        .and_then(|label| Encoding::for_label(label.as_bytes()))
        .unwrap_or(WINDOWS_1252)
}

/// The encoding of some bytes that are not all ASCII. UTF-8 unless another is sure.
pub fn detect(bytes: &[u8], is_all: bool, locale: Option<Locale>) -> &'static Encoding {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    let is_cut = |error: std::str::Utf8Error| error.error_len().is_none() && !is_all;
    if valid >= invalid || str::from_utf8(bytes).is_err_and(is_cut) {
        return UTF_8;
    }

    // The detector is slow, and learns nothing from lines of ASCII.
    let lines = bytes
        .split_inclusive(|byte| b"\r\n".contains(byte))
        .filter(|line| !line.is_ascii());
    let sample: Vec<_> = lines.flatten().copied().take(SAMPLE_BYTES).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    // It takes a country's domain as a hint.
    let region = locale.and_then(|locale| locale.tag().rsplit_once('-'));
    let region = region.map(|(_, region)| region.to_ascii_lowercase());
    let region = region.filter(|region| region.bytes().all(|byte| byte.is_ascii_lowercase()));
    let guess = detector.guess(region.as_deref().map(str::as_bytes), Utf8Detection::Deny);

    let local = of_locale(locale.unwrap_or_default());
    let evidence = sample.iter().filter(|byte| !byte.is_ascii()).count();
    if guess == local || evidence >= ENOUGH_BYTES {
        guess
    } else if locale.is_some() {
        local
    } else {
        UTF_8
    }
}
