//! One line for each member of the chain, however long the member is.

use crate::chain::{Chain, Form};
use crate::evaluate::{Coefficients, Estimate};
use crate::explorer::jobs::worker::{Job, Same};
use crate::notation::{self, Decimal, Term, member_name};
use crate::number::{UNIT_ROUNDOFF, Wide};
use crate::parameters::SymbolicChain;
use crate::polynomial::{Polynomial, Values};
use crate::real::Point;
use crate::report::document::Charset;
use crate::syntax::Reading;

/// No line has room for more terms than this, or for fractions of more bits.
const TERMS: usize = 60;
const BITS: u64 = 1500;

/// The start of a polynomial, longer than any line if it is not all of it.
#[derive(Clone, Default)]
pub struct PolynomialText {
    pub exact: Option<String>,
    /// With coefficients rounded to three digits, for when even the first exact ones are too long.
    pub rounded: Option<String>,
}

fn leading_terms(
    chain: &Chain,
    index: usize,
    term: impl Fn(usize, String) -> Term<'static>,
) -> String {
    let shape = chain.shape(index).rounded(60);
    let powers: Vec<usize> = shape
        .terms()
        .rev()
        .take(TERMS + 1)
        .map(|(power, _)| power)
        .collect();
    let terms = powers
        .iter()
        .take(TERMS)
        .map(|&power| term(power, notation::power(chain.variable(), power)));
    notation::sum(terms) + if powers.len() > TERMS { " …" } else { "" }
}

impl PolynomialText {
    pub const LENGTH: usize = 2000;

    pub fn of(p: &Polynomial) -> Self {
        Self::new(
            &Chain::given(std::slice::from_ref(p)),
            0,
            Form::Exact,
            Some(p),
        )
    }

    /// `exact` is the member itself, if it has been worked out.
    pub fn new(chain: &Chain, index: usize, form: Form, exact: Option<&Polynomial>) -> Self {
        let rounded = |power: usize, factors| {
            let shape = chain.shape(index).rounded(60);
            let value = Wide::from_integer(&shape.coefficients()[power]).shifted(shape.unit());
            let value = Estimate {
                value,
                error: 3.0 * UNIT_ROUNDOFF,
            } * chain.scale(index, form);
            let coefficient = Decimal::brief(value, 3)
                .map_or_else(|| "?".to_owned(), |decimal| decimal.to_string());
            Term {
                coefficient: coefficient.into(),
                factors,
            }
        };
        let exact = exact.filter(|p| p.scale.bits() + p.body.height() < BITS);
        Self {
            exact: exact.map(|p| {
                leading_terms(chain, index, |power, factors| {
                    Term::new(&p.coefficient(power), factors)
                })
            }),
            rounded: Some(format!("≈ {}", leading_terms(chain, index, rounded))),
        }
    }

    /// The columns that it takes when it is whole and exact, if any screen could hold that.
    pub fn exact_width(&self, charset: Charset) -> Option<usize> {
        let exact = self.exact.as_ref()?;
        if exact.len() > Self::LENGTH || exact.ends_with('…') {
            return None;
        }
        Some(charset.spell(exact).chars().count())
    }

    /// The form that makes best use of this many columns. It may still have to be cut.
    pub fn for_width(&self, width: usize) -> &str {
        let shows_a_term = |exact: &&String| {
            exact
                .split(' ')
                .next()
                .is_some_and(|first| first.chars().count() + 3 < width)
        };
        let fits = |exact: &&String| exact.chars().count() <= width;
        let exact = self
            .exact
            .as_ref()
            .filter(|exact| fits(exact) || shows_a_term(exact));
        exact
            .or(self.rounded.as_ref())
            .or(self.exact.as_ref())
            .map_or("", String::as_str)
    }
}

pub struct Line {
    pub member: PolynomialText,
    /// The division that gives it, if that is short.
    pub division: Option<String>,
    /// What takes the member's integer form to the one written here.
    pub scale: Estimate,
    pub is_symbolic: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Division,
    Reduced,
    /// The user's own, and a Sturm chain.
    Checked,
    Flawed,
}

/// V beyond all the zeros.
pub struct FarVariations {
    pub far_left: usize,
    pub far_right: usize,
}

pub struct Lines {
    pub origin: Origin,
    pub variations: FarVariations,
    pub lines: Vec<Line>,
    /// What the last member says about repeated roots, or what was assumed. The longest way of
    /// saying it comes first.
    pub remark: Vec<String>,
}

/// The chain with the parameters left as letters.
#[derive(Clone, PartialEq)]
pub struct Generalise(pub Same<Reading>);

impl Job for Generalise {
    type Output = Result<SymbolicChain, String>;
    fn run(&self) -> Self::Output {
        self.0
            .family
            .sturm_chain()
            .map_err(|limit| limit.to_string())
    }
}

