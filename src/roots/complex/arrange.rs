//! Putting the roots above the axis in order, and finding how much room each has.

use super::ComplexRoot;
use crate::evaluate::Disc;
use crate::number::{Complex, Wide};
use crate::task;

/// `Placed` is a root, with the disc that it had when this pass began.
struct Placed {
    root: ComplexRoot,
    disc: Disc,
    /// This is the centre, with each part within 2u.
    rough: Complex<Wide>,
    /// This is well above the rounding error of a difference from a rough centre nearby.
    noise: Wide,
}

impl Placed {
    fn new(root: ComplexRoot) -> Self {
        let disc = root.disc();
        let rough = disc.centre.to_wide();
        Self {
            root,
            disc,
            rough,
            noise: rough.upper_size().shifted(-48),
        }
    }

    /// Returns a size that is at most the distance between the centres, but for a relative 2⁻¹⁹.
    fn gap(&self, other: &Self) -> Wide {
        let rough_gap = (self.rough - other.rough).lower_size();
        if rough_gap > self.noise.shifted(20) {
            return rough_gap;
        }
        let offset = self.disc.centre.minus(&other.disc.centre);
        offset.to_wide().lower_size()
    }

    /// Returns whether the root to the right may have the same real part.
    fn is_level_with(&self, right: &Self) -> bool {
        let radii = self.disc.radius + right.disc.radius;
        right.rough.re - self.rough.re <= radii + self.noise + right.noise
            && (&right.disc.centre.re - &self.disc.centre.re).to_wide() <= radii
    }
}

/// Puts the roots in order, and narrows the discs of different factors until it is known how much
/// room each has.
pub fn arranged(mut roots: Vec<ComplexRoot>) -> Vec<ComplexRoot> {
    loop {
        let mut placed: Vec<Placed> = roots.into_iter().map(Placed::new).collect();
        placed.sort_by(|a, b| a.disc.centre.re.cmp(&b.disc.centre.re));
        let mut is_settled = true;
        for index in 0..placed.len() {
            task::checkpoint();
            if let Some(room) = room(&placed, index) {
                placed[index].root.room = room;
            } else {
                is_settled = false;
                let Placed { root, disc, .. } = &placed[index];
                root.disc_within(disc.radius * (disc.radius / placed[index].rough.im));
            }
        }
        if is_settled {
            // Roots on one vertical line are listed upwards, whatever the last bits of their
            // centres say.
            for line in placed.chunk_by_mut(Placed::is_level_with) {
                line.sort_by(|a, b| a.disc.centre.im.cmp(&b.disc.centre.im));
            }
        }
        roots = placed.into_iter().map(|placed| placed.root).collect();
        if is_settled {
            return roots;
        }
    }
}

/// Returns a distance within which a root has no other, or `None` if its disc is too near another
/// to tell. The roots are in order of their real parts, so the search on each side ends where those
/// alone are too far apart.
fn room(placed: &[Placed], index: usize) -> Option<Wide> {
    let own = &placed[index];
    let mut room = (own.rough.im - own.disc.radius) * 0.99;
    for direction in [-1, 1] {
        let mut next = index.wrapping_add_signed(direction);
        while let Some(other) = placed.get(next)
            && (own.rough.re - other.rough.re).abs() < (room + own.noise).shifted(1)
        {
            let gap = own.gap(other);
            if gap < (own.disc.radius + other.disc.radius).shifted(2) {
                return None;
            }
            room = room.min(gap * 0.7);
            next = next.wrapping_add_signed(direction);
        }
    }
    Some(room)
}
