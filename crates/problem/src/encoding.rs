//! From the bytes of a file to its text.

/// UTF-8 or UTF-16, with or without a byte order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        _ => decode_unmarked(bytes),
    }
}

fn decode_unmarked(bytes: &[u8]) -> String {
    if is_every_other_byte_mostly_zero(bytes, 1) {
        return from_utf16(bytes, u16::from_le_bytes);
    }
    if is_every_other_byte_mostly_zero(bytes, 0) {
        return from_utf16(bytes, u16::from_be_bytes);
    }
    match str::from_utf8(bytes) {
        Ok(text) => text.to_owned(),
        Err(_) => bytes.iter().copied().map(from_windows_1252).collect(),
    }
}

/// In UTF-16, the high byte of every ASCII character is zero.
fn is_every_other_byte_mostly_zero(bytes: &[u8], start: usize) -> bool {
    let every_other = bytes.iter().skip(start).step_by(2);
    every_other.filter(|&&byte| byte == 0).count() > bytes.len() / 4
}

fn from_utf16(bytes: &[u8], read_unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, _) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(read_unit).collect();
    String::from_utf16_lossy(&units)
}

/// It is Latin-1 but for one block; a full encoding library would add much to every page load.
fn from_windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let latin_1 = char::from(byte);
    match byte.checked_sub(0x80) {
        Some(place) => FROM_0X80.chars().nth(place.into()).unwrap_or(latin_1),
        None => latin_1,
    }
}
