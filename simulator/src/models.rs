//! The built-in models. Times are in milliseconds, as other drivers measured them on real panels.

use std::time::Duration;

use super::controller::Controller::{self, *};
use super::model::Model;
use super::quirk::Quirk::*;

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

const fn mono(name: &'static str, chip: Controller, width: u32, height: u32, full: u64) -> Model {
    Model::unchecked(name, chip, width, height).with_full_refresh(ms(full))
}

const fn red(name: &'static str, chip: Controller, width: u32, height: u32, full: u64) -> Model {
    mono(name, chip, width, height, full).with_red()
}

const fn uploading(name: &'static str, chip: Controller, width: u32, height: u32) -> Model {
    Model::unchecked(name, chip, width, height).with(EmptyOtp)
}

/// Its booster takes the longest that was measured on any four-colour panel.
const fn four(name: &'static str, width: u32, height: u32, full: u64) -> Model {
    let chip = if width > FourColor.capacity().width {
        FourColorPair
    } else {
        FourColor
    };
    mono(name, chip, width, height, full).power(570, 140)
}

/// Stands in where only a quick full refresh was timed.
const UNTIMED: u64 = 4_000;
/// What four-colour panels take, where nobody has timed one.
const USUAL: u64 = 21_400;
const USUAL_QUICK: u64 = 12_000;

const JD79661: [u8; 3] = [0x03, 0x02, 0x01];
const JD79667: [u8; 3] = [0x05, 0x02, 0x01];
const JD79676: [u8; 3] = [0x09, 0x02, 0x01];

impl Model {
    /// Every built-in model.
    pub const ALL: &[Self] = ALL;

    /// The built-in model of that name, in any letter case, and with `-` and `_` alike.
    pub fn named(name: &str) -> Option<Self> {
        let fold = |byte: u8| {
            if byte == b'_' {
                b'-'
            } else {
                byte.to_ascii_uppercase()
            }
        };
        let is_it = |model: &&Self| model.name().bytes().map(fold).eq(name.bytes().map(fold));
        ALL.iter().find(is_it).copied()
    }

    const fn fast(self, milliseconds: u64) -> Self {
        self.with_fast_refresh(ms(milliseconds))
    }

    const fn power(self, on: u64, off: u64) -> Self {
        self.with_power_times(ms(on), ms(off))
    }

    const fn chip(mut self, revision: [u8; 3]) -> Self {
        self.revision = revision;
        self
    }

    const fn narrow(self) -> Self {
        self.with_narrow_sources()
    }

    const fn quick(self, temperature: u8, milliseconds: u64) -> Self {
        self.with_quick_refresh(temperature.cast_signed(), ms(milliseconds))
    }
}

