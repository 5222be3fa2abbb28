use core::fmt;

use tinybmp::ParseError;

use super::MAX_SIDE;

/// Why a file cannot be shown as an [`Image`](crate::Image).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImageError {
    /// The file does not start as a BMP does.
    NotBmp,
    /// The file ends before the picture does.
    Truncated,
    /// The picture is more than 16,384 pixels wide or tall.
    TooLarge,
    /// The file uses a rare variant of this feature, such as its `"compression"`.
    Unsupported(&'static str),
    /// The file contradicts itself in this way.
    Malformed(&'static str),
}

impl ImageError {
    /// Not a `From`, which would make the version of `tinybmp` part of this crate's API.
    pub(super) fn from_tinybmp(error: ParseError) -> Self {
        match error {
            ParseError::InvalidFileSignature(_) => Self::NotBmp,
            ParseError::UnexpectedEndOfFile => Self::Truncated,
            ParseError::InvalidImageDimensions => Self::Malformed("it has no pixels"),
            ParseError::UnsupportedBpp(_) => Self::Unsupported("colour depth"),
            ParseError::UnsupportedCompressionMethod(_) => Self::Unsupported("compression"),
            ParseError::UnsupportedHeaderLength(_) => Self::Unsupported("header version"),
            ParseError::UnsupportedChannelMasks => Self::Unsupported("channel layout"),
        }
    }
}

impl fmt::Display for ImageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotBmp => f.write_str("the file is not a BMP"),
            Self::Truncated => f.write_str("the BMP is cut short"),
            Self::TooLarge => write!(f, "the BMP is more than {MAX_SIDE} pixels wide or tall"),
            Self::Unsupported(feature) => write!(f, "the BMP's {feature} is not supported"),
            Self::Malformed(cause) => write!(f, "the BMP is malformed: {cause}"),
        }
    }
}

impl core::error::Error for ImageError {}
