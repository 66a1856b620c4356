//! Subresultants whose coefficients are polynomials in one parameter, from their images.
//!
//! Each coefficient is a minor of Sylvester's matrix, which bounds its degree in the parameter, its
//! degree in π or e, and its digits. So it is enough to run Euclid's algorithm on words, at that
//! many values and modulo that many primes, and to interpolate. Nothing is guessed.

use num_bigint::BigInt;

use super::form::{Constant, Transcendental};
use super::fraction::{Fraction, Row, common_letter};
use super::image::{Image, Subresultant, Tower};
use super::size::Size;
use super::whole::Whole;
use crate::polynomial::lift::Lift;
use crate::polynomial::modular::Prime;
use crate::polynomial::{IntPoly, Poly, RealPoly};
use crate::task;

/// The values of the parameter start here, and those of π or e at the second number. Any would be
/// sound, and these are seldom unlucky.
const FIRST_VALUE: u32 = 314_159_311;
const FIRST_POINT: u32 = 271_828_199;

/// The primes that are taken have more bits than this.
const PRIME_BITS: u64 = 30;

/// A [`Lift`] wants its modulus this much longer than its numbers.
const SPARE_BITS: u64 = 9;

/// Interpolation takes time in the square of the degree in π or e, which is limited to this.
const MOST_POINTS: usize = 2500;

/// This many primes in a row fail only if a radical lies in the field below it.
const MOST_FAILURES: usize = 3;

/// `Cleared` is a polynomial times `below`, which makes it whole.
struct Cleared {
    /// Each coefficient is a polynomial in the parameter.
    coefficients: Vec<Vec<Whole>>,
    below: IntPoly,
    letter: Option<Transcendental>,
    /// This is the size of all the numbers together.
    size: Size,
    degree_in_parameter: usize,
}

impl Cleared {
    fn new(p: &Poly<RealPoly>) -> Option<Self> {
        let mut fractions = Vec::new();
        let mut lengths = Vec::new();
        for c in p.coefficients() {
            let numbers = c.constants();
            lengths.push(numbers.coefficients().len());
            for number in numbers.coefficients() {
                fractions.push(number.fraction()?);
            }
        }
        let row = Row::new(&fractions)?;
        let mut size = Size::default();
        for number in &row.above {
            size = size.plus(&Size::of(number));
        }
        let mut numbers = row.above.into_iter();
        let coefficient = |&length: &usize| numbers.by_ref().take(length).collect();
        Some(Self {
            coefficients: lengths.iter().map(coefficient).collect(),
            below: row.below,
            letter: row.letter,
            size,
            degree_in_parameter: lengths.iter().max()?.saturating_sub(1),
        })
    }

    fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }
}

/// `Minor` is the coefficient of one power in the subresultant of one degree.
struct Minor {
    degree: usize,
    power: usize,
    /// It is found from this many values of the parameter, values of π or e, and primes.
    values: usize,
    points: usize,
    primes: usize,
}

/// `Sylvester` stands for the matrix of a polynomial p and a non-zero q of lower degree.
pub struct Sylvester {
    p: Cleared,
    q: Cleared,
    tower: Tower,
    letter: Option<Transcendental>,
}

impl Sylvester {
    /// Returns `None` if there is a named root, or both π and e.
    pub fn new(p: &Poly<RealPoly>, q: &Poly<RealPoly>) -> Option<Self> {
        let p = Cleared::new(p)?;
        let q = Cleared::new(q)?;
        Some(Self {
            tower: Tower::of(p.coefficients.iter().chain(&q.coefficients).flatten())?,
            letter: common_letter([p.letter, q.letter]).ok()?,
            p,
            q,
        })
    }

    /// Returns the principal coefficients from the degree of q down, unless the images fail.
    pub fn principal(&self) -> Option<Vec<RealPoly>> {
        let degrees = (0..=self.q.degree()).rev();
        self.evaluate(degrees.map(|degree| self.minor(degree, degree)).collect())
    }

    /// Returns the subresultant of a degree whose principal coefficient is not 0, unless the images
    /// fail.
    pub fn member(&self, degree: usize) -> Option<Poly<RealPoly>> {
        let minors = (0..=degree).map(|power| self.minor(degree, power));
        self.evaluate(minors.collect()).map(Poly::new)
    }

    /// Returns how many rows from p and from q the subresultant of this degree has.
    fn rows(&self, degree: usize) -> [usize; 2] {
        [self.q.degree() - degree, self.p.degree() - degree]
    }

