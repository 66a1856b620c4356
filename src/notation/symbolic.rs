//! Chains and conditions that hold parameters, in Unicode.

use super::constant::plain;
use super::number::superscript;
use super::polynomial::{expression, multivariate};
use crate::chain::Form;
use crate::number::{Ring, Sign};
use crate::parameters::{Case, Cases, Product, SymbolicChain};
use crate::polynomial::{Constant, Constants, MultiPoly, Poly};

impl Cases {
    /// The conditions of one of these cases in Unicode, as in `b² − 4ac > 0`. All of them hold in
    /// it.
    pub fn conditions(&self, case: &Case) -> Vec<String> {
        let text =
            |factor: usize| expression(&self.factors[factor], &self.letters, &Constants::default());
        case.conditions
            .iter()
            .map(|each| format!("{} {} 0", text(each.factor), each.relation.symbol()))
            .collect()
    }
}

impl SymbolicChain {
    /// What is assumed of the parameters, in Unicode, as in `a ≠ 0`.
    pub fn assumptions(&self) -> Vec<String> {
        self.assumed_nonzero()
            .map(|factor| format!("{} ≠ 0", expression(factor, &self.letters, &self.constants)))
            .collect()
    }

    /// The members in Unicode, with their scales left in factors.
    pub fn texts(&self, form: Form) -> Vec<String> {
        self.factored(form)
            .map(|(scale, primitive)| self.text(&scale, primitive))
            .collect()
    }

    fn text(&self, scale: &Product, primitive: &Poly<MultiPoly>) -> String {
        let whole = |p: &Poly<MultiPoly>, constant: &Constant| {
            multivariate(
                p.coefficients(),
                constant,
                &self.letters,
                &self.constants,
                &self.variable,
            )
        };
        let mut constant = Constant::from(scale.constant.clone());
        let mut powers = Vec::new();
        for (&index, &power) in &scale.powers {
            let factor = self.factor(index);
            let Some(number) = self.constants.number(factor) else {
                powers.push((factor, power));
                continue;
            };
            let raised = number.power(power.unsigned_abs() as usize);
            constant = if power < 0 {
                &constant / &raised
            } else {
                &constant * &raised
            };
        }
        if powers.is_empty() {
            return whole(primitive, &constant);
        }
        let factors = |side: Sign, number: &Constant| -> Vec<Factor> {
            let mut factors = Vec::new();
            for &(p, power) in &powers {
                if Sign::from(power.cmp(&0)) != side {
                    continue;
                }
                let mut factor = Factor::new(expression(p, &self.letters, &self.constants), power);
                factor.is_sum |= p.terms().len() > 1;
                factors.push(factor);
            }
            factors.sort_by_key(|factor| factor.is_sum);
            if !number.abs().is_one() {
                factors.insert(0, Factor::new(plain(&number.abs()), 1));
            }
            factors
        };
        let lead = primitive.leading().leading_sign();
        let sign = constant.sign() * lead;
        let mut above = factors(Sign::Positive, &(&constant * &constant.denominator()));
        if primitive.degree() > 0 {
            above.push(Factor::new(
                whole(primitive, &i64::from(lead as i8).into()),
                1,
            ));
        }
        let minus = if sign == Sign::Negative { "−" } else { "" };
        let below = factors(Sign::Negative, &constant.denominator());
        match (above.as_slice(), below.as_slice()) {
            ([only], []) if minus.is_empty() && only.power == 1 => only.text.clone(),
            (_, []) => format!("{minus}{}", join(&above)),
            (_, [_]) => format!("{minus}{}/{}", join(&above), join(&below)),
            _ => format!("{minus}{}/({})", join(&above), join(&below)),
        }
    }
}

struct Factor {
    text: String,
    power: usize,
    is_sum: bool,
}

impl Factor {
    fn new(text: String, power: i64) -> Self {
        Self {
            is_sum: text.contains(' '),
            text,
            power: power.unsigned_abs() as usize,
        }
    }
}

fn join(factors: &[Factor]) -> String {
    let mut text = String::new();
    for factor in factors {
        if !factor.is_sum && !text.is_empty() && !text.bytes().all(|byte| byte.is_ascii_digit()) {
            text.push('·');
        }
        if factor.is_sum {
            text += &format!("({})", factor.text);
        } else {
            text += &factor.text;
        }
        if factor.power > 1 {
            text += &superscript(factor.power);
        }
    }
    if text.is_empty() {
        "1".to_owned()
    } else {
        text
    }
}
