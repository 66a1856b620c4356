//! One root above the axis, in a disc that can be narrowed at will.

use std::sync::{Arc, Mutex};

use crate::evaluate::{Disc, complex_value};
#[cfg(feature = "app")]
use crate::number::Dyadic;
use crate::number::{Complex, Wide, integer};
use crate::polynomial::RealPoly;
use crate::task::{self, lock};

/// A root above the real axis, which stands for its conjugate too. Clones share the digits that are found.
#[derive(Clone)]
pub struct ComplexRoot {
    polynomial: RealPoly,
    /// The nearest other root of the polynomial is over 16n radii away.
    disc: Arc<Mutex<Disc>>,
    pub(crate) multiplicity: usize,
    /// No other root of any multiplicity is nearer than this.
    pub(crate) room: Wide,
}

impl ComplexRoot {
    pub(super) fn new(polynomial: RealPoly, disc: Disc, multiplicity: usize) -> Self {
        Self { polynomial, room: Wide::ZERO, disc: Arc::new(Mutex::new(disc)), multiplicity }
    }

    /// How many times the root is repeated.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// The smallest disc found so far.
    pub(crate) fn disc(&self) -> Disc {
        lock(&self.disc).clone()
    }

    /// A disc of at most this radius, by Newton's method. Some root lies within n|p(z) / p′(z)| of any z, and if
    /// that is no more than a few radii, it is this one.
    pub(crate) fn disc_within(&self, wanted: Wide) -> Disc {
        let mut known = self.disc();
        if known.radius <= wanted {
            return known;
        }
        let (p, slope) = (&self.polynomial, self.polynomial.derivative());
        let (guard, mut lost) = (integer::bit_length(p.degree()) as i64 + 4, [0, 0]);
        let (mut z, mut error) = (known.centre.clone(), known.radius.exponent);
        loop {
            task::checkpoint();
            let right = (z.im.magnitude() - error).max(40);
            let gain = right.min(error - wanted.exponent + guard).max(8) + 8;
            z = z.map(|part| part.floor_to(error - 8));
            let value = complex_value(p, &z, gain as u64, &mut lost[0]).centre;
            let step = value.divided(&complex_value(&slope, &z, gain as u64, &mut lost[1]).centre, gain as u64);
            let radius = step.to_wide().upper_size() * (1.01 * p.degree() as f64);
            let offset = z.minus(&known.centre).to_wide().upper_size();
            if radius <= wanted && radius + offset <= known.radius * 8.0 {
                known = Disc { centre: z, radius };
                break;
            }
            (z, error) = (z.minus(&step), step.to_wide().upper_size().exponent - gain + 8);
            lost[0] += gain as u64;
        }
        let mut shared = lock(&self.disc);
        if known.radius < shared.radius {
            *shared = known;
        }
        shared.clone()
    }

    /// The centre of a disc that is this many bits smaller than the root's height.
    #[cfg(feature = "app")]
    pub(crate) fn approximation(&self, bits: i64) -> Complex<Dyadic> {
        self.disc_within(self.disc().centre.im.to_wide().shifted(-bits - 1)).centre
    }
}

/// Puts the roots in order, and narrows the discs of different factors until it is known how much room each has.
pub fn arrange(roots: &mut [ComplexRoot]) {
    loop {
        roots.sort_by_cached_key(|root| root.disc().centre.re);
        let discs: Vec<Disc> = roots.iter().map(ComplexRoot::disc).collect();
        let rough: Vec<Complex<Wide>> = discs.iter().map(|disc| disc.centre.to_wide()).collect();
        let mut is_settled = true;
        for (i, root) in roots.iter_mut().enumerate() {
            task::checkpoint();
            root.room = (rough[i].im - discs[i].radius) * 0.99;
            let noise = rough[i].upper_size().shifted(-48);
            let reach = root.room + noise;
            let is_in_reach = |&j: &usize| (rough[i].re - rough[j].re).abs() < reach * 2.0;
            for j in (0..i).rev().take_while(is_in_reach).chain((i + 1..discs.len()).take_while(is_in_reach)) {
                if (rough[i] - rough[j]).lower_size() > root.room * 2.0 + noise {
                    continue;
                }
                let (gap, blur) =
                    (discs[i].centre.minus(&discs[j].centre).to_wide().lower_size(), discs[i].radius + discs[j].radius);
                root.room = root.room.min(gap * 0.7);
                if gap < blur * 4.0 {
                    is_settled = false;
                    root.disc_within(discs[i].radius * (discs[i].radius / rough[i].im));
                }
            }
        }
        if is_settled {
            // Roots on one vertical line are listed upwards, whatever the last bits of their centres say.
            let is_level = |a: &ComplexRoot, b: &ComplexRoot| {
                (&b.disc().centre.re - &a.disc().centre.re).to_wide() <= a.disc().radius + b.disc().radius
            };
            return roots.chunk_by_mut(is_level).for_each(|line| line.sort_by_cached_key(|root| root.disc().centre.im));
        }
    }
}
