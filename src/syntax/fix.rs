//! How to put right a text that was refused.

use super::error::{Cause, ParseError, listed};
use crate::polynomial::Name;

impl ParseError {
    /// A way to put it right, if there is one.
    pub fn fix(&self) -> Option<String> {
        self.cause.fix()
    }
}

impl Cause {
    fn fix(&self) -> Option<String> {
        let fix = match self {
            Self::Empty => "type a polynomial, such as x^3 - 2x + 1",
            Self::Function(_) => "use a Taylor polynomial or a decimal in its place",
            Self::Word(word) if word.to_lowercase().starts_with("eig") => {
                "for eigenvalues, write charpoly(…)"
            }
            Self::Character('%') => "for a percentage write a decimal, such as 0.05",
            Self::Word(_) => "if these are parameters, put * between them",
            Self::StraySubscript => "put it before any exponent, as in x_1^2",
            Self::Numbering | Self::BracketedNumber => "take it out, or use * for a product",
            Self::Call(_) => "write the function out, or use * for a product",
            Self::RepeatedMinus => "keep only one of the two",
            Self::LostPowerOfTen => "write it as in 1.6e-19",
            Self::AccountingBrackets => "leave the brackets out, and write any minus",
            Self::EmptyCell => "write 0 for a missing power",
            Self::ConstantAsName(_) => {
                "for a parameter use another letter, or give it a value with --set; \
                 for the constant write pi or e alone"
            }
            Self::Irrational => "read it with Polynomial::with_constants",
            Self::Unprovable(_) | Self::IrrationalExponent => {
                "use a decimal that is close enough for one of the numbers"
            }
            Self::NegativeBase => "for the real one write cbrt(-8) or root(-32, 5)",
            Self::BrokenExponent => "write 1.6e-19 for a power of ten, or put * before the e",
            Self::Radical => "square the root away",
            Self::Inequality => {
                "sturm solve finds where it holds, and sturm prove whether it always does; \
                 for its roots, write = instead"
            }
            Self::Absolute => "sturm solve takes equations and inequalities that hold one",
            Self::NotAStatement => "compare it with something, as in x^2 >= 0",
            Self::Wedge => "write ^ or and",
            Self::Bars => "write abs(…)",
            Self::Matrix => "for its eigenvalues, write charpoly(…) around it",
            Self::NotSquare => {
                "give each row as many entries as there are rows; a title with a number in it \
                 counts as a row"
            }
            Self::Layout { fix, .. } => fix,
            Self::UnknownCall(name) if name.to_lowercase().contains("eig") => {
                "for eigenvalues, write charpoly(…)"
            }
            Self::UnknownCall(_) => {
                "give only the polynomial, the statement or the list that is inside"
            }
            Self::InnerWrapper(_) => "write each polynomial or list out, without that name",
            Self::UnknownArgument => "take it out, if it changes nothing",
            Self::NamedElsewhere => "paste the polynomial itself",
            Self::TwoMeaningsOfE => "use another letter for the parameter",
            Self::Tilde => "write not or \\neg, or take it out",
            Self::SecondStatement => {
                "join the two with and or with or; one statement goes on one line"
            }
            Self::BlankLine => "give one list with no blank line, and write 0 for a missing number",
            Self::RateAmongFlows => {
                "leave the rate out; if it is a flow, put square brackets around the flows"
            }
            Self::JuliaDivision => "add brackets, as in 1/(2x) or (1/2)x",
            Self::Character('~') => "write = for an equation, or a space in its place",
            Self::LabelOrParameter(name) => {
                return Some(format!(
                    "take out \"{name} =\" if it is a name, \
                     or write 0 = … - {name} if it is a parameter"
                ));
            }
            Self::OtherLetter { found, variable } => {
                return Some(format!(
                    "write it in {variable}, or give a value with --set {found}=…, \
                     or choose --var {found}"
                ));
            }
            Self::Ellipsis => "write out every term",
            Self::Quotient => "multiply through by the denominator",
            Self::DoubleExponent => "add brackets, as in (x^2)^3",
            Self::Subscript => "put it in braces, as in a_{n}x",
            Self::AmbiguousComma => {
                "write 1000 for a thousand and 1.5 for a decimal; in a list, put a space after it"
            }
            Self::TwoNumbers => "put an operator between them, or join the digits",
            Self::NumberAfterFactor => "put ^ or * before it",
            Self::BrokenLine => "give one polynomial, and start each further line with an operator",
            Self::Table => {
                "name one with --column, head two columns power and coefficient, \
                 or add --as npv or --as charpoly"
            }
            Self::RaggedRow => "if these are decimal commas, separate the cells with semicolons",
            Self::MatrixOrDecimals => {
                "for a list write decimal points, and for eigenvalues charpoly(…)"
            }
            Self::DoubtfulSign => "put a comma before it, or a space after it",
            Self::ListArithmetic => {
                "write out the whole list; cash flows may be written so inside npv(…)"
            }
            Self::FractionBar => "write it on one line, as in 2x/3",
            Self::SecondPolynomial => {
                "give only one; to continue a line, put a space after the sign"
            }
            Self::RaisedExponents => "write them with ^, as in x^2",
            Self::WhichVariable(_) => "name it with --var, or start with f(t) =",
            Self::LostExponent { letter, digits } => {
                return Some(format!(
                    "write {letter}^{digits} for a power, or {letter}_{digits} for a name"
                ));
            }
            Self::Unsolvable(crate::statement::Unsolvable::NoValue(name)) => {
                return Some(format!("add --set {name}=…"));
            }
            Self::NoValue(names) => return Some(add_flags(names)),
            Self::NoWholeValue(names) => {
                return Some(format!("{} with a whole number", add_flags(names)));
            }
            Self::NotWhole { name, .. } => return Some(format!("give one, as in {name}=3")),
            Self::AtValues { names, cause, .. } => {
                let which = if cause.is_about_size() {
                    "a value nearer to 0"
                } else {
                    "another value"
                };
                return Some(format!("choose {which} for {}", listed(names)));
            }
            _ => return None,
        };
        Some(fix.to_owned())
    }
}

fn add_flags(names: &[Name]) -> String {
    let flags: String = names
        .iter()
        .map(|name| format!(" --set {name}=…"))
        .collect();
    format!("add{flags}")
}
