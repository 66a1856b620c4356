//! The part of a worked solution that counts the roots, by Sturm's theorem and by the older rules.

use super::descartes::possibilities;
use super::{Solution, node_interval};
use crate::chain::NodeId;
use crate::notation::{self, Labels, Style, agreeing};
use crate::real::{Interval, Point, Real};
use crate::report::document::{Document, Table};
use crate::report::text::{Text, text};
use crate::roots::Count;

pub fn write(solution: &Solution, document: &mut Document) {
    let ends = solution.tree.node(NodeId::ROOT).ends();
    document.heading("Counting the roots");
    document.paragraph(text! {
        ["V"] " is the number of sign changes along the chain, skipping zeros."
    });
    document.table(solution.signs_at(ends.map(Real::clone)));
    document.paragraph(by_sturm(solution));

    let [lower, upper] = solution
        .problem
        .interval
        .ends()
        .map(|end| end.point().clone());
    let half_open = Interval::half_open(lower, upper);
    document.paragraph(older_rules(solution, &half_open));
    document.table(comparison(solution, &half_open));
}

fn by_sturm(solution: &Solution) -> Text {
    let whole = solution.tree.node(NodeId::ROOT);
    let [a, b] = whole.ends();
    let [at_a, at_b] = whole.variations();
    let labels = Labels::among([a, b]);
    let [lower, upper] = [a, b].map(|end| labels.real(end, Style::Fraction));
    let count = whole.count();
    let roots = agreeing(count, "root", "roots");
    let mut sentences = text! {
        "By Sturm’s theorem, " [node_interval(whole)] " holds "
        ["V({lower}) − V({upper}) = {at_a} − {at_b} = {count}"] " distinct {roots}."
    };
    let asked = &solution.problem.interval;
    let is_root = |end: &Real| solution.roots.iter().any(|root| root.value == *end);
    if is_root(b) && a != b && !asked.contains(b) {
        sentences += text! { " That includes the end " [upper] ", which our interval leaves out." };
    }
    if is_root(a) && asked.contains(a) {
        sentences += text! { " The end " [lower] " is a root too, and belongs to our interval." };
    }
    sentences
}

fn older_rules(solution: &Solution, interval: &Interval) -> Text {
    let mut sentences = text! { "The older rules give only upper bounds for " ["(a, b]"] "." };
    if solution.bounds.descartes.is_some() {
        sentences += " Descartes’ is the number of sign changes in the coefficients of ";
        sentences += substitution(&solution.variable(), interval);
        sentences += ".";
    }
    sentences += text! {
        " Budan and Fourier’s is the number of sign changes along " ["p, p′, p″, …"] " at " ["a"]
        ", less that at " ["b"] "."
    };
    sentences
}

/// Names the polynomial whose positive roots match the roots of p in the interval.
fn substitution(x: &str, interval: &Interval) -> Text {
    match (interval.lower.point(), interval.upper.point()) {
        (Point::NegativeInfinity, Point::PositiveInfinity) => {
            text! { ["p({x})"] " and of " ["p(−{x})"] ", plus the multiplicity of " ["0"] }
        }
        (_, Point::PositiveInfinity) => text! { ["p(a + {x})"] },
        (Point::NegativeInfinity, _) => {
            text! { ["p(b − {x})"] ", plus the multiplicity of " ["b"] }
        }
        _ => text! {
            ["p((a·{x} + b)/({x} + 1))"] ", cleared of its denominator, plus the multiplicity of "
            ["b"]
        },
    }
}

/// Sets the bounds of the older rules beside Sturm's exact count.
fn comparison(solution: &Solution, interval: &Interval) -> Table {
    let [a, _] = solution.tree.node(NodeId::ROOT).ends();
    let exact = Count::of(solution.roots.iter().filter(|root| root.value != *a));
    let heading = text! { "roots in " [notation::interval(interval)] ", with multiplicity" };
    let mut table = Table::new(["rule".into(), heading]);
    if let Some(bound) = solution.bounds.descartes {
        table.row(["Descartes".into(), possibilities(bound)]);
    }
    table.row([
        "Budan–Fourier".into(),
        possibilities(solution.bounds.budan_fourier),
    ]);
    table.row([
        "Sturm".into(),
        text! { "exactly " [exact.with_multiplicity] ", of which " [exact.distinct] " distinct" },
    ]);
    table
}
