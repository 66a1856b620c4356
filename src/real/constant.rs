//! From constants to real numbers, and back.

use super::{Algebraic, Bracket, Real};
use crate::evaluate::{Argument, Evaluator};
use crate::number::{Dyadic, Rational, Ring, Sign};
use crate::polynomial::constant::{Field, NamedRoot};
use crate::polynomial::{Constant, IntPoly, Name, RealPoly};

/// A quadratic with longer coefficients is not solved by formula.
const LONGEST_QUADRATIC: u64 = 200;

impl Real {
    /// The roots of `p` in these brackets, whether rational or not. The rational ones come first.
    pub(crate) fn roots_in(p: &RealPoly, brackets: Vec<Bracket>) -> Vec<Self> {
        if brackets.is_empty() {
            return Vec::new();
        }
        let step = Rational::from(p.constants().monic().integral_multiple()).reciprocal();
        let (mut fractions, mut others) = (Vec::new(), Vec::new());
        for bracket in brackets {
            // A rational root is a whole number of steps, and with these spare bits few others seem to be.
            let bits = step.bits() as i64
                + bracket
                    .lower
                    .magnitude()
                    .max(bracket.upper.magnitude())
                    .max(0)
                + 20;
            let bracket =
                Algebraic::new(p.clone(), bracket, None, Evaluator::default()).bracket_to(bits);
            let candidate = &step * &bracket.upper.to_rational().whole_steps(&step).into();
            match candidate > bracket.lower.to_rational() && candidate.is_root_of(p) {
                true => fractions.push(candidate),
                false => others.push(bracket),
            }
        }
        let rest = if fractions.is_empty() {
            p.clone()
        } else {
            p.over(&IntPoly::with_roots(&fractions).into())
        };
        let irrational = |bracket: Bracket| {
            let lower_sign = Evaluator::default().sign(&rest, &bracket.lower);
            Algebraic::new(
                rest.clone(),
                Bracket {
                    lower_sign,
                    ..bracket
                },
                None,
                Evaluator::default(),
            )
            .into()
        };
        fractions
            .iter()
            .cloned()
            .map(Self::from)
            .chain(others.into_iter().map(irrational))
            .collect()
    }

    /// The constant, if this is rational or the root of a linear polynomial, as a typed number is.
    pub(crate) fn written(&self) -> Option<Constant> {
        match self.exact().map_err(Algebraic::polynomial) {
            Ok(x) => Some(x.clone().into()),
            Err(p) => (p.degree() == 1).then(|| -&(&p.coefficient(0) / &p.coefficient(1))),
        }
    }

    /// The number in radicals, if they are quickly found.
    pub(crate) fn in_radicals(&self) -> Option<Constant> {
        let Some(root) = self
            .exact()
            .err()
            .filter(|root| root.polynomial().degree() > 1)
        else {
            return self.written();
        };
        let p = root.polynomial();
        let quadratic = if p.degree() == 2 {
            Some(p.clone()).filter(|p| p.height() < LONGEST_QUADRATIC)
        } else {
            root.quadratic_factor()
        };
        let Some(quadratic) = quadratic else {
            return p.integers().is_none().then(|| self.of_binomial()).flatten();
        };
        let [c, b, a] = [0, 1, 2].map(|power| quadratic.coefficient(power));
        let side = Evaluator::default().sign(&quadratic.derivative(), root);
        let radical = (&(&b * &b) - &(&(&a * &c) * &4.into())).root(2);
        let x = &(&if side == Sign::Negative {
            -&radical
        } else {
            radical
        } - &b)
            / &(&a + &a);
        (p.integers().is_some() || Field::of([&x]).is_ok()).then_some(x)
    }

    fn of_binomial(&self) -> Option<Constant> {
        let p = Some(self.exact().err()?.polynomial())
            .filter(|p| p.powers().len() == 2 && p.degree() <= Field::DEGREE)?;
        let size = (&p.coefficient(0) / &p.leading()).abs().root(p.degree());
        Field::of([&size]).ok().map(|_| {
            if self.sign() == Sign::Negative {
                -&size
            } else {
                size
            }
        })
    }

    /// The number in a form to compute with. It goes by `name` if it has no closed form. `None` if it would take the
    /// field of its polynomial past the limit.
    pub(crate) fn to_constant(&self, name: &Name) -> Option<Constant> {
        self.in_radicals()
            .or_else(|| self.of_binomial())
            .or_else(|| {
                let root = self.exact().err()?.clone();
                let (polynomial, Bracket { lower, upper, .. }) = (
                    root.polynomial().constants().monic(),
                    Bracket::clone(&root.first),
                );
                Field::of(polynomial.coefficients())
                    .ok()
                    .filter(|field| field.can_grow_by(polynomial.degree()))?;
                let (ends, approximate) = (
                    [lower.to_rational(), upper.to_rational()],
                    Box::new(move |bits| root.approximation(bits)),
                );
                Some(Constant::named(
                    NamedRoot {
                        name: name.clone(),
                        ends,
                        approximate,
                    },
                    polynomial,
                ))
            })
    }
}

impl From<Constant> for Real {
    fn from(x: Constant) -> Self {
        if let Constant::Rational(x) = x {
            return x.into();
        }
        let (p, near) = ([-&x, 1.into()].into_iter().collect(), x.approximation(60));
        let margin = Dyadic::power_of_two(near.magnitude() - 58);
        let bracket = Bracket {
            lower: &near - &margin,
            upper: &near + &margin,
            lower_sign: Sign::Negative,
        };
        match x.is_plainly_irrational() {
            true => Algebraic::new(p, bracket, None, Evaluator::default()).into(),
            false => Self::roots_in(&p, vec![bracket]).remove(0),
        }
    }
}
