//! The Sturm chain with parameters left as letters.

use num_traits::{One, Signed};

use super::factor::{Basis, Product};
use super::{TooHard, check_limits};
use crate::chain::{Form, Subresultants};
use crate::notation;
use crate::number::{Rational, Ring, Sign, integer};
use crate::polynomial::{Family, MultiPoly, Name, Poly, Polynomial, Values};

/// The canonical chain for all parameter values at which no leading coefficient vanishes.
pub struct SymbolicChain {
    basis: Basis,
    members: Vec<Member>,
    /// The factors of the leading coefficients.
    assumed: Vec<usize>,
    letters: Vec<Name>,
    variable: Name,
}

/// scale · primitive, where the coefficients of `primitive` have no common factor.
struct Member {
    scale: Product,
    primitive: Poly<MultiPoly>,
}

/// A member as numerator / denominator.
pub struct Fraction {
    pub numerator: Poly<MultiPoly>,
    pub denominator: MultiPoly,
}

impl SymbolicChain {
    /// The family must not be zero.
    pub fn new(family: &Family) -> Result<Self, TooHard> {
        check_limits(family)?;
        let (letters, variable) = (family.parameters.clone(), family.variable.clone());
        let mut chain = Self { basis: Basis::default(), members: Vec::new(), assumed: Vec::new(), letters, variable };
        let start = Product::constant(Rational::from(family.denominator.clone()).reciprocal());
        chain.push(&start, &family.numerator);
        if family.numerator.degree() > 0 {
            let mut sequence = Subresultants::new(family.numerator.clone(), family.numerator.derivative());
            chain.push(&start, &sequence.current);
            let mut scales = [start.clone(), start];
            while let Some(division) = sequence.advance(Subresultants::plain_remainder) {
                let [divisor, multiplier] = [&division.divisor, &division.multiplier].map(|p| chain.basis.express(p));
                let [earlier, later] = scales;
                scales = [later, earlier.times(&divisor).times(&multiplier.reciprocal())];
                chain.push(&scales[1], &sequence.current);
            }
        }
        Ok(chain)
    }

    fn push(&mut self, scale: &Product, p: &Poly<MultiPoly>) {
        crate::task::report("building the symbolic chain", self.members.len(), 0);
        let numeric = p.coefficients().iter().fold(0.into(), |common, c| integer::gcd(&common, &c.content()));
        let content = self.basis.content(p).scaled(&numeric);
        let member =
            Member { scale: self.basis.express(&content).times(scale), primitive: p.map(|c| c.over(&content)) };
        let leading = self.basis.express(member.primitive.leading()).times(&member.scale);
        for factor in leading.powers.into_keys().chain(member.scale.powers.keys().copied()) {
            if !self.assumed.contains(&factor) {
                self.assumed.push(factor);
            }
        }
        self.members.push(member);
    }

    /// The expressions that are assumed not to be zero.
    pub(super) fn assumed_nonzero(&self) -> impl Iterator<Item = &MultiPoly> {
        self.assumed.iter().map(|&factor| &self.basis.factors[factor])
    }

    /// The same in Unicode, as in `a ≠ 0`.
    pub fn assumptions(&self) -> Vec<String> {
        self.assumed_nonzero().map(|factor| format!("{} ≠ 0", notation::expression(factor, &self.letters))).collect()
    }

    /// In the integer form, each member is multiplied by a square and a positive number.
    fn scale(member: &Member, form: Form) -> Product {
        if form == Form::Exact {
            return member.scale.clone();
        }
        let odd = member.scale.powers.iter().filter(|(_, power)| *power % 2 != 0).map(|(&factor, _)| (factor, 1));
        Product { constant: i64::from(member.scale.constant.sign() as i8).into(), powers: odd.collect() }
    }

    /// The members multiplied out.
    pub fn fractions(&self, form: Form) -> Vec<Fraction> {
        let fraction = |member: &Member| {
            let above = |scale: Product| {
                let powers = scale.powers.iter().filter(|(_, power)| **power > 0);
                let start = MultiPoly::from(scale.constant.numerator().clone());
                powers.fold(start, |product, (&factor, &power)| {
                    product.times(&self.basis.factors[factor].power(power as usize))
                })
            };
            let scale = Self::scale(member, form);
            let denominator = above(Product { constant: scale.constant.abs(), ..scale.clone() }.reciprocal());
            let multiplier = above(scale);
            Fraction { numerator: member.primitive.map(|c| c.times(&multiplier)), denominator }
        };
        self.members.iter().map(fraction).collect()
    }

