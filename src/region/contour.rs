//! Counting the roots in a region by Sturm chains along its boundary.
//!
//! Along the boundary p = A + iB, and p crosses the imaginary axis where A is 0. Counted with their
//! direction, those crossings are minus the Cauchy index of B/A, and two of them make a turn around
//! 0. A root on the boundary is a real root of gcd(A, B), the chain's last member, and the way
//! around it on the inside takes half a turn back.

use super::path::{Split, Traced, along, times};
use super::shape::{Bound, Curve, Level, Region};
use crate::chain::{Chain, Overlong, Room};
use crate::number::{Complex, Ring, Sign};
use crate::polynomial::{Constant, Name, Polynomial, RealPoly, Unreduced};
use crate::real::{Cells, End, Interval, Point};
use crate::roots::{bounds, real_roots};

/// A `Passage` holds p along one curve, and the chain of its two parts.
pub struct Passage {
    pub parts: Complex<RealPoly>,
    /// This says whether the chain starts with B, and not with A.
    pub is_swapped: bool,
    pub chain: Chain,
}

/// Returns a normalised part as a multiple of the traced one, which may be far shorter.
fn in_t(normalised: &RealPoly, traced: RealPoly) -> Option<Unreduced> {
    if traced.is_zero() {
        return None;
    }
    let scale = &normalised.leading() / &traced.leading();
    Unreduced::new(&scale, traced, Name::new('t', ""))
}

impl Passage {
    fn new(traced: Complex<RealPoly>, is_swapped: bool, room: Room) -> Result<Self, Overlong> {
        let [re, im] = traced.re.normalised_with(&traced.im);
        let parts = Complex { re, im };
        let mut members = [in_t(&parts.re, traced.re), in_t(&parts.im, traced.im)];
        if is_swapped {
            members.reverse();
        }
        let chain = match members {
            [Some(p), Some(q)] => Chain::of_pair_within(p, q, room)?,
            [p, q] => Chain::given(p.or(q).map(Unreduced::reduced).as_slice()),
        };
        Ok(Self {
            parts,
            is_swapped,
            chain,
        })
    }

    /// Counts the roots of p on the curve within a stretch, with multiplicity.
    pub fn roots_in(&self, stretch: &Interval) -> usize {
        self.chain
            .zeros(self.chain.len() - 1)
            .iter()
            .filter(|zero| stretch.contains(&zero.value))
            .map(|zero| zero.multiplicity)
            .sum()
    }
}

/// `Parting` is a whole curve, which parts the roots in three.
pub struct Parting {
    pub passage: Passage,
    pub turns: isize,
    pub split: Split,
}

impl Parting {
    pub fn new(p: &Polynomial, curve: &Curve, room: Room) -> Result<Self, Overlong> {
        let parts = curve.trace(&p.body);
        // The quotient must have no pole at infinity.
        let degree = parts.re.degree().max(parts.im.degree());
        let is_swapped = parts.re.is_zero() || parts.im.degree() > parts.re.degree();
        let passage = Passage::new(parts, is_swapped, room)?;
        let index = passage
            .chain
            .index(&Point::NegativeInfinity, &Point::PositiveInfinity);
        let turns = if is_swapped { index } else { -index };
        let on_curve = passage.roots_in(&Interval::whole_line());
        Ok(Self {
            split: Split::new(p.degree(), degree, on_curve, turns),
            passage,
            turns,
        })
    }
}

/// `Arc` is a stretch of one curve that bounds the region.
pub struct Arc {
    pub stretch: Interval,
    pub index: isize,
    /// This is counted in halves, as sign(AB) just before the end, less that just after the start.
    /// Where two arcs meet, these cancel unless p crosses the imaginary axis just there.
    pub at_ends: isize,
    pub roots: usize,
}

pub struct Edge {
    pub bound: Bound,
    pub passage: Passage,
    pub arcs: Vec<Arc>,
}

pub struct Contour {
    /// This is the factor of p whose roots lie at corners or their mirror images. They are placed
    /// one by one.
    pub set_aside: Polynomial,
    /// This says where sides were added to an unbounded region, beyond all the roots.
    pub frame: Option<Constant>,
    pub edges: Vec<Edge>,
}

