//! Roots that are not real, and regions of the plane.

use std::num::NonZeroUsize;

use num_bigint::BigInt;

use super::{Decimal, Style, Term, constant, sum, to_ascii};
#[cfg(feature = "app")]
use crate::evaluate::Disc;
use crate::number::{Dyadic, Relation, Sign, Wide, integer};
use crate::polynomial::Constant;
#[cfg(feature = "app")]
use crate::region::Side;
use crate::region::{Bound, Curve, Region};
use crate::roots::ComplexRoot;

/// A disc in decimals that holds one root and no other. Each part is within 0.51 of its last place.
pub struct DecimalDisc {
    pub real: Decimal,
    pub imaginary: Decimal,
    #[cfg(feature = "app")]
    pub radius: Decimal,
}

impl DecimalDisc {
    /// The imaginary part has this many significant digits, and the real part as many places as the
    /// larger of the two. Both get more where that tells the root from its neighbours, and from the
    /// axis. The real part is 0 only if it is exactly so: one that those places would lose gets
    /// significant digits of its own.
    pub fn of(root: &ComplexRoot, significant: usize) -> Self {
        let rough = root.disc().centre.to_wide();
        let place = |size: Wide| (size.log10() + 1e-9).floor() as i64;
        let last = |size: Wide| (place(size) + 1 - significant as i64).min(place(root.room * 0.5));
        let coarse = last(rough.lower_size());
        let fine = last(rough.im);
        let centre = root.disc_within(Wide::from(10.0).pow(fine) * 0.009).centre;
        let rounded = |part: &Dyadic, exponent| {
            let digits = nearest_multiple(part, exponent);
            if digits == 0.into() {
                Decimal::default()
            } else {
                Decimal { digits, exponent }
            }
        };
        let mut real = rounded(&centre.re, coarse);
        if real == Decimal::default()
            && let Some(distance) = root.distance_from_imaginary_axis()
        {
            // The distance is rough, so the place of the first digit is taken from a closer look.
            let size = root.disc_within(distance * 1e-12).centre.re.to_wide().abs();
            let exponent = place(size) + 1 - significant as i64;
            let closer = root.disc_within(Wide::from(10.0).pow(exponent) * 0.009);
            real = rounded(&closer.centre.re, exponent);
        }
        Self {
            real,
            imaginary: rounded(&centre.im, fine),
            #[cfg(feature = "app")]
            radius: Decimal {
                digits: 8.into(),
                exponent: coarse - 1,
            },
        }
    }

    /// Rounds as [`Self::of`] does, with the digits that it takes for each printed point to lie on
    /// its proper side of a curve.
    #[cfg(feature = "app")]
    pub fn beside(root: &ComplexRoot, significant: usize, sides: &[Side]) -> Self {
        if sides.is_empty() {
            return Self::of(root, significant);
        }
        let rough = root.disc();
        let plain = Self::of(root, significant);
        let radius = rough.radius + Wide::from(10.0).pow(plain.radius.exponent + 1);
        let blurred = Disc { radius, ..rough };
        let near: Vec<&Side> = sides
            .iter()
            .filter(|side| !side.holds_disc(&blurred))
            .collect();
        let is_right = |disc: &Self| {
            near.iter()
                .all(|side| side.holds_point(disc.real.to_rational(), disc.imaginary.to_rational()))
        };
        if is_right(&plain) {
            return plain;
        }
        // Doubling finds enough digits, and halving takes back those that are spare.
        let mut too_few = significant;
        let mut enough = 2 * significant;
        while !is_right(&Self::of(root, enough)) {
            too_few = enough;
            enough *= 2;
        }
        while enough - too_few > 1 {
            let middle = too_few.midpoint(enough);
            if is_right(&Self::of(root, middle)) {
                enough = middle;
            } else {
                too_few = middle;
            }
        }
        // A narrower disc may round a near tie the other way, so the choice is checked once more.
        loop {
            let disc = Self::of(root, enough);
            if is_right(&disc) {
                return disc;
            }
            enough += 1;
        }
    }

