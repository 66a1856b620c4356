//! A polynomial along a curve, as A(t) + iB(t) in a real parameter.
//!
//! A vertical line is z = c + it, a horizontal one z = −t + ic, and a circle
//! z = c + r(1 + it)/(1 − it). As t rises, the side of negative level is on the left, and that side
//! is the image of the half-plane Im t > 0.

use super::shape::Curve;
use crate::number::{Complex, Relation, Ring, Sign};
use crate::polynomial::{Constant, Poly, RealPoly};

pub type Traced<R> = Complex<Poly<R>>;

pub fn times<R: Ring>(a: &Traced<R>, b: &Traced<R>) -> Traced<R> {
    Complex {
        re: a.re.product(&b.re).minus(&a.im.product(&b.im)),
        im: a.re.product(&b.im).plus(&a.im.product(&b.re)),
    }
}

impl Curve {
    /// Returns z(t) as a quotient of polynomials in t of degree 1 at most, without denominators.
    pub fn path(&self) -> [Traced<Constant>; 2] {
        let n = Constant::from;
        // These are the real and imaginary parts above, then those below, each from the constant
        // term up.
        let parts: [[Constant; 2]; 4] = match self {
            Self::Vertical(x) => [[x.clone(), n(0)], [n(0), n(1)], [n(1), n(0)], [n(0), n(0)]],
            Self::Horizontal(y) => [[n(0), n(-1)], [y.clone(), n(0)], [n(1), n(0)], [n(0), n(0)]],
            Self::Circle {
                centre: Complex { re, im },
                radius,
            } => [
                [re + radius, im.clone()],
                [im.clone(), radius - re],
                [n(1), n(0)],
                [n(0), n(-1)],
            ],
        };
        let common = Poly::new(parts.concat()).denominator();
        let [above_re, above_im, below_re, below_im] =
            parts.map(|part| Poly::new(part.into()).scaled(&common));
        [
            Complex {
                re: above_re,
                im: above_im,
            },
            Complex {
                re: below_re,
                im: below_im,
            },
        ]
    }

    /// Returns p(z(t)) times the denominator of z to the degree of p. That is of lower degree just
    /// if a circle's point at t = ∞ is a root.
    pub fn trace(&self, p: &RealPoly) -> Complex<RealPoly> {
        along(p, &self.path())
    }
}

/// Does what [`substituted`] does, in integers if it can.
pub fn along(p: &RealPoly, path: &[Traced<Constant>; 2]) -> Complex<RealPoly> {
    let whole = |z: &Traced<Constant>| {
        Some(Complex {
            re: z.re.to_integers()?,
            im: z.im.to_integers()?,
        })
    };
    match (p.integers(), whole(&path[0]), whole(&path[1])) {
        (Some(p), Some(above), Some(below)) => {
            substituted(p, &[above, below]).map(|part| part.clone().into())
        }
        _ => substituted(&p.constants(), path).map(|part| part.clone().into()),
    }
}

pub fn substituted<R: Ring>(p: &Poly<R>, [above, below]: &[Traced<R>; 2]) -> Traced<R> {
    let zero = || Poly::new(Vec::new());
    let mut sum = Complex {
        re: zero(),
        im: zero(),
    };
    let mut scale = Complex {
        re: Poly::one(),
        im: zero(),
    };
    for c in p.coefficients().iter().rev() {
        let raised = times(&sum, above);
        let term = scale.map(|part| part.map(|entry| entry.times(c)));
        sum = Complex {
            re: raised.re.plus(&term.re),
            im: raised.im.plus(&term.im),
        };
        scale = times(&scale, below);
    }
    sum
}

/// `Split` says how many roots lie on the side of negative level, on the curve, and on the other
/// side, with multiplicity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Split(pub [usize; 3]);

impl Split {
    /// Splits the roots of a polynomial of degree n. A + iB has this degree, and `real` real roots.
    /// Those above the axis outnumber those below by `turns`: the half turns that it makes as t
    /// runs along the line.
    pub fn new(n: usize, degree: usize, real: usize, turns: isize) -> Self {
        let inside = (degree - real).saturating_add_signed(turns) / 2;
        Self([inside, real + n - degree, degree - real - inside])
    }

    pub fn count(self, relation: Relation) -> usize {
        let mut total = 0;
        for (sign, count) in [Sign::Negative, Sign::Zero, Sign::Positive]
            .into_iter()
            .zip(self.0)
        {
            if relation.allows(sign) {
                total += count;
            }
        }
        total
    }
}
