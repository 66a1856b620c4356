//! One root above the axis, in a disc that can be narrowed at will.

use std::sync::{Arc, Mutex, OnceLock};

use crate::evaluate::{Disc, complex_value};
use crate::number::{Wide, integer};
use crate::polynomial::RealPoly;
use crate::task::{self, lock};

/// `Source` is a square-free polynomial, shared by its roots.
pub(super) struct Source {
    polynomial: RealPoly,
    /// This is the factor that has each root z for which −z is a root too. It is found when first
    /// needed.
    symmetric: OnceLock<RealPoly>,
}

impl Source {
    pub(super) fn new(polynomial: RealPoly) -> Arc<Self> {
        Arc::new(Self {
            polynomial,
            symmetric: OnceLock::new(),
        })
    }

    fn symmetric(&self) -> &RealPoly {
        if self.polynomial.stride().is_multiple_of(2) {
            return &self.polynomial;
        }
        if let Some(known) = self.symmetric.get() {
            return known;
        }
        // The gcd runs outside the lock, so that no thread waits where it cannot be cancelled.
        let factor = self.polynomial.common_factor(&self.polynomial.mirrored());
        self.symmetric.get_or_init(|| factor)
    }
}

/// `ComplexRoot` is a root above the real axis, which stands for its conjugate too. Clones share
/// the digits that are found.
#[derive(Clone)]
pub struct ComplexRoot {
    source: Arc<Source>,
    /// The nearest other root of the polynomial is over 16n radii away.
    disc: Arc<Mutex<Disc>>,
    pub(crate) multiplicity: usize,
    /// No other root of any multiplicity is nearer than this.
    pub(crate) room: Wide,
}

impl ComplexRoot {
    pub(super) fn new(source: Arc<Source>, disc: Disc, multiplicity: usize) -> Self {
        Self {
            source,
            room: Wide::ZERO,
            disc: Arc::new(Mutex::new(disc)),
            multiplicity,
        }
    }

    /// Returns how many times the root is repeated.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// Returns the smallest disc found so far.
    pub(crate) fn disc(&self) -> Disc {
        lock(&self.disc).clone()
    }

    /// Returns a disc of at most this radius, by Newton's method. Some root lies within
    /// n|p(z) / p′(z)| of any z, and if that is no more than a few radii, it is this one.
    pub(crate) fn disc_within(&self, wanted: Wide) -> Disc {
        let mut known = self.disc();
        if known.radius <= wanted {
            return known;
        }
        let p = &self.source.polynomial;
        let slope = self.source.polynomial.derivative();
        let guard = integer::bit_length(p.degree()) as i64 + 4;
        let mut lost = [0, 0];
        let mut z = known.centre.clone();
        let mut error = known.radius.exponent;
        loop {
            task::checkpoint();
            let right = (z.im.magnitude() - error).max(40);
            let gain = right.min(error - wanted.exponent + guard).max(8) + 8;
            z = z.map(|part| part.floor_to(error - 8));
            let value = complex_value(p, &z, gain as u64, &mut lost[0]).centre;
            let step = value.divided(
                &complex_value(&slope, &z, gain as u64, &mut lost[1]).centre,
                gain as u64,
            );
            let radius = step.to_wide().upper_size() * (1.01 * p.degree() as f64);
            let offset = z.minus(&known.centre).to_wide().upper_size();
            if radius <= wanted && radius + offset <= known.radius * 8.0 {
                known = Disc { centre: z, radius };
                break;
            }
            z = z.minus(&step);
            error = step.to_wide().upper_size().exponent - gain + 8;
            lost[0] += gain as u64;
        }
        let mut shared = lock(&self.disc);
        if known.radius < shared.radius {
            *shared = known;
        }
        shared.clone()
    }

    /// Returns whether this root is shown to be one of a factor q too. Some root of q lies within
    /// n|q(z) / q′(z)| of any z, and if that is within the room, it is this one.
    fn is_seen_in(&self, factor: &RealPoly, disc: &Disc) -> bool {
        if factor.degree() == 0 {
            return false;
        }
        if factor.degree() == self.source.polynomial.degree() {
            return true;
        }
        let value = complex_value(factor, &disc.centre, 16, &mut 0)
            .centre
            .to_wide()
            .upper_size();
        let slope = complex_value(&factor.derivative(), &disc.centre, 16, &mut 0)
            .centre
            .to_wide()
            .lower_size();
        disc.radius * 2.0 < self.room && value * (2.02 * factor.degree() as f64) < slope * self.room
    }

    /// Returns the size of the real part within 1%, or `None` if it is exactly 0.
    ///
    /// If −z is a root too, then so is the mirror image of z in the imaginary axis. That is 2|Re z|
    /// away, so if it is within the room, it is z itself.
    pub(crate) fn distance_from_imaginary_axis(&self) -> Option<Wide> {
        let mut disc = self.disc();
        loop {
            let distance = disc.centre.re.to_wide().abs();
            if distance > disc.radius * 128.0 {
                return Some(distance);
            }
            let is_image_near = (distance + disc.radius) * 2.02 < self.room;
            if is_image_near && self.is_seen_in(self.source.symmetric(), &disc) {
                return None;
            }
            let shrinkage = (disc.radius / disc.centre.im.to_wide()).min(Wide::power_of_two(-8));
            disc = self.disc_within(disc.radius * shrinkage);
        }
    }
}
