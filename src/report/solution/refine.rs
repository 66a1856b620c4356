//! Three classroom ways to narrow down an isolated root, each with the table of its steps.

use num_bigint::BigInt;

use crate::notation::{self, Decimal, Style};
use crate::number::{Rational, Sign};
use crate::polynomial::{Constant, Name, Polynomial};
use crate::real::{Point, Real};
use crate::report::document::{Table, math, sign_symbol};
use crate::roots::rules;
use crate::task;

/// False position can creep for ever with one end stuck, so after this many steps on one side it bisects once.
const PATIENCE: usize = 5;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Method {
    /// Halve the interval
    #[default]
    Bisection,
    /// Cut where the chord crosses the axis
    FalsePosition,
    /// Find one decimal digit at a time
    Horner,
}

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

    /// For a root that is known already.
    pub fn near(root: &Real, tolerance: &Rational) -> Self {
        let unit = decimal_unit(tolerance);
        let rounded = || Self {
            value: &unit * &root.in_steps(&unit).into(),
            error: unit.over(2),
        };
        root.rational().cloned().map_or_else(rounded, Self::exact)
    }
}

pub struct Refinement {
    pub rows: Vec<Vec<String>>,
    /// Formulas that are too long for the table.
    pub workings: Vec<String>,
    pub result: Approximation,
}

/// The largest power of ten that is not above `x` > 0.
fn decimal_unit(x: &Rational) -> Rational {
    let above = Rational::decimal(1.into(), x.to_wide().log10().round() as i64);
    if above <= *x { above } else { above.over(10) }
}

fn cut_unit(tolerance: &Rational) -> Rational {
    decimal_unit(tolerance).over(100)
}

fn number(x: &Rational) -> String {
    math(notation::rational(x, Style::Decimal))
}

/// The exact value if it is short, or else six digits of it.
fn height(x: &Constant) -> String {
    let x = Real::from(x.clone());
    let rounded = Decimal::of(&x, 6);
    math(format!(
        "{}{}",
        if x == rounded.to_rational().into() {
            ""
        } else {
            "≈"
        },
        rounded.unicode()
    ))
}

fn sign(f: &Polynomial, x: &Rational) -> Sign {
    Point::from(x.clone()).sign_of(&f.body)
}

impl Method {
    /// Narrows down `root`, the only root of the square-free `f` strictly between the ends. The upper is no root.
    pub fn refine(
        self,
        f: &Polynomial,
        root: &Real,
        ends: [Rational; 2],
        tolerance: &Rational,
    ) -> Refinement {
        let (mut rows, mut workings) = (Vec::new(), Vec::new());
        let result = match self {
            Self::Bisection => bisection(f, ends, tolerance, &mut rows),
            Self::FalsePosition => false_position(f, ends, tolerance, &mut rows),
            Self::Horner => horner(f, root, ends, tolerance, &mut rows, &mut workings),
        };
        Refinement {
            rows,
            workings,
            result,
        }
    }

    /// `f` is the name of the function whose signs are used.
    pub fn table(self, f: &str) -> Table {
        let header = match self {
            Self::Bisection => ["$a$", "$b$", "$m$", "$f(a), f(b)$", "$f(m)$"].as_slice(),
            Self::FalsePosition => &["$a$", "$b$", "$f(a)$", "$f(b)$", "$c$", "$f(c)$"],
            Self::Horner => &["digit", "so far, $s$", "$f(s)$", "next, $t$", "$f(t)$"],
        };
        Table::new(
            header
                .iter()
                .map(|cell| cell.replace("f(", &format!("{f}("))),
        )
    }

    /// What each cut is rounded to a multiple of, if it is rounded.
    pub fn rounding(self, tolerance: &Rational) -> Option<Rational> {
        (self == Self::FalsePosition).then(|| cut_unit(tolerance))
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Bisection => {
                "Halve the interval at $m$. If $f(m)$ has the sign of $f(b)$, keep the left half, and otherwise the right. \
                 Stop once half the width is below the tolerance, and take the midpoint."
            }
            Self::FalsePosition => {
                "Cut at $c = (a·f(b) − b·f(a))/(f(b) − f(a))$, where the chord crosses the axis. \
                 A star marks a midpoint, taken in its place when one end is stuck. Stop once the sign \
                 changes within the tolerance of $c$."
            }
            Self::Horner => {
                "Find one decimal digit at a time. After each, move the origin to the digits found so far and stretch \
                 by ten: the next digit is the whole part of the matching root of the new equation."
            }
        }
    }
}

fn bisection(
    f: &Polynomial,
    [mut a, mut b]: [Rational; 2],
    tolerance: &Rational,
    rows: &mut Vec<Vec<String>>,
) -> Approximation {
    let upper_sign = sign(f, &b);
    while (&b - &a).over(2) >= *tolerance {
        task::checkpoint();
        let (middle, ends) = (
            a.midpoint(&b),
            math(format!(
                "{}, {}",
                sign_symbol(sign(f, &a)),
                sign_symbol(upper_sign)
            )),
        );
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
        *(if value.sign() == upper_sign {
            &mut b
        } else {
            &mut a
        }) = middle;
    }
    Approximation::middle(&a, &b)
}

fn false_position(
    f: &Polynomial,
    [mut a, mut b]: [Rational; 2],
    tolerance: &Rational,
    rows: &mut Vec<Vec<String>>,
) -> Approximation {
    let (mut last_sign, mut repeats) = (Sign::Zero, 0);
    while (&b - &a).over(2) >= *tolerance {
        task::checkpoint();
        let (left, right, unit) = (f.value(&a), f.value(&b), cut_unit(tolerance));
        let rounded = |x: Constant| &unit * &Real::from(x).in_steps(&unit).into();
        let chord = rounded(
            &(&(&right * &a.clone().into()) - &(&left * &b.clone().into())) / &(&right - &left),
        );
        let is_stuck = repeats >= PATIENCE || chord <= a || chord >= b;
        let cut = if is_stuck {
            rounded(a.midpoint(&b).into())
        } else {
            chord
        };
        let value = f.value(&cut);
        let shown = number(&cut) + if is_stuck { " *" } else { "" };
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
        *(if value.sign() == right.sign() {
            &mut b
        } else {
            &mut a
        }) = cut;
    }
    Approximation::middle(&a, &b)
}

fn horner(
    f: &Polynomial,
    root: &Real,
    [a, b]: [Rational; 2],
    tolerance: &Rational,
    rows: &mut Vec<Vec<String>>,
    workings: &mut Vec<String>,
) -> Approximation {
    // Digits run away from 0, so for a negative root the unit is negative.
    let direction = if root.sign() == Sign::Negative { -1 } else { 1 };
    let mut unit = root
        .step_function(|x| decimal_unit(&x.abs().max(1.into())))
        .times(direction);
    let y = Name::new(if f.variable.letter() == 'y' { 'z' } else { 'y' }, "");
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
        let [origin, step] =
            [so_far.clone(), unit.abs()].map(|x| notation::rational(&x, Style::Decimal));
        let substitution = format!(
            "{} = {origin} {} {step}·{y}",
            notation::name(&f.variable),
            sign_symbol(unit.sign())
        );
        let moved =
            Polynomial::scaled(&1.into(), rules::affine(&f.body, &so_far, &unit), y.clone());
        workings.extend(moved.map(|moved| {
            format!(
                "{substitution} → {} = 0",
                notation::polynomial(&moved.integer_form())
            )
        }));
    }
}
