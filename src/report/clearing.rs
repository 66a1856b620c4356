//! Saying how a quotient became a polynomial.

use super::document::math;
use super::names::Names;
use crate::notation;
use crate::polynomial::{Family, Poly, Values};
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

impl Clearing {
    /// `None` if nothing was divided by a letter.
    pub fn of(reading: &Reading, values: &Values) -> Option<Self> {
        let family = Some(&reading.family).filter(|family| family.excluded != Poly::one())?;
        let alone = |numerator| Family { numerator, denominator: 1.into(), excluded: Poly::one(), ..family.clone() };
        let cleared = alone(reading.cleared.clone().collect_in(family.parameters.len()));
        let divisors = alone(family.excluded.clone()).substitute(values);
        let excluded = divisors.to_polynomial().map_err(|_| notation::family(&divisors));
        let power = cleared.numerator.degree();
        let variable = notation::name(&family.variable);
        let is_discount = reading.is_rate && family.excluded.degree() == 1 && power > 1;
        Some(Self {
            multiplier: if is_discount {
                format!("(1 + {variable}){}", notation::superscript(power))
            } else {
                notation::family(&cleared)
            },
            excluded: excluded.map(|p| p.real_roots().into_iter().map(|root| root.value).collect()),
            is_rate: reading.is_rate,
            has_cancelled: reading
                .bind(values)
                .is_ok_and(|p| p.degree() < family.substitute(values).numerator.degree()),
            variable,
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
                format!("{} points are excluded, where it divides by 0", points.len())
            }
            Ok(points) => {
                let names = Names::among(points, 10, 'r');
                let equation = |named: &super::names::Named| match named.is_exact {
                    true => math(format!("{x} = {}", named.name)),
                    false => math(format!("{x} ≈ {}", named.decimal.unicode())),
                };
                let all: Vec<String> = points.iter().filter_map(|point| names.get(point)).map(equation).collect();
                format!("{} {} excluded", all.join(" and "), if all.len() == 1 { "is" } else { "are" })
            }
        }
    }

    pub fn sentence(&self) -> String {
        let cleared = match self.multiplier.as_str() {
            "1" => "The denominators cancel".to_owned(),
            multiplier if self.is_rate => format!("This is the net present value times ${multiplier}$"),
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
