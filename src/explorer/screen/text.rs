//! Fitting text to a width.

use std::borrow::Cow;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// A line is not broken beside one of these, if it can hold the words on either side too.
const JOINING_SIGNS: [&str; 6] = ["=", "<", ">", "≤", "≥", "÷"];

fn unbroken_pieces(text: &str, width: usize) -> Vec<Cow<'_, str>> {
    let words: Vec<&str> = text.split(' ').filter(|word| !word.is_empty()).collect();
    let mut pieces = Vec::new();
    let mut rest = &words[..];
    while let [word, later @ ..] = rest {
        if let [sign, next, after @ ..] = later
            && JOINING_SIGNS.contains(sign)
            && let joined = format!("{word} {sign} {next}")
            && joined.width() <= width
        {
            pieces.push(joined.into());
            rest = after;
        } else {
            pieces.push(Cow::Borrowed(*word));
            rest = later;
        }
    }
    pieces
}

/// Breaks at spaces, and inside a word only if it is longer than a line.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    let mut used = 0;
    for word in unbroken_pieces(text, width) {
        let fits_here = used + 1 + word.width() <= width;
        let fits_alone = word.width() <= width;
        let is_line_full = used + 1 >= width;
        if used > 0 && !fits_here && (fits_alone || is_line_full) {
            lines.push(std::mem::take(&mut line));
            used = 0;
        }
        let space = if used > 0 { " " } else { "" };
        for c in space.chars().chain(word.chars()) {
            let own = c.width().unwrap_or(0);
            if used > 0 && used + own > width {
                lines.push(std::mem::take(&mut line));
                used = 0;
            }
            line.push(c);
            used += own;
        }
    }
    lines.push(line);
    lines
}

/// The longest start of `text` that fits.
pub fn head(text: &str, width: usize) -> &str {
    let mut used = 0;
    for (offset, c) in text.char_indices() {
        used += c.width().unwrap_or(0);
        if used > width {
            return &text[..offset];
        }
    }
    text
}

pub fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    match chars.next() {
        Some(first) => first.to_uppercase().chain(chars).collect(),
        None => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapping_keeps_words_whole_where_it_can() {
        assert_eq!(
            wrap("one two 1234567890123 x", 8),
            ["one two", "12345678", "90123 x"]
        );
        assert_eq!(wrap("Look at k = 10.", 10), ["Look at", "k = 10."]);
        assert_eq!(wrap("k = 10", 4), ["k =", "10"]);
        assert_eq!(head("a漢字", 4), "a漢");
    }
}
