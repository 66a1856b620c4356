//! Respelling a Unicode formula for LaTeX's math mode.

use super::{SUBSCRIPTS, SUPERSCRIPTS, greek, plain_digit};

/// On a line of its own, this many digits in a row need no place to break.
const LONGEST_RUN: usize = 40;

/// Longer numbers may break after each group of at most this many digits.
const GROUP: usize = 10;

/// Long formulas can break across lines, even inside a number.
pub fn to_latex(formula: &str) -> String {
    to_narrow_latex(formula, LONGEST_RUN)
}

/// For a column with room for `run` ≥ 1 digits. A fraction cannot break, so a longer one is written with a slash.
pub fn to_narrow_latex(formula: &str, run: usize) -> String {
    let mut latex = String::new();
    let mut rest = formula;
    while let Some(c) = rest.chars().next() {
        let script = [("^", &SUPERSCRIPTS), ("_", &SUBSCRIPTS)]
            .into_iter()
            .find(|(_, digits)| digits.contains(&c));
        if let Some((mark, digits)) = script {
            let raised = take(&mut rest, |c| digits.contains(&c));
            latex += &format!(
                "{mark}{{{}}}",
                raised
                    .chars()
                    .filter_map(|c| plain_digit(digits, c))
                    .collect::<String>()
            );
        } else if let Some(after) = rest
            .strip_prefix('^')
            .filter(|after| after.starts_with('('))
        {
            let [inside, after] = super::radicand(after);
            latex += &format!("^{{{inside}}}");
            rest = after;
        } else if let Some((index, after)) = super::root_sign(rest) {
            let [inside, after] = super::radicand(after);
            latex += &format!(
                "\\sqrt{}{{{}}}",
                if index > 2 {
                    format!("[{index}]")
                } else {
                    String::new()
                },
                to_narrow_latex(inside, run)
            );
            rest = after;
        } else if let Some(word) = [" and ", " or ", " implies ", "not "]
            .into_iter()
            .find(|word| rest.starts_with(word))
        {
            latex += &format!("\\mbox{{{word}}}\\allowbreak\n");
            rest = &rest[word.len()..];
        } else if let Some(fraction) = fraction(&mut rest, run) {
            latex += &fraction;
        } else if let Some(after) = rest.strip_prefix("  (") {
            // A remark in words follows a formula after two spaces.
            latex += &format!(
                "\\quad\\mbox{{({}}}",
                after.replace('%', "\\%").replace('−', "-")
            );
            break;
        } else if c.is_ascii_digit() {
            latex += &number(&mut rest, run);
        } else if let Some(word) = ["gcd(", "rem(", "max", "inf", "Re", "Im"]
            .into_iter()
            .find(|word| rest.starts_with(word))
        {
            let word = word.trim_end_matches('(');
            latex += &format!("\\mathrm{{{word}}}");
            rest = &rest[word.len()..];
        } else {
            latex += &symbol(c);
            rest = &rest[c.len_utf8()..];
        }
    }
    latex
}

fn take<'a>(rest: &mut &'a str, belongs: impl Fn(char) -> bool) -> &'a str {
    let (run, after) = rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()));
    *rest = after;
    run
}

/// `5/6`, or `(5/6)` before a letter.
fn fraction(text: &mut &str, run: usize) -> Option<String> {
    let mut rest = text.strip_prefix('(').unwrap_or(text);
    let numerator = take(&mut rest, |c| c.is_ascii_digit());
    rest = rest.strip_prefix('/')?;
    let denominator = take(&mut rest, |c| c.is_ascii_digit());
    if text.starts_with('(') {
        rest = rest
            .strip_prefix(')')
            .filter(|after| after.starts_with(char::is_alphabetic))?;
    }
    let fits = |part: &str| (1..=run).contains(&part.len());
    (fits(numerator) && fits(denominator)).then(|| {
        *text = rest;
        format!("\\frac{{{numerator}}}{{{denominator}}}")
    })
}

fn number(rest: &mut &str, run: usize) -> String {
    let digits = take(rest, |c| c.is_ascii_digit() || c == '.');
    let group = if digits.len() > run {
        run.min(GROUP)
    } else {
        run
    };
    let groups = (0..digits.len())
        .step_by(group)
        .map(|start| &digits[start..digits.len().min(start + group)]);
    let mut latex = groups.collect::<Vec<_>>().join("\\allowbreak\n");
    if let Some(mut after) = rest
        .strip_prefix('e')
        .filter(|after| after.starts_with(|c: char| c == '-' || c.is_ascii_digit()))
    {
        latex += &format!(
            "\\times 10^{{{}}}",
            take(&mut after, |c| c == '-' || c.is_ascii_digit())
        );
        *rest = after;
    }
    // Otherwise the digits on both sides of the slash would make one run.
    if let Some(after) = rest.strip_prefix('/') {
        latex += "/\\allowbreak\n";
        *rest = after;
    }
    latex
}

fn symbol(c: char) -> String {
    let spelling = match c {
        '−' => "-",
        ',' => ",\\allowbreak\n",
        '·' => "\\cdot ",
        '′' => "'",
        '″' => "''",
        '∞' => "\\infty ",
        '≈' => "\\approx ",

        '%' => "\\%",

        '≤' => "\\le ",
        '≥' => "\\ge ",
        '≠' => "\\ne ",
        '±' => "\\pm ",
        '…' => "\\ldots ",
        '→' => "\\to ",
        'ᵢ' => "_i",
        'ₙ' => "_n",
        'ₖ' => "_k",
        'ᵏ' => "^k",
        _ => return greek::name(c).map_or_else(|| c.to_string(), |name| format!("\\{name} ")),
    };
    spelling.to_owned()
}
