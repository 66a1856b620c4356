//! The roots that are not real, and how all the roots stand to a region.

use super::roots::Roots;
use super::subject::ShownPolynomial;
use crate::explorer::jobs::worker::{Job, Same};
use crate::region::{Census, Region};
use crate::report::plane::{count_sentence, stability_sentence};
use crate::roots::{ComplexRoot, complex_roots};

pub type Pairs = Vec<ComplexRoot>;

#[derive(Clone, PartialEq)]
pub struct FindPairs {
    pub subject: Same<ShownPolynomial>,
    pub roots: Same<Roots>,
}

impl Job for FindPairs {
    type Output = Pairs;
    fn run(&self) -> Pairs {
        complex_roots(&self.subject.polynomial.body, &self.roots)
    }
}

#[derive(Clone, PartialEq)]
pub struct CountInRegion {
    pub subject: Same<ShownPolynomial>,
    pub roots: Same<Roots>,
    pub pairs: Same<Pairs>,
    pub region: Same<Region>,
}

pub struct RegionCount {
    pub census: Census,
    pub region: String,
    /// The verdict on stability if there is one, and the count.
    pub sentences: Vec<String>,
}

impl Job for CountInRegion {
    type Output = RegionCount;
    fn run(&self) -> RegionCount {
        let mut region = Region::clone(&self.region);
        if let Some(reading) = &self.subject.reading {
            region = reading.region(region);
        }
        let census = Census::new(&self.subject.polynomial, &self.roots, &self.pairs, &region);
        let mut sentences = Vec::new();
        if let Some(verdict) = stability_sentence(&census, &region) {
            sentences.push(verdict.plain());
        }
        sentences.push(count_sentence(&census, &region).plain());
        RegionCount {
            sentences,
            region: self.region.text(),
            census,
        }
    }
}
