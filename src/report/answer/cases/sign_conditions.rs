//! The cases for several parameters, which are conditions on the signs of expressions in them.

use super::case::{ALWAYS, CaseJson, Witness, count_cell};
use crate::notation::{self, Labels, to_ascii};
use crate::parameters::{Case, Cases, TooHard};
use crate::polynomial::Family;
use crate::report::document::{Document, Table};
use crate::report::text::{Text, math};

/// An expression of more characters than this is given a name, so that each case fits a line.
const LONGEST_INLINE: usize = 24;

pub struct SignConditions {
    family: Family,
    all: Cases,
}

impl SignConditions {
    pub fn new(family: &Family) -> Result<Self, TooHard> {
        Ok(Self {
            all: family.cases()?,
            family: family.clone(),
        })
    }

    /// Writes an equation for each free parameter, at a point where the case holds.
    fn example(&self, case: &Case) -> Option<Vec<String>> {
        let point = case.example.as_ref()?;
        let mut equations = Vec::new();
        for index in self.family.free() {
            let name = notation::name(&self.family.parameters[index]);
            let value = &point[index];
            equations.push(match value.closed_form() {
                Some(exact) => format!("{name} = {exact}"),
                None => Labels::default().equation(&name, value),
            });
        }
        Some(equations)
    }

    /// Defines Δ₁, Δ₂, … for the long factors, and returns what to call each factor.
    fn name_factors(&self, document: &mut Document) -> Vec<String> {
        let mut names: Vec<String> = self
            .all
            .factors
            .iter()
            .map(|factor| notation::expression(factor, &self.all.letters, &self.family.constants))
            .collect();
        let mut definitions = Vec::new();
        for condition in self.all.cases.iter().flat_map(|case| &case.conditions) {
            let name = &mut names[condition.factor];
            if name.chars().count() > LONGEST_INLINE {
                let alias = format!("Δ{}", notation::subscript(definitions.len() + 1));
                definitions.push(format!("{alias} = {name}"));
                *name = alias;
            }
        }
        if !definitions.is_empty() {
            document.formulas(definitions);
        }
        names
    }

    pub fn write(&self, document: &mut Document, count_heading: Text) {
        let factor_names = self.name_factors(document);
        let mut attained = Table::new(["when".into(), count_heading.clone(), "for example".into()]);
        let mut doubtful = Table::new(["when".into(), count_heading]);
        for case in &self.all.cases {
            let when = when(case, &factor_names);
            let count = count_cell(case.distinct);
            match self.example(case) {
                Some(equations) => {
                    attained.row([when, count, Text::join(equations.iter().map(math), ", ")]);
                }
                None => doubtful.row([when, count]),
            }
        }
        document.table(attained);
        if !doubtful.rows.is_empty() {
            document.paragraph(
                "No values were found for these cases, and none was shown to be impossible. Each \
                 count is right wherever its case does hold.",
            );
            document.table(doubtful);
        }
    }

    pub fn json(&self) -> Vec<CaseJson> {
        let mut cases = Vec::new();
        for case in &self.all.cases {
            let conditions = self.all.conditions(case);
            let condition = if conditions.is_empty() {
                ALWAYS.to_owned()
            } else {
                conditions.join(" and ")
            };
            let example = self
                .example(case)
                .map(|equations| Witness::Example(to_ascii(&equations.join(", "))));
            cases.push(CaseJson::new(
                &condition,
                case.distinct,
                case.with_multiplicity,
                example,
            ));
        }
        cases
    }
}

fn when(case: &Case, factor_names: &[String]) -> Text {
    if case.conditions.is_empty() {
        return ALWAYS.into();
    }
    let conditions = case.conditions.iter().map(|condition| {
        let name = &factor_names[condition.factor];
        math(format!("{name} {} 0", condition.relation.symbol()))
    });
    Text::join(conditions, ", ")
}
