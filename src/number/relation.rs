//! How a number may stand to 0.

use super::Sign;

/// `Relation` is a set of signs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Relation(u8);

impl Relation {
    pub const LESS: Self = Self(0b001);
    pub const EQUAL: Self = Self(0b010);
    pub const GREATER: Self = Self(0b100);
    pub const AT_MOST: Self = Self(0b011);
    pub const AT_LEAST: Self = Self(0b110);
    pub const UNEQUAL: Self = Self(0b101);
    pub const ANY: Self = Self(0b111);

    pub fn allows(self, sign: Sign) -> bool {
        self.0 & Self::from(sign).0 != 0
    }

    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn complement(self) -> Self {
        Self(self.0 ^ Self::ANY.0)
    }

    /// Returns the relation with the two sides exchanged.
    pub fn mirrored(self) -> Self {
        Self(self.0.reverse_bits() >> 5)
    }

    pub fn symbol(self) -> char {
        ['∅', '<', '=', '≤', '>', '≠', '≥', '?'][usize::from(self.0)]
    }
}

impl From<Sign> for Relation {
    fn from(sign: Sign) -> Self {
        Self(1 << (sign as i8 + 1))
    }
}
