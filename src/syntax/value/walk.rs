//! What each kind of node means.

use std::vec::Drain;

use super::claims::{Claims, Compared};
use super::expand::{Expander, Value};
use super::meaning::{Context, Meaning, Origin};
use super::numbers::Numbers;
use super::operand::{self, Operand, polynomials, quotients};
use super::products::Products;
use super::quotient::{Arithmetic, Quotient};
use super::term::{self, Term};
use super::{families, makers, poles};
use crate::notation::vocabulary::Function;
use crate::number::{Relation, Ring, Sign};
use crate::polynomial::MultiPoly;
use crate::polynomial::constant::Transcendental;
use crate::statement::{Comparison, Logic, Power, Ratio};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::options::Order;
use crate::syntax::record::Choice;
use crate::syntax::span::Span;
use crate::syntax::tree::node::{Node, Operation, Tree};

/// The first walk only estimates what is large, so that a limit further on is met before any long
/// work. If nothing was large, it has found the meaning.
pub fn evaluate(tree: &Tree, context: Context) -> Result<Meaning, ParseError> {
    let mut walk = Walk::new(context, Expander::estimating());
    let mut logic = walk.run(tree)?;
    if !walk.arithmetic.expander.is_exact() {
        walk = Walk::new(context, Expander::computing());
        logic = walk.run(tree)?;
    }
    let numbers = &mut walk.arithmetic.numbers;
    for Compared { difference, .. } in &walk.claims.comparisons {
        for part in difference.below.iter().chain([&difference.above]) {
            numbers
                .afford(&part.numerator)
                .map_err(|cause| cause.at(tree.span()))?;
        }
    }
    let comparison = |compared: Compared| Comparison {
        sides: compared.sides.map(Quotient::into_ratio),
        difference: compared.difference.into_ratio(),
        relation: compared.relation,
        product: compared.product,
    };
    Ok(Meaning {
        logic,
        comparisons: walk
            .claims
            .comparisons
            .into_iter()
            .map(comparison)
            .collect(),
        factors: walk.factors,
        absolutes: walk
            .absolutes
            .into_iter()
            .map(Quotient::into_ratio)
            .collect(),
        excluded: walk
            .arithmetic
            .excluded
            .map_or_else(|| MultiPoly::integer(1), |excluded| excluded.numerator),
        hidden: walk.arithmetic.hidden.map(|hidden| hidden.numerator),
        origin: walk.origin,
        choices: walk.choices,
        has_constants: walk.arithmetic.numbers.is_used,
        constants: walk.arithmetic.numbers.constants,
    })
}

/// The spans of the calls of `poles` that lie in no other, in the order of the text.
fn outermost_poles_calls(tree: &Tree) -> Vec<Span> {
    let mut calls: Vec<Span> = Vec::new();
    for node in &tree.nodes {
        if let Operation::Call(Function::Poles, _) = node.operation {
            while calls.last().is_some_and(|&inner| node.span.contains(inner)) {
                calls.pop();
            }
            calls.push(node.span);
        }
    }
    calls
}

struct Walk<'a> {
    context: Context<'a>,
    arithmetic: Arithmetic,
    claims: Claims,
    factors: Vec<Power<Ratio<MultiPoly>>>,
    absolutes: Vec<Quotient>,
    origin: Origin,
    choices: Vec<Choice>,
    /// Room for adding up short terms.
    terms: Vec<Term>,
}

impl<'a> Walk<'a> {
    fn new(context: Context<'a>, expander: Expander) -> Self {
        let arithmetic = Arithmetic::new(expander, Numbers::new(context.variable() + 1));
        Self {
            context,
            arithmetic,
            claims: Claims::default(),
            factors: Vec::new(),
            absolutes: Vec::new(),
            origin: Origin::Formula,
            choices: Vec::new(),
            terms: Vec::new(),
        }
    }

