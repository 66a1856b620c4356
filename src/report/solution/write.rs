//! The words of a worked solution.

use super::{Solution, bisections, chain_lines, conclusion, descartes};
use crate::chain::{Form, NodeId};
use crate::notation::{self, Labels, Style, member_name};
use crate::polynomial::Polynomial;
use crate::real::{Interval, Point, Real};
use crate::report::document::{Document, Table};
use crate::report::tables::span;
use crate::roots::{Count, bounds};

impl Solution {
    pub fn document(&self) -> Document {
        let mut document = Document::starting_with(notation::definition(&self.problem.polynomial));
        self.write_bound(&mut document);
        descartes::write(&self.problem.polynomial, &mut document);
        self.write_chain(&mut document);
        self.write_count(&mut document);
        bisections::write(self, &mut document);
        self.write_refinements(&mut document);
        conclusion::write(self, &mut document);
        document
    }

    fn write_bound(&self, document: &mut Document) {
        let (p, x) = (&self.problem.polynomial.body, self.variable());
        let [cauchy, tight, half] = [
            bounds::cauchy(p),
            bounds::tight(p).into(),
            bounds::tight(p).over(2).into(),
        ]
        .map(|bound| notation::constant(&bound, Style::Fraction));
        let searched = span(self.tree.node(NodeId::ROOT));
        let plan = match notation::interval(&self.problem.interval) {
            _ if self.problem.interval.is_whole_line() => {
                format!("We search ${searched}$, since a power of two halves into short fractions.")
            }
            asked if asked == searched => format!("We are asked about ${asked}$."),
            asked => format!(
                "We are asked about ${asked}$. The theorem counts in half-open intervals, so we search ${searched}$."
            ),
        };
        document.heading("Where the roots can be");
        if p.powers().len() == 1 {
            return document.paragraph(format!(
                "$p$ has only one term, so it has no root other than $0$. {plan}"
            ));
        }
        document.paragraph(format!(
            "Let $aᵢ$ be the coefficient of the power $i$, and let $i$ run below the degree $n$. By Cauchy’s bound, \
             every root has $|{x}| < 1 + max|aᵢ/aₙ| = {cauchy}$. Also $|{x}| < 2M$ for any $M$ such that every \
             $|aᵢ/aₙ| ≤ Mᵏ$, where $k = n − i$. The least power of two that will do is $M = {half}$, so \
             $|{x}| < {tight}$. {plan}"
        ));
    }

    fn write_chain(&self, document: &mut Document) {
        let members: Vec<Polynomial> = self.chain.members(Form::Exact).collect();
        document.heading("The Sturm chain");
        document.paragraph(
            "Start with $p$ and its derivative. Each further member is minus the remainder of the two before it.",
        );
        let mut lines = chain_lines(&self.chain, Form::Exact);
        document.formulas(lines.by_ref().take(2));
        for (index, pair) in members
            .windows(2)
            .enumerate()
            .filter(|(_, pair)| pair[1].degree() > 0)
        {
            let quotient = pair[0]
                .quotient(&pair[1])
                .as_ref()
                .map(notation::polynomial)
                .unwrap_or_default();
            let [dividend, divisor, next] = [0, 1, 2].map(|offset| member_name(index + offset));
            let division = format!("{dividend} = ({quotient}){divisor}");
            match lines.next() {
                Some(line) => document.formulas([format!("{division} − {next}"), line]),
                None => document.formulas([division]),
            }
        }
        let Some(gcd) = self.chain.common_factor() else {
            return document
                .paragraph("The last member is a constant, so $p$ has no repeated roots.");
        };
        document.paragraph(format!(
            "The last division leaves nothing, so $gcd(p, p′) = {}$, and its roots are repeated roots of $p$. Every \
             member vanishes there. Dividing each by the gcd gives the reduced chain, which counts correctly at every \
             point. From here on we use it:",
            notation::polynomial(&gcd)
        ));
        document.formulas(chain_lines(&self.chain.reduced(), Form::Exact));
    }

