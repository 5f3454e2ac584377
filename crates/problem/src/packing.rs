//! The `z` key of a long link: its settings, deflated with a checksum and written in base 64.

use base64::Engine;
use base64::alphabet::Alphabet;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

/// The usual alphabet for addresses has `_`, which Markdown may take for emphasis.
const LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-.";
/// The longest text that is read, with every byte escaped, and as much again for the rest.
pub(crate) const LARGEST_UNPACKED: usize = 6 * syntax::limits::TEXT_BYTES;

fn engine() -> GeneralPurpose {
    let alphabet = Alphabet::new(LETTERS).expect("these are 64 different letters");
    GeneralPurpose::new(&alphabet, NO_PAD.with_decode_allow_trailing_bits(true))
}

pub(crate) fn pack(text: &str) -> String {
    engine().encode(compress_to_vec_zlib(text.as_bytes(), 6))
}

/// As much as can be recovered, and whether that is all of it.
pub(crate) fn unpack(packed: &str) -> (String, bool) {
    let mut letters: Vec<u8> = packed
        .replace("%20", "")
        .bytes()
        .filter(|letter| LETTERS.as_bytes().contains(letter))
        .collect();
    // One letter left over holds no whole byte.
    letters.truncate(letters.len() - usize::from(letters.len() % 4 == 1));
    let bytes = engine().decode(letters).unwrap_or_default();
    let (mut state, mut unread) = (InflateState::new_boxed(DataFormat::Zlib), bytes.as_slice());
    let (mut text, mut buffer) = (Vec::new(), [0; 4096]);
    loop {
        let outcome = inflate(&mut state, unread, &mut buffer, MZFlush::None);
        unread = &unread[outcome.bytes_consumed..];
        text.extend_from_slice(&buffer[..outcome.bytes_written]);
        if outcome.status != Ok(MZStatus::Ok)
            || outcome.bytes_written == 0
            || text.len() > LARGEST_UNPACKED
        {
            return (
                String::from_utf8_lossy(&text).into_owned(),
                outcome.status == Ok(MZStatus::StreamEnd),
            );
        }
    }
}
