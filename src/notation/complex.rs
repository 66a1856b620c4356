//! Roots that are not real, and regions of the plane.

use std::num::NonZeroUsize;

use super::{Decimal, Style, Term, constant, sum, to_ascii};
#[cfg(feature = "app")]
use crate::evaluate::Disc;
use crate::number::{Dyadic, Rational, Relation, Sign, Wide};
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
    /// The imaginary part has this many significant digits, and the real part as many places as the larger of the
    /// two. Both get more where that tells the root from its neighbours, and from the axis. The
    /// real part is 0 only if it is exactly so: one that those places would lose gets significant
    /// digits of its own.
    pub fn of(root: &ComplexRoot, significant: usize) -> Self {
        let rough = root.disc().centre.to_wide();
        let place = |size: Wide| (size.log10() + 1e-9).floor() as i64;
        let last = |size: Wide| (place(size) + 1 - significant as i64).min(place(root.room * 0.5));
        let (coarse, fine) = (last(rough.lower_size()), last(rough.im));
        let centre = root.disc_within(Wide::from(10.0).pow(fine) * 0.009).centre;
        let rounded = |part: &Dyadic, exponent| match part
            .to_rational()
            .in_steps(&Rational::decimal(1.into(), exponent))
        {
            digits if digits == 0.into() => Decimal::default(),
            digits => Decimal { digits, exponent },
        };
        let mut real = rounded(&centre.re, coarse);
        if real == Decimal::default()
            && let Some(distance) = root.distance_from_imaginary_axis()
        {
            // The distance is rough, so the place of the first digit is taken from a closer look.
            let size = root.disc_within(distance * 1e-12).centre.re.to_wide().abs();
            let exponent = place(size) + 1 - significant as i64;
            real = rounded(
                &root
                    .disc_within(Wide::from(10.0).pow(exponent) * 0.009)
                    .centre
                    .re,
                exponent,
            );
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

    /// The same, with the digits that it takes for each printed point to lie on its proper side of
    /// a curve.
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

    /// `−0.5 ± 0.866i`, with any sign in the middle.
    #[cfg(feature = "app")]
    pub fn text(&self, sign: char) -> String {
        let imaginary = self.imaginary.unicode();
        let unit = if imaginary.contains('e') { " i" } else { "i" };
        match (self.real == Decimal::default(), sign) {
            (true, '+') => format!("{imaginary}{unit}"),
            (true, _) => format!("{sign}{imaginary}{unit}"),
            (false, _) => format!("{} {sign} {imaginary}{unit}", self.real.unicode()),
        }
    }
}

impl ComplexRoot {
    /// The real and the imaginary part, each within 0.51 of its last place. They have more digits than asked for
    /// where that tells this root from another. The real part is `0` only if it is exactly 0.
    pub fn to_decimals(&self, significant: NonZeroUsize) -> [String; 2] {
        let DecimalDisc {
            real, imaginary, ..
        } = &DecimalDisc::of(self, significant.get());
        [real.to_string(), imaginary.to_string()]
    }
}

impl Curve {
    /// What is measured, and the number that it equals on the curve.
    pub(crate) fn sides(&self) -> [String; 2] {
        let number = |x: &Constant| constant(x, Style::Fraction);
        let less = |x: &Constant, unit: &str| match x.rational() {
            _ if x.is_zero() => String::new(),
            Some(x) if unit.is_empty() => {
                format!(
                    " {} {}",
                    if x.sign() == Sign::Positive {
                        '−'
                    } else {
                        '+'
                    },
                    number(&x.abs().into())
                )
            }
            _ => sum([
                Term::new(&1.into(), String::new()),
                Term::new(&-x, unit.to_owned()),
            ])
            .split_off(1),
        };
        match self {
            Self::Vertical(x) => ["Re".to_owned(), number(x)],
            Self::Horizontal(y) => ["Im".to_owned(), number(y)],
            Self::Circle { centre, radius } => [
                format!("|z{}{}|", less(&centre.re, ""), less(&centre.im, "i")),
                number(radius),
            ],
        }
    }
}

impl Bound {
    pub(crate) fn text(&self) -> String {
        let [measure, value] = self.curve.sides();
        match self.relation {
            none if none == Relation::ANY.complement() => format!("{value} < {measure} < {value}"),
            relation => format!("{measure} {} {value}", relation.symbol()),
        }
    }
}

impl Region {
    pub(crate) fn text(&self) -> String {
        let part = |run: &[Bound]| match run {
            [lower, upper] if lower.side() == Sign::Positive && upper.side() == Sign::Negative => {
                format!(
                    "{} {} {}",
                    lower.curve.sides()[1],
                    lower.relation.mirrored().symbol(),
                    upper.text()
                )
            }
            others => others
                .iter()
                .map(Bound::text)
                .collect::<Vec<_>>()
                .join(" and "),
        };
        self.bounds
            .chunk_by(|a, b| a.curve.is_parallel_to(&b.curve))
            .map(part)
            .collect::<Vec<_>>()
            .join(" and ")
    }
}

/// In ASCII that parses back.
impl std::fmt::Display for Region {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&to_ascii(&self.text()))
    }
}
