//! A long division as a TeX array, for LaTeX and for Markdown.

use super::latex::{LINE_LENGTH, set_width};
use super::tableau::{Divisor, Row, Tableau};
use crate::notation::to_latex;
use crate::report::text::math;

/// An array cannot break across pages, and a page holds no more lines than this.
const MOST_LINES: usize = 26;

/// A sign and the space around it are as wide as this many digits.
const SIGN_WIDTH: usize = 3;

/// A fraction is stacked only if neither part has more digits than this.
const LONGEST_STACKED: usize = 40;

/// What will read the array.
#[derive(Clone, Copy)]
pub enum Engine {
    Latex,
    /// MathJax and KaTeX cannot rule only some of the columns.
    Browser,
}

/// Sets the division, unless it would run off the page.
pub fn array(tableau: &Tableau, engine: Engine) -> Option<String> {
    if tableau.rows().len() > MOST_LINES {
        return None;
    }
    let divisor = Divisor::WIDEST_FIRST
        .into_iter()
        .find(|&divisor| width(tableau, divisor) <= LINE_LENGTH)?;
    let divisor = formula(tableau.divisor(divisor));
    let columns = tableau.dividend.0.len();

    // The divisor has the first column of the array, and each power has two: a sign and a term.
    let rule = |start: usize, end: usize| match engine {
        Engine::Latex => format!("\\cline{{{}-{}}}\n", 2 * start + 2, 2 * end + 1),
        Engine::Browser => "\\hline\n".to_owned(),
    };
    let (pair, opening) = match engine {
        Engine::Latex => (
            "@{\\;}r@{\\;}r",
            format!("\\multicolumn{{1}}{{r|}}{{{divisor}}}"),
        ),
        Engine::Browser => ("rr", format!("{divisor}\\;\\big)")),
    };
    let mut array = format!("\\begin{{array}}{{r{}}}\n", pair.repeat(columns));
    array += &line("", &tableau.quotient);
    array += &rule(0, columns);
    array += &line(&opening, &tableau.dividend);
    for subtraction in &tableau.subtractions {
        let span = subtraction.span();
        array += &line("", &subtraction.product);
        array += &rule(span.start, span.end);
        array += &line("", &subtraction.remainder);
    }
    Some(array + "\\end{array}")
}

fn line(opening: &str, row: &Row) -> String {
    let mut line = opening.to_owned();
    for cell in &row.0 {
        line += &format!(" & {} & {}", formula(cell.sign), formula(&cell.term));
    }
    line + " \\\\\n"
}

fn formula(unicode: &str) -> String {
    to_latex(unicode).replace("\\allowbreak\n", "")
}

/// Estimates how many digits wide the array is when it is set.
fn width(tableau: &Tableau, divisor: Divisor) -> usize {
    let divisor: usize = tableau.divisor(divisor).split(' ').map(term_width).sum();
    let columns = tableau.widths(term_width);
    divisor + columns.iter().sum::<usize>() + SIGN_WIDTH * columns.len()
}

/// A stacked fraction is only as wide as its longer part, and has no slash or brackets.
fn term_width(term: &str) -> usize {
    let mut stacked = term.to_owned();
    if let Some((above, rest)) = term.trim_start_matches('(').split_once('/') {
        let tail = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = above.len().max(rest.len() - tail.len());
        let is_whole = above.bytes().all(|byte| byte.is_ascii_digit());
        if is_whole && tail.len() < rest.len() && digits <= LONGEST_STACKED {
            stacked = "0".repeat(digits) + tail.trim_start_matches(')');
        }
    }
    set_width(&math(stacked)) - 1
}
