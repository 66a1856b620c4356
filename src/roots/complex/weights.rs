//! The weights of the secular equation, and what they prove.

use crate::evaluate::{Argument, Disc, complex_value};
use crate::number::{Complex, Dyadic, Float, UNIT_ROUNDOFF, Wide};
use crate::polynomial::RealPoly;
use crate::real::Real;
use crate::task;

/// p is evaluated to this many bits, which is about what a round can gain.
const ACCURACY: u64 = 36;

/// Two points that are closer than this share of their size are subtracted exactly.
const NEAR: f64 = 1.0 / 512.0;

/// `Node` is a guess above the axis. Its conjugate is a guess too.
pub struct Node {
    z: Complex<Dyadic>,
    value: Option<Complex<Wide>>,
    cancellation: u64,
}

impl Node {
    pub fn new(z: Complex<Dyadic>) -> Self {
        Self {
            z,
            value: None,
            cancellation: 0,
        }
    }

    /// Moves the guess by `step`. `salt` varies the last bits, so that no two guesses stay equal
    /// and no symmetry holds them.
    pub fn advance(&mut self, step: Complex<Wide>, salt: usize) {
        let size = if step.upper_size().is_zero() {
            self.z.im.to_wide().shifted(-30)
        } else {
            step.upper_size()
        };
        let unit = size.exponent - 52;
        let moved = |from: &Dyadic, by: Wide| from + &by.into();
        let noise = Dyadic::new((salt % 7 + 1).into(), unit);
        let re = moved(&self.z.re, step.re).floor_to(unit);
        let im = moved(&self.z.im, step.im).abs().floor_to(unit);
        self.z = Complex {
            re: &re + &noise,
            im: &im + &noise,
        };
        self.value = None;
        self.cancellation += 24;
    }
}

/// Guess number 2i is node i, and 2i + 1 its conjugate.
pub struct Round {
    /// These are the places of the nodes, with each part within 2u.
    pub places: Vec<Complex<Wide>>,
    /// For each node, this holds its distance vectors from the guesses that are near.
    pub near: Vec<Vec<(usize, Complex<Wide>)>>,
    pub weights: Vec<Complex<Wide>>,
    /// This holds the relative error of each weight.
    errors: Vec<f64>,
}

pub fn with_conjugates<T: Float>(points: &[Complex<T>]) -> Vec<Complex<T>> {
    points.iter().flat_map(|&z| [z, z.conjugate()]).collect()
}

impl Round {
    pub fn new(p: &RealPoly, real: &[&Real], nodes: &mut [Node]) -> Self {
        let stale: Vec<&mut Node> = nodes
            .iter_mut()
            .filter(|node| node.value.is_none())
            .collect();
        let work = 100 * (stale.len() * p.degree()) as u64;
        task::map(stale, work, |node| {
            let disc = complex_value(p, &node.z, ACCURACY, &mut node.cancellation);
            node.value = Some(disc.centre.to_wide());
        });
        let places: Vec<Complex<Wide>> = nodes.iter().map(|node| node.z.to_wide()).collect();
        let guesses = with_conjugates(&places);
        let nodes = &*nodes;
        let on_axis: Vec<Wide> = real.iter().map(|x| x.approximation(53).to_wide()).collect();
        let lead = p.leading().to_wide();
        let row = |i: usize| {
            let z = &nodes[i].z;
            let place = places[i];
            let mut near = Vec::new();
            let reach = place.upper_size() * NEAR;
            let mut product = Complex::real(lead);
            // Equal guesses count as infinitely many, so that they prove nothing and are moved
            // apart.
            let mut far = 0.0;
            for (j, &other) in guesses.iter().enumerate().filter(|&(j, _)| j != 2 * i) {
                let mut gap = place - other;
                if gap.upper_size() < reach {
                    let Complex { re, im } = &nodes[j / 2].z;
                    gap = Complex {
                        re: &z.re - re,
                        im: if j % 2 == 0 { &z.im - im } else { &z.im + im },
                    }
                    .to_wide();
                    if gap.is_zero() {
                        gap = Complex::real(reach.shifted(-(z.im.mantissa().bits() as i64)));
                        far = f64::INFINITY;
                    }
                    near.push((j, gap));
                } else {
                    far += 1.0;
                }
                product = product * gap;
            }
            for (x, &rough) in real.iter().zip(&on_axis) {
                let mut gap = place - Complex::real(rough);
                if gap.upper_size() < reach {
                    let bits = (56 + rough.exponent - place.im.exponent).max(53) as u64;
                    gap.re = (&z.re - &x.approximation(bits)).to_wide();
                } else {
                    far += 1.0;
                }
                product = product * gap;
            }
            // Far points, each within 3u, are at least NEAR/√2 of |z| apart, so their gap is within
            // 3u · 1450 + u. A near gap is within 3u, and each product adds 3u.
            let error = Wide::factor(-(ACCURACY as i64))
                + UNIT_ROUNDOFF * (4400.0 * far + 6.0 * p.degree() as f64 + 16.0);
            (
                nodes[i].value.unwrap_or_default() * product.reciprocal(),
                1.01 * error,
                near,
            )
        };
        let rows = task::map(
            (0..nodes.len()).collect(),
            40 * (nodes.len() * p.degree()) as u64,
            row,
        );
        let (weights, errors) = rows
            .iter()
            .map(|&(weight, error, _)| (weight, error))
            .unzip();
        Self {
            places,
            weights,
            errors,
            near: rows.into_iter().map(|(.., near)| near).collect(),
        }
    }

