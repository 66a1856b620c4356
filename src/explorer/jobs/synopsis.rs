//! One line for each member of the chain, however long the member is.

use crate::algebra::{Family, Polynomial};
use crate::chain::{Chain, Form};
use crate::evaluate::Estimate;
use crate::explorer::worker::{Job, Same};
use crate::notation::{self, Decimal, Term, member_name};
use crate::symbolic::SymbolicChain;
use crate::syntax::Reading;

/// No line has room for more terms than this, or for fractions of more bits.
const TERMS: usize = 60;
const BITS: u64 = 1500;

/// The start of a polynomial, longer than any line if it is not all of it.
#[derive(Clone, Default)]
pub struct Synopsis {
    pub exact: Option<String>,
    /// With coefficients rounded to three digits, for when even the first exact ones are too long.
    pub rounded: Option<String>,
}

fn leading_terms(chain: &Chain, index: usize, coefficient: impl Fn(usize) -> String) -> String {
    let powers = chain.integer(index).terms().rev().map(|(power, _)| power);
    let term =
        |power| Term { coefficient: coefficient(power).into(), factors: notation::power(chain.variable(), power) };
    let text = notation::sum(powers.take(TERMS).map(term));
    if chain.integer(index).terms().count() > TERMS { text + " …" } else { text }
}

impl Synopsis {
    pub const LENGTH: usize = 2000;

    /// `exact` is the member itself, if it has been worked out.
    pub fn new(chain: &Chain, index: usize, form: Form, exact: Option<&Polynomial>) -> Self {
        let rounded = |power: usize| {
            let value = Estimate::from(&chain.integer(index).coefficients()[power]) * chain.scale(index, form);
            Decimal::brief(value, 3).map_or_else(|| "?".to_owned(), |decimal| decimal.to_string())
        };
        let exact = exact.filter(|p| p.scale.bits() + p.integer.height() < BITS);
        Self {
            exact: exact.map(|p| leading_terms(chain, index, |power| p.coefficient(power).to_string())),
            rounded: Some(format!("≈ {}", leading_terms(chain, index, rounded))),
        }
    }

    /// The form that makes best use of this many columns. It may still have to be cut.
    pub fn for_width(&self, width: usize) -> &str {
        let shows_a_term =
            |exact: &&String| exact.split(' ').next().is_some_and(|first| first.chars().count() + 3 < width);
        let fits = |exact: &&String| exact.chars().count() <= width;
        let exact = self.exact.as_ref().filter(|exact| fits(exact) || shows_a_term(exact));
        exact.or(self.rounded.as_ref()).or(self.exact.as_ref()).map_or("", String::as_str)
    }
}

pub struct Line {
    pub member: Synopsis,
    /// The division that gives it, if that is short.
    pub division: Option<String>,
}

pub struct Lines {
    pub lines: Vec<Line>,
    /// What the last member says about repeated roots, or what was assumed.
    pub remark: Remark,
}

/// The same thing said at length and briefly.
#[derive(Default)]
pub struct Remark {
    pub long: String,
    pub short: String,
}

#[derive(Clone, PartialEq)]
pub enum Summarise {
    Numeric { chain: Same<Chain>, form: Form },
    Symbolic { reading: Same<Reading>, form: Form },
}

/// `p₀ = (q)p₁ − p₂`, where p₂ is member `index`.
pub fn division(index: usize, dividend: &Polynomial, divisor: &Polynomial) -> String {
    let quotient = dividend.quotient(divisor).as_ref().map(notation::polynomial).unwrap_or_default();
    format!("{} = ({quotient}){} − {}", member_name(index - 2), member_name(index - 1), member_name(index))
}

fn numeric(chain: &Chain, form: Form) -> Lines {
    let short = |form| chain.members(form).take_while(|p| p.scale.bits() < BITS).collect::<Vec<_>>();
    let (shown, exact) = (short(form), short(Form::Exact));
    let line = |index: usize| {
        crate::task::checkpoint();
        let operands = exact.get(..index).filter(|_| chain.is_by_division(index) && form == Form::Exact);
        let operands = operands.and_then(<[_]>::last_chunk).filter(|[a, b]| a.total_bits() + b.total_bits() < 4 * BITS);
        let division = operands.map(|[dividend, divisor]| division(index, dividend, divisor));
        Line { member: Synopsis::new(chain, index, form, shown.get(index)), division }
    };
    let remark = match chain.common_factor() {
        _ if chain.is_given() => {
            Remark { long: "your own chain, checked".to_owned(), short: "your own chain".to_owned() }
        }
        None => {
            Remark { long: "gcd(p, p′) = 1: no repeated roots".to_owned(), short: "no repeated roots".to_owned() }
        }
        Some(gcd) => {
            let gcd = Synopsis::new(&Chain::given(std::slice::from_ref(&gcd)), 0, Form::Exact, Some(&gcd));
            let gcd = gcd.for_width(60);
            Remark {
                long: format!("gcd(p, p′) = {gcd}: its roots repeat in p"), short: format!("repeated: gcd {gcd}")
            }
        }
    };
    Lines { lines: (0..chain.len()).map(line).collect(), remark }
}

fn symbolic(family: &Family, form: Form) -> Lines {
    let (texts, remark) = match SymbolicChain::new(family) {
        Err(limit) => (Vec::new(), limit.to_string()),
        Ok(chain) => match chain.assumptions().join(", ") {
            assumed if assumed.is_empty() => (chain.texts(form), "for all values".to_owned()),
            assumed => (chain.texts(form), format!("if {assumed}")),
        },
    };
    let line = |text| Line { member: Synopsis { exact: Some(text), rounded: None }, division: None };
    Lines { lines: texts.into_iter().map(line).collect(), remark: Remark { short: remark.clone(), long: remark } }
}

impl Job for Summarise {
    type Output = Lines;
    fn run(&self) -> Lines {
        match self {
            Self::Numeric { chain, form } => numeric(chain, *form),
            Self::Symbolic { reading, form } => symbolic(&reading.family, *form),
        }
    }
}
