//! What is wrong with a text, and where.

use std::ops::Range;

use super::limits;
use super::span::Span;
use crate::notation::name;
use crate::polynomial::Name;

/// Why a text was refused. It displays as the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct ParseError {
    pub(super) span: Span,
    pub(crate) cause: Cause,
}

impl ParseError {
    /// The bytes of the text that are at fault. The range is empty where something is missing.
    pub fn span(&self) -> Range<usize> {
        self.span.range()
    }

    pub(crate) fn mapped(self, map: impl FnOnce(Span) -> Span) -> Self {
        Self {
            span: map(self.span),
            ..self
        }
    }

    /// The same error in a text where this one starts at `offset`.
    pub(crate) fn offset(self, offset: usize) -> Self {
        self.mapped(|span| Span::new(span.start as usize + offset, span.end as usize + offset))
    }
}

impl From<crate::statement::Unsolvable> for ParseError {
    fn from(why: crate::statement::Unsolvable) -> Self {
        Cause::Unsolvable(why).at(Span::default())
    }
}

pub(super) fn listed(names: &[Name]) -> String {
    let names: Vec<String> = names.iter().map(name).collect();
    names.join(", ")
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Cause {
    #[error("there is nothing to read")]
    Empty,
    #[error("this is the zero polynomial: every number is a root")]
    Zero,
    #[error("a number, a letter or a bracket should come here")]
    MissingOperand,
    #[error("this bracket is never closed")]
    Unclosed,
    #[error("this bracket has no partner")]
    Unopened,
    #[error("this does not belong here")]
    Unexpected,
    #[error("{} has no meaning in a polynomial", describe(*.0))]
    Character(char),
    #[error("the LaTeX command \\{0} has no meaning in a polynomial")]
    Command(String),
    #[error("{0} gives neither a polynomial nor a number whose zeros can be proved")]
    Function(String),
    #[error("the word “{0}” has no meaning in a polynomial")]
    Word(String),
    #[error("{0} is not a finite number")]
    NotFinite(String),
    #[error("this looks like a name, and {0} is kept for the constant")]
    ConstantAsName(char),
    #[error("this has a root, π or e, and rational coefficients are wanted")]
    Irrational,
    #[error("{0}")]
    Unprovable(crate::polynomial::constant::Unprovable),
    #[error("an even root of a negative number is not real")]
    NotReal,
    #[error("a fractional power of a negative number may mean a real root or a complex one")]
    NegativeBase,
    #[error("with an irrational exponent no zero can be proved")]
    IrrationalExponent,
    #[error("this e may be the constant, or mark a power of ten")]
    BrokenExponent,
    #[error("{0} is the imaginary unit, and complex coefficients are not read")]
    Imaginary(char),
    #[error("only a number may stand under a root sign, as a root of a letter is no polynomial")]
    Radical,
    #[error("this is an inequality, not a polynomial")]
    Inequality,
    #[error("an absolute value is not a polynomial")]
    Absolute,
    #[error("this is not a comparison, so it is neither true nor false")]
    NotAStatement,
    #[error("a comparison or a list stands where a number should")]
    NotANumber,
    #[error("this ∧ may be a power or an and")]
    Wedge,
    #[error("these bars can be paired in two ways")]
    Bars,
    #[error("this bar is never closed")]
    UnclosedBar,
    #[error("the matrix is not square")]
    NotSquare,
    #[error("the matrix passes the limit of {} rows", limits::MATRIX)]
    MatrixTooLarge,
    #[error("there are more than {} comparisons", limits::COMPARISONS)]
    TooManyComparisons,
    #[error(
        "there are more than {} parameters, different absolute values and independent constants",
        limits::PARAMETERS
    )]
    TooManySymbols,
    #[error("{0}")]
    Unsolvable(crate::statement::Unsolvable),
    #[error("this does not describe one interval")]
    NotAnInterval,
    #[error("{cause}")]
    Layout { cause: String, fix: String },
    #[error("{0} is not known here")]
    UnknownCall(String),
    #[error("{0}(…) is read only around a whole polynomial or list")]
    InnerWrapper(String),
    #[error("this argument may change the polynomial, so it is not read")]
    UnknownArgument,
    #[error("this names a polynomial that is not in the text")]
    NamedElsewhere,
    #[error("{} may name the polynomial, or be one more parameter", name(.0))]
    LabelOrParameter(Name),
    #[error("e is a letter here, so it cannot be the constant too")]
    TwoMeaningsOfE,
    #[error("this ~ may be a not, or LaTeX's space")]
    Tilde,
    #[error("a second statement seems to start here")]
    SecondStatement,
    #[error("the blank line above this may be an empty cell, or stand between two lists")]
    BlankLine,
    #[error(
        "this may be a rate, as in a spreadsheet's NPV, but npv takes no rate: only the cash flows"
    )]
    RateAmongFlows,
    #[error("in Julia the last factor here is under the line, and elsewhere it is not")]
    JuliaDivision,
    #[error("this speaks of {}, but the variable is {}", name(.found), name(.variable))]
    OtherLetter { found: Name, variable: Name },
    #[error("terms are left out here")]
    Ellipsis,
    #[error("this is a quotient, not a polynomial")]
    Quotient,
    #[error("division by zero")]
    DivisionByZero,

    #[error("a polynomial has no fractional powers")]
    FractionalPower,
    #[error("a polynomial cannot have its variable in an exponent, or as its degree")]
    VariableInExponent,
    #[error("the degree of a family must be a whole number, 0 or more")]
    FamilyDegree,
    #[error(
        "no value is given for {}, and a letter in an exponent or a degree cannot be left free",
        listed(.0)
    )]
    NoWholeValue(Vec<Name>),
    #[error(
        "{} is in an exponent or a degree, so it must be a whole number, and {value} is not",
        self::name(.name)
    )]
    NotWhole { name: Name, value: String },
    /// The values of these letters in exponents lead to the cause.
    #[error("with {equations}, {cause}")]
    AtValues {
        names: Vec<Name>,
        equations: String,
        cause: Box<Cause>,
    },
    #[error("two exponents in a row can be read in two ways")]
    DoubleExponent,
    #[error("{letter}{digits} may be a power that lost its ^ in a paste")]
    LostExponent { letter: char, digits: String },
    #[error("it is not clear where this subscript ends")]
    Subscript,
    #[error("a subscript must come straight after its letter")]
    StraySubscript,
    #[error("this looks like the number of an exercise, or of an entry")]
    Numbering,
    #[error("a bracketed number here may be an index, an interval or the number of an equation")]
    BracketedNumber,
    #[error("{0}(…) looks like a function, not a product")]
    Call(String),
    #[error("this minus may only repeat the one that ends the line before")]
    RepeatedMinus,
    #[error("this may be a power of ten that lost its ^ in a paste")]
    LostPowerOfTen,
    #[error("in a spreadsheet, brackets may mean a negative number")]
    AccountingBrackets,
    #[error("a cell is empty here")]
    EmptyCell,
    #[error("decimal commas and decimal points are mixed")]
    MixedDecimals,
    #[error("this comma may mark thousands or decimals")]
    AmbiguousComma,
    #[error("two numbers in a row")]
    TwoNumbers,
    #[error("a number straight after a factor may be a lost exponent")]
    NumberAfterFactor,
    #[error("this line does not continue the one before")]
    BrokenLine,
    #[error("the exponents seem to stand on a line of their own")]
    RaisedExponents,
    #[error("this is a table, not one row or column of coefficients")]
    Table,
    #[error("this row has more cells than the header")]
    RaggedRow,
    #[error("this power has a coefficient already")]
    RepeatedPower,
    #[error("this is a matrix, not one row or column of coefficients")]
    Matrix,
    #[error("this may be a matrix, or a list with decimal commas")]
    MatrixOrDecimals,
    #[error("this entry is masked, so its value is unknown")]
    Masked,
    #[error("this looks like a date, not a coefficient")]
    Date,
    #[error("this sign may start a new item or continue the one before")]
    DoubtfulSign,
    #[error("arithmetic on lists is not read")]
    ListArithmetic,
    #[error("these dashes may be a fraction bar, a minus or a missing entry")]
    FractionBar,
    #[error("a second polynomial seems to start here")]
    SecondPolynomial,
    #[error("there is more than one equals sign")]
    SecondEquals,
    #[error("{0}")]
    Arguments(&'static str),
    #[error("this function takes another number of arguments")]
    ArgumentCount,
    #[error("no value is given for {}", listed(.0))]
    NoValue(Vec<Name>),
    #[error("it is not clear which of {} is the variable", listed(.0))]
    WhichVariable(Vec<Name>),
    #[error("a list of coefficients cannot hold the variable")]
    VariableInList,
    #[error("{0} should come here")]
    Expected(&'static str),
    #[error("the lower end is above the upper end")]
    Backwards,
    #[error("the degree would pass the limit of {}", limits::DEGREE)]
    DegreeTooHigh,
    #[error("a number would pass the limit of a million bits (about 315,000 digits)")]
    NumberTooLarge,
    #[error("the expanded polynomial would pass the limit of {} MB", limits::TOTAL_BITS >> 23)]
    TooLarge,
    #[error("expanding this would take too long")]
    TooMuchWork,
    #[error("the input passes the limit of {} MB", limits::INPUT_BYTES >> 20)]
    TooLong,
    #[error("nesting passes the limit of {} levels", limits::NESTING)]
    TooDeep,
    #[error("there are more than {} parameters", limits::PARAMETERS)]
    TooManyLetters,
}

fn describe(c: char) -> String {
    let shown = c.is_alphanumeric()
        || c.is_ascii_graphic()
        || ('\u{2190}'..='\u{22ff}').contains(&c)
        || c == '±';
    if shown {
        format!("“{c}”")
    } else {
        format!("the character U+{:04X}", u32::from(c))
    }
}

impl Cause {
    /// What is wrong with a table or a file, and the edit or the flag that puts it right.
    pub fn layout(cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::Layout {
            cause: cause.into(),
            fix: fix.into(),
        }
    }

    /// Whether the expansion would pass a limit.
    pub(super) fn is_about_size(&self) -> bool {
        matches!(
            self,
            Self::DegreeTooHigh | Self::NumberTooLarge | Self::TooLarge | Self::TooMuchWork
        )
    }

    pub fn at(self, span: Span) -> ParseError {
        ParseError { span, cause: self }
    }
}
