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

/// A guess above the axis. Its conjugate is a guess too.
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

    /// `salt` varies the last bits, so that no two guesses stay equal and no symmetry holds them.
    pub fn advance(&mut self, step: Complex<Wide>, salt: usize) {
        let size = Some(step.upper_size())
            .filter(|size| !size.is_zero())
            .unwrap_or(self.z.im.to_wide().shifted(-30));
        let (unit, moved) = (size.exponent - 52, |from: &Dyadic, by: Wide| {
            from + &by.into()
        });
        let noise = Dyadic::new((salt % 7 + 1).into(), unit);
        let (re, im) = (
            moved(&self.z.re, step.re).floor_to(unit),
            moved(&self.z.im, step.im).abs().floor_to(unit),
        );
        (self.z, self.value) = (
            Complex {
                re: &re + &noise,
                im: &im + &noise,
            },
            None,
        );
        self.cancellation += 24;
    }
}

/// Guess number 2i is node i, and 2i + 1 its conjugate.
pub struct Round {
    /// Of the nodes, each part within 2u.
    pub places: Vec<Complex<Wide>>,
    /// For each node, its distance vectors from the guesses that are near.
    pub near: Vec<Vec<(usize, Complex<Wide>)>>,
    pub weights: Vec<Complex<Wide>>,
    /// The relative error of each weight.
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
            node.value = Some(
                complex_value(p, &node.z, ACCURACY, &mut node.cancellation)
                    .centre
                    .to_wide(),
            )
        });
        let places: Vec<Complex<Wide>> = nodes.iter().map(|node| node.z.to_wide()).collect();
        let (guesses, nodes) = (with_conjugates(&places), &*nodes);
        let on_axis: Vec<Wide> = real.iter().map(|x| x.approximation(53).to_wide()).collect();
        let lead = p.leading().to_wide();
        let row = |i: usize| {
            let (z, place, mut near) = (&nodes[i].z, places[i], Vec::new());
            let (reach, mut product) = (place.upper_size() * NEAR, Complex::real(lead));
            // Equal guesses count as infinitely many, so that they prove nothing and are moved apart.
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
                        (gap, far) = (
                            Complex::real(reach.shifted(-(z.im.mantissa().bits() as i64))),
                            f64::INFINITY,
                        );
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
                    gap.re = (&z.re
                        - &x.approximation(
                            (56 + rough.exponent - place.im.exponent).max(53) as u64
                        ))
                        .to_wide();
                } else {
                    far += 1.0;
                }
                product = product * gap;
            }
            // Far points, each within 3u, are at least NEAR/√2 of |z| apart, so their gap is within 3u · 1450 + u. A
            // near gap is within 3u, and each product adds 3u.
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

    /// zᵢ − zⱼ for every guess j, given all the guesses. The entry for node i itself is 0.
    pub fn gaps<T: Float>(&self, i: usize, guesses: &[Complex<T>]) -> Vec<Complex<T>> {
        let mut gaps: Vec<Complex<T>> = guesses
            .iter()
            .map(|&other| guesses[2 * i] - other)
            .collect();
        self.near[i]
            .iter()
            .for_each(|&(j, gap)| gaps[j] = gap.map(|&part| T::from_wide(part)));
        gaps
    }

    /// A disc around the root near node i, if it is proved to be this many bits smaller than its height, and so far
    /// from other guesses that Newton's method converges from anywhere in it.
    ///
    /// At zᵢ + δ the equation is δ(1 + A) + Wᵢ = 0, with A = Σⱼ≠ᵢ Wⱼ / (zᵢ + δ − zⱼ). Let every other guess be over
    /// 8|Wᵢ| away, and |A| ≤ η ≤ 1/4 for |δ| ≤ 2|Wᵢ|. By Rouché's theorem exactly one root lies there, at
    /// δ = −Wᵢ / (1 + A), which is within 2η|Wᵢ| of −Wᵢ. Once that holds for every node, those roots are distinct.
    pub fn proved(&self, i: usize, nodes: &[Node], bits: i64) -> Option<Disc> {
        let (size, height) = (self.weights[i].upper_size() * 1.01, self.places[i].im);
        if size > height.shifted(-bits / 3) || self.errors[i].is_infinite() {
            return None;
        }
        let (mut influence, mut closest) = (Wide::ZERO, height);
        for (j, gap) in self
            .gaps(i, &with_conjugates(&self.places))
            .into_iter()
            .enumerate()
            .filter(|&(j, _)| j != 2 * i)
        {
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
