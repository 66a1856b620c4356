//! The Sturm chain with parameters left as letters.

use super::factor::{Basis, Product};
use super::limits::{TooHard, check_limits};
use crate::chain::Form;
use crate::number::{Rational, Ring, integer};
#[cfg(feature = "app")]
use crate::polynomial::{Constant, Polynomial, Values};
use crate::polynomial::{Constants, Family, Monomial, MultiPoly, Name, Poly, Subresultants};

/// `SymbolicChain` is the canonical chain for all parameter values at which no leading coefficient
/// vanishes.
pub struct SymbolicChain {
    basis: Basis,
    members: Vec<Member>,
    /// This holds the factors of the leading coefficients.
    assumed: Vec<usize>,
    pub(crate) letters: Vec<Name>,
    pub(crate) variable: Name,
    pub(crate) constants: Constants,
}

/// `Member` is scale · primitive, where the coefficients of `primitive` have no common factor.
struct Member {
    scale: Product,
    primitive: Poly<MultiPoly>,
}

/// `Opening` holds the first two members, each divided by a `common` factor.
struct Opening {
    p: Poly<MultiPoly>,
    slope: Poly<MultiPoly>,
    common: Poly<MultiPoly>,
}

/// `Fraction` is a member as numerator / denominator.
#[cfg(feature = "app")]
pub struct Fraction {
    pub numerator: Poly<MultiPoly>,
    pub denominator: MultiPoly,
}

impl Family {
    /// Returns the Sturm chain, with the parameters left as letters.
    ///
    /// ```
    /// # use sturm::{Family, Form};
    /// let chain = "x^2 + bx + c".parse::<Family>()?.sturm_chain()?;
    /// assert_eq!(chain.texts(Form::Integer), ["x² + bx + c", "2x + b", "b² − 4c"]);
    /// assert_eq!(chain.assumptions(), ["b² − 4c ≠ 0"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Past a limit on symbolic work.
    pub fn sturm_chain(&self) -> Result<SymbolicChain, TooHard> {
        SymbolicChain::new(self)
    }
}

impl SymbolicChain {
    /// Builds the chain. The family must not be zero.
    fn new(family: &Family) -> Result<Self, TooHard> {
        check_limits(family)?;
        let letters = family.parameters.clone();
        let variable = family.variable.clone();
        let mut chain = Self {
            basis: Basis::default(),
            members: Vec::new(),
            assumed: Vec::new(),
            letters,
            variable,
            constants: family.constants.clone(),
        };
        let start = Product::constant(Rational::from(family.denominator.clone()).reciprocal());
        let Opening { p, slope, common } = chain.opening(family);
        chain.push(&start, &p, &common);
        if !slope.is_zero() {
            let mut sequence = Subresultants::new(p, slope);
            chain.push(&start, &sequence.current, &common);
            let mut scales = [start.clone(), start];
            while let Some(division) = sequence.advance(Subresultants::plain_remainder) {
                let [divisor, multiplier] =
                    [&division.divisor, &division.multiplier].map(|p| chain.basis.express(p));
                let [earlier, later] = scales;
                scales = [
                    later,
                    earlier.times(&divisor).times(&multiplier.reciprocal()),
                ];
                chain.push(&scales[1], &sequence.current, &common);
            }
        }
        // The constants were treated as unknowns. That holds for their true values unless it
        // assumed a falsehood.
        let terms = |factor: usize| chain.constants.terms(&chain.basis.factors[factor]);
        if chain.assumed.iter().any(|&factor| terms(factor).is_empty()) {
            return Err(TooHard::Constants);
        }
        let has_letter = |&factor: &usize| {
            terms(factor)
                .iter()
                .any(|(monomial, _)| *monomial != Monomial::ONE)
        };
        chain.assumed = chain.assumed.iter().copied().filter(has_letter).collect();
        Ok(chain)
    }

    /// Takes out the factors that were typed with an exponent, which every member has. Left in,
    /// they would make each subresultant many times longer.
    fn opening(&mut self, family: &Family) -> Opening {
        let mut repeated = Poly::one();
        for factor in &family.factors.0 {
            for _ in 1..factor.multiplicity {
                repeated = repeated.product(&factor.polynomial);
            }
        }
        let whole = Opening {
            p: family.numerator.clone(),
            slope: family.numerator.derivative(),
            common: Poly::one(),
        };
        if repeated.degree() == 0 {
            return whole;
        }
        let content = self.content(&repeated);
        let common = repeated.map(|c| c.over(&content));
        match [&whole.p, &whole.slope].map(|p| p.exact_quotient(&common)) {
            [Some(p), Some(slope)] => Opening { p, slope, common },
            _ => whole,
        }
    }

