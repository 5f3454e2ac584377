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
const LARGEST_UNPACKED: usize = 6 * syntax::limits::TEXT_BYTES;

fn engine() -> GeneralPurpose {
    let alphabet = Alphabet::new(LETTERS).expect("these are 64 different letters");
    GeneralPurpose::new(&alphabet, NO_PAD.with_decode_allow_trailing_bits(true))
}

pub fn pack(text: &str) -> String {
    engine().encode(compress_to_vec_zlib(text.as_bytes(), 6))
}

pub enum Unpacked {
    Whole(String),
    /// As much as could be recovered.
    Damaged(String),
    TooLong,
}

pub fn unpack(packed: &str) -> Unpacked {
    let deflated = decode_letters(packed);
    let mut unread = deflated.as_slice();
    let mut state = InflateState::new_boxed(DataFormat::Zlib);
    let mut buffer = [0; 4096];
    let mut bytes = Vec::new();
    // Piece by piece, to keep what comes before any damage.
    let is_whole = loop {
        let piece = inflate(&mut state, unread, &mut buffer, MZFlush::None);
        unread = &unread[piece.bytes_consumed..];
        bytes.extend_from_slice(&buffer[..piece.bytes_written]);
        let has_more = piece.status == Ok(MZStatus::Ok) && piece.bytes_written > 0;
        if !has_more || bytes.len() > LARGEST_UNPACKED {
            break piece.status == Ok(MZStatus::StreamEnd);
        }
    };

    let text = String::from_utf8_lossy(&bytes).into_owned();
    if text.len() > LARGEST_UNPACKED {
        Unpacked::TooLong
    } else if is_whole {
        Unpacked::Whole(text)
    } else {
        Unpacked::Damaged(text)
    }
}

/// Skips what is no letter of the alphabet, such as the spaces of a wrapped line.
fn decode_letters(packed: &str) -> Vec<u8> {
    let mut letters = packed.replace("%20", "").into_bytes();
    letters.retain(|letter| LETTERS.as_bytes().contains(letter));
    // One letter left over holds no whole byte.
    if letters.len() % 4 == 1 {
        letters.pop();
    }
    engine().decode(letters).unwrap_or_default()
}