    fn run(&mut self, tree: &Tree) -> Result<Option<Logic>, ParseError> {
        let poles_calls = outermost_poles_calls(tree);
        let mut products = Products::for_tree(tree, self.context);
        let whole = tree.fold(|node, operands: Drain<Operand>| {
            if let Some(result) = self.shortcut(node, operands.as_slice()) {
                if let Some(products) = &mut products {
                    products.skip(operands.len());
                }
                return Ok(result);
            }
            let nearest = poles_calls.partition_point(|call| call.end < node.span.end);
            let is_within_poles = poles_calls
                .get(nearest)
                .is_some_and(|call| call.contains(node.span));
            self.arithmetic.excludes = !is_within_poles;
            match &mut products {
                Some(products) => self.apply_keeping_factors(node, operands.collect(), products),
                None => self.apply(node, operands.collect()),
            }
        })?;
        let blame = |cause: Cause| cause.at(tree.span());
        if let Operand::Claim(_) | Operand::Settled(_) = whole {
            return self
                .claims
                .logic(whole, &mut self.arithmetic)
                .map(Some)
                .map_err(blame);
        }
        if let Some(products) = products {
            self.factors = products.of_whole();
        }
        let difference = whole.into_quotient().map_err(blame)?;
        let sides = [difference.clone(), Value::from(MultiPoly::default()).into()];
        self.claims.comparisons.push(Compared {
            sides,
            difference,
            relation: Relation::EQUAL,
            product: None,
        });
        Ok(None)
    }

    /// Works a node out on short terms, where its operands are such.
    fn shortcut(&mut self, node: Node, operands: &[Operand]) -> Option<Operand> {
        let term = match (node.operation, operands) {
            (Operation::Number, _) => Term::number(&self.context.text[node.span.range()]),
            (Operation::Letter(index), _) => Some(Term::letter(index.into())),
            (Operation::Negative, [only]) => only.short()?.negated(),
            (Operation::Reciprocal, [only]) => only.short()?.reciprocal(),
            (Operation::Power, [base, exponent]) => base.short()?.power(exponent.short()?),
            (Operation::Product(_), _) => operands
                .iter()
                .try_fold(Term::ONE, |all, next| all.times(next.short()?)),
            (Operation::Sum(_), _) => {
                crate::task::checkpoint();
                self.terms.clear();
                for operand in operands {
                    self.terms.push(operand.short()?);
                }
                let sum = term::sum(&mut self.terms)?;
                let terms = sum.numerators.into_iter();
                let numerator = terms.map(|(monomial, c)| (monomial, c.into())).collect();
                return Some(Value::new(numerator, sum.denominator.into()).into());
            }
            _ => None,
        };
        term.map(Operand::Short)
    }

    /// Works a node out. If it compares a product with 0, the comparison keeps the factors.
    fn apply_keeping_factors(
        &mut self,
        node: Node,
        operands: Vec<Operand>,
        products: &mut Products,
    ) -> Result<Operand, Cause> {
        products.visit(node.operation, &operands);
        let next = self.claims.comparisons.len();
        let result = self.apply(node, operands)?;
        if let Some(compared) = self.claims.comparisons.get_mut(next) {
            compared.product = products.compared_with_zero(compared);
        }
        Ok(result)
    }