    fn content(&mut self, p: &Poly<MultiPoly>) -> MultiPoly {
        let numeric = p
            .coefficients()
            .iter()
            .fold(0.into(), |common, c| integer::gcd(&common, &c.content()));
        self.basis.content(p).scaled(&numeric)
    }

    /// Adds the member scale · p · common, where `common` is primitive.
    fn push(&mut self, scale: &Product, p: &Poly<MultiPoly>, common: &Poly<MultiPoly>) {
        crate::task::report("building the symbolic chain", self.members.len(), 0);
        let content = self.content(p);
        let member = Member {
            scale: self.basis.express(&content).times(scale),
            primitive: p.map(|c| c.over(&content)).product(common),
        };
        let leading = self
            .basis
            .express(member.primitive.leading())
            .times(&member.scale);
        for factor in leading
            .powers
            .into_keys()
            .chain(member.scale.powers.keys().copied())
        {
            if !self.assumed.contains(&factor) {
                self.assumed.push(factor);
            }
        }
        self.members.push(member);
    }

    /// Returns the expressions that are assumed not to be zero.
    pub(crate) fn assumed_nonzero(&self) -> impl Iterator<Item = &MultiPoly> {
        self.assumed
            .iter()
            .map(|&factor| &self.basis.factors[factor])
    }

    /// Returns the scale of a member. In the integer form, each member is multiplied by a square
    /// and a positive number.
    fn scale(member: &Member, form: Form) -> Product {
        if form == Form::Exact {
            return member.scale.clone();
        }
        let odd = member
            .scale
            .powers
            .iter()
            .filter(|(_, power)| *power % 2 != 0)
            .map(|(&factor, _)| (factor, 1));
        Product {
            constant: i64::from(member.scale.constant.sign() as i8).into(),
            powers: odd.collect(),
        }
    }

    /// Returns the members multiplied out.
    #[cfg(feature = "app")]
    pub(crate) fn fractions(&self, form: Form) -> Vec<Fraction> {
        let fraction = |member: &Member| {
            let above = |scale: Product| {
                let powers = scale.powers.iter().filter(|(_, power)| **power > 0);
                let start = MultiPoly::from(scale.constant.numerator().clone());
                powers.fold(start, |product, (&factor, &power)| {
                    product.times(&self.basis.factors[factor].power(power as usize))
                })
            };
            let scale = Self::scale(member, form);
            let unsigned = Product {
                constant: scale.constant.abs(),
                ..scale.clone()
            };
            let denominator = above(unsigned.reciprocal());
            let multiplier = above(scale);
            Fraction {
                numerator: member.primitive.map(|c| c.times(&multiplier)),
                denominator,
            }
        };
        self.members.iter().map(fraction).collect()
    }

    /// Returns each member with values put in, or `None` where it is then zero or undefined.
    #[cfg(feature = "app")]
    pub(crate) fn specialised(&self, values: &Values, form: Form) -> Vec<Option<Polynomial>> {
        use crate::polynomial::TypedFactors;

        let bound = |numerator: Poly<MultiPoly>| {
            let family = Family {
                variable: self.variable.clone(),
                parameters: self.letters.clone(),
                numerator,
                factors: TypedFactors::default(),
                denominator: 1.into(),
                excluded: Poly::one(),
                constants: self.constants.clone(),
            };
            family.substitute(values).to_polynomial().ok()
        };
        let value =
            |factor: &MultiPoly| Some(bound(Poly::new(vec![factor.clone()]))?.coefficient(0));
        let factors: Vec<Option<Constant>> = self.basis.factors.iter().map(value).collect();
        let member = |member: &Member| {
            let p = bound(member.primitive.clone())?;
            let Product { constant, powers } = Self::scale(member, form);
            let mut scale = &p.scale * &constant.into();
            for (factor, power) in powers {
                let value = factors[factor].as_ref()?;
                let base = if power < 0 {
                    value.reciprocal()
                } else {
                    value.clone()
                };
                for _ in 0..power.abs() {
                    scale = &scale * &base;
                }
            }
            Polynomial::scaled(&scale, p.body, p.variable)
        };
        self.members.iter().map(member).collect()
    }

    /// Returns each member as a scale in factors times a polynomial.
    pub(crate) fn factored(&self, form: Form) -> impl Iterator<Item = (Product, &Poly<MultiPoly>)> {
        self.members
            .iter()
            .map(move |member| (Self::scale(member, form), &member.primitive))
    }

    pub(crate) fn factor(&self, index: usize) -> &MultiPoly {
        &self.basis.factors[index]
    }
}
