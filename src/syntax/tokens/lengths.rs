//! Where a numeral or a word ends.

use crate::notation::leading_bytes;
use crate::syntax::text::lines::length_while;

/// No name from a program goes on for longer than this after its first letters.
const LONGEST_IDENTIFIER: usize = 100;

pub fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// The length of the first of two things that are written as one word, as in `2pix`, `ex` and
/// `xsqrt(2)`.
pub fn first_factor(letters: &str) -> Option<usize> {
    match letters.as_bytes() {
        [b'p', b'i', b'x' | b'y' | b'z' | b'r' | b't'] | b"pisqrt" => Some(2),
        b"isqrt" => None,
        [b'x' | b'y' | b'z' | b'r' | b't', b'p', b'i']
        | b"ex"
        | b"xe"
        | [_, b's', b'q', b'r', b't'] => Some(1),
        _ => None,
    }
}

fn leading_digits(text: &str) -> usize {
    leading_bytes(text, u8::is_ascii_digit)
}

/// The length of a numeral. It has digits, a point, and any system's exponent: `1e-3`, `1.5 E-30`,
/// `1.0D+00`, `1.6*^-19`, ``1.5`20``.
pub fn number_length(text: &str) -> usize {
    let digits = |from: usize| {
        let mut end = from + leading_digits(&text[from..]);
        while end > from
            && text[end..]
                .strip_prefix('_')
                .is_some_and(|group| length_while(group, |c| c.is_ascii_digit()) == 3)
        {
            end += 1 + leading_digits(&text[end + 1..]);
        }
        end
    };
    let mut end = digits(0);
    if !matches!(
        text.as_bytes()[end..],
        [b'.' | b'`' | b'e' | b'E', ..] | [b'*', b'^', ..]
    ) {
        return end;
    }
    let has_point = text[end..].starts_with('.') && !text[end..].starts_with("..");
    if has_point {
        end = digits(end + 1);
    }
    if text[end..].starts_with('`') {
        end += length_while(&text[end..], |c| c == '`' || c == '.' || c.is_ascii_digit());
    }
    let markers: &[&str] = if has_point {
        &["e", "E", "*^", " E", "D"]
    } else {
        &["e", "E", "*^"]
    };
    let fortran = has_point
        && matches!(
            text.as_bytes()[end..],
            [b'd', b'0'..=b'9', ..] | [b'd', b'+' | b'-', b'0', b'0'..=b'9', ..]
        );
    let marker_length = match markers
        .iter()
        .find(|marker| text[end..].starts_with(*marker))
    {
        Some(marker) => marker.len(),
        None if fortran => 1,
        None => return end,
    };
    let mut exponent = end + marker_length;
    if text[exponent..].starts_with(['+', '-']) {
        exponent += 1;
    }
    if starts_with_digit(&text[exponent..]) {
        digits(exponent)
    } else {
        end
    }
}

/// The length of a name from a program, such as `all_roots` or `poly2sym`, where it is called or
/// assigned to. Anywhere else its letters are a product, and its underscore starts a subscript.
pub fn identifier_length(text: &str) -> Option<usize> {
    let letters = length_while(text, |c| c.is_ascii_alphabetic());
    if letters < 2 {
        return None;
    }
    let tail = text[letters..].bytes().take(LONGEST_IDENTIFIER);
    let is_in_name = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let length = letters + tail.take_while(is_in_name).count();
    let has_more_letters = text[letters..length].contains(|c: char| c.is_ascii_alphabetic());
    let is_name = text[length..]
        .trim_start_matches(' ')
        .starts_with(['(', '[', '=']);
    // In ab_1x(x + 1) and kx2y = 0 the pieces are too short to be words.
    let has_word = text[..length]
        .split(|c: char| !c.is_ascii_alphabetic())
        .any(|piece| piece.len() > 2);
    let is_identifier = has_more_letters && is_name && has_word;
    is_identifier.then_some(length)
}

/// Extends `letters` bytes of letters over the digits or the subscript after them.
pub fn word_length(text: &str, letters: usize) -> usize {
    let rest = &text[letters..];
    let Some(subscript) = rest.trim_start_matches(' ').strip_prefix('_') else {
        return letters + length_while(rest, |c| c.is_ascii_digit());
    };
    let inside = |text| length_while(text, |c| c.is_ascii_alphanumeric());
    let length = match subscript.strip_prefix('{') {
        Some(braced) if braced[inside(braced)..].starts_with('}') => inside(braced) + 2,
        _ if starts_with_digit(subscript) => length_while(subscript, |c| c.is_ascii_digit()),
        _ => length_while(subscript, |c| c.is_ascii_alphabetic()),
    };
    text.len() - subscript.len() + length
}
