//! The roots of p(x) = q(xᵏ) that are not real, as the kth roots of the roots of q.
//!
//! Let a root w of q have no other within s|w|, for an s ≤ 1, and let zᵏ = w. A point within
//! s|z| / 2k of z has its kth power within (e^(s/2) − 1)|w| < s|w| of w, and the other kth roots of
//! w are at least 4|z| / k away. So no other root of p is that near. A disc around w of a relative
//! radius ε gives one of under 2ε / k around z. With ε ≤ s / 256n, the other roots of p are over 64n
//! radii away, which is all that a [`ComplexRoot`](super::ComplexRoot) needs.

use super::arrange::arranged;
use super::{BITS, isolate};
use crate::evaluate::{Argument, Disc};
use crate::number::{Complex, Dyadic, Sign, Wide, integer};
use crate::polynomial::RealPoly;
use crate::real::Real;
use crate::roots::{Root, real_roots};
use crate::task;

/// Returns a disc for each root above the axis of a square-free polynomial in x^stride.
pub fn discs(p: &RealPoly, stride: usize) -> Vec<Disc> {
    let q = p.deflated(stride);
    let real = real_roots(&q);
    let real: Vec<&Real> = real.iter().map(Root::value).collect();
    let upper = arranged(isolate(q, &real, 1));
    let share = Wide::ONE / Wide::from(256.0 * p.degree() as f64);

    let mut discs = Vec::new();
    // A point within half of its own size from w is at least half as large, so no root off the
    // axis is within half of the least slope of a real one.
    let mut least_slope = Wide::ONE;
    for root in &upper {
        let mut w = root.disc_within(root.room * share * 0.5);
        // A guess that was exactly right has the radius 0, which no number of bits would match.
        if w.radius.is_zero() {
            w.radius = root.room.shifted(-BITS);
        }
        least_slope = least_slope.min(w.centre.im.to_wide() / w.centre.to_wide().upper_size());
        // Those that fall below the axis are the conjugates of the roots of the conjugate of w.
        for mut disc in roots_of(&w, stride, stride) {
            disc.centre.im = disc.centre.im.abs();
            discs.push(disc);
        }
    }
    for (index, w) in real.iter().enumerate() {
        let size = w.approximation(8).to_wide().abs();
        let mut separation = least_slope * 0.5;
        for pair in real[index.saturating_sub(1)..real.len().min(index + 2)].windows(2) {
            separation = separation.min(pair[1].difference(pair[0], 8) / size);
        }
        let bits = (2 - (separation * share).exponent).max(BITS + 2);
        let disc = Disc {
            centre: Complex::on_axis(w.approximation(bits as u64)),
            radius: size.shifted(-bits) * 1.01,
        };
        if w.sign() == Sign::Positive {
            // The first root is the real one.
            let roots = roots_of(&disc, stride, stride.div_ceil(2));
            discs.extend(roots.into_iter().skip(1));
        } else {
            discs.extend(roots_of(&disc, stride, stride / 2));
        }
    }
    discs
}

/// Returns discs around the first `count` kth roots of a point in `w`, anticlockwise from the
/// principal one.
///
/// The point is c(1 + η) with |η| ≤ ε < 1/100, so its roots are within 1.02ε / k of those of the
/// centre c. The first is computed within δ, and each turn adds δ from the root of unity and δ from
/// rounding. With δ ≤ ε / 4k², all that is under 0.51ε / k.
fn roots_of(w: &Disc, index: usize, count: usize) -> Vec<Disc> {
    let size = w.centre.to_wide().squared_modulus().sqrt();
    let error = w.radius / size;
    let bits = (2 - error.exponent) as u64 + 2 * integer::bit_length(index);
    let turn = Complex::<Dyadic>::root_of_unity(index, bits);
    let mut centre = w.centre.principal_root(index, bits);
    let radius = centre.to_wide().squared_modulus().sqrt() * error * (1.6 / index as f64);

    let mut discs = Vec::with_capacity(count);
    for _ in 0..count {
        task::checkpoint();
        let next = centre.times(&turn).rounded(bits);
        discs.push(Disc { centre, radius });
        centre = next;
    }
    discs
}
