//! Three classroom ways to narrow down an isolated root, each with the table of its steps.

use num_bigint::BigInt;

use crate::notation::{self, Decimal, Style};
use crate::number::{Rational, Sign};
use crate::polynomial::{Constant, Name, Polynomial};
use crate::real::{Point, Real};
use crate::report::document::sign_symbol;
use crate::report::text::{Text, math};
use crate::roots::rules;
use crate::task;

/// False position can creep for ever with one end stuck, so after this many steps on one side it
/// bisects once.
const PATIENCE: usize = 5;

/// The root lies within `error` of `value`.
#[derive(Clone, Debug, PartialEq)]
pub struct Approximation {
    pub value: Rational,
    pub error: Rational,
}

impl Approximation {
    fn exact(value: Rational) -> Self {
        Self {
            value,
            error: 0.into(),
        }
    }

    fn middle(a: &Rational, b: &Rational) -> Self {
        Self {
            value: a.midpoint(b),
            error: (b - a).over(2),
        }
    }

    /// Approximates a root that is known already.
    pub fn near(root: &Real, tolerance: &Rational) -> Self {
        if let Some(exact) = root.rational() {
            return Self::exact(exact.clone());
        }
        let unit = decimal_unit(tolerance);
        Self {
            value: &unit * &root.in_steps(&unit).into(),
            error: unit.over(2),
        }
    }
}

pub struct Refinement {
    pub rows: Vec<Vec<Text>>,
    /// These formulas are too long for the table.
    pub workings: Vec<String>,
    pub result: Approximation,
}

/// Finds the largest power of ten that is not above `x` > 0.
fn decimal_unit(x: &Rational) -> Rational {
    let above = Rational::decimal(1.into(), x.to_wide().log10().round() as i64);
    if above <= *x { above } else { above.over(10) }
}

/// False position rounds each cut to a multiple of this unit.
pub fn cut_unit(tolerance: &Rational) -> Rational {
    decimal_unit(tolerance).over(100)
}

fn number(x: &Rational) -> Text {
    math(notation::rational(x, Style::Decimal))
}

/// Writes the exact value if it is short, or else six digits of it.
fn height(x: &Constant) -> Text {
    let x = Real::from(x.clone());
    let rounded = Decimal::of(&x, 6);
    if x == rounded.to_rational().into() {
        math(rounded.unicode())
    } else {
        math(format!("≈{}", rounded.unicode()))
    }
}

fn sign(f: &Polynomial, x: &Rational) -> Sign {
    Point::from(x.clone()).sign_of(&f.body)
}

pub fn bisection(
    f: &Polynomial,
    [mut a, mut b]: [Rational; 2],
    tolerance: &Rational,
    rows: &mut Vec<Vec<Text>>,
) -> Approximation {
    let upper_sign = sign(f, &b);
    while (&b - &a).over(2) >= *tolerance {
        task::checkpoint();
        let middle = a.midpoint(&b);
        let [at_a, at_b] = [sign(f, &a), upper_sign].map(sign_symbol);
        let ends = math(format!("{at_a}, {at_b}"));
        let value = f.value(&middle);
        rows.push(vec![
            number(&a),
            number(&b),
            number(&middle),
            ends,
            height(&value),
        ]);
        if value.is_zero() {
            return Approximation::exact(middle);
        }
        if value.sign() == upper_sign {
            b = middle;
        } else {
            a = middle;
        }
    }
    Approximation::middle(&a, &b)
}

pub fn false_position(
    f: &Polynomial,
    [mut a, mut b]: [Rational; 2],
    tolerance: &Rational,
    rows: &mut Vec<Vec<Text>>,
) -> Approximation {
    let unit = cut_unit(tolerance);
    let mut last_sign = Sign::Zero;
    let mut repeats = 0;
    while (&b - &a).over(2) >= *tolerance {
        task::checkpoint();
        let left = f.value(&a);
        let right = f.value(&b);
        let rounded = |x: Constant| &unit * &Real::from(x).in_steps(&unit).into();
        let weighted = &(&right * &a.clone().into()) - &(&left * &b.clone().into());
        let chord = rounded(&weighted / &(&right - &left));
        let is_stuck = repeats >= PATIENCE || chord <= a || chord >= b;
        let cut = if is_stuck {
            rounded(a.midpoint(&b).into())
        } else {
            chord
        };
        let value = f.value(&cut);
        let mut shown = number(&cut);
        if is_stuck {
            shown += " *";
        }
        rows.push(vec![
            number(&a),
            number(&b),
            height(&left),
            height(&right),
            shown,
            height(&value),
        ]);
        if value.is_zero() {
            return Approximation::exact(cut);
        }
        repeats = if value.sign() == last_sign {
            repeats + 1
        } else {
            0
        };
        last_sign = value.sign();
        let probe = if value.sign() == right.sign() {
            &cut - tolerance
        } else {
            &cut + tolerance
        };
        if probe <= a || probe >= b || sign(f, &probe).opposes(value.sign()) {
            return Approximation {
                value: cut,
                error: tolerance.clone(),
            };
        }
        if value.sign() == right.sign() {
            b = cut;
        } else {
            a = cut;
        }
    }
    Approximation::middle(&a, &b)
}

pub fn horner(
    f: &Polynomial,
    root: &Real,
    [a, b]: [Rational; 2],
    tolerance: &Rational,
    rows: &mut Vec<Vec<Text>>,
    workings: &mut Vec<String>,
) -> Approximation {
    // Digits run away from 0, so for a negative root the unit is negative.
    let direction = if root.sign() == Sign::Negative { -1 } else { 1 };
    let mut unit = root
        .step_function(|x| decimal_unit(&x.abs().max(1.into())))
        .times(direction);
    loop {
        task::checkpoint();
        let units: BigInt = root.step_function(|x| x.whole_steps(&unit));
        let so_far = &unit * &units.clone().into();
        let next = &so_far + &unit;
        rows.push(vec![
            math(units % 10),
            number(&so_far),
            height(&f.value(&so_far)),
            number(&next),
            height(&f.value(&next)),
        ]);
        if root.rational() == Some(&so_far) {
            return Approximation::exact(so_far);
        }
        // Outside the isolating interval, the digits would fit a neighbouring root too.
        if unit.abs() <= *tolerance && a < so_far && so_far <= b {
            return Approximation {
                value: so_far,
                error: unit.abs(),
            };
        }
        unit = unit.over(10);
        if let Some(equation) = shifted_equation(f, &so_far, &unit) {
            workings.push(equation);
        }
    }
}

/// Writes the equation f = 0 with its origin moved to `origin`, and measured in steps of `unit`.
fn shifted_equation(f: &Polynomial, origin: &Rational, unit: &Rational) -> Option<String> {
    let y = Name::new(if f.variable.letter() == 'y' { 'z' } else { 'y' }, "");
    let moved = Polynomial::scaled(&1.into(), rules::affine(&f.body, origin, unit), y.clone())?;
    Some(format!(
        "{} = {} {} {}·{y} → {} = 0",
        notation::name(&f.variable),
        notation::rational(origin, Style::Decimal),
        sign_symbol(unit.sign()),
        notation::rational(&unit.abs(), Style::Decimal),
        notation::polynomial(&moved.integer_form())
    ))
}
