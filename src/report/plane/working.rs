//! The count in a region, worked by Sturm chains along its boundary.

use super::verdict::write_verdict;
use super::{contour, curves, passage};
use crate::chain::{Chain, Form, Room};
use crate::notation;
use crate::polynomial::Polynomial;
use crate::region::contour::{Contour, Parting};
use crate::region::{Census, Curve, Region};
use crate::report::document::Document;
use crate::report::solution::{MOST_CHAIN_DIGITS, TooLong};

/// Along a circle the chain has twice this degree, and is far past its limit on digits.
const HIGHEST_DEGREE: usize = 400;

const ROOM: Room = Room {
    form: Form::Integer,
    digits: MOST_CHAIN_DIGITS,
};

enum Boundary {
    /// The region has no corners, and there is one parting for each of its bounds.
    Curves(Vec<Parting>),
    Contour(Contour),
}

pub struct Working {
    pub polynomial: Polynomial,
    pub region: Region,
    pub census: Census,
    boundary: Boundary,
}

/// The Sturm chain along one curve of the boundary.
pub struct BoundaryChain<'a> {
    curve: &'a Curve,
    pub chain: &'a Chain,
}

impl BoundaryChain<'_> {
    pub fn curve_equation(&self) -> String {
        passage::equation(self.curve)
    }
}

impl Working {
    pub fn new(polynomial: Polynomial, region: Region) -> Result<Self, TooLong> {
        if polynomial.degree() > HIGHEST_DEGREE {
            return Err(TooLong::Digits);
        }
        let boundary = if region.is_without_corners() {
            let mut partings = Vec::new();
            for bound in &region.bounds {
                partings.push(Parting::new(&polynomial, &bound.curve, ROOM)?);
            }
            Boundary::Curves(partings)
        } else {
            Boundary::Contour(Contour::new(&polynomial, &region, ROOM)?)
        };
        Ok(Self {
            census: polynomial.census(&region),
            polynomial,
            region,
            boundary,
        })
    }

    pub fn chains(&self) -> Vec<BoundaryChain<'_>> {
        match &self.boundary {
            Boundary::Curves(partings) => self
                .region
                .bounds
                .iter()
                .zip(partings)
                .map(|(bound, parting)| BoundaryChain {
                    curve: &bound.curve,
                    chain: &parting.passage.chain,
                })
                .collect(),
            Boundary::Contour(contour) => contour
                .edges
                .iter()
                .map(|edge| BoundaryChain {
                    curve: &edge.bound.curve,
                    chain: &edge.passage.chain,
                })
                .collect(),
        }
    }

    pub fn document(&self) -> Document {
        let p = &self.polynomial;
        let mut document = Document::starting_with(notation::definition(p));
        match &self.boundary {
            Boundary::Curves(partings) => curves::write(&mut document, p, &self.region, partings),
            Boundary::Contour(contour) => contour::write(&mut document, p, &self.region, contour),
        }
        write_verdict(&mut document, &self.census, &self.region);
        document
    }
}
