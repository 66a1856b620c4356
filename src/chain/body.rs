//! A member of a chain, up to its scale: exact, or known to a few hundred bits until somebody needs
//! more.

use std::sync::{Arc, Mutex, OnceLock};

use num_bigint::BigInt;

use super::remainders::Remainders;
use crate::evaluate::{Coefficients, Integers};
use crate::number::{Dyadic, Ring, Sign};
use crate::polynomial::{RealPoly, Rounded};
use crate::task::{self, lock};

pub enum Body {
    /// The polynomial is normalised.
    Exact(RealPoly),
    Enclosed(Enclosed),
}

/// `Enclosed` is the positive multiple of the exact body that has just the leading coefficient of
/// `rounded`.
pub struct Enclosed {
    rounded: Arc<Rounded>,
    tail: Arc<Tail>,
    /// The place is counted from the first of the tail.
    place: usize,
    exact: OnceLock<RealPoly>,
    finer: Mutex<Option<Arc<Rounded>>>,
}

/// `Tail` is the way to the exact members after the last two that were kept.
pub struct Tail {
    start: [RealPoly; 2],
    /// This says where the last walk along it stopped, as members are mostly asked for in order.
    walk: Mutex<Option<(usize, Remainders)>>,
}

impl Tail {
    fn member(&self, place: usize) -> RealPoly {
        let earlier = lock(&self.walk).take_if(|(next, _)| *next <= place);
        let (next, mut remainders) =
            earlier.unwrap_or_else(|| (0, Remainders::after(self.start.clone())));
        for done in next..=place {
            task::report("working out a member exactly", done, place + 1);
            remainders.next();
        }
        let member = remainders.bodies[1].clone();
        *lock(&self.walk) = Some((place + 1, remainders));
        member
    }
}

impl Body {
    /// Returns the enclosed bodies that follow the two exact ones in `start`. The last is a
    /// multiple of `gcd`, which is normalised and has a positive leading coefficient.
    pub fn enclosed(
        start: [RealPoly; 2],
        members: Vec<Rounded>,
        gcd: RealPoly,
    ) -> impl Iterator<Item = Self> {
        let tail = Arc::new(Tail {
            start,
            walk: Mutex::default(),
        });
        members
            .into_iter()
            .enumerate()
            .map(move |(place, rounded)| {
                let exact = OnceLock::new();
                if rounded.integers.degree() == gcd.degree() {
                    let sign = RealPoly::integer(rounded.integers.leading_sign() as i64);
                    exact.get_or_init(|| gcd.times(&sign));
                }
                Self::Enclosed(Enclosed {
                    rounded: Arc::new(rounded),
                    tail: tail.clone(),
                    place,
                    exact,
                    finer: Mutex::default(),
                })
            })
    }

    /// Returns the exact, normalised body. For an enclosed member this takes as long as building
    /// the exact chain up to it.
    pub fn exactly(&self) -> &RealPoly {
        let own = match self {
            Self::Exact(p) => return p,
            Self::Enclosed(own) => own,
        };
        if let Some(known) = own.exact.get() {
            return known;
        }
        // Two threads may both compute it; blocking in `get_or_init` could not be cancelled.
        let exact = own.tail.member(own.place);
        own.exact.get_or_init(|| exact)
    }

    /// Returns the signs just left and just right of 0, for a body that is 0 there.
    pub fn around_zero(&self) -> [Sign; 2] {
        let rounded = self.rounded(1);
        let lowest = rounded.terms().next();
        lowest.map_or([Sign::Zero; 2], |(power, c)| {
            [Sign::of(c) * Sign::Negative.pow(power), Sign::of(c)]
        })
    }
}

impl Coefficients for Body {
    fn degree(&self) -> usize {
        match self {
            Self::Exact(p) => p.degree(),
            Self::Enclosed(own) => own.rounded.integers.degree(),
        }
    }

    fn rounded(&self, bits: u64) -> Integers<'_> {
        let own = match self {
            Self::Exact(p) => return p.rounded(bits),
            Self::Enclosed(own) if bits <= self.cheap_bits() => {
                return Integers::Rounded(own.rounded.clone());
            }
            Self::Enclosed(own) => own,
        };
        if let Some(finer) = &*lock(&own.finer)
            && finer.bits >= bits
        {
            return Integers::Rounded(finer.clone());
        }
        let exact = self.exactly().rounded(bits);
        let bits = 2 * bits;
        let factor = Dyadic::quotient(own.rounded.integers.leading(), exact.leading(), bits + 2)
            .shifted(own.rounded.unit);
        let scale = |c: &BigInt| {
            let c = Dyadic::new(c.clone(), 0).rounded(bits + 2);
            (&c * &factor).rounded(bits + 2)
        };
        let scaled: Vec<Dyadic> = exact.coefficients().iter().map(scale).collect();
        let finer = Arc::new(Rounded::new(&scaled, bits));
        *lock(&own.finer) = Some(finer.clone());
        Integers::Rounded(finer)
    }

    fn exact(&self) -> RealPoly {
        self.exactly().clone()
    }

    fn cheap_bits(&self) -> u64 {
        match self {
            Self::Exact(p) => p.cheap_bits(),
            // Fixing the leading coefficient passes its error to the others.
            Self::Enclosed(own) => own.rounded.bits - 2,
        }
    }
}

impl std::fmt::Debug for Body {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Exact(p) => p.fmt(f),
            Self::Enclosed(own) => own.rounded.fmt(f),
        }
    }
}