fn cleared<const N: usize>(coefficients: [Constant; N]) -> RealPoly {
    crate::polynomial::Poly::new(coefficients.into())
        .cleared()
        .into()
}

/// Returns a real polynomial that is 0 at every common point of two curves. On each,
/// z̄ = −(b̄z + c)/(az + b).
fn meeting(f: &Level, g: &Level) -> RealPoly {
    let cross = |x: &Constant, y: &Constant, u: &Constant, v: &Constant| &(x * y) - &(u * v);
    let re = [
        cross(&f.c, &g.b.re, &g.c, &f.b.re),
        cross(&f.c, &g.a, &g.c, &f.a),
        cross(&f.b.re, &g.a, &g.b.re, &f.a),
    ];
    let im = [
        cross(&f.c, &g.b.im, &g.c, &f.b.im),
        cross(&f.b.re, &g.b.im, &g.b.re, &f.b.im).times(&2.into()),
        cross(&g.b.im, &f.a, &f.b.im, &g.a),
    ];
    let square = |k: usize| {
        let pairs = (k.saturating_sub(2)..=k.min(2))
            .map(|i| &(&re[i] * &re[k - i]) + &(&im[i] * &im[k - i]));
        pairs.fold(Constant::from(0), |sum, term| &sum + &term)
    };
    cleared(std::array::from_fn::<_, 5, _>(square))
}

/// Returns a positive multiple of another curve's level, along a path.
fn level_along(Level { a, b, c }: &Level, [above, below]: &[Traced<Constant>; 2]) -> RealPoly {
    let mirrored = |z: &Traced<Constant>| Complex {
        re: z.re.clone(),
        im: z.im.map(|c| -c),
    };
    let mixed = times(above, &mirrored(below));
    let terms = [
        (times(above, &mirrored(above)).re, a.clone()),
        (mixed.re, &b.re + &b.re),
        (mixed.im, &b.im + &b.im),
        (times(below, &mirrored(below)).re, c.clone()),
    ];
    let coefficient = |k: usize| {
        let parts = terms
            .iter()
            .filter_map(|(p, weight)| Some(weight * p.coefficients().get(k)?));
        parts.fold(Constant::from(0), |sum, part| &sum + &part)
    };
    cleared(std::array::from_fn::<_, 3, _>(coefficient))
}

impl Edge {
    fn new(
        p: &RealPoly,
        bound: &Bound,
        all: &[Bound],
        room: Room,
    ) -> Result<Option<Self>, Overlong> {
        let [above, below] = bound.curve.path();
        let others: Vec<_> = all
            .iter()
            .filter(|other| *other != bound)
            .map(|other| {
                (
                    level_along(&other.curve.level(), &[above.clone(), below.clone()]),
                    other.relation,
                )
            })
            .collect();
        let cells: Cells = others
            .iter()
            .flat_map(|(level, _)| real_roots(level))
            .map(|root| root.value)
            .collect();
        let is_inside = |&cell: &usize| {
            others
                .iter()
                .all(|(level, relation)| relation.allows(cells.sample(cell).sign_of(level)))
        };
        let stretches: Vec<Interval> = cells
            .indices()
            .step_by(2)
            .filter(is_inside)
            .map(|cell| cells.span(cell, cell))
            .collect();
        if stretches.is_empty() {
            return Ok(None);
        }
        // Over a real denominator, A and B are positive multiples of the true parts of p.
        let mirrored = Complex {
            re: below.re.clone(),
            im: below.im.map(|c| -c),
        };
        let passage = Passage::new(
            along(p, &[times(&above, &mirrored), times(&below, &mirrored)]),
            false,
            room,
        )?;
        let Complex { re: a, im: b } = &passage.parts;
        let at_end = |end: &End, inwards: Sign| {
            let x = end.point();
            let is_level = x.finite().is_none() && b.degree() < a.degree();
            if a.is_zero() || is_level {
                0
            } else {
                (x.sign_beside(a, inwards) * x.sign_of(b)) as isize
            }
        };
        let arc = |stretch: Interval| Arc {
            index: passage
                .chain
                .index(stretch.lower.point(), stretch.upper.point()),
            at_ends: at_end(&stretch.upper, Sign::Negative)
                - at_end(&stretch.lower, Sign::Positive),
            roots: passage.roots_in(&stretch),
            stretch,
        };
        let arcs = stretches.into_iter().map(arc).collect();
        Ok(Some(Self {
            bound: bound.clone(),
            passage,
            arcs,
        }))
    }

