//! Setting out Routh's table.

use crate::notation::{self, Style, agreeing, counted};
use crate::number::variations;
use crate::polynomial::{Constant, Name, Polynomial, RealPoly};
use crate::region::routh::{self, Entry, Repair};
use crate::report::document::{Document, Table, math, sign_symbol};

const HIGHEST_DEGREE: usize = 30;

/// A longer entry is given by its first term in ε.
const LONGEST_ENTRY: usize = 24;

fn entry_text(entry: &Entry) -> String {
    let epsilon = Name::new('ε', "");
    if entry.above.degree() + entry.below.degree() == 0 {
        return notation::constant(
            &(&entry.above.leading() / &entry.below.leading()),
            Style::Fraction,
        );
    }
    let quotient = |above: &RealPoly, below: &RealPoly| {
        let [above, below] = [above, below].map(|p| notation::in_letter(&epsilon, p));
        let grouped = |text: String, needs: bool| if needs { format!("({text})") } else { text };
        let is_compound = below.contains(' ') || below.contains('ε') && !below.starts_with('ε');
        if below == "1" {
            above
        } else {
            format!(
                "{}/{}",
                grouped(above.clone(), above.contains(' ')),
                grouped(below, is_compound)
            )
        }
    };
    let first_terms = || {
        let [i, j] = [&entry.above, &entry.below].map(|p| p.powers().first().copied().unwrap_or(0));
        let term =
            |c: Constant, power: usize| std::iter::repeat_n(0.into(), power).chain([c]).collect();
        let first = routh::reduced(
            term(entry.above.coefficient(i), i),
            term(entry.below.coefficient(j), j),
        );
        format!("≈{}", quotient(&first.above, &first.below))
    };
    Some(quotient(&entry.above, &entry.below))
        .filter(|text| text.chars().count() <= LONGEST_ENTRY)
        .unwrap_or_else(first_terms)
}

/// `right` and `on_axis` are the roots there, with multiplicity.
pub fn write(document: &mut Document, p: &Polynomial, right: usize, on_axis: usize) {
    let Some(rows) = (1..=HIGHEST_DEGREE)
        .contains(&p.degree())
        .then(|| routh::table(p, right))
        .flatten()
    else {
        return;
    };
    let (width, power) = (rows[0].entries.len(), |index: usize| {
        format!(
            "{}{}",
            notation::name(&p.variable),
            notation::superscript(p.degree() - index)
        )
    });
    let mut table = Table::new(
        ["row", "first"]
            .into_iter()
            .chain(std::iter::repeat_n("", width - 1))
            .chain(["sign"]),
    );
    for (index, row) in rows.iter().enumerate() {
        let entries = row
            .entries
            .iter()
            .map(entry_text)
            .map(math)
            .chain(std::iter::repeat(String::new()))
            .take(width);
        table.row(
            [math(power(index))]
                .into_iter()
                .chain(entries)
                .chain([math(sign_symbol(routh::sign(&row.entries[0])))]),
        );
    }
    document.heading("Routh’s table");
    document.paragraph(
        "The first two rows take every other coefficient of $p$. Below them, where the two rows above start with $a$ \
         and $c$, and have $b$ and $d$ one place further right, an entry is $(cb − ad)/c$.",
    );
    document.table(table);
    for (index, repair) in rows
        .iter()
        .enumerate()
        .filter_map(|(index, row)| Some((index, row.repair?)))
    {
        let auxiliary = || {
            let terms = rows[index - 1]
                .entries
                .iter()
                .enumerate()
                .filter(|(_, entry)| !entry.above.is_zero());
            notation::sum(terms.map(|(k, entry)| {
                let factors = notation::power(&p.variable, p.degree() + 1 - index - 2 * k);
                match entry.above.degree() + entry.below.degree() {
                    0 => notation::Term::new(
                        &(&entry.above.leading() / &entry.below.leading()),
                        factors,
                    ),
                    _ => notation::Term {
                        coefficient: format!("({})", entry_text(entry)).into(),
                        factors,
                    },
                }
            }))
        };
        document.paragraph(format!("Row ${}$ {}", power(index), match repair {
            Repair::Derivative if index == p.degree() => format!("came out as $0$, so $0$ is a root. It is the root of the auxiliary polynomial ${}$ from the row above, and its derivative takes the row’s place.", auxiliary()),
            Repair::Derivative => format!("came out all zeros, so some roots lie opposite each other across $0$. They are the roots of the auxiliary polynomial ${}$ from the row above, and its derivative takes the row’s place.", auxiliary()),
            Repair::Epsilon => "came out with a first entry of $0$. A small $ε > 0$ takes its place, and signs are read as $ε → 0$.".to_owned(),
            Repair::EpsilonTimesFactor => "came out with a first entry of $0$. It shares a factor with the row above, whose roots lie opposite each other across $0$. A lone $ε$ would lose that factor, so the row gains $ε$ times it. Signs are read as $ε → 0$ from above.".to_owned(),
        }));
    }
    let signs =
        |from: usize| variations(rows[from..].iter().map(|row| routh::sign(&row.entries[0])));
    let has_repeats = p
        .body
        .square_free_factors()
        .iter()
        .any(|factor| factor.multiplicity > 1);
    let manner = if has_repeats && right > 1 {
        ", counted with multiplicity"
    } else {
        ""
    };
    let mut text = format!(
        "The first column has {}, so $p$ has {} with $Re > 0${manner}.",
        counted(signs(0), "sign change"),
        counted(right, "root")
    );
    if let Some(first) = rows
        .iter()
        .position(|row| row.repair == Some(Repair::Derivative))
    {
        let (degree, changes) = (p.degree() + 1 - first, signs(first - 1));
        text += &format!(
            " From row ${}$ down it has {}, so of the auxiliary polynomial’s {}, ${degree} − 2·{changes} = {on_axis}$ {} on the axis.",
            power(first - 1),
            counted(changes, "sign change"),
            counted(degree, "root"),
            agreeing(on_axis, "lies", "lie")
        );
    }
    document.paragraph(text);
}