    /// Returns zᵢ − zⱼ for every guess j, given all the guesses. The entry for node i itself is 0.
    pub fn gaps<T: Float>(&self, i: usize, guesses: &[Complex<T>]) -> Vec<Complex<T>> {
        let mut gaps: Vec<Complex<T>> = guesses
            .iter()
            .map(|&other| guesses[2 * i] - other)
            .collect();
        for &(j, gap) in &self.near[i] {
            gaps[j] = gap.map(|&part| T::from_wide(part));
        }
        gaps
    }

    /// Returns a disc around the root near node i, if it is proved to be this many bits smaller
    /// than its height, and so far from other guesses that Newton's method converges from anywhere
    /// in it.
    ///
    /// At zᵢ + δ the equation is δ(1 + A) + Wᵢ = 0, with A = Σⱼ≠ᵢ Wⱼ / (zᵢ + δ − zⱼ). Let every
    /// other guess be over 8|Wᵢ| away, and |A| ≤ η ≤ 1/4 for |δ| ≤ 2|Wᵢ|. By Rouché's theorem
    /// exactly one root lies there, at δ = −Wᵢ / (1 + A), which is within 2η|Wᵢ| of −Wᵢ. Once that
    /// holds for every node, those roots are distinct.
    pub fn proved(&self, i: usize, nodes: &[Node], bits: i64) -> Option<Disc> {
        let size = self.weights[i].upper_size() * 1.01;
        let height = self.places[i].im;
        if size > height.shifted(-bits / 3) || self.errors[i].is_infinite() {
            return None;
        }
        let mut influence = Wide::ZERO;
        let mut closest = height;
        let gaps = self.gaps(i, &with_conjugates(&self.places));
        for (j, gap) in gaps.into_iter().enumerate() {
            if j == 2 * i {
                continue;
            }
            closest = closest.min(gap.lower_size());
            influence = influence + self.weights[j / 2].upper_size() / gap.lower_size();
        }
        // Moving by δ leaves 3/4 of each gap, and the rest of the factor covers rounding.
        let influence = influence * 1.4;
        let centre = nodes[i].z.minus(&self.weights[i].map(|&part| part.into()));
        let radius = size * (influence * 2.0 + self.errors[i].into());
        let is_apart = size * 8.1 < closest
            && influence < 0.25.into()
            && radius * (64.0 * nodes.len() as f64) < closest;
        (is_apart && radius < height.shifted(-bits)).then_some(Disc { centre, radius })
    }
}