#[derive(Clone, PartialEq)]
pub struct WriteMembers {
    pub chain: Same<Chain>,
    pub origin: Origin,
    pub form: Form,
    /// To write the members with letters: their general form, and the values that gave `chain`.
    pub general: Option<(Same<Result<SymbolicChain, String>>, Values)>,
}

/// `p₀ = (q)p₁ − p₂`, where p₂ is member `index`.
pub fn division(index: usize, dividend: &Polynomial, divisor: &Polynomial) -> String {
    let quotient = dividend
        .quotient(divisor)
        .as_ref()
        .map(notation::polynomial)
        .unwrap_or_default();
    format!(
        "{} = ({quotient}){} − {}",
        member_name(index - 2),
        member_name(index - 1),
        member_name(index)
    )
}

/// The first members, up to the first whose fractions are too long to write.
fn short_members(chain: &Chain, form: Form) -> Vec<Polynomial> {
    chain
        .members(form)
        .take_while(|p| p.scale.bits() < BITS)
        .collect()
}

fn short_division(chain: &Chain, index: usize, exact: &[Polynomial]) -> Option<String> {
    let [dividend, divisor] = exact.get(..index)?.last_chunk()?;
    if !chain.is_by_division(index) || dividend.total_bits() + divisor.total_bits() >= 4 * BITS {
        return None;
    }
    Some(division(index, dividend, divisor))
}

fn remark(chain: &Chain, origin: Origin) -> Vec<String> {
    let wordings: &[&str] = match (origin, chain.common_factor()) {
        (Origin::Flawed, _) => &["your own chain", "yours"],
        (Origin::Reduced, _) => &[
            "each is divided by gcd(p, p′)",
            "divided by the gcd",
            "reduced",
        ],
        (Origin::Checked, _) => &["your own chain, checked", "your own chain"],
        (Origin::Division, None) => &[
            "gcd(p, p′) = 1: no repeated roots",
            "no repeated roots",
            "gcd = 1",
        ],
        (Origin::Division, Some(gcd)) => {
            let gcd = PolynomialText::of(&gcd);
            let gcd = gcd.for_width(60);
            return vec![
                format!("gcd(p, p′) = {gcd}: its roots repeat in p"),
                format!("gcd(p, p′) = {gcd}"),
                format!("gcd {gcd}"),
            ];
        }
    };
    wordings.iter().map(|&wording| wording.to_owned()).collect()
}

fn numeric(chain: &Chain, origin: Origin, form: Form) -> Lines {
    let shown = short_members(chain, form);
    let mut lines = Vec::new();
    for index in 0..chain.len() {
        crate::task::checkpoint();
        lines.push(Line {
            member: PolynomialText::new(chain, index, form, shown.get(index)),
            division: match form {
                Form::Exact => short_division(chain, index, &shown),
                Form::Integer => None,
            },
            scale: chain.scale(index, form),
            is_symbolic: false,
        });
    }
    let variations = FarVariations {
        far_left: chain.variations(&Point::NegativeInfinity),
        far_right: chain.variations(&Point::PositiveInfinity),
    };
    Lines {
        origin,
        variations,
        lines,
        remark: remark(chain, origin),
    }
}

/// Writes a member with letters only if, at these values, that is a positive multiple of the member
/// itself.
fn with_letters(
    lines: &mut Lines,
    chain: &Chain,
    general: &SymbolicChain,
    values: &Values,
    form: Form,
) {
    let members = general
        .specialised(values, form)
        .into_iter()
        .zip(general.texts(form));
    for (index, (special, text)) in members.enumerate() {
        let member = PolynomialText {
            exact: Some(text),
            rounded: None,
        };
        let line = |scale| Line {
            member,
            division: None,
            scale,
            is_symbolic: true,
        };
        match special {
            // The chain ends early for these values. The members that it lacks have no signs.
            _ if index >= chain.len() => lines.lines.push(line(Estimate::ONE)),
            Some(special) if special.body.is_like(chain.body(index)) => {
                lines.lines[index] = line(
                    (&(&special.coefficient(special.degree()) / &chain.body(index).leading()))
                        .into(),
                );
            }
            _ => break,
        }
    }
    let assumed = general.assumptions().join(", ");
    let remark = match lines.lines.iter().position(|line| !line.is_symbolic) {
        Some(first) => format!("from {} on, for these values only", member_name(first)),
        None if assumed.is_empty() => "for all values".to_owned(),
        None => format!("if {assumed}"),
    };
    lines.remark = vec![remark];
}

impl Job for WriteMembers {
    type Output = Lines;
    fn run(&self) -> Lines {
        let mut lines = numeric(&self.chain, self.origin, self.form);
        match self
            .general
            .as_ref()
            .map(|(general, values)| (&**general, values))
        {
            Some((Ok(general), values)) => {
                with_letters(&mut lines, &self.chain, general, values, self.form);
            }
            Some((Err(limit), _)) => {
                lines.remark = vec![limit.clone(), "too large for letters".to_owned()];
            }
            None => {}
        }
        lines
    }
}
