//! What shops call the panels, and the panels that are left out.
//!
//! The facts are from GxEPD2, epdsi, bb_epaper, Meshtastic and the makers' own drivers. Where a
//! source says only "first" and "later", the version numbers are our reading.

use Basis::*;

/// A product, how its glass is known, and the panels that it has been sold with.
pub struct Product(pub &'static str, pub Basis, pub &'static [&'static str]);

pub enum Basis {
    /// A source names the glass.
    Named,
    /// A source drives the product as it does that panel.
    Driven,
    /// Only the geometry and the controller match.
    Alike,
}

#[rustfmt::skip]
pub const PRODUCTS: &[Product] = &[
    Product(r#"Adafruit 2.13" mono (6383)"#, Driven, &["GDEM0213B74", "GDEY0213B74"]),
    Product(r#"Adafruit 2.13" quad-colour (6366, 6373)"#, Named, &["ZJY122250-0213AJH-E5"]),
    Product(r#"Adafruit 3.52" quad-colour"#, Driven, &["Adafruit_3in52"]),
    Product(r#"Adafruit 3.7" mono (6395)"#, Driven, &["GDEY037T03"]),
    Product(r#"Elecrow CrowPanel 2.9""#, Driven, &["GDEY029T94"]),
    Product(r#"Elecrow CrowPanel 3.7""#, Driven, &["GDEY037T03"]),
    Product(r#"Elecrow CrowPanel 4.2""#, Driven, &["GYE042A87"]),
    Product(r#"Elecrow CrowPanel 5.79""#, Driven, &["GDEY0579T93"]),
    Product("Elecrow ThinkNode M1, M5", Driven, &["GDEH0154D67"]),
    Product("Good Display GDEM1085F51", Driven, &["WS_10in85g"]),
    Product("Good Display GDEY037F51", Driven, &["GDEM037F51"]),
    Product(r#"Heltec 1.54""#, Named, &["DEPG0150BN", "DEPG0154BNS800"]),
    Product(r#"Heltec 2.13" red"#, Named, &["DEPG0213RWS800", "QYEG0213RWS800"]),
    Product(r#"Heltec 2.9""#, Named, &["DEPG0290BNS800", "DEPG0290BNS75A", "GDE029A1"]),
    Product("Heltec Vision Master E213", Named, &["LCMEN213EFC1", "E0213A367"]),
    Product("Heltec Vision Master E290", Named, &["DEPG0290BNS800"]),
    Product("Heltec Wireless Paper V1.0", Driven, &["DEPG0213BN"]),
    Product("Heltec Wireless Paper, later", Named, &["LCMEN213EFC1", "E0213A367"]),
    Product("LilyGo Mini E-Paper S3", Driven, &["GDEW0102T4"]),
    Product("LilyGo T-Deck Pro", Named, &["GDEQ031T10"]),
    Product("LilyGo T-Echo, T-Echo Plus", Driven, &["GDEH0154D67", "GDEY0154D67"]),
    Product("LilyGo T3-S3", Driven, &["DEPG0213BN"]),
    Product(r#"LilyGo T5 1.5""#, Named, &["DEPG0150BN"]),
    Product(r#"LilyGo T5 2.13" (V2.3.1, V2.4.1)"#, Named, &["DEPG0213BN"]),
    Product(r#"LilyGo T5 2.66""#, Named, &["DEPG0266BN"]),
    Product(r#"LilyGo T5 2.9""#, Named, &["DEPG0290BS"]),
    Product(r#"LOLIN 2.13" tri-colour shield"#, Driven, &["GDEY0213Z98"]),
    Product("Pimoroni Inky pHAT, newer mono", Named, &["GDEY0213B74"]),
    Product("Pimoroni Inky pHAT, red and yellow", Driven, &["Inky_pHAT_RY"]),
    Product("Pimoroni Inky wHAT, red and yellow", Driven, &["Inky_wHAT_RY"]),
    Product(r#"Seeed 2.13" four-colour (5779)"#, Named, &["GDEY0213F52"]),
    Product(r#"Seeed 4.26" (6398)"#, Driven, &["GDEQ0426T82"]),
    Product("Seeed Wio Tracker L1", Driven, &["GDEM0213B74"]),
    Product(r#"Seeed XIAO 7.5""#, Named, &["GDEY075T7"]),
    Product("TRMNL (original)", Driven, &["GDEY075T7"]),
    Product(r#"Waveshare 1.02""#, Named, &["GDEW0102T4"]),
    Product(r#"Waveshare 1.54" V1"#, Named, &["GDEP015OC1"]),
    Product(r#"Waveshare 1.54" V2"#, Named, &["GDEH0154D67"]),
    Product(r#"Waveshare 1.54" B V1"#, Named, &["GDEW0154Z04"]),
    Product(r#"Waveshare 1.54" B V2"#, Named, &["GDEH0154Z90"]),
    Product(r#"Waveshare 1.54" G"#, Named, &["GDEM0154F51H"]),
    Product(r#"Waveshare 1.64" G"#, Driven, &["WS_1in64g"]),
    Product(r#"Waveshare 2.13" V1, V2"#, Named, &["GDE0213B1", "GDEH0213B72", "GDEH0213B73"]),
    Product(r#"Waveshare 2.13" V4"#, Alike, &["GDEY0213B74"]),
    Product(r#"Waveshare 2.13" B V1"#, Named, &["GDEW0213Z16"]),
    Product(r#"Waveshare 2.13" B V3"#, Driven, &["GDEH0213Z19"]),
    Product(r#"Waveshare 2.13" B V4"#, Alike, &["GDEY0213Z98"]),
    Product(r#"Waveshare 2.13" flexible"#, Named, &["GDEW0213I5F"]),
    Product(r#"Waveshare 2.13" G V1"#, Driven, &["GDEY0213F51"]),
    Product(r#"Waveshare 2.13" G V2"#, Driven, &["WS_2in13g_V2"]),
    Product(r#"Waveshare 2.15" G"#, Driven, &["WS_2in15g"]),
    Product(r#"Waveshare 2.36" G"#, Driven, &["WS_2in36g"]),
    Product(r#"Waveshare 2.6""#, Named, &["GDEW026T0"]),
    Product(r#"Waveshare 2.66""#, Named, &["GDEY0266T90"]),
    Product(r#"Waveshare 2.66" B"#, Named, &["GDEY0266Z90"]),
    Product(r#"Waveshare 2.66" G"#, Driven, &["GDEY0266F51H"]),
    Product(r#"Waveshare 2.7" V1"#, Named, &["GDEW027W3"]),
    Product(r#"Waveshare 2.7" V2"#, Alike, &["GDEY027T91"]),
    Product(r#"Waveshare 2.7" B V1"#, Named, &["GDEW027C44"]),
    Product(r#"Waveshare 2.9" V1"#, Named, &["GDEH029A1", "GDEW029T5"]),
    Product(r#"Waveshare 2.9" V2"#, Named, &["GDEM029T94_V2"]),
    Product(r#"Waveshare 2.9" B V1"#, Named, &["GDEW029Z10"]),
    Product(r#"Waveshare 2.9" B V3"#, Alike, &["GDEH029Z13"]),
    Product(r#"Waveshare 2.9" G"#, Driven, &["WS_2in9g"]),
    Product(r#"Waveshare 3" (3.0") G"#, Driven, &["WS_3in0g"]),
    Product(r#"Waveshare 3.5" G"#, Driven, &["GDEM035F51"]),
    Product(r#"Waveshare 3.7""#, Named, &["ED037TC1", "GDEW0371W7"]),
    Product(r#"Waveshare 3.7" G"#, Named, &["GDEM037F51"]),
    Product(r#"Waveshare 3.97" ESP32 board"#, Alike, &["GDEM0397T81"]),
    Product(r#"Waveshare 3.97" G"#, Driven, &["GDEM0397F81"]),
    Product(r#"Waveshare 4.2" V1"#, Named, &["GDEW042T2"]),
    Product(r#"Waveshare 4.2" V2"#, Alike, &["GDEY042T81"]),
    Product(r#"Waveshare 4.2" B V1"#, Named, &["GDEW042Z15"]),
    Product(r#"Waveshare 4.2" B V2, UltraChip batches"#, Named, &["GDEQ042Z21"]),
    Product(r#"Waveshare 4.2" B V2, Solomon batches"#, Alike, &["GDEY042Z98"]),
    Product(r#"Waveshare 4.2" G"#, Driven, &["GDEM042F52"]),
    Product(r#"Waveshare 4.37" G"#, Driven, &["WS_4in37g"]),
    Product(r#"Waveshare 5.79" G"#, Driven, &["WS_5in79g"]),
    Product(r#"Waveshare 5.83" (600x448)"#, Named, &["GDEW0583T7"]),
    Product(r#"Waveshare 5.83" B (600x448)"#, Named, &["GDEW0583Z21"]),
    Product(r#"Waveshare 5.83" G"#, Driven, &["WS_5in83g"]),
    Product(r#"Waveshare 7.3" G"#, Driven, &["WS_7in3g"]),
    Product(r#"Waveshare 7.5" V1 (640x384)"#, Named, &["GDEW075T8"]),
    Product(r#"Waveshare 7.5" V2 (800x480)"#, Named, &["GDEW075T7", "GDEY075T7"]),
    Product(r#"Waveshare 7.5" B (640x384)"#, Named, &["GDEW075Z09"]),
    Product(r#"Waveshare 7.5" B V2 (800x480)"#, Named, &["GDEW075Z08", "GDEY075Z08"]),
    Product(r#"Waveshare 7.5" B (880x528)"#, Named, &["GDEH075Z90"]),
    Product(r#"Waveshare 7.5" H"#, Driven, &["GDEM075F52"]),
    Product(r#"Waveshare 10.2" G"#, Driven, &["WS_10in2g"]),
    Product(r#"Waveshare 10.85""#, Driven, &["GDEM1085T51"]),
    Product(r#"Waveshare 10.85" G"#, Driven, &["WS_10in85g"]),
    Product(r#"Waveshare 12.48""#, Named, &["GDEW1248T3"]),
    Product(r#"Waveshare 12.48" B"#, Named, &["GDEY1248Z51"]),
    Product(r#"WeAct 1.54""#, Driven, &["GDEH0154D67"]),
    Product(r#"WeAct 2.13""#, Driven, &["DEPG0213BN"]),
    Product(r#"WeAct 2.13" red"#, Driven, &["GDEY0213Z98"]),
    Product(r#"WeAct 2.9""#, Driven, &["DEPG0290BS"]),
    Product(r#"WeAct 2.9" red"#, Driven, &["GDEM029C90"]),
    Product(r#"WeAct 4.2""#, Driven, &["GDEY042T81"]),
];

/// Each reason, and the panels that are left out for it.
#[rustfmt::skip]
pub const LEFT_OUT: &[(&str, &[&str])] = &[
    ("it is driven by four chips",
     &["GDEW1248T3", "GDEY1248Z51"]),
    ("its two chips share one select, and a column of bytes",
     &["GDEY0579T93", "GDEY0579Z93"]),
    ("its SSD1608 has one image memory, and a waveform format of its own",
     &["GDEP015OC1", "GDE0213B1", "GDEH029A1", "GDE029A1"]),
    ("it needs a waveform format or refresh sequence that no other panel uses",
     &["ED037TC1", "SE0420NQ04"]),
    ("its UC8159 takes four bits for a pixel",
     &["GDEW0583T7", "GDEW0583Z21", "GDEW075T8", "GDEW075Z09"]),
    ("its controller has another command set",
     &["GDEW0154M09", "GDEW0154Z04", "GDEW027W3", "GDEW027C44", "GDEH0576T81", "GDEM1085T51"]),
    ("no sequence for its controller is known",
     &["EL028R8B4C"]),
    ("its sequence has not been checked; a similar panel may serve",
     &["DEPG0154BNS800", "DEPG0213RWS800", "QYEG0213RWS800", "DEPG0290BNS800", "DEPG0290BNS75A", "LCMEN213EFC1", "E0213A367"]),
];

pub fn why_left_out(name: &str) -> Option<&'static str> {
    let entry = LEFT_OUT.iter().find(|(_, names)| names.contains(&name));
    entry.map(|&(why, _)| why)
}
