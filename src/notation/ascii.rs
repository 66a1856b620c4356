//! Respelling Unicode text in ASCII.

use super::{SUBSCRIPTS, SUPERSCRIPTS, greek, plain_digit};

/// How many bytes at the start pass the test. A long run is passed in blocks, which the processor
/// tests at once.
pub fn leading_bytes(text: &str, passes: impl Fn(&u8) -> bool) -> usize {
    let bytes = text.as_bytes();
    let mut passed = 0;
    for block in bytes.as_chunks::<16>().0 {
        // The test does not stop early, so that it compiles to vector instructions.
        let is_whole = block.iter().fold(true, |all, byte| all & passes(byte));
        if !is_whole {
            break;
        }
        passed += block.len();
    }
    let remaining = bytes[passed..].iter().take_while(|byte| passes(byte));
    passed + remaining.count()
}

/// Characters without an ASCII spelling become `?`.
pub fn to_ascii(text: &str) -> String {
    let mut ascii = String::with_capacity(text.len());
    push_ascii(&mut ascii, text);
    ascii
}

/// Adds the text to a string, as [`to_ascii`] spells it.
pub fn push_ascii(ascii: &mut String, text: &str) {
    let mut rest = text;
    loop {
        let plain = leading_bytes(rest, u8::is_ascii);
        ascii.push_str(&rest[..plain]);
        rest = &rest[plain..];
        let Some(c) = rest.chars().next() else {
            return;
        };
        let script = [('^', &SUPERSCRIPTS), ('_', &SUBSCRIPTS)]
            .into_iter()
            .find(|(_, digits)| digits.contains(&c));
        if let Some((mark, digits)) = script {
            let after = rest.trim_start_matches(digits);
            ascii.push(mark);
            let run = &rest[..rest.len() - after.len()];
            ascii.extend(run.chars().filter_map(|c| plain_digit(digits, c)));
            rest = after;
        } else if let Some((index, after)) = super::root_sign(rest) {
            let [inside, after] = super::radicand(after);
            let times = if ascii.ends_with(|c: char| c.is_ascii_alphanumeric()) {
                "*"
            } else {
                ""
            };
            *ascii += &match index {
                2 => format!("{times}sqrt({})", to_ascii(inside)),
                3 => format!("{times}cbrt({})", to_ascii(inside)),
                _ => format!("{times}root({}, {index})", to_ascii(inside)),
            };
            rest = after;
        } else {
            ascii.push_str(spelling(c));
            rest = &rest[c.len_utf8()..];
        }
    }
}

fn spelling(c: char) -> &'static str {
    match c {
        '−' | '–' | '—' | '─' => "-",
        '·' | '×' | '●' => "*",
        '◉' => "@",
        '✗' => "x",

        '○' => "o",
        '◆' => "#",
        '÷' => "/",
        '↕' => "^",
        '¶' => "|",
        '′' | '’' | '‘' => "'",
        '″' => "''",
        '“' | '”' => "\"",
        '∞' => "inf",
        '≈' => "~",
        '≤' => "<=",
        '≥' => ">=",
        '≠' => "!=",
        '±' => "+-",
        '…' => "...",
        '→' => "->",
        '←' => "<-",
        '↑' => "^",
        '↓' => "v",
        'ᵢ' => "_i",
        'ₙ' => "_n",
        'ₖ' => "_k",
        'ᵏ' => "^k",
        '\u{200b}' | '\u{feff}' => "",
        _ if c.is_whitespace() => " ",
        _ => greek::name(c).unwrap_or("?"),
    }
}
