//! Saying how a quotient became a polynomial.

use super::document::math;
use super::names::Names;
use crate::notation;
use crate::polynomial::{Family, IntPoly, Poly, Polynomial, RealPoly, Values};
use crate::real::Real;
use crate::syntax::Reading;

/// Longer lists of excluded points are counted.
const MOST_LISTED: usize = 8;

pub struct Clearing {
    variable: String,
    pub multiplier: String,
    /// Where something is divided by 0, unless that depends on a parameter.
    pub excluded: Result<Vec<Real>, String>,
    pub is_rate: bool,
    has_cancelled: bool,
}

/// A power of 1 + r is written as such.
fn factor_text(factor: &Polynomial) -> String {
    let power = factor.degree();
    let discount = RealPoly::from(IntPoly::new(vec![1.into(), 1.into()]).power(power));
    if power > 1 && factor.coefficient(power).is_one() && factor.body.is_like(&discount) {
        return format!(
            "(1 + {}){}",
            notation::name(&factor.variable),
            notation::superscript(power)
        );
    }
    notation::polynomial(factor)
}

/// What turns the net present value into `p`. Times `cleared` it is `whole`, of which `p` is a
/// factor.
fn rate_multiplier(cleared: &Polynomial, whole: &Polynomial, p: &Polynomial) -> Option<String> {
    let dropped = whole.quotient(p)?;
    let common = Polynomial::scaled(
        &1.into(),
        cleared.body.common_factor(&dropped.body),
        p.variable.clone(),
    )?;
    let below = dropped.quotient(&common)?.monic();
    let above = cleared.quotient(&dropped.quotient(&below)?)?;
    if below.degree() == 0 {
        return Some(factor_text(&above));
    }
    let grouped = |text: String| {
        if text.contains(' ') && !text.starts_with("(1 + ") {
            format!("({text})")
        } else {
            text
        }
    };
    Some(format!(
        "{}/{}",
        grouped(factor_text(&above)),
        grouped(factor_text(&below))
    ))
}

impl Clearing {
    /// `None` if nothing was divided by a letter.
    pub fn of(reading: &Reading, values: &Values) -> Option<Self> {
        let family = Some(&reading.family).filter(|family| family.excluded != Poly::one())?;
        let alone = |numerator| Family {
            numerator,
            denominator: 1.into(),
            excluded: Poly::one(),
            ..family.clone()
        };
        let cleared =
            alone(reading.cleared.clone().collect_in(family.parameters.len())).substitute(values);
        let divisors = alone(family.excluded.clone()).substitute(values);
        let excluded = divisors
            .to_polynomial()
            .map_err(|_| notation::family(&divisors));
        let whole = Family {
            excluded: Poly::one(),
            ..family.substitute(values)
        };
        // The polynomial that is answered about, if it has lost factors that are 0 only at a pole.
        let reduced = reading
            .bind(values)
            .ok()
            .filter(|p| p.degree() < whole.numerator.degree());
        let multiplier = match (cleared.to_polynomial(), &reduced) {
            (Ok(cleared), Some(p)) if reading.is_rate() => {
                rate_multiplier(&cleared, &whole.to_polynomial().ok()?, p)?
            }
            (Ok(cleared), None) if reading.is_rate() => factor_text(&cleared),
            _ => notation::family(&cleared),
        };
        Some(Self {
            variable: notation::name(&family.variable),
            multiplier,
            excluded: excluded.map(|p| p.real_roots().into_iter().map(|root| root.value).collect()),
            is_rate: reading.is_rate(),
            has_cancelled: reduced.is_some(),
        })
    }

    /// Which points are no roots, as a clause.
    pub fn exclusion(&self) -> String {
        let x = &self.variable;
        match &self.excluded {
            _ if self.is_rate => "a rate must be above $−100%$".to_owned(),
            Err(divisors) => format!("wherever ${divisors} = 0$, ${x}$ is excluded"),
            Ok(points) if points.is_empty() => "no real point is excluded".to_owned(),
            Ok(points) if points.len() > MOST_LISTED => {
                format!(
                    "{} points are excluded, where it divides by 0",
                    points.len()
                )
            }
            Ok(points) => {
                let names = Names::among(points, 10, 'r');
                let equation = |named: &super::names::Named| match named.is_exact {
                    true => math(format!("{x} = {}", named.name)),
                    false => math(format!("{x} ≈ {}", named.decimal.unicode())),
                };
                let all: Vec<String> = points
                    .iter()
                    .filter_map(|point| names.get(point))
                    .map(equation)
                    .collect();
                format!(
                    "{} {} excluded",
                    all.join(" and "),
                    if all.len() == 1 { "is" } else { "are" }
                )
            }
        }
    }

    pub fn sentence(&self) -> String {
        let cleared = match self.multiplier.as_str() {
            "1" if self.is_rate => "This is the net present value itself".to_owned(),
            "1" => "The denominators cancel".to_owned(),
            multiplier if self.is_rate => {
                format!("This is the net present value times ${multiplier}$")
            }
            multiplier => format!("The denominators were cleared by multiplying by ${multiplier}$"),
        };
        let cancelled = if self.has_cancelled && !self.is_rate {
            " Factors that are 0 only where it divides by 0 were dropped."
        } else {
            ""
        };
        format!("{cleared}; {}.{cancelled}", self.exclusion())
    }
}
