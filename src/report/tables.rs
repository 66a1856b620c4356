//! The parts of a worked solution that the shorter reports share.

use crate::chain::{Chain, Form};
use crate::notation::{self, Labels, Style, member_name};
use crate::number::{Sign, variations};
use crate::real::{Interval, Point};
use crate::report::document::{Table, math, sign_symbol};
use crate::roots::Count;

/// A longer chain has its signs in one column.
const MOST_SIGN_COLUMNS: usize = 12;

/// `p₀ = …`, `p₁ = …` and so on.
pub fn chain_lines(chain: &Chain, form: Form) -> impl Iterator<Item = String> {
    chain
        .members(form)
        .enumerate()
        .map(|(index, p)| format!("{} = {}", member_name(index), notation::polynomial(&p)))
}

/// "p has 2 real roots in (0, 1]."
pub fn count_sentence(count: Count, interval: &Interval) -> String {
    let place = if interval.is_whole_line() {
        String::new()
    } else {
        format!(" in ${}$", notation::interval(interval))
    };
    format!("$p$ has {}{place}.", notation::root_count(count))
}

/// The same for rates of return.
pub fn rate_sentence(count: Count, interval: &Interval) -> String {
    let is_all =
        *interval.lower.point() == (-1).into() && interval.upper.point().finite().is_none();
    let place = if is_all {
        String::new()
    } else {
        format!(" in ${}$", notation::interval(interval))
    };
    match count.distinct {
        0 => format!(
            "There is no internal rate of return{place}: the net present value is never 0{}.",
            if is_all { "" } else { " there" }
        ),
        1 => format!("There is exactly one internal rate of return{place}."),
        several => format!(
            "There are {several} internal rates of return{place}, so no one of them says whether the flows pay. Judge by the net present value at your own rate."
        ),
    }
}

/// One row for each point: the sign of each member there, and V.
pub fn sign_table(chain: &Chain, variable: &str, points: &[Point]) -> Table {
    let labels = Labels::among(points.iter().filter_map(Point::finite));
    table_of_signs(
        chain,
        variable,
        points
            .iter()
            .map(|x| (math(labels.point(x, Style::Fraction)), chain.signs(x))),
    )
}

/// The same from a label and the signs for each row.
pub fn table_of_signs(
    chain: &Chain,
    variable: &str,
    rows: impl IntoIterator<Item = (String, Vec<Sign>)>,
) -> Table {
    let wide = chain.len() > MOST_SIGN_COLUMNS;
    let names: Vec<String> = match wide {
        true => vec![math(format!("p₀, …, {}", member_name(chain.len() - 1)))],
        false => (0..chain.len())
            .map(|index| math(member_name(index)))
            .collect(),
    };
    let mut table = Table::new([math(variable)].into_iter().chain(names).chain([math("V")]));
    for (label, signs) in rows {
        let cells: Vec<String> = signs.iter().map(|&sign| math(sign_symbol(sign))).collect();
        let cells = if wide { vec![cells.join(" ")] } else { cells };
        table.row(
            [label]
                .into_iter()
                .chain(cells)
                .chain([math(variations(signs))]),
        );
    }
    table
}

pub fn span(node: &crate::chain::Node) -> String {
    let [a, b] = node.ends().map(|end| Point::from(end.clone()));
    notation::interval(&Interval::half_open(a, b))
}
