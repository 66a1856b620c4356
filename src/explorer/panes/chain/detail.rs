//! One member of the chain in full, with the division that gave it.

use crate::chain::{Chain, Form};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::member_text::{Lines, division};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::text::wrap;
use crate::notation::{self, member_name};
use crate::polynomial::Polynomial;
use crate::report::document::Charset;

/// About 20,000 screens of digits.
const MOST_BITS: u64 = 100_000_000;

#[derive(Clone, PartialEq)]
pub enum Members {
    Numeric(Same<Chain>),
    Symbolic(Same<Lines>),
}

impl Members {
    /// Those that the selected member is written from.
    pub fn selected(context: &Context) -> Option<Self> {
        let index = context.scene.member;
        match context
            .model
            .lines
            .get()
            .filter(|lines| lines.lines.get(index).is_some_and(|line| line.is_symbolic))
        {
            Some(lines) => Some(Self::Symbolic(lines.clone())),
            None => context
                .model
                .members()
                .filter(|chain| index < chain.len())
                .cloned()
                .map(Self::Numeric),
        }
    }

    /// The whole text of one member, or why it is not given.
    pub fn text(&self, index: usize, form: Form) -> Result<String, String> {
        match self {
            Self::Numeric(chain) => chain
                .members(form)
                .nth(index)
                .as_ref()
                .map_or(Ok(String::new()), in_full),
            Self::Symbolic(lines) => Ok(lines
                .lines
                .get(index)
                .and_then(|line| line.member.exact.clone())
                .unwrap_or_default()),
        }
    }
}

fn in_full(p: &Polynomial) -> Result<String, String> {
    match p.total_bits() {
        bits if bits > MOST_BITS => Err(format!(
            "(about {} million digits, too many to show)",
            bits * 3 / 10_000_000
        )),
        _ => Ok(notation::polynomial(p)),
    }
}

#[derive(Clone, PartialEq)]
pub struct Detail {
    pub members: Members,
    pub index: usize,
    pub form: Form,
    pub width: usize,
    pub charset: Charset,
}

impl Detail {
    fn origin(&self, chain: &Chain) -> Vec<String> {
        let index = self.index;
        let name = member_name(index);
        if !chain.is_by_division(index) {
            let what = if chain.is_given() {
                "not the result of a division here"
            } else {
                ["the polynomial itself", "the derivative of p"][index]
            };
            return vec![format!("{name} is {what}.")];
        }
        let three: Vec<Polynomial> = chain.members(Form::Exact).skip(index - 2).take(3).collect();
        let [dividend, divisor] = [2, 1].map(|back| member_name(index - back));
        let mut lines = vec![format!(
            "It is minus the remainder of {dividend} divided by {divisor}:"
        )];
        if three.iter().all(|p| p.total_bits() < MOST_BITS) {
            lines.push(division(index, &three[0], &three[1]));
        }
        if self.form == Form::Integer {
            lines[0].insert_str(
                0,
                "Up to a positive factor, and with the members as fractions: ",
            );
        }
        let shown = three
            .iter()
            .zip(index - 2..)
            .take(if self.form == Form::Integer { 3 } else { 2 });
        lines.extend(shown.map(|(p, index)| {
            format!(
                "{} = {}",
                member_name(index),
                in_full(p).unwrap_or_else(|why| why)
            )
        }));
        lines
    }
}

impl Job for Detail {
    type Output = Vec<String>;
    fn run(&self) -> Vec<String> {
        crate::task::report("writing out the member", 0, 0);
        let text = self
            .members
            .text(self.index, self.form)
            .unwrap_or_else(|why| why);
        let mut paragraphs = vec![format!("{} = {text}", member_name(self.index))];
        match &self.members {
            Members::Symbolic(lines) => paragraphs.push(format!("This holds {}.", lines.remark[0])),
            Members::Numeric(chain) => {
                paragraphs.extend(self.origin(chain));
                let is_last = self.index + 1 == chain.len();
                if is_last
                    && !chain.is_given()
                    && let Some(gcd) = chain.common_factor()
                {
                    paragraphs.push(format!(
                        "The next division leaves nothing, so gcd(p, p′) = {}. A root of \
                         multiplicity k in p has multiplicity k − 1 in it. Every member is 0 \
                         there, and the chain divided by the gcd does the counting.",
                        in_full(&gcd).unwrap_or_else(|why| why)
                    ));
                }
            }
        }
        let wrapped = paragraphs
            .iter()
            .map(|paragraph| wrap(&self.charset.spell(paragraph), self.width));
        wrapped.collect::<Vec<_>>().join(&String::new())
    }
}
