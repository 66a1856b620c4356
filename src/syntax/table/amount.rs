//! A number as a spreadsheet formats it: with a currency sign, marks between thousands, and brackets for a minus.

use crate::number::Rational;
use crate::syntax::point::parse_number;

pub const CURRENCIES: [&str; 13] = ["US$", "USD", "EUR", "GBP", "CHF", "$", "€", "£", "¥", "₹", "₩", "₽", "kr"];

/// What comes before the decimals. The other of the two marks thousands.
#[derive(Clone, Copy, PartialEq)]
pub enum Decimals {
    Point,
    Comma,
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Groups of three after the first, or of two before the last as in India.
fn is_grouped(groups: &[&str]) -> bool {
    let [first, middle @ .., last] = groups else { return true };
    let is_regular =
        [2, 3].into_iter().any(|size| first.len() <= size && middle.iter().all(|group| group.len() == size));
    is_regular && !first.is_empty() && !first.starts_with('0') && last.len() == 3
}

pub fn read(cell: &str, decimals: Decimals) -> Option<Rational> {
    let currency = CURRENCIES.into_iter().find(|sign| cell.contains(sign));
    let bare = currency.map_or(cell.to_owned(), |sign| cell.replacen(sign, "", 1)).replace(['−', '–'], "-");
    let bare = bare.trim();
    // The accounting format writes 0 as a dash.
    if bare == "-" && currency.is_some() {
        return Some(0.into());
    }
    let bracketed = bare.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let negative = bracketed.or(bare.strip_prefix('-')).or(bare.strip_suffix('-'));
    let size = negative.or(bare.strip_prefix('+')).unwrap_or(bare).trim();
    let [point, mark] = if decimals == Decimals::Point { ['.', ','] } else { [',', '.'] };
    let (mantissa, exponent) = size.split_at(size.find(['e', 'E', '/']).unwrap_or(size.len()));
    let (whole, fraction) = mantissa.split_once(point).unwrap_or((mantissa, ""));
    let groups: Vec<&str> = whole.split([mark, ' ', '\'', '’', '\u{a0}', '\u{202f}', '\u{2009}']).collect();
    let has_digits =
        whole.len() + fraction.len() > 0 && groups.iter().chain([&fraction]).all(|digits| is_digits(digits));
    let power = exponent
        .get(1..)
        .map(|rest| rest.strip_prefix(['+', '-']).filter(|_| !exponent.starts_with('/')).unwrap_or(rest));
    (has_digits && is_grouped(&groups) && power.is_none_or(|power| !power.is_empty() && is_digits(power)))
        .then_some(())?;
    let size = parse_number(&format!("0{}.{fraction}0{exponent}", groups.concat())).ok()?.rational()?.clone();
    Some(if negative.is_some() { -&size } else { size })
}
