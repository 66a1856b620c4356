//! Constants and closed forms, in Unicode that parses back.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::number::{Style, rational, superscript};
use super::terms::{Term, name};
use crate::number::{Rational, Ring, integer};
use crate::polynomial::Constant;
use crate::polynomial::constant::{self, Kind, Power, Transcendental};
use crate::real::Real;

/// Whether it can stand under a root sign, or below a fraction bar, without brackets.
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
    let index = small(&numbers.iter().fold(One::one(), |index, power| {
        integer::lcm(&index, power.exponent.denominator())
    }));
    let (mut whole, mut radicand) = (Constant::from(term.coefficient.clone()), Constant::from(1));
    for Power { base, exponent } in numbers {
        let steps = small(exponent.times(index as i64).numerator());
        (whole, radicand) = (
            whole.times(&base.power(steps / index)),
            radicand.times(&base.power(steps % index)),
        );
    }
    let mut factors: Vec<String> = (index > 1)
        .then(|| radical(plain(&radicand), index, 1))
        .into_iter()
        .collect();
    for Power { base, exponent } in others {
        let (steps, index) = (small(exponent.numerator()), small(exponent.denominator()));
        match letter(&base) {
            Some(letter) => {
                factors.extend((steps >= index).then(|| raised(letter.clone(), steps / index)));
                factors.extend((index > 1).then(|| radical(letter, index, steps % index)));
            }
            None => factors.push(radical(plain(&base), index, steps)),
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
            terms.iter_mut().for_each(|term| term.whole /= &common);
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
        let (above, below) = (sum(&self.above), bracketed(sum(&self.below)));
        match self.above.len() {
            _ if self.is_whole() => above,
            1 => format!("{above}/{below}"),
            _ => format!("({above})/{below}"),
        }
    }
}

/// With a fraction as in `-5/6`.
pub fn plain(x: &Constant) -> String {
    x.rational()
        .map_or_else(|| Fraction::new(x).text(), Rational::to_string)
}

/// Over one denominator that has no root in it, with a positive term first: (√5 − 1)/2.
pub fn constant(x: &Constant, style: Style) -> String {
    x.rational()
        .map_or_else(|| plain(x), |x| rational(x, style))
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
        let (text, is_sum) = (size.text(), size.above.len() > 1 && size.is_whole());
        let factors = match factors.is_empty() {
            true if is_sum && is_negative => format!("({text})"),
            true => text,
            false if is_sum || !size.is_whole() => format!("({text}){factors}"),
            false => format!("{text}·{factors}"),
        };
        Self {
            coefficient: if is_negative { "-1" } else { "1" }.into(),
            factors,
        }
    }
}

impl Real {
    /// The number exactly, in Unicode that parses back, if it is rational, was typed, or is found to be a root of a
    /// quadratic factor.
    ///
    /// ```
    /// let p: sturm::Polynomial = "(x^2 - x - 1)(x^3 - 2)".parse()?;
    /// let forms: Vec<_> = p.real_roots().iter().map(|root| root.value().closed_form()).collect();
    /// assert_eq!(forms, [Some("(1 − √5)/2".into()), None, Some("(1 + √5)/2".into())]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn closed_form(&self) -> Option<String> {
        self.in_radicals()
            .filter(|x| !x.has_name())
            .map(|x| constant(&x, Style::Fraction))
    }

    /// The same, if it is rational or was typed.
    pub(crate) fn as_written(&self, style: Style) -> Option<String> {
        self.written()
            .filter(|x| !x.has_name())
            .map(|x| constant(&x, style))
    }
}
