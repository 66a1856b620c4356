//! What is said under the panes about a division.

use crate::chain::Chain;
use crate::notation::{self, Style, member_name};
use crate::report::division::{ChainDivision, Outcome};

/// A formula of more characters than this is described, and not quoted, in a sentence.
const LONGEST_QUOTED: usize = 24;

/// Gives a sentence for the bare problem, and then one for each line of working. None of them
/// gives the next line away.
pub fn commentary(division: &ChainDivision) -> Vec<String> {
    let [dividend, divisor] = division.names();
    let mut sentences = vec![format!(
        "Divide {dividend} by {divisor}. What cancels the leading term?"
    )];
    let steps = &division.working.steps;
    for (index, step) in steps.iter().enumerate() {
        let term = quoted(notation::polynomial(&step.term), "the quotient’s new term");
        sentences.push(format!("Multiply {divisor} by {term}, and then subtract."));
        sentences.push(if index + 1 < steps.len() {
            format!("The degree is not yet below that of {divisor}, so go on.")
        } else {
            let name = member_name(division.index);
            format!("The degree is below that of {divisor}. What is {name}?")
        });
    }
    sentences
}

/// Says how the member comes from the remainder, and what a last member shows.
pub fn summary(division: &ChainDivision, chain: &Chain) -> String {
    let [dividend, divisor] = division.names();
    let name = member_name(division.index);
    let mut summary = format!("{name} is minus the remainder of {dividend} ÷ {divisor}");
    if let Outcome::Member { factor, .. } = &division.outcome
        && !factor.is_one()
    {
        let factor = notation::constant(factor, Style::Fraction);
        let factor = quoted(factor, "a number above 0");
        summary += &format!(", times {factor}, which changes no sign");
    }
    summary.push('.');
    if division.index + 1 == chain.len()
        && let Some(gcd) = chain.common_factor()
    {
        let gcd = quoted(notation::polynomial(&gcd), &format!("{name} made monic"));
        summary += &format!(" The next division leaves nothing, so gcd(p, p′) is {gcd}.");
    }
    summary
}

fn quoted(formula: String, description: &str) -> String {
    if formula.chars().count() <= LONGEST_QUOTED {
        formula
    } else {
        description.to_owned()
    }
}
