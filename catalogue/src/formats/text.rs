//! Decodes a stream of bytes, a piece at a time.

use std::io::Read;

use encoding_rs::{Decoder, UTF_8, UTF_16BE, UTF_16LE};

use shelfink_widgets::Locale;

use super::code_page;
use crate::{CatalogueError, Encoding, Options, Warning, limits};

const PIECE_BYTES: u64 = 1 << 20;

pub struct Text<'i> {
    input: &'i mut dyn Read,
    decoder: Decoder,
    /// Nothing names the encoding, and all so far is ASCII.
    is_open: bool,
    is_detected: bool,
    locale: Option<Locale>,
    decoded: String,
    position: usize,
    bytes_read: u64,
    ended: bool,
    had_errors: bool,
}

impl<'i> Text<'i> {
    /// `start` is a copy of the first bytes. A byte-order mark overrules the options.
    pub fn new(input: &'i mut dyn Read, start: &[u8], options: &Options) -> Self {
        let encoding = options
            .encoding
            .map_or_else(|| unicode_form(start), |encoding| encoding.0);
        Self {
            input,
            decoder: encoding.new_decoder(),
            is_open: options.encoding.is_none()
                && encoding == UTF_8
                && encoding_rs::Encoding::for_bom(start).is_none(),
            is_detected: false,
            locale: options.locale,
            decoded: String::new(),
            position: 0,
            bytes_read: 0,
            ended: false,
            had_errors: false,
        }
    }

    /// The text that is left, or more than `bytes` of it.
    pub fn ahead(&mut self, bytes: usize) -> Result<&str, CatalogueError> {
        while !self.ended && self.decoded.len() - self.position <= bytes {
            self.decoded.drain(..self.position);
            self.position = 0;

            let mut piece = Vec::new();
            let length = self.input.take(PIECE_BYTES).read_to_end(&mut piece)?;
            self.ended = (length as u64) < PIECE_BYTES;
            self.bytes_read += length as u64;
            limits::FILE.check(self.bytes_read)?;

            if self.is_open && !piece.is_ascii() {
                let encoding = code_page::detect(&piece, self.ended, self.locale);
                self.decoder = encoding.new_decoder_without_bom_handling();
                (self.is_open, self.is_detected) = (false, encoding != UTF_8);
            }

            // With this much room the decoder takes the whole piece.
            let room = self.decoder.max_utf8_buffer_length(length);
            self.decoded.reserve(room.unwrap_or_default());
            let (_, _, had_errors) =
                self.decoder
                    .decode_to_string(&piece, &mut self.decoded, self.ended);
            self.had_errors |= had_errors;
        }
        Ok(&self.decoded[self.position..])
    }

    pub fn advance(&mut self, bytes: usize) {
        self.position += bytes;
    }

    pub fn warning(&self) -> Option<Warning> {
        let name = self.decoder.encoding().name();
        let message = format!(
            "the file is not UTF-8, and is read as {name}; if names look wrong, give --encoding"
        );
        self.is_detected
            .then(|| Warning::new("encoding-detected", message))
    }

    /// The encoding, if some bytes were not valid in it and became U+FFFD.
    pub fn failed_encoding(&self) -> Option<Encoding> {
        self.had_errors.then(|| Encoding(self.decoder.encoding()))
    }
}

/// Delimiters and digits give UTF-16 a zero in every other byte, where no other text has any.
fn unicode_form(start: &[u8]) -> &'static encoding_rs::Encoding {
    let zeros = |from| {
        start
            .iter()
            .skip(from)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) <= start.len() / 16 {
        UTF_8
    } else if odd > even {
        UTF_16LE
    } else {
        UTF_16BE
    }
}
