//! The built-in locales. Their number formats are those of Unicode CLDR 49.

use super::{Currency, Grouping, Locale, SignPosition, Wording};

const SPACE: char = '\u{a0}';
const NARROW_SPACE: char = '\u{202f}';

macro_rules! locales {
    ($(
        $name:ident $tag:literal $language:ident $currency:ident $sign:literal $position:ident
        $grouping:ident $group:tt $decimal:literal,
    )*) => {
        impl Locale {
            $(
                #[doc = concat!("`", $tag, "`, whose currency is ", stringify!($currency), ".")]
                pub const $name: Self = Self::EN
                    .with_tag($tag)
                    .with_wording(&Wording::$language)
                    .with_currency(Currency::$currency, $sign)
                    .with_sign_position(SignPosition::$position)
                    .with_grouping(Grouping::$grouping)
                    .with_marks($group, $decimal);
            )*

            /// Every built-in locale.
            pub const ALL: &[Self] = &[$(Self::$name,)* Self::EN];
        }
    };
}

locales! {
    CS_CZ "cs-CZ" CZECH      CZK "Kč"  AfterSpaced  Thousands SPACE        ',',
    DA_DK "da-DK" DANISH     DKK "kr." AfterSpaced  Thousands '.'          ',',
    DE_AT "de-AT" GERMAN     EUR "€"   BeforeSpaced Thousands '.'          ',',
    DE_CH "de-CH" GERMAN     CHF "CHF" BeforeSpaced Thousands '\''         '.',
    DE_DE "de-DE" GERMAN     EUR "€"   AfterSpaced  Thousands '.'          ',',
    EL_GR "el-GR" GREEK      EUR "€"   AfterSpaced  Thousands '.'          ',',
    EN_GB "en-GB" ENGLISH    GBP "£"   Before       Thousands ','          '.',
    EN_IE "en-IE" ENGLISH    EUR "€"   Before       Thousands ','          '.',
    EN_IN "en-IN" ENGLISH    INR "₹"   Before       Indian    ','          '.',
    EN_US "en-US" ENGLISH    USD "$"   Before       Thousands ','          '.',
    ES_ES "es-ES" SPANISH    EUR "€"   AfterSpaced  Thousands '.'          ',',
    FI_FI "fi-FI" FINNISH    EUR "€"   AfterSpaced  Thousands SPACE        ',',
    FR_CA "fr-CA" FRENCH     CAD "$"   AfterSpaced  Thousands SPACE        ',',
    FR_FR "fr-FR" FRENCH     EUR "€"   AfterSpaced  Thousands NARROW_SPACE ',',
    HU_HU "hu-HU" HUNGARIAN  HUF "Ft"  AfterSpaced  Thousands SPACE        ',',
    IT_IT "it-IT" ITALIAN    EUR "€"   AfterSpaced  Thousands '.'          ',',
    JA_JP "ja-JP" JAPANESE   JPY "￥"  Before       Thousands ','          '.',
    KO_KR "ko-KR" KOREAN     KRW "₩"   Before       Thousands ','          '.',
    NB_NO "nb-NO" NORWEGIAN  NOK "kr"  AfterSpaced  Thousands SPACE        ',',
    NL_NL "nl-NL" DUTCH      EUR "€"   BeforeSpaced Thousands '.'          ',',
    PL_PL "pl-PL" POLISH     PLN "zł"  AfterSpaced  Thousands SPACE        ',',
    PT_BR "pt-BR" PORTUGUESE BRL "R$"  BeforeSpaced Thousands '.'          ',',
    PT_PT "pt-PT" PORTUGUESE EUR "€"   AfterSpaced  Thousands SPACE        ',',
    RO_RO "ro-RO" ROMANIAN   RON "RON" AfterSpaced  Thousands '.'          ',',
    RU_RU "ru-RU" RUSSIAN    RUB "₽"   AfterSpaced  Thousands SPACE        ',',
    SV_SE "sv-SE" SWEDISH    SEK "kr"  AfterSpaced  Thousands SPACE        ',',
    TR_TR "tr-TR" TURKISH    TRY "₺"   Before       Thousands '.'          ',',
    ZH_CN "zh-CN" CHINESE    CNY "¥"   Before       Thousands ','          '.',
}
