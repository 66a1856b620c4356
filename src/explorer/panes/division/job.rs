//! Working out the division that made a member, with all its text.

use super::sheet::GAP;
use super::words;
use crate::chain::{Chain, Form};
use crate::explorer::jobs::worker::{Job, Same};
use crate::report::division::{ChainDivision, TooLarge};
use crate::report::document::Charset;
use crate::report::document::tableau::{Divisor, Tableau, Typed};

/// A screen that is lower than this has no row to spare for the conclusion.
const LOW_SCREEN: u16 = 21;

#[derive(Clone, PartialEq)]
pub struct Divide {
    pub chain: Same<Chain>,
    /// The member at this place must have been made by division.
    pub index: usize,
    pub form: Form,
    pub charset: Charset,
    pub width: usize,
    pub screen_height: u16,
}

/// A division that is ready to be drawn.
pub struct Worked {
    pub typed: Typed,
    pub conclusion: String,
    /// There is a sentence for each number of lines of working that may be shown, from none.
    pub commentary: Vec<String>,
    /// This is the sentence for the whole division.
    pub summary: String,
}

impl Worked {
    /// Counts the products and the remainders.
    pub fn working_lines(&self) -> usize {
        self.commentary.len() - 1
    }
}

impl Divide {
    /// The divisor gives way to its name only if that spares the reader from scrolling.
    fn fitted(&self, tableau: &Tableau, conclusion: &str) -> Typed {
        let mut rooms = Vec::new();
        if self.screen_height < LOW_SCREEN {
            rooms.push(self.width.saturating_sub(GAP + conclusion.chars().count()));
        }
        rooms.push(self.width);
        for room in rooms {
            for divisor in Divisor::WIDEST_FIRST {
                let typed = tableau.typed(divisor, self.charset);
                if typed.width() <= room {
                    return typed;
                }
            }
        }
        tableau.typed(Divisor::InFull, self.charset)
    }
}

impl Job for Divide {
    type Output = Result<Worked, TooLarge>;

    fn run(&self) -> Self::Output {
        let division = ChainDivision::of_member(&self.chain, self.index, self.form)?;
        let conclusion = self.charset.spell(&division.conclusion().plain());
        Ok(Worked {
            typed: self.fitted(&division.tableau(), &conclusion),
            conclusion,
            commentary: words::commentary(&division),
            summary: words::summary(&division, &self.chain),
        })
    }
}
