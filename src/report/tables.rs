//! The members of a chain and their signs, as every report that shows a chain sets them out.

use super::document::{Table, sign_symbol};
use super::text::{Text, math};
use crate::chain::{Chain, Form};
use crate::notation::{self, Labels, Style, member_name};
use crate::number::{Sign, variations};
use crate::real::Point;

/// A chain with more members than this has all its signs in one column.
const MOST_SIGN_COLUMNS: usize = 12;

/// The signs of all the members at one place.
pub struct SignRow {
    pub label: Text,
    pub signs: Vec<Sign>,
}

/// Writes `p₀ = …`, `p₁ = …` and so on.
pub fn chain_lines(chain: &Chain, form: Form) -> impl Iterator<Item = String> {
    chain
        .members(form)
        .enumerate()
        .map(|(index, p)| format!("{} = {}", member_name(index), notation::polynomial(&p)))
}

/// Makes a row for each point, with the sign of each member there, and V.
pub fn sign_table(chain: &Chain, variable: &str, points: &[Point]) -> Table {
    let labels = Labels::among(points.iter().filter_map(Point::finite));
    let rows = points.iter().map(|x| SignRow {
        label: math(labels.point(x, Style::Fraction)),
        signs: chain.signs(x),
    });
    sign_table_from_rows(chain, variable, rows)
}

/// Makes a table of signs that have been found already, and adds V to each row.
pub fn sign_table_from_rows(
    chain: &Chain,
    variable: &str,
    rows: impl IntoIterator<Item = SignRow>,
) -> Table {
    let is_long = chain.len() > MOST_SIGN_COLUMNS;
    let mut header = vec![math(variable)];
    if is_long {
        header.push(math(format!("p₀, …, {}", member_name(chain.len() - 1))));
    } else {
        header.extend((0..chain.len()).map(member_name).map(math));
    }
    header.push(math("V"));

    let mut table = Table::new(header);
    for SignRow { label, signs } in rows {
        let symbols = signs.iter().map(|&sign| math(sign_symbol(sign)));
        let mut cells = vec![label];
        if is_long {
            cells.push(Text::join(symbols, " "));
        } else {
            cells.extend(symbols);
        }
        cells.push(math(variations(signs)));
        table.row(cells);
    }
    table
}