    fn apply(&mut self, node: Node, mut operands: Vec<Operand>) -> Result<Operand, Cause> {
        let has_list = operands.iter().any(Operand::is_list);
        let count = operands.len();
        let arithmetic = &mut self.arithmetic;
        Ok(match node.operation {
            Operation::Number => arithmetic
                .expander
                .number(&self.context.text[node.span.range()])?
                .into(),
            Operation::Letter(index) => Operand::Short(Term::letter(index.into())),
            Operation::Constant(which) => self.constant(which)?.into(),
            Operation::Given(index) => self.given(index.into())?.into(),
            Operation::Infinity => Operand::Infinity(Sign::Positive),
            Operation::Negative => match operands.remove(0) {
                Operand::Infinity(sign) => Operand::Infinity(-sign),
                finite => finite.into_quotient()?.negated().into(),
            },
            Operation::Reciprocal => arithmetic
                .reciprocal(operands.remove(0).into_quotient()?)?
                .into(),
            Operation::Power => self.call(Function::Power, operands)?,
            Operation::Sum(_) if has_list => operand::concatenated(operands)?,
            Operation::Sum(_) => self.call(Function::Sum, operands)?,
            Operation::Product(_) if has_list => operand::repeated(operands)?,
            Operation::Product(_) => self.call(Function::Product, operands)?,
            Operation::Call(function, _) => self.call(function, operands)?,
            Operation::List(_) => Operand::List(operands),
            Operation::Compare(relation) => self.call(Function::Compare(relation), operands)?,
            Operation::Chain(relation) => {
                let earlier = operands.remove(0);
                self.claims
                    .chain(earlier, relation, operands.remove(0), arithmetic)?
            }
            Operation::Coefficients(_) => {
                let power = |index: usize| match self.context.order {
                    Order::Ascending => index,
                    Order::Descending => count - 1 - index,
                };
                let items = polynomials(operands)?;
                makers::from_coefficients(
                    items,
                    power,
                    self.context.variable(),
                    &mut arithmetic.expander,
                )?
                .into()
            }
        })
    }

    fn call(&mut self, function: Function, mut operands: Vec<Operand>) -> Result<Operand, Cause> {
        let variable = self.context.variable();
        let arithmetic = &mut self.arithmetic;
        Ok(match (function, operands.len()) {
            (Function::Same | Function::Ratio, 1) => operands.remove(0),
            (Function::Sum, _) => arithmetic.sum(quotients(operands)?)?.into(),
            (Function::Product, _) => arithmetic.product(quotients(operands)?)?.into(),
            (Function::Ratio, 2) => {
                let mut parts = quotients(operands)?;
                let divisor = arithmetic.reciprocal(parts.remove(1))?;
                arithmetic.product(vec![parts.remove(0), divisor])?.into()
            }
            (Function::Power, 2) => {
                let mut parts = quotients(operands)?;
                arithmetic.power(parts.remove(0), &parts[0])?.into()
            }
            (Function::Family(named), _) => {
                let arguments = polynomials(operands)?;
                families::expand(named, arguments, variable, &mut arithmetic.expander)?.into()
            }
            (Function::Absolute, 1) => self.absolute(operands.remove(0).into_quotient()?)?,
            (Function::Radical(index), 1) => {
                let radicand = operands.remove(0).into_quotient()?;
                let index = i64::from(index).into();
                arithmetic.root(radicand, &index, Cause::Radical)?.into()
            }
            (Function::Root, 2) => {
                let mut parts = quotients(operands)?;
                let index = parts[1].constant().unwrap_or_else(|| 0.into());
                arithmetic
                    .root(parts.remove(0), &index, Cause::Radical)?
                    .into()
            }
            (Function::Exponential, 1) => {
                let exponent = operands.remove(0).into_quotient()?;
                if arithmetic.number(&exponent)?.is_none() {
                    return Err(Cause::Function("exp".to_owned()));
                }
                let e = self.constant(Transcendental::E)?;
                self.arithmetic.power(e.into(), &exponent)?.into()
            }
            (Function::Derivative, 1..=3) => self.derivative(quotients(operands)?)?.into(),
            (Function::Poles, 1) => {
                let quotient = operands.remove(0).into_quotient()?;
                poles::denominator(
                    quotient,
                    self.context.letters,
                    arithmetic,
                    &mut self.choices,
                )?
                .into()
            }
            (Function::PresentValue, 1) => {
                self.origin = Origin::CashFlows;
                let flows = polynomials(operands.remove(0).into_items()?)?;
                makers::present_value(flows, variable, arithmetic)?.into()
            }
            (Function::PresentValue, _) => {
                return Err(Cause::Arguments(
                    "npv takes the cash flows alone, and finds the rate",
                ));
            }
            (Function::Characteristic | Function::SignedCharacteristic, 1 | 2) => {
                self.characteristic(function, operands)?.into()
            }
            (Function::Compare(relation), 2) => {
                let left = operands.remove(0);
                self.claims
                    .compare(left, relation, operands.remove(0), arithmetic)?
            }
            (Function::Connect(connective), _) => {
                self.claims.connect(connective, operands, arithmetic)?
            }
            _ => return Err(Cause::ArgumentCount),
        })
    }

