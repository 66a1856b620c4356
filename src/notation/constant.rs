//! Constants and closed forms, in Unicode that parses back.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::number::{Style, rational, superscript};
use super::terms::{Term, name};
use crate::number::{Ring, integer};
use crate::polynomial::Constant;
use crate::polynomial::constant::{self, Kind, Power, Transcendental};
use crate::real::Real;

/// Whether the text can stand under a root sign, or below a fraction bar, without brackets.
fn is_atom(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit()) || text.chars().count() == 1
}

fn bracketed(text: String) -> String {
    if is_atom(&text) {
        text
    } else {
        format!("({text})")
    }
}

fn raised(base: String, exponent: usize) -> String {
    if exponent == 1 {
        base
    } else {
        base + &superscript(exponent)
    }
}

fn radical(radicand: String, index: usize, exponent: usize) -> String {
    match ["√", "∛", "∜"].get(index - 2) {
        Some(sign) => raised(format!("{sign}{}", bracketed(radicand)), exponent),
        None => format!("{}^({exponent}/{index})", bracketed(radicand)),
    }
}

fn letter(x: &Constant) -> Option<String> {
    let generator = x.generator().filter(|generator| generator.value() == *x)?;
    match &generator.kind {
        Kind::Transcendental(Transcendental::Pi) => Some("π".to_owned()),
        Kind::Transcendental(Transcendental::E) => Some("e".to_owned()),
        Kind::Named(root) => Some(name(&root.name)),
        Kind::Radical { .. } => None,
    }
}

/// A whole number times radicals and letters.
struct Product {
    whole: BigInt,
    factors: String,
}

/// The roots of all whole numbers go under one sign.
fn product(term: &constant::Term) -> Product {
    let small = |n: &BigInt| n.to_usize().unwrap_or(0);
    let (numbers, others): (Vec<_>, Vec<_>) = term
        .powers()
        .into_iter()
        .partition(|power| power.base.rational().is_some());
    let mut index = BigInt::one();
    for power in &numbers {
        index = integer::lcm(&index, power.exponent.denominator());
    }
    let index = small(&index);
    let mut whole = Constant::from(term.coefficient.clone());
    let mut radicand = Constant::from(1);
    for Power { base, exponent } in numbers {
        let steps = small(exponent.times(index as i64).numerator());
        whole = whole.times(&base.power(steps / index));
        radicand = radicand.times(&base.power(steps % index));
    }
    let mut factors = Vec::new();
    if index > 1 {
        factors.push(radical(plain(&radicand), index, 1));
    }
    for Power { base, exponent } in others {
        let steps = small(exponent.numerator());
        let index = small(exponent.denominator());
        let Some(letter) = letter(&base) else {
            factors.push(radical(plain(&base), index, steps));
            continue;
        };
        if steps >= index {
            factors.push(raised(letter.clone(), steps / index));
        }
        if index > 1 {
            factors.push(radical(letter, index, steps % index));
        }
    }
    Product {
        whole: whole.integer_value().cloned().unwrap_or_default(),
        factors: factors.join("·"),
    }
}

fn sum(products: &[Product]) -> String {
    super::sum(products.iter().map(|Product { whole, factors }| {
        let needs_dot =
            factors.starts_with(|c: char| c.is_ascii_digit()) && !whole.magnitude().is_one();
        Term {
            coefficient: whole.to_string().into(),
            factors: format!("{}{factors}", if needs_dot { "·" } else { "" }),
        }
    }))
}

/// Two sums, each with a positive term first if it has one.
struct Fraction {
    above: Vec<Product>,
    below: Vec<Product>,
}

impl Fraction {
    fn new(x: &Constant) -> Self {
        let below = x.denominator();
        let mut sums = [&(x * &below), &below]
            .map(|part| part.terms().iter().map(product).collect::<Vec<_>>());
        // Radicals that went under one sign may have given up a factor.
        let common = sums.iter().flatten().fold(BigInt::zero(), |common, term| {
            integer::gcd(&common, &term.whole)
        });
        for terms in &mut sums {
            for term in terms.iter_mut() {
                term.whole /= &common;
            }
            let first = terms.iter().position(|term| term.whole.is_positive());
            terms[..=first.unwrap_or(0)].rotate_right(1);
        }
        let [above, below] = sums;
        Self { above, below }
    }

    fn is_whole(&self) -> bool {
        sum(&self.below) == "1"
    }

    fn text(&self) -> String {
        let above = sum(&self.above);
        if self.is_whole() {
            return above;
        }
        let below = bracketed(sum(&self.below));
        if self.above.len() == 1 {
            format!("{above}/{below}")
        } else {
            format!("({above})/{below}")
        }
    }
}

/// Writes a constant, with a fraction as in `-5/6`.
pub fn plain(x: &Constant) -> String {
    match x.rational() {
        Some(fraction) => fraction.to_string(),
        None => Fraction::new(x).text(),
    }
}

/// Writes a constant over one denominator that has no root in it, with a positive term first: (√5 −
/// 1)/2.
pub fn constant(x: &Constant, style: Style) -> String {
    match x.rational() {
        Some(fraction) => rational(fraction, style),
        None => plain(x),
    }
}

impl Term<'_> {
    /// A coefficient that is not 0, and what it multiplies.
    pub fn new(x: &Constant, factors: String) -> Self {
        if let Some(x) = x.rational() {
            return Self {
                coefficient: x.to_string().into(),
                factors,
            };
        }
        let is_negative = Fraction::new(x).above[0].whole.is_negative();
        let size = Fraction::new(&if is_negative { -x } else { x.clone() });
        let text = size.text();
        let is_sum = size.above.len() > 1 && size.is_whole();
        let factors = if factors.is_empty() {
            if is_sum && is_negative {
                format!("({text})")
            } else {
                text
            }
        } else if is_sum || !size.is_whole() {
            format!("({text}){factors}")
        } else {
            format!("{text}·{factors}")
        };
        Self {
            coefficient: if is_negative { "-1" } else { "1" }.into(),
            factors,
        }
    }
}

impl Real {
    /// The number exactly, in Unicode that parses back, if it is rational, was typed, or is found
    /// to be a root of a quadratic factor.
    ///
    /// ```
    /// let p: sturm::Polynomial = "(x^2 - x - 1)(x^3 - 2)".parse()?;
    /// let roots = p.real_roots();
    /// let forms: Vec<_> = roots.iter().map(|root| root.value().closed_form()).collect();
    /// assert_eq!(forms, [Some("(1 − √5)/2".into()), None, Some("(1 + √5)/2".into())]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn closed_form(&self) -> Option<String> {
        self.in_radicals()
            .filter(|x| !x.has_name())
            .map(|x| constant(&x, Style::Fraction))
    }

    /// The number exactly, if it is rational or was typed.
    pub(crate) fn as_written(&self, style: Style) -> Option<String> {
        self.written()
            .filter(|x| !x.has_name())
            .map(|x| constant(&x, style))
    }
}
