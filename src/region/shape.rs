//! Regions: what lies within bounds on Re, Im and the distance from a point.

use crate::number::{Complex, Relation, Sign};
use crate::polynomial::{Constant, RealPoly};

#[derive(Clone, Debug, PartialEq)]
pub enum Curve {
    /// Re z is this.
    Vertical(Constant),
    /// Im z is this.
    Horizontal(Constant),
    /// The radius is above 0.
    Circle {
        centre: Complex<Constant>,
        radius: Constant,
    },
}

/// `Level` is a|z|² + 2 Re(b̄z) + c, which is 0 on a curve. It is negative to the left, below, or
/// inside.
pub struct Level {
    pub a: Constant,
    pub b: Complex<Constant>,
    pub c: Constant,
}

impl Level {
    pub fn at(&self, z: &Complex<Constant>) -> Constant {
        let share = |part: &Constant, b: &Constant| part * &(&(&self.a * part) + &(b + b));
        &(&share(&z.re, &self.b.re) + &share(&z.im, &self.b.im)) + &self.c
    }

    pub fn on_real_axis(&self) -> RealPoly {
        [self.c.clone(), &self.b.re + &self.b.re, self.a.clone()]
            .into_iter()
            .collect()
    }
}

impl Curve {
    pub fn level(&self) -> Level {
        let zero = || Constant::from(0);
        let half = Constant::from(2).reciprocal();
        match self {
            Self::Vertical(x) => Level {
                a: zero(),
                b: Complex {
                    re: half,
                    im: zero(),
                },
                c: -x,
            },
            Self::Horizontal(y) => Level {
                a: zero(),
                b: Complex {
                    re: zero(),
                    im: half,
                },
                c: -y,
            },
            Self::Circle {
                centre: Complex { re, im },
                radius,
            } => Level {
                a: 1.into(),
                b: Complex { re: -re, im: -im },
                c: &(&(re * re) + &(im * im)) - &(radius * radius),
            },
        }
    }

    /// Returns the value of Re z, Im z or the distance from the centre on the curve.
    pub fn value(&self) -> &Constant {
        match self {
            Self::Vertical(value)
            | Self::Horizontal(value)
            | Self::Circle { radius: value, .. } => value,
        }
    }

    /// Returns whether both are given by the same measure.
    pub fn is_parallel_to(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Circle { centre, .. }, Self::Circle { centre: other, .. }) => centre == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    /// Returns whether it is the imaginary axis or the unit circle.
    pub fn bounds_stability(&self) -> bool {
        match self {
            Self::Vertical(x) => x.is_zero(),
            Self::Horizontal(_) => false,
            Self::Circle { centre, radius } => {
                centre.re.is_zero() && centre.im.is_zero() && radius.is_one()
            }
        }
    }
}

/// `Bound` holds the points at which a curve's level stands in a relation to 0. It never allows
/// both sides.
#[derive(Clone, Debug, PartialEq)]
pub struct Bound {
    pub curve: Curve,
    pub relation: Relation,
}

impl Bound {
    /// Returns the sign of the level on the side that is allowed, or 0 if neither is.
    pub fn side(&self) -> Sign {
        [Sign::Negative, Sign::Positive]
            .into_iter()
            .find(|&sign| self.relation.allows(sign))
            .unwrap_or(Sign::Zero)
    }
}

/// `System` says what the roots are of, which limits what they say of stability.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "app"), allow(dead_code))]
pub enum System {
    /// The roots are the system's poles.
    Polynomial,
    /// A system's poles are the zeros of 1 + kG(s), but not those of G(s). So there is no verdict.
    Quotient,
    /// A repeated eigenvalue on the boundary makes a solution grow only if it has a Jordan block,
    /// and the characteristic polynomial does not show that.
    Matrix,
}

/// `Region` is a part of the complex plane within bounds on Re, Im and the distance from a point.
/// It parses from text such as `Re < 0` or `1 <= |z - i| < 2 and Im > 0`.
#[derive(Clone, Debug, PartialEq)]
pub struct Region {
    /// No two bounds have the same curve.
    pub(crate) bounds: Vec<Bound>,
    pub(crate) system: System,
}

impl Region {
    pub(crate) fn new(all: impl IntoIterator<Item = Bound>) -> Self {
        let mut bounds: Vec<Bound> = Vec::new();
        for bound in all {
            match bounds.iter_mut().find(|known| known.curve == bound.curve) {
                Some(known) => known.relation = known.relation.and(bound.relation),
                None => bounds.push(bound),
            }
        }
        Self {
            bounds,
            system: System::Polynomial,
        }
    }

    /// Returns whether no point breaks two bounds, as in a strip or a ring. Then each curve can be
    /// dealt with alone.
    pub(crate) fn is_without_corners(&self) -> bool {
        match &self.bounds[..] {
            [a, b] => {
                let order = Sign::from(b.curve.value().cmp(a.curve.value()));
                a.curve.is_parallel_to(&b.curve) && a.side() == order && b.side() == -order
            }
            bounds => bounds.len() == 1,
        }
    }

    /// Returns the points at which a curve crosses or touches the real axis.
    #[cfg(feature = "app")]
    pub(crate) fn real_crossings(&self) -> Vec<crate::real::Real> {
        let levels = self
            .bounds
            .iter()
            .map(|bound| bound.curve.level().on_real_axis());
        let roots = levels
            .filter(|level| level.degree() > 0)
            .flat_map(|level| crate::roots::real_roots(&level));
        roots.map(|root| root.value).collect()
    }

    /// Returns the curve by which stability is judged, if it is.
    pub(crate) fn stability_curve(&self) -> Option<&Curve> {
        if self.system == System::Quotient {
            None
        } else {
            self.critical_curve()
        }
    }

    /// Returns the curve, if the region is the left half-plane or the unit disc, or the outside of
    /// one.
    pub(crate) fn critical_curve(&self) -> Option<&Curve> {
        let [only] = &self.bounds[..] else {
            return None;
        };
        only.curve.bounds_stability().then_some(&only.curve)
    }
}