    /// The operands are a matrix, and then perhaps the variable.
    fn characteristic(
        &mut self,
        function: Function,
        mut operands: Vec<Operand>,
    ) -> Result<Value, Cause> {
        let variable = self.context.variable();
        if let Some(letter) = operands.get(1)
            && !letter.short().is_some_and(|term| term.is_letter(variable))
        {
            return Err(Cause::Arguments("only the variable may follow the matrix"));
        }
        let mut rows = Vec::new();
        for row in operands.remove(0).into_items()? {
            rows.push(polynomials(row.into_items()?)?);
        }
        if self.origin == Origin::Formula {
            self.origin = Origin::Matrix;
        }
        let is_negated = function == Function::SignedCharacteristic && rows.len() % 2 == 1;
        let p = makers::of_matrix(rows, variable, &mut self.arithmetic.expander)?;
        Ok(if is_negated { p.negated() } else { p })
    }

    fn given(&mut self, index: usize) -> Result<Value, Cause> {
        let value = &self.context.given[index];
        match value.rational() {
            Some(fraction) => Ok(fraction.clone().into()),
            None => {
                self.arithmetic.numbers.is_used = true;
                self.arithmetic
                    .numbers
                    .write(&mut self.arithmetic.expander, || value.clone())
            }
        }
    }

    fn constant(&mut self, which: Transcendental) -> Result<Value, Cause> {
        self.arithmetic.numbers.is_used = true;
        self.arithmetic
            .numbers
            .write(&mut self.arithmetic.expander, || which.into())
    }

    /// An absolute value, unless it is of a number, becomes a letter of its own.
    fn absolute(&mut self, inside: Quotient) -> Result<Operand, Cause> {
        if let Some(x) = self.arithmetic.number(&inside)? {
            let is_negative = x.sign() == Sign::Negative;
            let size = if is_negative {
                inside.negated()
            } else {
                inside
            };
            return Ok(size.into());
        }
        let known = self.absolutes.iter().position(|known| *known == inside);
        let index = known.unwrap_or(self.absolutes.len());
        if known.is_none() {
            self.absolutes.push(inside);
        }
        self.arithmetic.numbers.first_free = self.context.variable() + 1 + self.absolutes.len();
        self.arithmetic.numbers.check_room()?;
        Ok(Operand::Short(Term::letter(
            self.context.variable() + 1 + index,
        )))
    }

    /// After the expression may come a letter, and how many times.
    fn derivative(&mut self, mut arguments: Vec<Quotient>) -> Result<Quotient, Cause> {
        let usage = Cause::Arguments(
            "diff takes an expression without absolute values, \
             and then perhaps a letter and an order",
        );
        let mut order = Some(1);
        if let Some(written) = arguments[1..].last().and_then(Quotient::constant) {
            arguments.pop();
            order = if written.is_integer() {
                u8::try_from(written.numerator()).ok()
            } else {
                None
            };
        }
        let is_given =
            |&letter: &usize| arguments[1..] == [Value::from(MultiPoly::letter(letter)).into()];
        let variable = self.context.variable();
        let letter = if arguments.len() == 1 {
            Some(variable)
        } else {
            (0..=variable).find(is_given)
        };
        let mut p = arguments.remove(0);
        let has_no_bars = |p: &Value| {
            p.size().degrees[variable + 1..][..self.absolutes.len()]
                .iter()
                .all(|&degree| degree == 0.0)
        };
        let (Some(letter), Some(order)) = (letter, order) else {
            return Err(usage);
        };
        if !p.below.iter().chain([&p.above]).all(has_no_bars) {
            return Err(usage);
        }
        for _ in 0..order {
            p = self.arithmetic.derivative(p, letter)?;
        }
        Ok(p)
    }
}
