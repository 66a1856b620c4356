//! The cases for one parameter, which are pieces of its line.

use super::case::{ALWAYS, CaseJson, Witness, count_cell};
use crate::notation::{self, Labels, to_ascii};
use crate::parameters::{Distinct, Piece, TooHard};
use crate::polynomial::{Family, Name, Polynomial};
use crate::real::{Interval, Real};
use crate::report::document::{Document, Table};
use crate::report::names::{DEFAULT_DIGITS, Named, Names};
use crate::report::text::{Text, math, text};
use crate::syntax::Place;

pub struct Pieces {
    parameter: Name,
    pieces: Vec<Piece>,
    names: Names,
    /// The system is stable for these values, if the place is one that decides stability.
    stable: Option<Vec<Interval>>,
}

impl Pieces {
    /// A polynomial without parameters has one piece, which is the whole line.
    pub fn of_polynomial(p: &Polynomial, place: &Place) -> Self {
        let count = match place {
            Place::Line(interval) => p.count_roots(interval),
            Place::Plane(region) => p.census(region).count(),
        };
        let piece = Piece {
            values: Interval::whole_line(),
            distinct: Distinct::Roots(count.distinct),
            with_multiplicity: Some(count.with_multiplicity),
        };
        Self::new(&p.variable, vec![piece])
    }

    pub fn of_family(family: &Family, parameter: &Name, place: &Place) -> Result<Self, TooHard> {
        let mut pieces = Self::new(parameter, place.pieces(family)?);
        if let Place::Plane(region) = place
            && let Some(curve) = region.stability_curve()
        {
            pieces.stable = Some(family.stable_values(curve)?);
        }
        Ok(pieces)
    }

    fn new(parameter: &Name, pieces: Vec<Piece>) -> Self {
        let mut ends: Vec<Real> = pieces
            .iter()
            .filter_map(|piece| piece.values.upper.point().finite().cloned())
            .collect();
        ends.dedup();
        Self {
            parameter: parameter.clone(),
            pieces,
            names: Names::among(&ends, DEFAULT_DIGITS, parameter.letter()),
            stable: None,
        }
    }

    /// Writes an interval as a condition on the parameter. The whole line needs none.
    fn condition(&self, values: &Interval) -> Option<Text> {
        notation::condition(&self.parameter, values, |x| self.names.point(x)).map(math)
    }

    fn when(&self, piece: &Piece) -> Text {
        self.condition(&piece.values)
            .unwrap_or_else(|| ALWAYS.into())
    }

    /// Gives the decimal of an irrational end, and its polynomial if it has no closed form.
    fn definition(&self, named: &Named) -> Text {
        if !named.is_exact
            && let Err(root) = named.value.exact()
        {
            let p = root.polynomial().with_positive_lead();
            let p = notation::in_letter(&self.parameter, &p);
            return text! { [named.rounded()] " is a root of " [p] };
        }
        math(named.rounded())
    }

    fn stability_sentence(&self, stable: &[Interval]) -> Text {
        let parameter = notation::name(&self.parameter);
        if stable.is_empty() {
            return text! { "The system is stable for no " [parameter] "." };
        }
        let mut ranges = Vec::new();
        for values in stable {
            match self.condition(values) {
                Some(range) => ranges.push(range),
                None => return text! { "The system is stable for every " [parameter] "." },
            }
        }
        text! { "The system is stable just for " (Text::join(ranges, " or ")) "." }
    }

    pub fn write(&self, document: &mut Document, count_heading: Text) {
        if let Some(stable) = &self.stable {
            document.paragraph(self.stability_sentence(stable));
        }
        let has_repeats = self.pieces.iter().any(has_repeated_root);
        let mut header = vec!["when".into(), count_heading];
        if has_repeats {
            header.push("with multiplicity".into());
        }
        let mut table = Table::new(header);
        for piece in &self.pieces {
            let mut cells = vec![self.when(piece), count_cell(piece.distinct)];
            if has_repeats {
                cells.push(piece.with_multiplicity.map(math).unwrap_or_default());
            }
            table.row(cells);
        }
        document.table(table);
        for named in self.names.irrational() {
            document.paragraph(text! { (self.definition(named)) "." });
        }
    }

    pub fn json(&self) -> Vec<CaseJson> {
        let labels = Labels::among(
            self.pieces
                .iter()
                .flat_map(|piece| piece.values.finite_ends()),
        );
        let mut cases = Vec::new();
        for piece in &self.pieces {
            let mut condition = self.when(piece);
            for named in self.names.irrational() {
                if piece.values.finite_ends().any(|end| *end == named.value) {
                    condition += text! { "; " (self.definition(named)) };
                }
            }
            let interval = Witness::Interval(to_ascii(&labels.interval(&piece.values)));
            cases.push(CaseJson::new(
                &condition.plain(),
                piece.distinct,
                piece.with_multiplicity,
                Some(interval),
            ));
        }
        cases
    }

    pub fn stable_json(&self) -> Option<Vec<String>> {
        let stable = self.stable.as_ref()?;
        let labels = Labels::among(stable.iter().flat_map(Interval::finite_ends));
        let intervals = stable
            .iter()
            .map(|values| to_ascii(&labels.interval(values)));
        Some(intervals.collect())
    }
}

fn has_repeated_root(piece: &Piece) -> bool {
    piece
        .with_multiplicity
        .is_some_and(|all| piece.distinct != Distinct::Roots(all))
}
