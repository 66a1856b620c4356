//! The choice of a way to refine a root, and the words that introduce each way.

use super::refine::{self, Refinement};
use crate::number::Rational;
use crate::polynomial::Polynomial;
use crate::real::Real;
use crate::report::document::Table;
use crate::report::text::{Text, math, text};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Method {
    /// Halve the interval
    #[default]
    Bisection,
    /// Cut where the chord crosses the axis
    FalsePosition,
    /// Find one decimal digit at a time
    Horner,
}

impl Method {
    /// Narrows down `root`, the only root of the square-free `f` strictly between the ends. The
    /// upper end must not be a root.
    pub(super) fn refine(
        self,
        f: &Polynomial,
        root: &Real,
        ends: [Rational; 2],
        tolerance: &Rational,
    ) -> Refinement {
        let mut rows = Vec::new();
        let mut workings = Vec::new();
        let result = match self {
            Self::Bisection => refine::bisection(f, ends, tolerance, &mut rows),
            Self::FalsePosition => refine::false_position(f, ends, tolerance, &mut rows),
            Self::Horner => refine::horner(f, root, ends, tolerance, &mut rows, &mut workings),
        };
        Refinement {
            rows,
            workings,
            result,
        }
    }

    /// Makes the header of the table of steps, for a function that is called `f`.
    pub(super) fn empty_table(self, f: &str) -> Table {
        let at = |x: &str| math(format!("{f}({x})"));
        Table::new(match self {
            Self::Bisection => {
                let ends = math(format!("{f}(a), {f}(b)"));
                vec![math("a"), math("b"), math("m"), ends, at("m")]
            }
            Self::FalsePosition => vec![math("a"), math("b"), at("a"), at("b"), math("c"), at("c")],
            Self::Horner => vec![
                text! { "digit" },
                text! { "so far, " ["s"] },
                at("s"),
                text! { "next, " ["t"] },
                at("t"),
            ],
        })
    }

    /// Gives the unit that each cut is rounded to, if cuts are rounded.
    pub(super) fn rounding(self, tolerance: &Rational) -> Option<Rational> {
        (self == Self::FalsePosition).then(|| refine::cut_unit(tolerance))
    }

    /// Explains the method, for a function that is called `f`.
    pub(super) fn description(self, f: &str) -> Text {
        match self {
            Self::Bisection => text! {
                "Halve the interval at " ["m"] ". If " ["{f}(m)"] " has the sign of " ["{f}(b)"]
                ", keep the left half, and otherwise the right. Stop once half the width is below "
                "the tolerance, and take the midpoint."
            },
            Self::FalsePosition => text! {
                "Cut at " ["c = (a·{f}(b) − b·{f}(a))/({f}(b) − {f}(a))"] ", where the chord "
                "crosses the axis. A star marks a midpoint, taken in its place when one end is "
                "stuck. Stop once the sign changes within the tolerance of " ["c"] "."
            },
            Self::Horner => text! {
                "Find one decimal digit at a time. After each, move the origin to the digits found "
                "so far and stretch by ten: the next digit is the whole part of the matching root "
                "of the new equation."
            },
        }
    }
}