    /// A determinant is no larger than the product of the sums of its rows.
    fn minor(&self, degree: usize, power: usize) -> Minor {
        let [of_p, of_q] = self.rows(degree);
        let size = self.p.size.power(of_p).times(&self.q.size.power(of_q));
        Minor {
            degree,
            power,
            values: self.p.degree_in_parameter * of_p + self.q.degree_in_parameter * of_q + 1,
            points: size.degree + 1,
            primes: (size.norm.bits() + SPARE_BITS).div_ceil(PRIME_BITS) as usize,
        }
    }

    fn evaluate(&self, minors: Vec<Minor>) -> Option<Vec<RealPoly>> {
        let wanted = minors.iter().map(|minor| minor.primes).max()?;
        if minors.iter().any(|minor| minor.points > MOST_POINTS) {
            return None;
        }
        let samples = minors.iter().map(|m| m.values * m.points).max()?;
        let each = (self.p.degree() * self.tower.width()).pow(2);
        let work = ((samples * wanted) as u64).saturating_mul(each as u64);
        let mut primes = Prime::descending();
        let mut images = Vec::new();
        let mut failures = 0;
        while images.len() < wanted {
            let known = images.len();
            let batch = primes.by_ref().take(wanted - known).collect();
            let found = task::map(batch, work, |prime| {
                Some((prime, self.modulo(prime, &minors)?))
            });
            images.extend(found.into_iter().flatten());
            failures = if images.len() > known {
                0
            } else {
                failures + wanted - known
            };
            if failures >= MOST_FAILURES {
                return None;
            }
        }
        let minors = minors.iter().enumerate().collect();
        let lifted = task::map(minors, work, |(index, minor): (usize, &Minor)| {
            let mut lift = Lift::new(1.into());
            for (prime, image) in &images[..minor.primes] {
                task::checkpoint();
                // A lift makes its polynomial monic, so this one is given a leading 1.
                lift.absorb(*prime, &[&image[index][..], &[1]].concat());
            }
            Some(self.assemble(minor, lift.guess()?.coefficients()))
        });
        lifted.into_iter().collect()
    }

    /// Returns the coefficients of each minor modulo a prime, ordered by the power of the parameter,
    /// then by that of π or e, and then as in a residue.
    fn modulo(&self, prime: Prime, minors: &[Minor]) -> Option<Vec<Vec<u32>>> {
        let values = minors.iter().map(|minor| minor.values).max()?;
        let points = minors.iter().map(|minor| minor.points).max()?;
        // A grid has a row for each point, which holds the values of one coordinate after another.
        let mut grids = vec![Vec::new(); minors.len()];
        for point in 0..points {
            let image = Image::new(&self.tower, prime, FIRST_POINT + point as u32, values);
            let [p, q] = [&self.p, &self.q].map(|p| image.at_values(&p.coefficients, FIRST_VALUE));
            let sequence = image.subresultants(p, q)?;
            for (minor, grid) in minors.iter().zip(&mut grids) {
                if point < minor.points {
                    let residue = minor.among(&sequence, &image)?;
                    let needed = residue.chunks(values).map(|lanes| &lanes[..minor.values]);
                    grid.push(needed.collect::<Vec<_>>().concat());
                }
            }
        }
        let interpolated = |(minor, mut grid): (&Minor, Vec<Vec<u32>>)| {
            prime.interpolate(FIRST_POINT, &mut grid);
            let mut by_value = vec![Vec::new(); minor.values];
            for lanes in grid.iter().flat_map(|row| row.chunks(minor.values)) {
                for (row, &entry) in by_value.iter_mut().zip(lanes) {
                    row.push(entry);
                }
            }
            prime.interpolate(FIRST_VALUE, &mut by_value);
            by_value.concat()
        };
        Some(minors.iter().zip(grids).map(interpolated).collect())
    }

    fn assemble(&self, minor: &Minor, list: &[BigInt]) -> RealPoly {
        let [of_p, of_q] = self.rows(minor.degree);
        let below = self.p.below.power(of_p).times(&self.q.below.power(of_q));
        let width = self.tower.width();
        let coefficient = |block: &[BigInt]| {
            let leaf = |place| Whole::Leaf(block[place..].iter().step_by(width).cloned().collect());
            let leaves: Vec<Whole> = (0..width).map(leaf).collect();
            let above = self.tower.assemble(&leaves);
            Constant::from(Fraction::new(above, below.clone(), self.letter))
        };
        let blocks = list.chunks(minor.points * width).take(minor.values);
        blocks.map(coefficient).collect()
    }
}

impl Minor {
    /// Returns the residue of this minor. At a degree that was skipped, only the principal one is
    /// known.
    fn among(&self, sequence: &[Subresultant], image: &Image) -> Option<Vec<u32>> {
        match sequence.iter().find(|member| member.degree == self.degree) {
            Some(member) => Some(image.coefficient(member, self.power)),
            None if self.power == self.degree => Some(image.reduce(&Whole::default())),
            None => None,
        }
    }
}
