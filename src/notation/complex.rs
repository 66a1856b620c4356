//! Roots that are not real, and regions of the plane.

use std::num::NonZeroUsize;

use super::{Decimal, Style, Term, constant, sum, to_ascii};
use crate::number::{Dyadic, Rational, Relation, Sign, Wide};
use crate::polynomial::Constant;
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
    /// two. Both get more where that tells the root from its neighbours, and from the axis.
    pub fn of(root: &ComplexRoot, significant: usize) -> Self {
        let rough = root.disc().centre.to_wide();
        let place = |size: Wide| (size.log10() + 1e-9).floor() as i64;
        let last = |size: Wide| (place(size) + 1 - significant as i64).min(place(root.room * 0.5));
        let (coarse, fine) = (last(rough.lower_size()), last(rough.im));
        let centre = root.disc_within(Wide::from(10.0).pow(fine) * 0.009).centre;
        let rounded =
            |part: &Dyadic, exponent| match part.to_rational().in_steps(&Rational::decimal(1.into(), exponent)) {
                digits if digits == 0.into() => Decimal::default(),
                digits => Decimal { digits, exponent },
            };
        Self {
            real: rounded(&centre.re, coarse),
            imaginary: rounded(&centre.im, fine),
            #[cfg(feature = "app")]
            radius: Decimal { digits: 8.into(), exponent: coarse - 1 },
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
    /// where that tells this root from another.
    pub fn to_decimals(&self, significant: NonZeroUsize) -> [String; 2] {
        let DecimalDisc { real, imaginary, .. } = &DecimalDisc::of(self, significant.get());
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
                format!(" {} {}", if x.sign() == Sign::Positive { '−' } else { '+' }, number(&x.abs().into()))
            }
            _ => sum([Term::new(&1.into(), String::new()), Term::new(&-x, unit.to_owned())]).split_off(1),
        };
        match self {
            Self::Vertical(x) => ["Re".to_owned(), number(x)],
            Self::Horizontal(y) => ["Im".to_owned(), number(y)],
            Self::Circle { centre, radius } => {
                [format!("|z{}{}|", less(&centre.re, ""), less(&centre.im, "i")), number(radius)]
            }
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
                format!("{} {} {}", lower.curve.sides()[1], lower.relation.mirrored().symbol(), upper.text())
            }
            others => others.iter().map(Bound::text).collect::<Vec<_>>().join(" and "),
        };
        self.bounds.chunk_by(|a, b| a.curve.is_parallel_to(&b.curve)).map(part).collect::<Vec<_>>().join(" and ")
    }
}

/// In ASCII that parses back.
impl std::fmt::Display for Region {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&to_ascii(&self.text()))
    }
}
