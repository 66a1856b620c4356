//! A list of the roots that are not real, as conjugate pairs in proved discs.

use serde::Serialize;

use crate::notation::{DecimalDisc, subscript};
use crate::polynomial::Polynomial;
use crate::region::{Census, Region, Side};
use crate::report::document::Document;
use crate::report::json::LongString;
use crate::roots::ComplexRoot;
use crate::task;

pub struct Pairs(Vec<Pair>);

struct Pair {
    disc: DecimalDisc,
    multiplicity: usize,
    halves: Halves,
}

/// Which roots of a conjugate pair are listed.
#[derive(Clone, Copy, PartialEq)]
enum Halves {
    Both,
    Upper,
    Lower,
}

/// A pair that is to be listed, before its digits are found.
struct Chosen<'a> {
    upper_root: &'a ComplexRoot,
    halves: Halves,
    /// The digits must show on which side of each of these the pair lies.
    sides: Vec<Side>,
}

#[derive(Serialize)]
pub struct ComplexJson {
    real: LongString,
    imaginary: LongString,
    radius: LongString,
    multiplicity: usize,
}

impl Pairs {
    pub fn all(p: &Polynomial, upper_roots: &[ComplexRoot], digits: usize) -> Self {
        let chosen = upper_roots.iter().map(|upper_root| Chosen {
            upper_root,
            halves: Halves::Both,
            sides: Vec::new(),
        });
        Self::with_digits(p, chosen.collect(), digits)
    }

    pub fn in_region(
        p: &Polynomial,
        upper_roots: &[ComplexRoot],
        census: &Census,
        region: &Region,
        digits: usize,
    ) -> Self {
        // The census has the real roots first, and then the upper and the lower root of each pair.
        let real_count = census.positions.len() - 2 * upper_roots.len();
        let mut chosen = Vec::new();
        for (index, upper_root) in upper_roots.iter().enumerate() {
            let upper = real_count + 2 * index;
            let has_upper = census.positions[upper].is_counted;
            let has_lower = census.positions[upper + 1].is_counted;
            let halves = if has_upper && has_lower {
                Halves::Both
            } else if has_upper {
                Halves::Upper
            } else if has_lower {
                Halves::Lower
            } else {
                continue;
            };
            let sides = census.sides_of_pair(upper, region);
            chosen.push(Chosen {
                upper_root,
                halves,
                sides,
            });
        }
        Self::with_digits(p, chosen, digits)
    }

    fn with_digits(p: &Polynomial, chosen: Vec<Chosen>, digits: usize) -> Self {
        let work = (chosen.len() * p.degree() * digits.saturating_sub(20)) as u64;
        Self(task::map(chosen, work, |pair| Pair {
            disc: DecimalDisc::beside(pair.upper_root, digits, &pair.sides),
            multiplicity: pair.upper_root.multiplicity,
            halves: pair.halves,
        }))
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn write(&self, document: &mut Document) {
        if !self.0.is_empty() {
            document.formulas(
                self.0
                    .iter()
                    .enumerate()
                    .map(|(index, pair)| pair.line(index)),
            );
        }
    }

    pub fn json(&self) -> Vec<ComplexJson> {
        let mut listed = Vec::new();
        for pair in &self.0 {
            if pair.halves != Halves::Lower {
                listed.push(pair.json(""));
            }
            if pair.halves != Halves::Upper {
                listed.push(pair.json("-"));
            }
        }
        listed
    }
}

impl Pair {
    fn line(&self, index: usize) -> String {
        let sign = match self.halves {
            Halves::Both => '±',
            Halves::Upper => '+',
            Halves::Lower => '−',
        };
        let mut line = format!("z{} ≈ {}", subscript(index + 1), self.disc.text(sign));
        if self.multiplicity > 1 {
            line += &format!("  (multiplicity {})", self.multiplicity);
        }
        line
    }

    /// Gives the root whose imaginary part starts with `sign`.
    fn json(&self, sign: &str) -> ComplexJson {
        ComplexJson {
            real: LongString::of(&self.disc.real),
            imaginary: LongString::of(&format_args!("{sign}{}", self.disc.imaginary)),
            radius: LongString::of(&self.disc.radius),
            multiplicity: self.multiplicity,
        }
    }
}