    /// Returns an arc's crossings in halves, with the region on the left.
    pub fn crossings(&self, arc: &Arc) -> isize {
        (arc.at_ends - 2 * arc.index) * -(self.bound.side() as isize)
    }
}

impl Contour {
    pub fn new(p: &Polynomial, region: &Region, room: Room) -> Result<Self, Overlong> {
        let mut all = region.bounds.clone();
        let reach = bounds::tight(&p.body).into();
        let is_in_disc = all.iter().any(|bound| {
            matches!(bound.curve, Curve::Circle { .. }) && bound.side() != Sign::Positive
        });
        let reach = all
            .iter()
            .map(|bound| bound.curve.value().abs().times(&2.into()))
            .fold(reach, Constant::max);
        for make_line in [Curve::Vertical, Curve::Horizontal] {
            for side in [Sign::Negative, Sign::Positive] {
                let curve = make_line(reach.times(&(-(side as i64)).into()));
                let closes_side =
                    |bound: &Bound| bound.curve.is_parallel_to(&curve) && bound.side() != -side;
                if !is_in_disc && !all.iter().any(closes_side) {
                    all.push(Bound {
                        curve,
                        relation: side.into(),
                    });
                }
            }
        }
        let mut rest = p.body.clone();
        for (index, bound) in all.iter().enumerate() {
            let mut corners: Vec<RealPoly> = all[..index]
                .iter()
                .map(|other| meeting(&bound.curve.level(), &other.curve.level()))
                .collect();
            if let Curve::Circle { centre, radius } = &bound.curve {
                let left = &centre.re - radius;
                corners.push(cleared([
                    &(&left * &left) + &(&centre.im * &centre.im),
                    left.times(&(-2).into()),
                    1.into(),
                ]));
            }
            for corner in &corners {
                if corner.degree() > 0 {
                    rest = rest.without_roots_of(corner);
                }
            }
        }
        let set_aside = Polynomial::scaled(
            &1.into(),
            p.body.over(&rest.with_positive_lead()),
            p.variable.clone(),
        )
        .unwrap_or_else(|| p.clone());
        let mut edges = Vec::new();
        for bound in &all {
            if let Some(edge) = Edge::new(&rest, bound, &all, room)? {
                edges.push(edge);
            }
        }
        Ok(Self {
            set_aside,
            frame: (all.len() > region.bounds.len()).then_some(reach),
            edges,
        })
    }

    fn arcs(&self) -> impl Iterator<Item = (&Edge, &Arc)> {
        self.edges
            .iter()
            .flat_map(|edge| edge.arcs.iter().map(move |arc| (edge, arc)))
    }

    pub fn crossings(&self) -> isize {
        self.arcs()
            .map(|(edge, arc)| edge.crossings(arc))
            .sum::<isize>()
            / 2
    }

    /// Counts the roots on those arcs whose bound is wanted.
    pub fn on_boundary(&self, is_wanted: impl Fn(&Bound) -> bool) -> usize {
        self.arcs()
            .filter(|(edge, _)| is_wanted(&edge.bound))
            .map(|(_, arc)| arc.roots)
            .sum()
    }

    pub fn inside(&self) -> usize {
        let on_boundary = self.on_boundary(|bound| !bound.side().is_zero());
        let half_turns = self.crossings() - on_boundary as isize;
        half_turns.max(0) as usize / 2
    }

    /// Counts the roots in the region with multiplicity, and with the roots that were set aside.
    pub fn count(&self, region: &Region) -> usize {
        self.inside()
            + self.on_boundary(|bound| bound.relation.allows(Sign::Zero))
            + self.set_aside.census(region).count().with_multiplicity
    }
}
