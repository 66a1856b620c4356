//! Where each root lies: in a region, on its boundary, or outside.

use super::shape::{Curve, Level, Region, System};
use crate::evaluate::Disc;
use crate::number::{Complex, Sign, Wide};
use crate::polynomial::{Constant, Polynomial, RealPoly};
use crate::real::Point;
use crate::roots::{ComplexRoot, Count, Root, complex_roots, real_roots};
use crate::task;

/// `Position` says where a root lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub is_counted: bool,
    pub is_on_boundary: bool,
}

/// `Stability` says what the roots say of the linear system that has them as its poles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stability {
    /// Every root is left of the imaginary axis, or inside the unit circle.
    Stable,
    /// Some roots are on the imaginary axis or the unit circle, all of those simple, and none is
    /// beyond.
    Marginal,
    /// A root is beyond the imaginary axis or the unit circle, or a multiple root is on it.
    Unstable,
}

/// A `Census` holds all the roots of a polynomial, and how they stand to a [`Region`].
///
/// ```
/// # use sturm::{Polynomial, Stability};
/// let census = "(s^2 + 1)(s + 2)".parse::<Polynomial>()?.census(&"Re < 0".parse()?);
/// assert_eq!((census.count().distinct, census.on_boundary()), (1, 2));
/// assert_eq!(census.stability(), Some(Stability::Marginal));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Census {
    /// This holds the real roots, and then each pair's upper root and its lower.
    pub(crate) positions: Vec<Position>,
    multiplicities: Vec<usize>,
    /// This says whether a root is repeated on the curve that decides stability, if there is one.
    repeats_on_curve: Option<bool>,
    system: System,
    /// For each bound, this holds the sign of its curve's level at each root.
    sides: Vec<Vec<Sign>>,
}

/// `Side` is the side of a curve on which a root that is not real lies.
#[cfg(feature = "app")]
pub struct Side {
    level: Level,
    sign: Sign,
    /// This says whether it is the lower root of its pair. Discs and points are given for the
    /// upper.
    is_mirrored: bool,
}

#[cfg(feature = "app")]
impl Side {
    pub fn holds_disc(&self, disc: &Disc) -> bool {
        sign_in(disc, self.is_mirrored, &self.level) == Some(self.sign)
    }

    pub fn holds_point(&self, re: crate::number::Rational, im: crate::number::Rational) -> bool {
        let im = if self.is_mirrored { -&im } else { im };
        let z = Complex {
            re: re.into(),
            im: im.into(),
        };
        self.level.at(&z).sign() == self.sign
    }
}

/// Returns the sign of the level throughout a disc, or its mirror image, if it has one.
pub(super) fn sign_in(disc: &Disc, is_mirrored: bool, level: &Level) -> Option<Sign> {
    let Level { a, b, .. } = level;
    let Complex { re: x, im: y } = disc.centre.map(|part| Constant::from(part.to_rational()));
    let y = if is_mirrored { -&y } else { y };
    let slope = Complex {
        re: &(a * &x) + &b.re,
        im: &(a * &y) + &b.im,
    };
    let level = level.at(&Complex { re: x, im: y });
    // A step d changes the level by at most 2|az + b||d| + a|d|².
    let change = (slope.map(Constant::to_wide).upper_size() * 2.0 + a.to_wide() * disc.radius)
        * disc.radius
        * 1.01;
    (level.to_wide().abs() > change).then(|| level.sign())
}

/// Counts the distinct roots on a curve: the real roots of gcd(A, B), and perhaps the point at
/// t = ∞.
fn on_curve(p: &RealPoly, curve: &Curve) -> usize {
    task::report("looking for roots on the boundary", 0, 0);
    let Complex { re, im } = curve.trace(p);
    let common = if re.is_zero() {
        im.clone()
    } else {
        re.common_factor(&im)
    };
    real_roots(&common).len() + usize::from(re.degree().max(im.degree()) < p.degree())
}

/// Returns the sign of the level at each root, in the order of [`Census::positions`].
fn sides(p: &RealPoly, real: &[Root], pairs: &[ComplexRoot], curve: &Curve) -> Vec<Sign> {
    let level = curve.level();
    let on_axis = level.on_real_axis();
    let mut signs: Vec<Sign> = real
        .iter()
        .map(|root| Point::from(root.value.clone()).sign_of(&on_axis))
        .collect();
    let look = |disc: Disc| [false, true].map(|is_mirrored| sign_in(&disc, is_mirrored, &level));
    let mut found: Vec<[Option<Sign>; 2]> = pairs.iter().map(|root| look(root.disc())).collect();
    let doubtful = |found: &[[Option<Sign>; 2]]| {
        found
            .as_flattened()
            .iter()
            .filter(|sign| sign.is_none())
            .count()
    };
    if doubtful(&found) > 0 {
        // The discs of roots on the curve meet it for ever, and all others come clear of it.
        let on = on_curve(p, curve) - signs.iter().filter(|sign| sign.is_zero()).count();
        while doubtful(&found) > on {
            for (root, signs) in pairs.iter().zip(&mut found) {
                if !signs.contains(&None) {
                    continue;
                }
                let Disc { centre, radius } = root.disc();
                let shrinkage = (radius / centre.im.to_wide()).min(Wide::power_of_two(-8));
                *signs = look(root.disc_within(radius * shrinkage));
            }
        }
    }
    signs.extend(
        found
            .into_iter()
            .flatten()
            .map(|sign| sign.unwrap_or(Sign::Zero)),
    );
    signs
}