    /// Writes the root as in `−0.5 ± 0.866i`, with any sign in the middle.
    #[cfg(feature = "app")]
    pub fn text(&self, sign: char) -> String {
        let imaginary = self.imaginary.unicode();
        let unit = if imaginary.contains('e') { " i" } else { "i" };
        if self.real != Decimal::default() {
            format!("{} {sign} {imaginary}{unit}", self.real.unicode())
        } else if sign == '+' {
            format!("{imaginary}{unit}")
        } else {
            format!("{sign}{imaginary}{unit}")
        }
    }
}

/// Returns the integer nearest to x / 10^exponent. Halves go up.
fn nearest_multiple(x: &Dyadic, exponent: i64) -> BigInt {
    let power = integer::power_of_ten(exponent.unsigned_abs());
    if exponent > 0 {
        return x.to_rational().in_steps(&power.into());
    }
    let halves = integer::shifted(&integer::multiply(x.mantissa(), &power), x.exponent() + 1);
    (halves + 1) >> 1
}

impl ComplexRoot {
    /// The real and the imaginary part, each within 0.51 of its last place. They have more digits
    /// than asked for where that tells this root from another. The real part is `0` only if it is
    /// exactly 0.
    pub fn to_decimals(&self, significant: NonZeroUsize) -> [String; 2] {
        let DecimalDisc {
            real, imaginary, ..
        } = &DecimalDisc::of(self, significant.get());
        [real.to_string(), imaginary.to_string()]
    }
}

/// The text that takes `x` times the unit away from what stands before it, as in ` − 2i`.
fn subtracted(x: &Constant, unit: &str) -> String {
    if x.is_zero() {
        return String::new();
    }
    if let Some(x) = x.rational()
        && unit.is_empty()
    {
        let sign = if x.sign() == Sign::Positive {
            '−'
        } else {
            '+'
        };
        return format!(" {sign} {}", constant(&x.abs().into(), Style::Fraction));
    }
    // The leading 1 only makes the sum write the sign as an operator.
    let mut text = sum([
        Term::new(&1.into(), String::new()),
        Term::new(&-x, unit.to_owned()),
    ]);
    text.split_off(1)
}

impl Curve {
    /// What is measured, and the number that it equals on the curve.
    pub(crate) fn sides(&self) -> [String; 2] {
        let number = |x: &Constant| constant(x, Style::Fraction);

        match self {
            Self::Vertical(x) => ["Re".to_owned(), number(x)],
            Self::Horizontal(y) => ["Im".to_owned(), number(y)],
            Self::Circle { centre, radius } => [
                format!(
                    "|z{}{}|",
                    subtracted(&centre.re, ""),
                    subtracted(&centre.im, "i")
                ),
                number(radius),
            ],
        }
    }
}

impl Bound {
    pub(crate) fn text(&self) -> String {
        let [measure, value] = self.curve.sides();
        if self.relation == Relation::ANY.complement() {
            format!("{value} < {measure} < {value}")
        } else {
            format!("{measure} {} {value}", self.relation.symbol())
        }
    }
}

impl Region {
    pub(crate) fn text(&self) -> String {
        let mut clauses = Vec::new();
        for run in self
            .bounds
            .chunk_by(|a, b| a.curve.is_parallel_to(&b.curve))
        {
            if let [lower, upper] = run
                && lower.side() == Sign::Positive
                && upper.side() == Sign::Negative
            {
                let [_, value] = lower.curve.sides();
                let relation = lower.relation.mirrored().symbol();
                clauses.push(format!("{value} {relation} {}", upper.text()));
            } else {
                clauses.extend(run.iter().map(Bound::text));
            }
        }
        clauses.join(" and ")
    }
}

/// A region is written in ASCII that parses back.
impl std::fmt::Display for Region {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&to_ascii(&self.text()))
    }
}
