//! What the bands claim, tried on random polynomials and random errors.

use fastrand::Rng;

use super::{perturbed, random_polynomial};
use crate::certainty::{Certain, Noise, Side, bands};
use crate::number::{Dyadic, Rational};
use crate::polynomial::Polynomial;
use crate::real::Real;
use crate::roots::Count;
use crate::testing::{self, for_seeds};

fn random_noise(rng: &mut Rng) -> Noise {
    let most = [3, 12, 80][rng.usize(..3)];
    let scale = Dyadic::power_of_two(-rng.i64(0..most)).to_rational();
    Noise::new(&scale * &Rational::ratio(rng.i64(1..10), 10)).unwrap()
}

/// Sums |aₖ||x|ᵏ term by term.
fn plain_weight(p: &Polynomial, x: &Rational) -> Rational {
    let mut sum = Rational::from(0);
    for c in p.coefficients().into_iter().rev() {
        sum = &(&sum * &x.abs()) + &Rational::from(c).abs();
    }
    sum
}

fn value(p: &Polynomial, x: &Rational) -> Rational {
    p.value(x).rational().unwrap().clone()
}

#[test]
fn every_root_of_a_perturbed_polynomial_is_in_a_band_and_what_is_certain_holds() {
    for_seeds(150, |rng| {
        let p = random_polynomial(rng);
        let noise = random_noise(rng);
        let found = bands(&p, &p.real_roots(), &noise);
        for _ in 0..6 {
            // Half of the changes are as large as they may be.
            let mut share = || Rational::ratio(rng.i64(-20..=20).clamp(-10, 10), 10);
            let roots = perturbed(&p, |_| &noise.error() * &share()).real_roots();
            let mut inside = 0;
            for band in &found {
                let count = Count::of(&roots[band.roots_among(&roots)]);
                inside += count.distinct;
                match band.certain {
                    Certain::One => assert_eq!(count.with_multiplicity, 1),
                    Certain::Some => assert!(count.distinct > 0),
                    Certain::None => {}
                }
            }
            assert_eq!(inside, roots.len());
        }
    });
}

#[test]
fn where_no_root_is_certain_an_envelope_never_crosses() {
    for_seeds(150, |rng| {
        let p = random_polynomial(rng);
        let noise = random_noise(rng);
        for band in bands(&p, &p.real_roots(), &noise) {
            let Some(side) = Side::of(&band.lower) else {
                continue;
            };
            let envelopes = noise.envelopes(&p, side);
            let crosses = |envelope: &Polynomial| {
                let roots = envelope.real_roots();
                let inside = &roots[band.roots_among(&roots)];
                inside.iter().any(|root| root.multiplicity % 2 == 1)
            };
            let both_cross = crosses(&envelopes.lower) && crosses(&envelopes.upper);
            assert_eq!(both_cross, band.certain != Certain::None);
        }
    });
}

#[test]
fn bands_and_envelopes_agree_with_the_definition() {
    for_seeds(100, |rng| {
        let p = random_polynomial(rng);
        let noise = random_noise(rng);
        let found = bands(&p, &p.real_roots(), &noise);
        let mut ends: Vec<&Real> = found.iter().flat_map(|b| [&b.lower, &b.upper]).collect();
        ends.dedup();
        let mut points: Vec<Rational> = ends.windows(2).map(|w| w[0].between(w[1])).collect();
        points.extend((0..5).map(|_| testing::fraction(rng, 4)));
        for x in points {
            let height = value(&p, &x);
            let reach = &noise.error() * &plain_weight(&p, &x);
            let real = Real::from(x.clone());
            let is_in_band = found.iter().any(|band| band.interval().contains(&real));
            assert_eq!(is_in_band, height.abs() <= reach);

            let envelopes = noise.envelopes(&p, Side::of(&real).unwrap_or(Side::Positive));
            assert_eq!(value(&envelopes.lower, &x), &height - &reach);
            assert_eq!(value(&envelopes.upper, &x), &height + &reach);
        }
    });
}
