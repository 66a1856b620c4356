//! Setting out Routh's table.

use crate::notation::{self, Style, Term, agreeing, counted};
use crate::number::variations;
use crate::polynomial::{Constant, Name, Polynomial, RealPoly};
use crate::region::routh::{self, Entry, Repair, Row};
use crate::report::document::{Document, Table, sign_symbol};
use crate::report::text::{Text, math, text};

const HIGHEST_DEGREE: usize = 30;

/// An entry of more characters than this is given by its first term in ε.
const LONGEST_ENTRY: usize = 24;

/// Writes the table for a polynomial with `right` roots right of the imaginary axis and `on_axis`
/// roots on it, both with multiplicity.
pub fn write(document: &mut Document, p: &Polynomial, right: usize, on_axis: usize) {
    if !(1..=HIGHEST_DEGREE).contains(&p.degree()) {
        return;
    }
    let Some(rows) = routh::table(p, right) else {
        return;
    };
    document.heading("Routh’s table");
    document.paragraph(text! {
        "The first two rows take every other coefficient of " ["p"] ". Below them, where the two "
        "rows above start with " ["a"] " and " ["c"] ", and have " ["b"] " and " ["d"]
        " one place further right, an entry is " ["(cb − ad)/c"] "."
    });
    document.table(table(p, &rows));
    for (index, row) in rows.iter().enumerate() {
        if let Some(repair) = row.repair {
            let explanation = explain_repair(p, &rows, index, repair);
            document.paragraph(text! { "Row " [row_name(p, index)] " " (explanation) });
        }
    }
    document.paragraph(conclusion(p, &rows, right, on_axis));
}

/// Names a row by its power of the variable.
fn row_name(p: &Polynomial, index: usize) -> String {
    notation::name(&p.variable) + &notation::superscript(p.degree() - index)
}

fn table(p: &Polynomial, rows: &[Row]) -> Table {
    let width = 1 + rows[0].entries.len();
    let mut header = vec!["row", "first"];
    header.resize(width, "");
    header.push("sign");
    let mut table = Table::new(header);
    for (index, row) in rows.iter().enumerate() {
        let mut cells = vec![math(row_name(p, index))];
        cells.extend(row.entries.iter().map(entry_text).map(math));
        cells.resize(width, Text::default());
        cells.push(math(sign_symbol(routh::sign(&row.entries[0]))));
        table.row(cells);
    }
    table
}

/// Gives the value of an entry that does not depend on ε.
fn constant_value(entry: &Entry) -> Option<Constant> {
    let is_constant = entry.above.degree() + entry.below.degree() == 0;
    is_constant.then(|| &entry.above.leading() / &entry.below.leading())
}

fn entry_text(entry: &Entry) -> String {
    if let Some(value) = constant_value(entry) {
        return notation::constant(&value, Style::Fraction);
    }
    let whole = quotient_text(entry);
    if whole.chars().count() <= LONGEST_ENTRY {
        return whole;
    }
    let first = routh::reduced(lowest_term(&entry.above), lowest_term(&entry.below));
    format!("≈{}", quotient_text(&first))
}

fn lowest_term(p: &RealPoly) -> RealPoly {
    let power = p.powers().first().copied().unwrap_or(0);
    std::iter::repeat_n(0.into(), power)
        .chain([p.coefficient(power)])
        .collect()
}

fn quotient_text(entry: &Entry) -> String {
    let epsilon = Name::new('ε', "");
    let mut above = notation::in_letter(&epsilon, &entry.above);
    let mut below = notation::in_letter(&epsilon, &entry.below);
    if below == "1" {
        return above;
    }
    if above.contains(' ') {
        above = format!("({above})");
    }
    let is_product = below.contains('ε') && !below.starts_with('ε');
    if below.contains(' ') || is_product {
        below = format!("({below})");
    }
    format!("{above}/{below}")
}

/// Writes the polynomial whose coefficients are the row at `index`.
fn auxiliary_polynomial(p: &Polynomial, rows: &[Row], index: usize) -> String {
    let mut terms = Vec::new();
    for (column, entry) in rows[index].entries.iter().enumerate() {
        if entry.above.is_zero() {
            continue;
        }
        let factors = notation::power(&p.variable, p.degree() - index - 2 * column);
        terms.push(match constant_value(entry) {
            Some(value) => Term::new(&value, factors),
            None => Term {
                coefficient: format!("({})", entry_text(entry)).into(),
                factors,
            },
        });
    }
    notation::sum(terms)
}

fn explain_repair(p: &Polynomial, rows: &[Row], index: usize, repair: Repair) -> Text {
    match repair {
        Repair::Derivative => {
            let finding = if index == p.degree() {
                text! { "came out as " ["0"] ", so " ["0"] " is a root. It is the root" }
            } else {
                text! {
                    "came out all zeros, so some roots lie opposite each other across " ["0"]
                    ". They are the roots"
                }
            };
            text! {
                (finding) " of the auxiliary polynomial " [auxiliary_polynomial(p, rows, index - 1)]
                " from the row above, and its derivative takes the row’s place."
            }
        }
        Repair::Epsilon => text! {
            "came out with a first entry of " ["0"] ". A small " ["ε > 0"] " takes its place, and "
            "signs are read as " ["ε → 0"] "."
        },
        Repair::EpsilonTimesFactor => text! {
            "came out with a first entry of " ["0"] ". It shares a factor with the row above, "
            "whose roots lie opposite each other across " ["0"] ". A lone " ["ε"] " would lose "
            "that factor, so the row gains " ["ε"] " times it. Signs are read as " ["ε → 0"]
            " from above."
        },
    }
}

fn first_column_changes(rows: &[Row]) -> usize {
    variations(rows.iter().map(|row| routh::sign(&row.entries[0])))
}

fn conclusion(p: &Polynomial, rows: &[Row], right: usize, on_axis: usize) -> Text {
    let factors = p.body.square_free_factors();
    let has_repeats = factors.iter().any(|factor| factor.multiplicity > 1);
    let manner = if has_repeats && right > 1 {
        ", counted with multiplicity"
    } else {
        ""
    };
    let mut sentences = text! {
        "The first column has " (counted(first_column_changes(rows), "sign change")) ", so " ["p"]
        " has " (counted(right, "root")) " with " ["Re > 0"] "{manner}."
    };
    let zero_row = rows
        .iter()
        .position(|row| row.repair == Some(Repair::Derivative));
    if let Some(zero_row) = zero_row {
        let auxiliary = zero_row - 1;
        let degree = p.degree() - auxiliary;
        let changes = first_column_changes(&rows[auxiliary..]);
        let lie = agreeing(on_axis, "lies", "lie");
        sentences += text! {
            " From row " [row_name(p, auxiliary)] " down it has " (counted(changes, "sign change"))
            ", so of the auxiliary polynomial’s " (counted(degree, "root")) ", "
            ["{degree} − 2·{changes} = {on_axis}"] " {lie} on the axis."
        };
    }
    sentences
}
