//! Respelling a Unicode formula for LaTeX's math mode.

use super::{SUBSCRIPTS, SUPERSCRIPTS, greek, plain_digit};

/// On a line of its own, this many digits in a row need no place to break.
const LONGEST_RUN: usize = 40;

/// Longer numbers may break after each group of at most this many digits.
const GROUP: usize = 10;

const CONNECTIVES: [&str; 4] = [" and ", " or ", " implies ", "not "];
const UPRIGHT_WORDS: [&str; 6] = ["gcd(", "rem(", "max", "inf", "Re", "Im"];

/// Long formulas can break across lines, even inside a number.
pub fn to_latex(formula: &str) -> String {
    to_narrow_latex(formula, LONGEST_RUN)
}

/// Respells a formula for a column with room for `run` ≥ 1 digits. A fraction cannot break, so a
/// longer one is written with a slash.
pub fn to_narrow_latex(formula: &str, run: usize) -> String {
    let mut latex = String::new();
    let mut rest = formula;
    while let Some(c) = rest.chars().next() {
        let script = [("^", &SUPERSCRIPTS), ("_", &SUBSCRIPTS)]
            .into_iter()
            .find(|(_, digits)| digits.contains(&c));
        if let Some((mark, digits)) = script {
            let raised = take_while(&mut rest, |c| digits.contains(&c));
            let plain: String = raised
                .chars()
                .filter_map(|c| plain_digit(digits, c))
                .collect();
            latex += &format!("{mark}{{{plain}}}");
        } else if rest.starts_with("^(") {
            let [inside, after] = super::radicand(&rest[1..]);
            latex += &format!("^{{{inside}}}");
            rest = after;
        } else if let Some((index, after)) = super::root_sign(rest) {
            let [inside, after] = super::radicand(after);
            latex += "\\sqrt";
            if index > 2 {
                latex += &format!("[{index}]");
            }
            latex += &format!("{{{}}}", to_narrow_latex(inside, run));
            rest = after;
        } else if let Some(word) = leading_word(rest, &CONNECTIVES) {
            latex += &format!("\\mbox{{{word}}}\\allowbreak\n");
            rest = &rest[word.len()..];
        } else if let Some(fraction) = take_fraction(&mut rest, run) {
            latex += &fraction;
        } else if let Some(after) = rest.strip_prefix("  (") {
            // A remark in words follows a formula after two spaces.
            latex += &format!(
                "\\quad\\mbox{{({}}}",
                after.replace('%', "\\%").replace('−', "-")
            );
            break;
        } else if c.is_ascii_digit() {
            latex += &take_number(&mut rest, run);
        } else if let Some(word) = leading_word(rest, &UPRIGHT_WORDS) {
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

fn leading_word(text: &str, words: &[&'static str]) -> Option<&'static str> {
    words.iter().copied().find(|word| text.starts_with(word))
}

fn take_while<'a>(rest: &mut &'a str, belongs: impl Fn(char) -> bool) -> &'a str {
    let (run, after) = rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()));
    *rest = after;
    run
}

/// Takes `5/6`, or `(5/6)` before a letter, off the start of the text.
fn take_fraction(text: &mut &str, run: usize) -> Option<String> {
    let mut rest = text.strip_prefix('(').unwrap_or(text);
    let numerator = take_while(&mut rest, |c| c.is_ascii_digit());
    rest = rest.strip_prefix('/')?;
    let denominator = take_while(&mut rest, |c| c.is_ascii_digit());
    if text.starts_with('(') {
        rest = rest
            .strip_prefix(')')
            .filter(|after| after.starts_with(char::is_alphabetic))?;
    }
    let fits = |part: &str| (1..=run).contains(&part.len());
    if !fits(numerator) || !fits(denominator) {
        return None;
    }
    *text = rest;
    Some(format!("\\frac{{{numerator}}}{{{denominator}}}"))
}

fn take_number(rest: &mut &str, run: usize) -> String {
    let digits = take_while(rest, |c| c.is_ascii_digit() || c == '.');
    let group = if digits.len() > run {
        run.min(GROUP)
    } else {
        run
    };
    let groups = (0..digits.len())
        .step_by(group)
        .map(|start| &digits[start..digits.len().min(start + group)]);
    let mut latex = groups.collect::<Vec<_>>().join("\\allowbreak\n");
    let is_in_exponent = |c: char| c == '-' || c.is_ascii_digit();
    if let Some(after) = rest.strip_prefix('e')
        && after.starts_with(is_in_exponent)
    {
        *rest = after;
        let exponent = take_while(rest, is_in_exponent);
        latex += &format!("\\times 10^{{{exponent}}}");
    }
    // Without a place to break, the digits on both sides of a slash would make one run.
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
