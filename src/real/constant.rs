//! From constants to real numbers, and back.

use super::{Algebraic, Bracket, Real};
use crate::evaluate::{Argument, Evaluator};
use crate::number::{Dyadic, Rational, Ring, Sign};
use crate::polynomial::constant::{Field, NamedRoot};
use crate::polynomial::{Constant, IntPoly, Name, RealPoly};

/// A quadratic with longer coefficients is not solved by formula.
const LONGEST_QUADRATIC: u64 = 200;

impl Real {
    /// Returns the roots of `p` in these brackets, whether rational or not. The rational ones come
    /// first.
    pub(crate) fn roots_in(p: &RealPoly, brackets: Vec<Bracket>) -> Vec<Self> {
        if brackets.is_empty() {
            return Vec::new();
        }
        let step = Rational::from(p.constants().monic().integral_multiple()).reciprocal();
        let mut fractions = Vec::new();
        let mut others = Vec::new();
        for bracket in brackets {
            // A rational root is a whole number of steps, and with these spare bits few others seem
            // to be.
            let magnitude = bracket.lower.magnitude().max(bracket.upper.magnitude());
            let bits = step.bits() as i64 + magnitude.max(0) + 20;
            let bracket =
                Algebraic::new(p.clone(), bracket, None, Evaluator::default()).bracket_to(bits);
            let candidate = &step * &bracket.upper.to_rational().whole_steps(&step).into();
            if candidate > bracket.lower.to_rational() && candidate.is_root_of(p) {
                fractions.push(candidate);
            } else {
                others.push(bracket);
            }
        }
        let rest = if fractions.is_empty() {
            p.clone()
        } else {
            p.over(&IntPoly::with_roots(&fractions).into())
        };
        let irrational = |bracket: Bracket| {
            let lower_sign = Evaluator::default().sign(&rest, &bracket.lower);
            let bracket = Bracket {
                lower_sign,
                ..bracket
            };
            Algebraic::new(rest.clone(), bracket, None, Evaluator::default()).into()
        };
        fractions
            .iter()
            .cloned()
            .map(Self::from)
            .chain(others.into_iter().map(irrational))
            .collect()
    }

    /// Returns the constant, if this is rational or the root of a linear polynomial, as a typed
    /// number is.
    pub(crate) fn written(&self) -> Option<Constant> {
        match self.exact().map_err(Algebraic::polynomial) {
            Ok(x) => Some(x.clone().into()),
            Err(p) => (p.degree() == 1).then(|| -&(&p.coefficient(0) / &p.coefficient(1))),
        }
    }

    /// Returns the number in radicals, if they are quickly found.
    pub(crate) fn in_radicals(&self) -> Option<Constant> {
        let root = match self.exact() {
            Err(root) if root.polynomial().degree() > 1 => root,
            _ => return self.written(),
        };
        let p = root.polynomial();
        let quadratic = if p.degree() == 2 {
            (p.height() < LONGEST_QUADRATIC).then(|| p.clone())
        } else {
            root.quadratic_factor()
        };
        let Some(quadratic) = quadratic else {
            if p.integers().is_some() {
                return None;
            }
            return self.as_root_of_binomial();
        };
        let [c, b, a] = [0, 1, 2].map(|power| quadratic.coefficient(power));
        let side = Evaluator::default().sign(&quadratic.derivative(), root);
        let mut radical = (&(&b * &b) - &(&(&a * &c) * &4.into())).root(2);
        if side == Sign::Negative {
            radical = -&radical;
        }
        let value = &(&radical - &b) / &(&a + &a);
        (p.integers().is_some() || Field::of([&value]).is_ok()).then_some(value)
    }

    fn as_root_of_binomial(&self) -> Option<Constant> {
        let p = self.exact().err()?.polynomial();
        if p.powers().len() != 2 || p.degree() > Field::DEGREE {
            return None;
        }
        let size = (&p.coefficient(0) / &p.leading()).abs().root(p.degree());
        if Field::of([&size]).is_err() {
            return None;
        }
        if self.sign() == Sign::Negative {
            Some(-&size)
        } else {
            Some(size)
        }
    }

    /// Returns the number in a form to compute with. It goes by `name` if it has no closed form.
    /// Returns `None` if it would take the field of its polynomial past the limit.
    #[cfg_attr(not(feature = "app"), expect(dead_code))]
    pub(crate) fn to_constant(&self, name: &Name) -> Option<Constant> {
        if let Some(closed_form) = self.in_radicals().or_else(|| self.as_root_of_binomial()) {
            return Some(closed_form);
        }
        let root = self.exact().err()?.clone();
        let polynomial = root.polynomial().constants().monic();
        let field = Field::of(polynomial.coefficients()).ok()?;
        if !field.can_grow_by(polynomial.degree()) {
            return None;
        }
        let named = NamedRoot {
            name: name.clone(),
            ends: [
                root.first.lower.to_rational(),
                root.first.upper.to_rational(),
            ],
            approximate: Box::new(move |bits| root.approximation(bits)),
        };
        Some(Constant::named(named, polynomial))
    }
}

impl From<Constant> for Real {
    fn from(x: Constant) -> Self {
        if let Constant::Rational(x) = x {
            return x.into();
        }
        let p = [-&x, 1.into()].into_iter().collect();
        let near = x.approximation(60);
        let margin = Dyadic::power_of_two(near.magnitude() - 58);
        let bracket = Bracket {
            lower: &near - &margin,
            upper: &near + &margin,
            lower_sign: Sign::Negative,
        };
        if x.is_plainly_irrational() {
            Algebraic::new(p, bracket, None, Evaluator::default()).into()
        } else {
            Self::roots_in(&p, vec![bracket]).remove(0)
        }
    }
}
