//! What one step of the lexer finds.

use super::token::{Gap, Kind};
use crate::syntax::error::Cause;
use crate::syntax::record::Rule;

/// What the start of the remaining text is.
pub enum Piece {
    Token(Kind),
    Space(Gap),
    /// The piece is set aside by this rule, and leaves this much of a gap.
    SetAside(Rule, Gap),
}

/// The piece that starts the remaining text, or why that cannot be read, and its length in bytes.
pub struct Scanned {
    pub length: usize,
    pub piece: Result<Piece, Cause>,
}

pub fn token(length: usize, kind: Kind) -> Scanned {
    Scanned {
        length,
        piece: Ok(Piece::Token(kind)),
    }
}

pub fn space(gap: Gap) -> Scanned {
    Scanned {
        length: 1,
        piece: Ok(Piece::Space(gap)),
    }
}

pub fn set_aside(length: usize, rule: Rule) -> Scanned {
    Scanned {
        length,
        piece: Ok(Piece::SetAside(rule, Gap::Space)),
    }
}

pub fn typesetting(length: usize, gap: Gap) -> Scanned {
    Scanned {
        length,
        piece: Ok(Piece::SetAside(Rule::Typesetting, gap)),
    }
}

pub fn refusal(length: usize, cause: Cause) -> Scanned {
    Scanned {
        length,
        piece: Err(cause),
    }
}
