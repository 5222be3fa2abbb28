// Generated from Unicode CLDR 49 by widgets/locales/generate.py. Do not edit.
// The data is under the licence in widgets/locales/LICENSE-UNICODE.

use super::*;

locales! {
    CS_CZ "cs-CZ" CZECH      CZK AfterSpaced  Thousands SPACE        ',' METRIC    US       "Kč",
    DA_DK "da-DK" DANISH     DKK AfterSpaced  Thousands '.'          ',' METRIC    US       "kr.",
    DE_AT "de-AT" GERMAN     EUR BeforeSpaced Thousands '.'          ',' METRIC    US       "€",
    DE_CH "de-CH" GERMAN     CHF BeforeSpaced Thousands '\''         '.' METRIC    US       "CHF",
    DE_DE "de-DE" GERMAN     EUR AfterSpaced  Thousands '.'          ',' METRIC    US       "€",
    EL_GR "el-GR" GREEK      EUR AfterSpaced  Thousands '.'          ',' METRIC    US       "€",
    EN_GB "en-GB" ENGLISH    GBP Before       Thousands ','          '.' METRIC    IMPERIAL "£",
    EN_IE "en-IE" ENGLISH    EUR Before       Thousands ','          '.' METRIC    IMPERIAL "€",
    EN_IN "en-IN" ENGLISH    INR Before       Indian    ','          '.' METRIC    IMPERIAL "₹",
    EN_US "en-US" ENGLISH    USD Before       Thousands ','          '.' AS_PACKED US       "$",
    ES_ES "es-ES" SPANISH    EUR AfterSpaced  Thousands '.'          ',' METRIC    US       "€",
    FI_FI "fi-FI" FINNISH    EUR AfterSpaced  Thousands SPACE        ',' METRIC    US       "€",
    FR_CA "fr-CA" FRENCH     CAD AfterSpaced  Thousands SPACE        ',' METRIC    IMPERIAL "$",
    FR_FR "fr-FR" FRENCH     EUR AfterSpaced  Thousands NARROW_SPACE ',' METRIC    US       "€",
    HU_HU "hu-HU" HUNGARIAN  HUF AfterSpaced  Thousands SPACE        ',' METRIC    US       "Ft",
    IT_IT "it-IT" ITALIAN    EUR AfterSpaced  Thousands '.'          ',' METRIC    US       "€",
    JA_JP "ja-JP" JAPANESE   JPY Before       Thousands ','          '.' METRIC    US       "￥",
    KO_KR "ko-KR" KOREAN     KRW Before       Thousands ','          '.' METRIC    US       "₩",
    NB_NO "nb-NO" NORWEGIAN  NOK AfterSpaced  Thousands SPACE        ',' METRIC    US       "kr",
    NL_NL "nl-NL" DUTCH      EUR BeforeSpaced Thousands '.'          ',' METRIC    US       "€",
    PL_PL "pl-PL" POLISH     PLN AfterSpaced  Thousands SPACE        ',' METRIC    US       "zł",
    PT_BR "pt-BR" PORTUGUESE BRL BeforeSpaced Thousands '.'          ',' METRIC    US       "R$",
    PT_PT "pt-PT" PORTUGUESE EUR AfterSpaced  Thousands SPACE        ',' METRIC    US       "€",
    RO_RO "ro-RO" ROMANIAN   RON AfterSpaced  Thousands '.'          ',' METRIC    US       "RON",
    RU_RU "ru-RU" RUSSIAN    RUB AfterSpaced  Thousands SPACE        ',' METRIC    US       "₽",
    SV_SE "sv-SE" SWEDISH    SEK AfterSpaced  Thousands SPACE        ',' METRIC    US       "kr",
    TR_TR "tr-TR" TURKISH    TRY Before       Thousands '.'          ',' METRIC    US       "₺",
    ZH_CN "zh-CN" CHINESE    CNY Before       Thousands ','          '.' METRIC    US       "¥",
}
