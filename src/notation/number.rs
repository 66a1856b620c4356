//! Numbers, points and intervals in Unicode.

use super::{Decimal, SUBSCRIPTS, SUPERSCRIPTS, distinct_decimals};
#[cfg(feature = "app")]
use crate::evaluate::Estimate;
use crate::number::Rational;
use crate::real::{Interval, Point, Real};
#[cfg(feature = "app")]
use crate::roots::Count;

/// How an exact rational number is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// It is a fraction, unless a decimal is much shorter, as for 1e-30.
    Fraction,
    /// It is a decimal if it ends.
    #[cfg(feature = "app")]
    Decimal,
}

pub(super) fn true_minus(text: String) -> String {
    match text.strip_prefix('-') {
        Some(rest) => format!("−{rest}"),
        None => text,
    }
}

/// Writes `x` exactly.
pub fn rational(x: &Rational, style: Style) -> String {
    let decimal = Decimal::exactly(x).map(|decimal| decimal.to_string());
    true_minus(match (style, decimal) {
        #[cfg(feature = "app")]
        (Style::Decimal, Some(decimal)) => decimal,
        (_, decimal) => {
            let fraction = x.to_string();
            decimal
                .filter(|decimal| decimal.len() + 6 < fraction.len() && decimal.len() < 12)
                .unwrap_or(fraction)
        }
    })
}

/// Writes points that are shown together. A rational or typed one is exact. Any other is marked as
/// rounded, and has the digits that tell it from the others.
#[derive(Default)]
pub struct Labels {
    numbers: Vec<Real>,
    decimals: Vec<Decimal>,
}

impl Labels {
    const DIGITS: usize = 10;

    pub fn among<'a>(numbers: impl IntoIterator<Item = &'a Real>) -> Self {
        let mut numbers: Vec<Real> = numbers.into_iter().cloned().collect();
        if numbers.iter().all(|x| x.rational().is_some()) {
            return Self::default();
        }
        numbers.sort();
        numbers.dedup();
        Self {
            decimals: distinct_decimals(&numbers, Self::DIGITS),
            numbers,
        }
    }

    pub fn real(&self, x: &Real, style: Style) -> String {
        let rounded = || match self.numbers.binary_search(x) {
            Ok(index) => self.decimals[index].unicode(),
            Err(_) => Decimal::of(x, Self::DIGITS).unicode(),
        };
        x.as_written(style)
            .unwrap_or_else(|| format!("≈{}", rounded()))
    }

    pub fn point(&self, x: &Point, style: Style) -> String {
        match x {
            Point::NegativeInfinity => "−∞".to_owned(),
            Point::PositiveInfinity => "∞".to_owned(),
            Point::Finite(x) => self.real(x, style),
        }
    }

    /// Writes `x = 1/3`, or `x ≈ 1.414213562`.
    #[cfg(feature = "app")]
    pub fn equation(&self, name: &str, x: &Real) -> String {
        let value = self.real(x, Style::Fraction);
        match value.strip_prefix('≈') {
            Some(rounded) => format!("{name} ≈ {rounded}"),
            None => format!("{name} = {value}"),
        }
    }

    pub fn interval(&self, interval: &Interval) -> String {
        bracketed(interval, |x| self.point(x, Style::Fraction))
    }
}

/// An interval, with its ends as `write` has them.
pub fn bracketed(interval: &Interval, write: impl Fn(&Point) -> String) -> String {
    let open = if interval.lower.is_closed() { '[' } else { '(' };
    let close = if interval.upper.is_closed() { ']' } else { ')' };
    let [a, b] = interval.ends().map(|end| write(end.point()));
    format!("{open}{a}, {b}{close}")
}

/// A point that is shown alone.
#[cfg(feature = "app")]
pub fn point(x: &Point, style: Style) -> String {
    Labels::default().point(x, style)
}

/// An interval that is shown alone.
pub fn interval(interval: &Interval) -> String {
    Labels::among(interval.finite_ends()).interval(interval)
}

/// An interval is written in ASCII, as in `(0, 1/3]`. An end that was found as a root is rounded,
/// and starts with `~`.
impl std::fmt::Display for Interval {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&super::to_ascii(&interval(self)))
    }
}

/// A noise is written as `f32`, `f64` or its exact value, which reads back as the same noise.
#[cfg(feature = "app")]
impl std::fmt::Display for crate::certainty::Noise {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.float_name() {
            Some(name) => f.write_str(name),
            None => f.write_str(&rational(&self.error(), Style::Decimal)),
        }
    }
}

/// The proved digits of an estimate, up to about `significant` of them.
#[cfg(feature = "app")]
pub fn estimate(x: Estimate, significant: usize) -> String {
    Decimal::brief(x, significant).map_or_else(|| "?".to_owned(), |decimal| decimal.unicode())
}

/// `text` in at most `width` characters, with an ellipsis in place of its middle if need be.
pub fn abridged(text: &str, width: usize) -> String {
    let length = text.chars().count();
    if length <= width {
        return text.to_owned();
    }
    let tail = width.saturating_sub(1) / 2;
    let mut short: String = text.chars().take(width.saturating_sub(tail + 1)).collect();
    if width > 0 {
        short.push('…');
    }
    short.extend(text.chars().skip(length - tail));
    short
}

fn script(n: usize, digits: &[char; 10]) -> String {
    let mut text = String::with_capacity(16);
    let places = (0..=n.checked_ilog10().unwrap_or(0)).rev();
    text.extend(places.map(|place| digits[n / 10usize.pow(place) % 10]));
    text
}

pub fn superscript(n: usize) -> String {
    script(n, &SUPERSCRIPTS)
}

pub fn subscript(n: usize) -> String {
    script(n, &SUBSCRIPTS)
}

/// The members of a chain are called p₀, p₁ and so on.
#[cfg(feature = "app")]
pub fn member_name(index: usize) -> String {
    format!("p{}", subscript(index))
}

/// Writes a count with its noun: "no roots", "1 root", "2 roots".
#[cfg(feature = "app")]
pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

/// The form of a word that goes with a count.
#[cfg(feature = "app")]
pub fn agreeing<'a>(count: usize, singular: &'a str, plural: &'a str) -> &'a str {
    if count == 1 { singular } else { plural }
}

/// Writes "3 real roots", or "2 distinct real roots (3 with multiplicity)".
#[cfg(feature = "app")]
pub fn root_count(count: Count) -> String {
    let all = count.with_multiplicity;
    if all == count.distinct {
        return counted(all, "real root");
    }
    let distinct = counted(count.distinct, "distinct real root");
    format!("{distinct} ({all} with multiplicity)")
}
