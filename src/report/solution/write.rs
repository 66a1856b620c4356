//! The words of a worked solution.

use super::{Solution, bisections, conclusion, count, descartes, node_interval};
use crate::chain::{Form, NodeId};
use crate::notation::{self, Style, member_name};
use crate::polynomial::Polynomial;
use crate::report::document::Document;
use crate::report::tables::chain_lines;
use crate::report::text::{Text, text};
use crate::roots::bounds;

impl Solution {
    pub fn document(&self) -> Document {
        let mut document = Document::starting_with(notation::definition(&self.problem.polynomial));
        self.write_bound(&mut document);
        descartes::write(&self.problem.polynomial, &mut document);
        self.write_chain(&mut document);
        count::write(self, &mut document);
        bisections::write(self, &mut document);
        self.write_refinements(&mut document);
        conclusion::write(self, &mut document);
        document
    }

    fn write_bound(&self, document: &mut Document) {
        let p = &self.problem.polynomial.body;
        let plan = self.search_plan();
        document.heading("Where the roots can be");
        if p.powers().len() == 1 {
            document.paragraph(text! {
                ["p"] " has only one term, so it has no root other than " ["0"] ". " (plan)
            });
            return;
        }
        let x = self.variable();
        let cauchy = notation::constant(&bounds::cauchy(p), Style::Fraction);
        let tight = notation::constant(&bounds::tight(p).into(), Style::Fraction);
        let half = notation::constant(&bounds::tight(p).over(2).into(), Style::Fraction);
        document.paragraph(text! {
            "Let " ["aᵢ"] " be the coefficient of the power " ["i"] ", and let " ["i"]
            " run below the degree " ["n"] ". By Cauchy’s bound, every root has "
            ["|{x}| < 1 + max|aᵢ/aₙ| = {cauchy}"] ". Also " ["|{x}| < 2M"] " for any " ["M"]
            " such that every " ["|aᵢ/aₙ| ≤ Mᵏ"] ", where " ["k = n − i"]
            ". The least power of two that will do is " ["M = {half}"] ", so " ["|{x}| < {tight}"]
            ". " (plan)
        });
    }

    /// Says which interval is searched, and why.
    fn search_plan(&self) -> Text {
        let searched = node_interval(self.tree.node(NodeId::ROOT));
        if self.problem.interval.is_whole_line() {
            return text! {
                "We search " [searched] ", since a power of two halves into short fractions."
            };
        }
        let asked = notation::interval(&self.problem.interval);
        let mut plan = text! { "We are asked about " [asked] "." };
        if asked != searched {
            plan += text! {
                " The theorem counts in half-open intervals, so we search " [searched] "."
            };
        }
        plan
    }

    fn write_chain(&self, document: &mut Document) {
        document.heading("The Sturm chain");
        document.paragraph(text! {
            "Start with " ["p"] " and its derivative. Each further member is minus the remainder "
            "of the two before it."
        });
        self.write_members(document);
        self.write_gcd(document);
    }

    fn write_members(&self, document: &mut Document) {
        let members: Vec<Polynomial> = self.chain.members(Form::Exact).collect();
        let mut lines = chain_lines(&self.chain, Form::Exact);
        document.formulas(lines.by_ref().take(2));
        for (index, pair) in members.windows(2).enumerate() {
            if pair[1].degree() == 0 {
                continue;
            }
            let line = lines.next();
            let [dividend, divisor, next] = [index, index + 1, index + 2].map(member_name);
            match self.divisions.as_ref().map(|divisions| &divisions[index]) {
                Some(Ok(division)) => {
                    division.write(document);
                    continue;
                }
                Some(Err(limit)) => document.paragraph(text! {
                    "The division of " [dividend] " by " [divisor] " is not set out, since {limit}."
                }),
                None => {}
            }
            let quotient = match pair[0].quotient(&pair[1]) {
                Some(quotient) => notation::polynomial(&quotient),
                None => String::new(),
            };
            let division = format!("{dividend} = ({quotient}){divisor}");
            match line {
                Some(line) => document.formulas([format!("{division} − {next}"), line]),
                None => document.formulas([division]),
            }
        }
    }

    fn write_gcd(&self, document: &mut Document) {
        let Some(gcd) = self.chain.common_factor() else {
            document.paragraph(text! {
                "The last member is a constant, so " ["p"] " has no repeated roots."
            });
            return;
        };
        let gcd = notation::polynomial(&gcd);
        document.paragraph(text! {
            "The last division leaves nothing, so " ["gcd(p, p′) = {gcd}"] ", and its roots are "
            "repeated roots of " ["p"] ". Every member vanishes there. Dividing each by the gcd "
            "gives the reduced chain, which counts correctly at every point. From here on we use "
            "it:"
        });
        document.formulas(chain_lines(&self.chain.reduced(), Form::Exact));
    }

    fn write_refinements(&self, document: &mut Document) {
        let mut refined = Vec::new();
        for finding in &self.findings {
            if let Some(refinement) = &finding.refinement
                && !refinement.rows.is_empty()
            {
                refined.push((finding.node, refinement));
            }
        }
        if refined.is_empty() {
            return;
        }
        let is_reduced = self.chain.common_factor().is_some();
        let f = if is_reduced { "p₀" } else { "p" };
        let method = self.problem.method;
        let tolerance = self.problem.accuracy();

        let mut introduction = method.description(f);
        introduction += text! {
            " The tolerance is " [notation::rational(&tolerance, Style::Fraction)] "."
        };
        if let Some(unit) = method.rounding(&tolerance) {
            let unit = notation::rational(&unit, Style::Decimal);
            introduction += text! { " Each " ["c"] " is rounded to a multiple of " [unit] "." };
        }
        if is_reduced {
            introduction += text! {
                " We use the reduced " ["p₀"] ", which changes sign at every root."
            };
        }
        document.heading("Refining the roots");
        document.paragraph(introduction);

        for (node, refinement) in refined {
            document.paragraph(text! { "The root in " [node_interval(self.tree.node(node))] ":" });
            let mut table = method.empty_table(f);
            table.rows.clone_from(&refinement.rows);
            document.table(table);
            if !refinement.workings.is_empty() {
                document.formulas(refinement.workings.clone());
            }
        }
    }
}
