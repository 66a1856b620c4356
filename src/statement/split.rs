//! Sorting the typed factors of a product into those above the line and those below.
//!
//! What was typed is only a guess at the factors. They are used only if they multiply out to the
//! chart's own rows, so no sign rests on the bookkeeping of the parser.

use super::branch::Signed;
use super::chart::Chart;
use super::form::Ratio;
use super::product::Product;
use crate::number::{Ring, Sign};
use crate::polynomial::{Constant, Polynomial, RealPoly};

/// A product of more distinct factors than this keeps its rows whole.
const MOST_FACTORS: usize = 12;

/// `Factor` is a polynomial as it was typed, to a positive power.
#[derive(Clone)]
pub struct Factor {
    pub base: Polynomial,
    pub exponent: usize,
}

impl Factor {
    pub fn once(base: Polynomial) -> Self {
        Self { base, exponent: 1 }
    }

    /// Returns its sign at +∞.
    pub fn leading_sign(&self) -> Sign {
        self.base.body.leading_sign().pow(self.exponent)
    }
}

/// Tells whether one row can stand for both polynomials, because they have the same signs.
///
/// Bars come off with either sign, so in a statement that has some, opposites share a row too.
pub fn are_alike(chart: &Chart, p: &Polynomial, q: &Polynomial) -> bool {
    if p.degree() != q.degree() {
        false
    } else if chart.statement.absolutes.is_empty() {
        p.body.is_like(&q.body)
    } else {
        is_multiple(&p.body, &q.body)
    }
}

/// Tells whether a normalised polynomial is a constant multiple of another.
fn is_multiple(p: &RealPoly, q: &RealPoly) -> bool {
    p.with_positive_lead().is_like(&q.with_positive_lead())
}

/// `Split` gathers the factors of one product.
struct Split<'a> {
    chart: &'a Chart,
    /// This is the product of the factors that are numbers.
    number: Constant,
    factors: Ratio<Vec<Factor>>,
}

impl Split<'_> {
    /// Multiplies by a power of `scale` times `p`. It returns `None` if that is a power of 0.
    fn multiply(&mut self, scale: &Constant, p: &RealPoly, exponent: i64) -> Option<()> {
        let base = Polynomial::scaled(scale, p.clone(), self.chart.statement.variable.clone())?;
        let times = exponent.unsigned_abs() as usize;
        if base.degree() == 0 {
            let power = base.coefficient(0).power(times);
            self.number = if exponent < 0 {
                &self.number / &power
            } else {
                &self.number * &power
            };
            return Some(());
        }
        let factors = if exponent < 0 {
            &mut self.factors.below
        } else {
            &mut self.factors.above
        };
        let is_alike = |known: &&mut Factor| are_alike(self.chart, &known.base, &base);
        match factors.iter_mut().find(is_alike) {
            Some(known) => known.exponent += times,
            None => factors.push(Factor {
                base,
                exponent: times,
            }),
        }
        Some(())
    }

    /// Tells whether the factors multiply out to a constant multiple of the chart's row.
    fn comes_to(&self, factors: &[Factor], signed: Signed) -> bool {
        let Some(row) = signed.row else {
            return factors.is_empty() && !signed.constant.is_zero();
        };
        let whole = &self.chart.rows[row].polynomial;
        let degrees = factors.iter().map(|f| f.base.degree() * f.exponent);
        if degrees.sum::<usize>() != whole.degree() {
            return false;
        }
        let mut product = RealPoly::integer(1);
        for factor in factors {
            product = product.times(&factor.base.body.power(factor.exponent));
        }
        is_multiple(&product.normalised().part, &whole.body)
    }
}

/// Returns the factors of a product, whose comparison has this difference of sides.
///
/// The numbers among them are gathered into one, which comes first if it is negative and is
/// otherwise left out. The result is `None` if the rows should stay whole.
pub fn split(
    chart: &Chart,
    product: &Product<RealPoly>,
    difference: &Ratio<Signed>,
) -> Option<Ratio<Vec<Factor>>> {
    let one = Constant::from(1);
    let mut split = Split {
        chart,
        number: one.clone(),
        factors: Ratio::default(),
    };
    for factor in product.factors.iter().filter(|factor| factor.exponent != 0) {
        let Ratio { above, below } = &factor.base;
        if below.is_zero() {
            return None;
        }
        if below.degree() == 0 {
            split.multiply(&below.leading().reciprocal(), above, factor.exponent)?;
        } else {
            split.multiply(&one, above, factor.exponent)?;
            split.multiply(&one, below, -factor.exponent)?;
        }
    }
    let Ratio { above, below } = &split.factors;
    let is_usable = (1..=MOST_FACTORS).contains(&(above.len() + below.len()))
        && split.comes_to(above, difference.above)
        && split.comes_to(below, difference.below);
    if !is_usable {
        return None;
    }
    if split.number.sign() == Sign::Negative {
        let variable = chart.statement.variable.clone();
        let number = Polynomial::scaled(&split.number, RealPoly::integer(1), variable)?;
        split.factors.above.insert(0, Factor::once(number));
    }
    Some(split.factors)
}