    /// Each member with values put in, or `None` where it is then zero or undefined.
    pub fn specialised(&self, values: &Values, form: Form) -> Vec<Option<Polynomial>> {
        let bound = |numerator: Poly<MultiPoly>| {
            let (variable, parameters) = (self.variable.clone(), self.letters.clone());
            Family { variable, parameters, numerator, denominator: 1.into() }.substitute(values).to_polynomial().ok()
        };
        let value = |factor: &MultiPoly| Some(bound(Poly::new(vec![factor.clone()]))?.coefficient(0));
        let factors: Vec<Option<Rational>> = self.basis.factors.iter().map(value).collect();
        let member = |member: &Member| {
            let (p, Product { constant, powers }) = (bound(member.primitive.clone())?, Self::scale(member, form));
            let scale = powers.iter().try_fold(&constant * &p.scale, |scale, (&factor, &power)| {
                let base =
                    factors[factor].as_ref().map(|base| if power < 0 { base.reciprocal() } else { base.clone() })?;
                Some((0..power.abs()).fold(scale, |scale, _| &scale * &base))
            })?;
            let signed = p.integer.map(|c| c * (scale.sign() as i8));
            Polynomial::scaled(&scale.abs(), signed, p.variable)
        };
        self.members.iter().map(member).collect()
    }

    /// The members in Unicode, with their scales left in factors.
    pub fn texts(&self, form: Form) -> Vec<String> {
        self.members.iter().map(|member| self.text(&Self::scale(member, form), &member.primitive)).collect()
    }

    fn text(&self, scale: &Product, primitive: &Poly<MultiPoly>) -> String {
        let whole = |p: &Poly<MultiPoly>, constant: &Rational| {
            notation::multivariate(p.coefficients(), constant, &self.letters, &self.variable)
        };
        if scale.powers.is_empty() {
            return whole(primitive, &scale.constant);
        }
        let factors = |side: Sign, number: &num_bigint::BigInt| -> Vec<Factor> {
            let powers = scale.powers.iter().filter(|(_, power)| Sign::from(power.cmp(&&0)) == side);
            let mut factors: Vec<Factor> = powers
                .map(|(&factor, power)| {
                    Factor::new(notation::expression(&self.basis.factors[factor], &self.letters), *power)
                })
                .collect();
            factors.sort_by_key(|factor| factor.is_sum);
            factors.splice(..0, (!number.abs().is_one()).then(|| Factor::new(integer::digits(number), 1)));
            factors
        };
        let lead = primitive.leading().leading_sign();
        let sign = scale.constant.sign() * lead;
        let mut above = factors(Sign::Positive, scale.constant.numerator());
        if primitive.degree() > 0 {
            above.push(Factor::new(whole(primitive, &i64::from(lead as i8).into()), 1));
        }
        let (minus, below) =
            (if sign == Sign::Negative { "−" } else { "" }, factors(Sign::Negative, scale.constant.denominator()));
        match (above.as_slice(), below.as_slice()) {
            ([only], []) if minus.is_empty() && only.power == 1 => only.text.clone(),
            (_, []) => format!("{minus}{}", join(&above)),
            (_, [_]) => format!("{minus}{}/{}", join(&above), join(&below)),
            _ => format!("{minus}{}/({})", join(&above), join(&below)),
        }
    }
}

struct Factor {
    text: String,
    power: usize,
    is_sum: bool,
}

impl Factor {
    fn new(text: String, power: i64) -> Self {
        Self { is_sum: text.contains(' '), text, power: power.unsigned_abs() as usize }
    }
}

fn join(factors: &[Factor]) -> String {
    let mut text = String::new();
    for factor in factors {
        if !factor.is_sum && !text.is_empty() && !text.bytes().all(|byte| byte.is_ascii_digit()) {
            text.push('·');
        }
        text += &if factor.is_sum { format!("({})", factor.text) } else { factor.text.clone() };
        if factor.power > 1 {
            text += &notation::superscript(factor.power);
        }
    }
    if text.is_empty() { "1".to_owned() } else { text }
}