    fn write_count(&self, document: &mut Document) {
        let whole = self.tree.node(NodeId::ROOT);
        let ([a, b], [at_a, at_b]) = (whole.ends(), whole.variations());
        let labels = Labels::among([a, b]);
        let real = |x| labels.real(x, Style::Fraction);
        document.heading("Counting the roots");
        document.paragraph("$V$ is the number of sign changes along the chain, skipping zeros.");
        document.table(self.signs_at([a.clone(), b.clone()]));
        let mut text = format!(
            "By Sturm’s theorem, ${}$ holds $V({}) − V({}) = {at_a} − {at_b} = {}$ distinct {}.",
            span(whole),
            real(a),
            real(b),
            whole.count(),
            if whole.count() == 1 { "root" } else { "roots" }
        );
        let is_root = |end: &Real| self.roots.iter().any(|root| root.value == *end);
        if is_root(b) && a != b && !self.problem.interval.contains(b) {
            text += &format!(
                " That includes the end ${}$, which our interval leaves out.",
                real(b)
            );
        }
        if is_root(a) && self.problem.interval.contains(a) {
            text += &format!(
                " The end ${}$ is a root too, and belongs to our interval.",
                real(a)
            );
        }
        document.paragraph(text);

        let [lower, upper] = [&self.problem.interval.lower, &self.problem.interval.upper]
            .map(|end| end.point().clone());
        let half_open = Interval::half_open(lower, upper);
        let exact = Count::of(self.roots.iter().filter(|root| root.value != *a));
        let mut table = Table::new([
            "rule".to_owned(),
            format!(
                "roots in ${}$, with multiplicity",
                notation::interval(&half_open)
            ),
        ]);
        if let Some(bound) = self.bounds.descartes {
            table.row(["Descartes".to_owned(), descartes::possibilities(bound)]);
        }
        table.row([
            "Budan–Fourier".to_owned(),
            descartes::possibilities(self.bounds.budan_fourier),
        ]);
        table.row([
            "Sturm".to_owned(),
            format!(
                "exactly ${}$, of which ${}$ distinct",
                exact.with_multiplicity, exact.distinct
            ),
        ]);
        document.paragraph(self.older_rules(&half_open));
        document.table(table);
    }

    fn older_rules(&self, interval: &Interval) -> String {
        let x = self.variable();
        let substitution = match (interval.lower.point(), interval.upper.point()) {
            (Point::NegativeInfinity, Point::PositiveInfinity) => {
                format!("$p({x})$ and of $p(−{x})$, plus the multiplicity of $0$")
            }
            (_, Point::PositiveInfinity) => format!("$p(a + {x})$"),
            (Point::NegativeInfinity, _) => format!("$p(b − {x})$, plus the multiplicity of $b$"),
            _ => format!(
                "$p((a·{x} + b)/({x} + 1))$, cleared of its denominator, plus the multiplicity of $b$"
            ),
        };
        let descartes = self.bounds.descartes.map_or_else(String::new, |_| {
            format!(
                " Descartes’ is the number of sign changes in the coefficients of {substitution}."
            )
        });
        format!(
            "The older rules give only upper bounds for $(a, b]$.{descartes} Budan and Fourier’s is the number of \
             sign changes along $p, p′, p″, …$ at $a$, less that at $b$."
        )
    }

    fn write_refinements(&self, document: &mut Document) {
        let tables = self
            .findings
            .iter()
            .filter_map(|finding| Some((finding, finding.refinement.as_ref()?)));
        let mut tables = tables
            .filter(|(_, refinement)| !refinement.rows.is_empty())
            .peekable();
        if tables.peek().is_none() {
            return;
        }
        let (f, why) = match self.chain.common_factor() {
            None => ("p", ""),
            Some(_) => (
                "p₀",
                " We use the reduced $p₀$, which changes sign at every root.",
            ),
        };
        let (method, tolerance) = (
            self.problem.method,
            notation::rational(&self.problem.accuracy(), Style::Fraction),
        );
        let rounding = method
            .rounding(&self.problem.accuracy())
            .map_or_else(String::new, |unit| {
                format!(
                    " Each $c$ is rounded to a multiple of ${}$.",
                    notation::rational(&unit, Style::Decimal)
                )
            });
        document.heading("Refining the roots");
        document.paragraph(format!(
            "{} The tolerance is ${tolerance}$.{rounding}{why}",
            method.description().replace("f(", &format!("{f}("))
        ));
        for (finding, refinement) in tables {
            document.paragraph(format!(
                "The root in ${}$:",
                span(self.tree.node(finding.node))
            ));
            document.table(Table {
                rows: refinement.rows.clone(),
                ..method.table(f)
            });
            if !refinement.workings.is_empty() {
                document.formulas(refinement.workings.clone());
            }
        }
    }
}