impl Census {
    /// Places each root. `real` and `pairs` are all the roots of `p`.
    pub(crate) fn new(
        p: &Polynomial,
        real: &[Root],
        pairs: &[ComplexRoot],
        region: &Region,
    ) -> Self {
        let sides: Vec<Vec<Sign>> = region
            .bounds
            .iter()
            .map(|bound| sides(&p.body, real, pairs, &bound.curve))
            .collect();
        let multiplicities: Vec<usize> = real
            .iter()
            .map(Root::multiplicity)
            .chain(pairs.iter().flat_map(|root| [root.multiplicity; 2]))
            .collect();
        let position = |root: usize| {
            let verdicts = || {
                region.bounds.iter().zip(&sides).map(|(bound, sides)| {
                    (bound.relation.allows(sides[root]), sides[root].is_zero())
                })
            };
            let is_on_boundary = verdicts().all(|(allows, is_on)| allows || is_on)
                && verdicts().any(|(_, is_on)| is_on);
            Position {
                is_counted: verdicts().all(|(allows, _)| allows),
                is_on_boundary,
            }
        };
        let mut repeats_on_curve = None;
        if region.stability_curve().is_some() {
            let mut roots = sides[0].iter().zip(&multiplicities);
            let repeats = roots.any(|(side, &multiplicity)| side.is_zero() && multiplicity > 1);
            repeats_on_curve = Some(repeats);
        }
        Self {
            positions: (0..multiplicities.len()).map(position).collect(),
            multiplicities,
            repeats_on_curve,
            system: region.system,
            sides,
        }
    }

    /// Counts the wanted roots. `is_wanted` takes an index into [`positions`](Self::positions).
    fn count_where(&self, is_wanted: impl Fn(usize) -> bool) -> Count {
        let mut count = Count::default();
        for (root, multiplicity) in self.multiplicities.iter().enumerate() {
            if is_wanted(root) {
                count.distinct += 1;
                count.with_multiplicity += multiplicity;
            }
        }
        count
    }

    /// Counts the roots on the positive side of the first curve.
    pub(crate) fn beyond(&self) -> Count {
        self.count_where(|root| {
            self.sides
                .first()
                .is_some_and(|sides| sides[root] == Sign::Positive)
        })
    }

    /// Counts the roots that have this position.
    #[cfg(feature = "app")]
    pub(crate) fn count_at(&self, position: Position) -> Count {
        self.count_where(|root| self.positions[root] == position)
    }

    /// Returns where the counted roots of a pair lie, for each curve that they are not on. `upper`
    /// is the index of the upper root in [`positions`](Self::positions).
    #[cfg(feature = "app")]
    pub(crate) fn sides_of_pair(&self, upper: usize, region: &Region) -> Vec<Side> {
        let mut sides = Vec::new();
        for (bound, signs) in region.bounds.iter().zip(&self.sides) {
            for root in [upper, upper + 1] {
                if self.positions[root].is_counted && !signs[root].is_zero() {
                    sides.push(Side {
                        level: bound.curve.level(),
                        sign: signs[root],
                        is_mirrored: root != upper,
                    });
                }
            }
        }
        sides
    }

    /// Counts the roots in the region. A strict bound leaves its boundary out.
    pub fn count(&self) -> Count {
        self.count_where(|root| self.positions[root].is_counted)
    }

    /// Counts the distinct roots on the boundary, whether that belongs to the region or not.
    pub fn on_boundary(&self) -> usize {
        self.positions
            .iter()
            .filter(|position| position.is_on_boundary)
            .count()
    }

    /// Returns whether stability rests on a repeated eigenvalue on the boundary, which decides
    /// nothing.
    pub(crate) fn is_open(&self) -> bool {
        self.system == System::Matrix
            && self.repeats_on_curve == Some(true)
            && self.beyond().distinct == 0
    }

    /// Returns the verdict, if the region is bounded just by the imaginary axis, or just by the
    /// unit circle. A constant has no roots and stands for no system, so it gets none.
    pub fn stability(&self) -> Option<Stability> {
        if self.positions.is_empty() || self.is_open() {
            return None;
        }
        let repeats_on_curve = self.repeats_on_curve?;
        if repeats_on_curve || self.beyond().distinct > 0 {
            Some(Stability::Unstable)
        } else if self.on_boundary() > 0 {
            Some(Stability::Marginal)
        } else {
            Some(Stability::Stable)
        }
    }
}

impl Polynomial {
    /// Returns where the roots, real or not, lie with respect to a region.
    pub fn census(&self, region: &Region) -> Census {
        let real = self.real_roots();
        Census::new(self, &real, &complex_roots(&self.body, &real), region)
    }
}
