//! Saying how a quotient became a polynomial.

use super::names::Names;
use super::text::{Text, math, text};
use crate::notation::{self, agreeing};
use crate::polynomial::{Family, IntPoly, Poly, Polynomial, RealPoly, Values};
use crate::real::Real;
use crate::syntax::Reading;

/// More excluded points than this are counted instead of listed.
const MOST_LISTED: usize = 8;

pub struct Clearing {
    variable: String,
    pub multiplier: String,
    pub excluded: Excluded,
    pub is_rate: bool,
    has_cancelled: bool,
}

/// Where something is divided by 0.
pub enum Excluded {
    Points(Vec<Real>),
    /// The points depend on a parameter, and are the zeros of this formula.
    ZerosOf(String),
}

/// Writes a factor, and keeps a power of 1 + r in that form.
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

/// Finds what turns the net present value into `p`. The net present value times `cleared` is
/// `whole`, of which `p` is a factor.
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
    /// Returns `None` if nothing was divided by a letter.
    pub fn of(reading: &Reading, values: &Values) -> Option<Self> {
        let family = &reading.family;
        if family.excluded == Poly::one() {
            return None;
        }
        let family_of = |numerator| Family {
            numerator,
            denominator: 1.into(),
            excluded: Poly::one(),
            ..family.clone()
        };
        let cleared = family_of(reading.cleared.clone().collect_in(family.parameters.len()))
            .substitute(values);
        let divisors = family_of(family.excluded.clone()).substitute(values);
        let whole = Family {
            excluded: Poly::one(),
            ..family.substitute(values)
        };
        // The polynomial that is answered about may have lost factors that are 0 only at a pole.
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
        let excluded = match divisors.to_polynomial() {
            Ok(p) => Excluded::Points(p.real_roots().into_iter().map(|root| root.value).collect()),
            Err(_) => Excluded::ZerosOf(notation::family(&divisors)),
        };
        Some(Self {
            variable: notation::name(&family.variable),
            multiplier,
            excluded,
            is_rate: reading.is_rate(),
            has_cancelled: reduced.is_some(),
        })
    }

    /// Says in a clause which points cannot be roots.
    pub fn exclusion(&self) -> Text {
        if self.is_rate {
            return text! { "a rate must be above " ["−100%"] };
        }
        match &self.excluded {
            Excluded::Points(points) => self.excluded_points(points),
            Excluded::ZerosOf(divisors) => {
                text! { "wherever " ["{divisors} = 0"] ", " [self.variable] " is excluded" }
            }
        }
    }

    fn excluded_points(&self, points: &[Real]) -> Text {
        let count = points.len();
        if count == 0 {
            return text! { "no real point is excluded" };
        }
        if count > MOST_LISTED {
            return text! { "{count} points are excluded, where it divides by 0" };
        }
        let x = &self.variable;
        let names = Names::among(points, 10, 'r');
        let mut equations = Vec::new();
        for named in points.iter().filter_map(|point| names.get(point)) {
            equations.push(if named.is_exact {
                math(format!("{x} = {}", named.name))
            } else {
                math(format!("{x} ≈ {}", named.decimal.unicode()))
            });
        }
        let are = agreeing(count, "is", "are");
        text! { (Text::join(equations, " and ")) " {are} excluded" }
    }

    pub fn sentence(&self) -> Text {
        let mut sentence = match self.multiplier.as_str() {
            "1" if self.is_rate => text! { "This is the net present value itself" },
            "1" => text! { "The denominators cancel" },
            factor if self.is_rate => text! { "This is the net present value times " [factor] },
            factor => text! { "The denominators were cleared by multiplying by " [factor] },
        };
        sentence += text! { "; " (self.exclusion()) "." };
        if self.has_cancelled && !self.is_rate {
            sentence += " Factors that are 0 only where it divides by 0 were dropped.";
        }
        sentence
    }
}
