use core::{fmt, str::FromStr};

const MAX_DECIMALS: u8 = 4;

/// The currencies of ISO 4217, by their number of decimals.
const CODES: [(u8, &str); 4] = [
    (
        2,
        "AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BMD BND BOB BRL BSD BTN BWP BYN BZD \
         CAD CDF CHF CNY COP CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS \
         GIP GMD GTQ GYD HKD HNL HTG IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR \
         LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR \
         NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD \
         SSP STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD UYU UZS VED VES WST XCD \
         XCG YER ZAR ZMW ZWG",
    ),
    (
        0,
        "BIF CLP DJF GNF HUF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF",
    ),
    (3, "BHD IQD JOD KWD LYD OMR TND"),
    // Withdrawn in favour of XCG and EUR, but still found in catalogues.
    (2, "ANG BGN"),
];

/// The currencies that have decimals in ISO 4217, and none in shops.
const SELDOM_DIVIDED: &[u8] =
    b"AFN ALL AMD COP CRC GYD IDR IQD IRR KHR KPW KZT LAK LBP MGA MMK MNT PKR SOS SYP TWD TZS UZS YER";

/// A three-letter code, and the number of decimals that prices have.
///
/// ```
/// use shelfink_widgets::Currency;
///
/// assert_eq!(Currency::from_code("kwd").map(Currency::decimals), Some(3));
///
/// const WHOLE_RUPIAH: Currency = Currency::new("IDR", 0).unwrap();
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Currency {
    code: [u8; 3],
    decimals: u8,
}

macro_rules! currencies {
    ($($code:ident $decimals:literal $name:literal,)*) => {
        impl Currency {
            $(
                #[doc = concat!("The ", $name, ".")]
                pub const $code: Self = Self::new(stringify!($code), $decimals).unwrap();
            )*
        }
    };
}

currencies! {
    BRL 2 "Brazilian real",
    CAD 2 "Canadian dollar",
    CHF 2 "Swiss franc",
    CNY 2 "Chinese yuan",
    CZK 2 "Czech koruna",
    DKK 2 "Danish krone",
    EUR 2 "euro",
    GBP 2 "pound sterling",
    HUF 0 "Hungarian forint, with no decimals as in shops, though ISO 4217 gives it two",
    INR 2 "Indian rupee",
    JPY 0 "Japanese yen",
    KRW 0 "South Korean won",
    KWD 3 "Kuwaiti dinar",
    NOK 2 "Norwegian krone",
    PLN 2 "Polish złoty",
    RON 2 "Romanian leu",
    RUB 2 "Russian rouble",
    SEK 2 "Swedish krona",
    TRY 2 "Turkish lira",
    USD 2 "United States dollar",
}

impl Currency {
    /// A currency of your own. `None` unless `code` is three ASCII letters and `decimals` is at
    /// most 4.
    pub const fn new(code: &str, decimals: u8) -> Option<Self> {
        let &[a, b, c] = code.as_bytes() else {
            return None;
        };
        let letters = a.is_ascii_alphabetic() && b.is_ascii_alphabetic() && c.is_ascii_alphabetic();
        if !letters || decimals > MAX_DECIMALS {
            return None;
        }
        let mut code = [a, b, c];
        code.make_ascii_uppercase();
        Some(Self { code, decimals })
    }

    /// Looks up an ISO 4217 code, in any letter case.
    pub const fn from_code(code: &str) -> Option<Self> {
        let Some(wanted) = Self::new(code, 0) else {
            return None;
        };
        let mut lists = CODES.as_slice();
        while let [(decimals, codes), rest @ ..] = lists {
            if wanted.is_among(codes.as_bytes()) {
                return Some(Self {
                    decimals: *decimals,
                    ..wanted
                });
            }
            lists = rest;
        }
        None
    }

    /// The code, in capitals.
    pub const fn code(&self) -> &str {
        match str::from_utf8(&self.code) {
            Ok(code) => code,
            Err(_) => "",
        }
    }

    /// How many digits follow the decimal mark.
    pub const fn decimals(self) -> u8 {
        self.decimals
    }

    /// The decimals that shoppers expect, which for the rupiah and its like are none.
    pub(crate) fn usual_decimals(self) -> u8 {
        if self.is_among(SELDOM_DIVIDED) {
            0
        } else {
            self.decimals
        }
    }

    /// The same currency, counted in finer or coarser units.
    pub(crate) fn with_decimals(self, decimals: u8) -> Self {
        let decimals = decimals.min(MAX_DECIMALS);
        Self { decimals, ..self }
    }

    /// Looks in a list of codes with a space between each two.
    const fn is_among(self, mut codes: &[u8]) -> bool {
        while let [a, b, c, rest @ ..] = codes {
            if *a == self.code[0] && *b == self.code[1] && *c == self.code[2] {
                return true;
            }
            codes = if let [_, rest @ ..] = rest {
                rest
            } else {
                rest
            };
        }
        false
    }

    /// The code's letters, without the cost of checking UTF-8.
    pub(super) const fn letters(self) -> [u8; 3] {
        self.code
    }

    /// The sign, for the few currencies that it names beyond doubt in every country.
    pub(super) const fn world_sign(self) -> Option<&'static str> {
        match &self.code {
            b"EUR" => Some("€"),
            b"GBP" => Some("£"),
            b"INR" => Some("₹"),
            b"KRW" => Some("₩"),
            _ => None,
        }
    }
}

impl FromStr for Currency {
    type Err = UnknownCurrency;

    fn from_str(code: &str) -> Result<Self, Self::Err> {
        Self::from_code(code).ok_or(UnknownCurrency)
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code())
    }
}

impl fmt::Debug for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}({} decimals)", self.decimals)
    }
}

/// The text is not the code of a known currency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownCurrency;

impl fmt::Display for UnknownCurrency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("not an ISO 4217 currency code such as EUR or USD")
    }
}

impl core::error::Error for UnknownCurrency {}
