//! A number as a spreadsheet formats it: with a currency, marks between thousands, and brackets for
//! a minus.

const SYMBOLS: &str = "$€£¥₹₩₽₺₪₫₱₦฿₴¢";

#[rustfmt::skip]
const CODES: [&str; 40] = [
    "USD", "EUR", "GBP", "JPY", "CHF", "CAD", "AUD", "NZD", "CNY", "RMB", "HKD", "SGD", "INR",
    "KRW", "SEK", "NOK", "DKK", "PLN", "CZK", "HUF", "RUB", "TRY", "BRL", "MXN", "ZAR", "AED",
    "SAR", "ILS", "Rs.", "Rs", "Rp", "RM", "kr.", "kr", "zł", "Kč", "Ft", "Fr.", "руб.", "円",
];

/// What comes before the decimals. The other of the two marks thousands.
#[derive(Clone, Copy, PartialEq)]
pub enum Decimals {
    Point,
    Comma,
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether the groups are of three digits after the first, or of two before the last as in India.
fn is_grouped(groups: &[&str]) -> bool {
    let [first, middle @ .., last] = groups else {
        return true;
    };
    let is_regular = [2, 3]
        .into_iter()
        .any(|size| first.len() <= size && middle.iter().all(|group| group.len() == size));
    is_regular && !first.is_empty() && !first.starts_with('0') && last.len() == 3
}

/// The cell without its currency, if it has one. A symbol may have a country before it, as in C$.
fn without_currency(cell: &str) -> Option<String> {
    let place = match cell.char_indices().find(|(_, c)| SYMBOLS.contains(*c)) {
        Some((at, symbol)) => {
            let letters = cell[..at].bytes().rev().take(3);
            let country = letters.take_while(u8::is_ascii_uppercase).count();
            at - country..at + symbol.len_utf8()
        }
        None => {
            let code = CODES.into_iter().find(|code| cell.contains(code))?;
            let at = cell.find(code)?;
            at..at + code.len()
        }
    };
    let before = &cell[..place.start];
    let after = &cell[place.end..];
    // In 1€50 the currency stands for the decimal mark, so the digits must not be joined.
    let has_digits = |text: &str| text.contains(|c: char| c.is_ascii_digit());
    if has_digits(before) && has_digits(after) {
        return None;
    }
    Some([before, after].concat())
}

/// The size of a number, without marks between its thousands and with a decimal point.
fn unsigned(size: &str, decimals: Decimals) -> Option<String> {
    let [point, mark] = if decimals == Decimals::Point {
        ['.', ',']
    } else {
        [',', '.']
    };
    let (mantissa, scale) = size.split_at(size.find(['e', 'E', '/']).unwrap_or(size.len()));
    let (whole, fraction) = mantissa.split_once(point).unwrap_or((mantissa, ""));
    let groups: Vec<&str> = whole
        .split([mark, ' ', '\'', '’', '\u{a0}', '\u{202f}', '\u{2009}'])
        .collect();
    let has_digits = whole.len() + fraction.len() > 0
        && groups.iter().chain([&fraction]).all(|part| is_digits(part));
    let scale_digits = match scale.strip_prefix(['e', 'E']) {
        Some(exponent) => Some(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)),
        None => scale.strip_prefix('/'),
    };
    let is_scale_sound = scale_digits.is_none_or(|digits| !digits.is_empty() && is_digits(digits));
    if !has_digits || !is_grouped(&groups) || !is_scale_sound {
        return None;
    }
    let whole = if whole.is_empty() {
        "0".to_owned()
    } else {
        groups.concat()
    };
    Some(match fraction.trim_end_matches('0') {
        "" => format!("{whole}{scale}"),
        fraction => format!("{whole}.{fraction}{scale}"),
    })
}

/// Whether the cell is a number with either decimal mark.
pub fn is_amount(cell: &str) -> bool {
    numeral(cell, Decimals::Point).is_some() || numeral(cell, Decimals::Comma).is_some()
}

/// The cell as a plain numeral, if it is a number.
pub fn numeral(cell: &str, decimals: Decimals) -> Option<String> {
    let money = without_currency(cell);
    let bare = money.as_deref().unwrap_or(cell).replace(['−', '–'], "-");
    let bare = bare.trim();
    // The accounting format writes 0 as a dash.
    if bare == "-" && money.is_some() {
        return Some("0".to_owned());
    }
    let bracketed = bare
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    let negated = bracketed
        .or(bare.strip_prefix('-'))
        .or(bare.strip_suffix('-'));
    match negated {
        Some(size) => Some(format!("-{}", unsigned(size.trim(), decimals)?)),
        None => unsigned(bare.strip_prefix('+').unwrap_or(bare).trim(), decimals),
    }
}