#[rustfmt::skip]
const ALL: &[Model] = &[
    red("GDEH0213Z19", Uc8151, 104, 212, 16_790),
    red("GDEH042Z96", Ssd1619, 400, 300, 15_000),
    mono("GDEW0102T4", Uc8175, 80, 128, 3_510).power(210, 202),
    mono("GDEW0371W7", Uc8171, 240, 416, 2_950).power(126, 40),
    mono("GDEM1085T41", Uc8179Pair, 1360, 480, UNTIMED).fast(400).quick(0x5A, 1_200),
    // The same panel, if its datasheet's overview is right about red. The time is a guess: that
    // of the slowest three-colour UC8179 panel known.
    red("GDEM1085T41-RED", Uc8179Pair, 1360, 480, 28_700),
    red("GDEH0154Z90", Ssd1681, 200, 200, 13_600),
    red("GDEY0213Z98", Ssd1680, 122, 250, 14_600).narrow(),
    red("GDEY0266Z90", Ssd1680, 152, 296, 16_900).narrow(),
    red("GDEM029C90", Ssd1680, 128, 296, 26_100).narrow(),
    red("GDEY042Z98", Ssd1683, 400, 300, 23_000).fast(1_460).quick(0x5A, 10_800),
    red("GDEH029Z13", Uc8151, 128, 296, 17_800),
    red("GDEW0213Z16", Uc8151, 104, 212, 14_900).with(WindowRefresh),
    red("GDEQ042Z21", Uc8276, 400, 300, 15_200).with(WindowRefresh).with(StoredResolution),
    red("GDEY075Z08", Uc8179, 800, 480, 26_300).quick(0x5A, 16_800).with(WindowRefresh),
    mono("GDEY0213B74", Ssd1680, 122, 250, UNTIMED).narrow().fast(460).quick(0x64, 1_600),
    mono("GDEY029T94", Ssd1680, 128, 296, UNTIMED).narrow().fast(360).quick(0x64, 1_700),
    mono("GDEY042T81", Ssd1683, 400, 300, UNTIMED).fast(360).quick(0x6E, 1_100),
    mono("GDEY075T7", Uc8179, 800, 480, UNTIMED).fast(440).quick(0x5A, 1_200),

    mono("DEPG0150BN", Ssd1681, 200, 200, 3_800).with(EmptyMode2),
    mono("GDEH0154D67", Ssd1681, 200, 200, 2_500).fast(460),
    mono("GDEY0154D67", Ssd1681, 200, 200, UNTIMED).fast(460).quick(0x64, 1_900),
    mono("DEPG0213BN", Ssd1680, 122, 250, 4_000).narrow().with(EmptyMode2),
    mono("GDEM0213B74", Ssd1680, 122, 250, 3_500).narrow().fast(460),
    mono("DEPG0266BN", Ssd1680, 152, 296, 3_900).narrow().with(EmptyMode2),
    mono("GDEY0266T90", Ssd1680, 152, 296, 4_100).narrow().fast(460).quick(0x64, 1_600),
    mono("GDEY027T91", Ssd1680, 176, 264, UNTIMED).fast(460).quick(0x64, 1_600),
    mono("DEPG0290BS", Ssd1680, 128, 296, 3_800).narrow(),
    mono("GDEM029T94", Ssd1680, 128, 296, 3_200).narrow().fast(460),
    mono("GDEM029T94_V2", Ssd1680, 128, 296, 4_000).narrow(),
    mono("GDEY029T71H", Ssd1685, 168, 384, UNTIMED).with_first_source(8).fast(350).quick(0x6E, 1_700),
    mono("GYE042A87", Ssd1683, 400, 300, UNTIMED).fast(360).quick(0x64, 1_100),
    mono("GDEM0397T81", Ssd1677, 800, 480, 4_300).with(ReversedGates).fast(410).quick(0x6A, 1_800),
    mono("GDEQ0426T82", Ssd1677, 800, 480, UNTIMED).with(ReversedGates).fast(500).quick(0x5A, 1_600),
    red("GDEH075Z90", Ssd1677, 880, 528, 22_800),
    mono("GDEM102T91", Ssd1677, 960, 640, 5_300).fast(760),
    mono("GDEH116T91", Ssd1677, 960, 640, 6_200),
    red("GDEY116Z91", Ssd1677, 960, 640, 22_800),
    mono("GDEM133T91", Ssd1677, 960, 680, 4_100).fast(530),
    red("GDEM133Z91", Ssd1677, 960, 680, 20_500),

    mono("GDEW0154M10", Uc8151, 152, 152, 3_700),
    mono("GDEW0213M21", Uc8151, 104, 212, 3_300),
    mono("GDEW0213T5D", Uc8151, 104, 212, 4_600),
    mono("GDEW026M01", Uc8151, 152, 296, 3_300),
    mono("GDEW029I6FD", Uc8151, 128, 296, 3_500),
    mono("GDEW029M06", Uc8151, 128, 296, 3_500),
    mono("GDEW029T5D", Uc8151, 128, 296, 3_300),
    red("GDEW029Z10", Uc8151, 128, 296, 14_800).with(WindowRefresh),
    mono("GDEQ031T10", Uc8253, 240, 320, 3_100).with(WindowRefresh).with(StoredResolution).fast(650).with_fast_temperature(0x79).quick(0x5A, 1_000),
    mono("GDEY037T03", Uc8253, 240, 416, 2_950).with(WindowRefresh).with(StoredResolution).fast(340).quick(0x5A, 1_000),
    mono("GDEW042M01", Uc8176, 400, 300, 4_700),
    red("GDEW042Z15", Uc8176, 400, 300, 15_800),
    mono("GDEQ0583T31", Uc8179, 648, 480, UNTIMED).with(StoredResolution).fast(490).quick(0x5A, 1_200),
    red("GDEQ0583Z31", Uc8179, 648, 480, 28_700).with(StoredResolution),
    mono("GDEW0583T8", Uc8179, 648, 480, 4_100),
    red("GDEW0583Z83", Uc8179, 648, 480, 22_100).with(WindowRefresh),
    mono("GDEW075T7", Uc8179, 800, 480, 4_100),
    red("GDEW075Z08", Uc8179, 800, 480, 17_100).with(WindowRefresh),

    uploading("GDEH0213B72", Ssd1675A, 122, 250),
    uploading("GDEH0213B73", Ssd1675B, 122, 250),
    uploading("GDEW0154T8", Uc8151, 152, 152),
    uploading("GDEW0213I5F", Uc8151, 104, 212),
    uploading("GDEW026T0", Uc8151, 152, 296),
    uploading("GDEW029T5", Uc8151, 128, 296),
    uploading("GDEW042T2", Uc8176, 400, 300),

    // Each takes the time of its red twin.
    red("GDEM029C90-YELLOW", Ssd1680, 128, 296, 26_100).with_yellow().narrow(),
    red("GDEW0213C38", Uc8151, 104, 212, 14_900).with_yellow().with(WindowRefresh),
    red("GDEW029C32", Uc8151, 128, 296, 14_800).with_yellow().with(WindowRefresh),
    red("GDEW042C37", Uc8176, 400, 300, 15_800).with_yellow(),

    four("GDEY0213F51", 122, 250, USUAL).chip(JD79661),
    four("GDEY0213F52", 122, 250, 15_900).chip(JD79676).quick(0x5A, 10_900).with(StoredResolution),
    four("GDEY0266F51", 152, 296, USUAL),
    four("GDEY0266F51H", 184, 360, 26_000).chip(JD79667),
    four("GDEY0266F52H", 184, 360, USUAL).quick(0x68, USUAL_QUICK),
    four("GDEY029F51", 128, 296, USUAL),
    four("GDEY029F51H", 168, 384, USUAL).chip(JD79667),
    four("GDEY029F52", 128, 296, 16_000).chip(JD79661).quick(0x5A, 11_000),
    four("GDEM0097F51", 88, 184, USUAL).chip(JD79661).quick(0x5D, USUAL_QUICK),
    four("GDEM0154F51H", 200, 200, USUAL).quick(0x5D, USUAL_QUICK),
    four("GDEM0154F61H", 200, 200, 20_600).with(StoredResolution),
    four("GDEM035F51", 184, 384, USUAL).chip(JD79667).quick(0x5C, USUAL_QUICK),
    four("GDEM037F51", 240, 416, 20_000).quick(0x5B, USUAL_QUICK),
    four("GDEM0397F81", 800, 480, 21_900).quick(0x5C, USUAL_QUICK).with(HiddenGates).with(ReversedSources),
    four("GDEY0420F51", 400, 300, 27_700),
    four("GDEM042F52", 400, 300, USUAL).quick(0x5A, USUAL_QUICK),
    four("GDEY0579F51", 792, 272, 20_100).with(Folded),
    four("GDEY0579F52", 792, 272, USUAL).quick(0x3C, USUAL_QUICK).with(Folded),
    four("GDEM075F52", 800, 480, 20_900).quick(0x5A, USUAL_QUICK),
    four("GDEM102F51", 960, 640, USUAL),
    four("GDEM1085F51", 1360, 480, USUAL).quick(0x5C, USUAL_QUICK),
    four("GDEY116F51", 960, 640, 19_300).quick(0x3C, 16_000),
    four("ZJY122250-0213AJH-E5", 122, 250, 20_400).chip(JD79661),
    four("Adafruit_3in52", 180, 384, USUAL).chip(JD79667),
    four("Inky_pHAT_RY", 122, 250, USUAL).chip(JD79661),
    four("Inky_wHAT_RY", 400, 300, USUAL),
    four("WS_1in54g", 200, 200, USUAL).quick(0x5D, USUAL_QUICK),
    four("WS_1in64g", 168, 168, USUAL).with(FirstGeneration).with(ShortResolution),
    four("WS_2in13g", 122, 250, USUAL),
    four("WS_2in13g_V2", 122, 250, USUAL).quick(0x5A, USUAL_QUICK),
    four("WS_2in15g", 160, 296, USUAL).chip(JD79661),
    four("WS_2in36g", 168, 296, USUAL).with(FirstGeneration).with(ShortResolution),
    four("WS_2in66g", 184, 360, 26_000),
    four("WS_2in9g", 128, 296, USUAL).quick(0x5A, USUAL_QUICK),
    four("WS_3in0g", 168, 400, 12_400).with(FirstGeneration).with(ResetEachRefresh),
    four("WS_3in5g", 184, 384, USUAL).quick(0x5C, USUAL_QUICK),
    four("WS_3in7g", 240, 416, 20_000).quick(0x5B, USUAL_QUICK),
    four("WS_3in97g", 800, 480, 21_900).quick(0x5C, USUAL_QUICK).with(HiddenGates).with(ReversedSources),
    four("WS_4in2g", 400, 300, USUAL),
    four("WS_4in37g", 512, 368, 12_700).with(FirstGeneration),
    four("WS_5in79g", 792, 272, 20_100).with(Folded).with(UpsideDown),
    four("WS_5in83g", 648, 480, USUAL).quick(0x68, USUAL_QUICK).with_first_source(16),
    four("WS_7in3g", 800, 480, USUAL).with(FirstGeneration),
    four("WS_7in5h", 800, 480, 20_900),
    four("WS_10in2g", 960, 640, USUAL),
    four("WS_10in85g", 1360, 480, USUAL).quick(0x5C, USUAL_QUICK),
];
