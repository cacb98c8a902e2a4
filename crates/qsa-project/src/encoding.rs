//! Bytes to text and back, in the encodings that editors save Q# in.

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

const UTF8_BOM: &[u8] = b"\xEF\xBB\xBF";

/// How a file was saved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Encoding {
    /// UTF-8.
    #[default]
    Utf8,
    /// UTF-8 after a byte order mark.
    Utf8Bom,
    /// Little-endian UTF-16.
    Utf16Le,
    /// Little-endian UTF-16 after a byte order mark, which Windows calls "Unicode".
    Utf16LeBom,
    /// Big-endian UTF-16.
    Utf16Be,
    /// Big-endian UTF-16 after a byte order mark.
    Utf16BeBom,
    /// Windows-1252, which is assumed for any other bytes.
    Windows1252,
}

impl Encoding {
    /// The bytes of a file with this text, byte order mark included.
    ///
    /// Text that Windows-1252 cannot hold is written as UTF-8, so that nothing is lost.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let has_bom = matches!(self, Encoding::Utf16LeBom | Encoding::Utf16BeBom);
        let units = has_bom.then_some(0xFEFF).into_iter().chain(text.encode_utf16());
        match self {
            Encoding::Utf8 => text.into(),
            Encoding::Utf8Bom => [UTF8_BOM, text.as_bytes()].concat(),
            Encoding::Utf16Le | Encoding::Utf16LeBom => units.flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16Be | Encoding::Utf16BeBom => units.flat_map(u16::to_be_bytes).collect(),
            Encoding::Windows1252 => match WINDOWS_1252.encode(text) {
                (bytes, _, false) => bytes.into_owned(),
                (_, _, true) => Encoding::Utf8Bom.encode(text),
            },
        }
    }
}

/// Decodes any bytes. UTF-8 keeps its buffer.
pub(crate) fn decode(mut bytes: Vec<u8>) -> (String, Encoding) {
    let from = |codec: &'static encoding_rs::Encoding, bytes: &[u8]| {
        codec.decode_without_bom_handling(bytes).0.into_owned()
    };
    match bytes.as_slice() {
        [0xEF, 0xBB, 0xBF, ..] => {
            bytes.drain(..UTF8_BOM.len());
            let text = String::from_utf8(bytes)
                .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned());
            (text, Encoding::Utf8Bom)
        }
        [0xFF, 0xFE, rest @ ..] => (from(UTF_16LE, rest), Encoding::Utf16LeBom),
        [0xFE, 0xFF, rest @ ..] => (from(UTF_16BE, rest), Encoding::Utf16BeBom),
        all if is_unmarked_utf16(all, u16::from_le_bytes) => {
            (from(UTF_16LE, all), Encoding::Utf16Le)
        }
        all if is_unmarked_utf16(all, u16::from_be_bytes) => {
            (from(UTF_16BE, all), Encoding::Utf16Be)
        }
        _ => match String::from_utf8(bytes) {
            Ok(text) => (text, Encoding::Utf8),
            Err(error) => (from(WINDOWS_1252, error.as_bytes()), Encoding::Windows1252),
        },
    }
}

/// Source code is largely ASCII, so in UTF-16 many of its bytes are zero, which no other text has.
fn is_unmarked_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> bool {
    const SAMPLE_UNITS: usize = 256;
    let (pairs, []) = bytes.as_chunks::<2>() else { return false };
    let sample = &pairs[..pairs.len().min(SAMPLE_UNITS)];
    let is_ascii = |pair: &&[u8; 2]| matches!(unit(**pair), 1..0x80);
    sample.first().is_some_and(|first| is_ascii(&first))
        && sample.iter().filter(is_ascii).count() * 4 > sample.len()
}
