//! The sign chart of a statement.

use super::branch::{Branch, Factors, Signed, Unsolvable};
use super::form::{Ratio, Statement};
#[cfg(feature = "app")]
use super::product::Product;
use crate::number::{Ring, Sign};
#[cfg(feature = "app")]
use crate::polynomial::RealPoly;
use crate::polynomial::{MultiPoly, Polynomial, Values};
use crate::real::{Cells, Interval, Point, Real};
use crate::roots::Root;

/// `Role` says why a polynomial is in the chart.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Role {
    /// The polynomial stands above the line, in the difference of two sides.
    Numerator,
    /// Where it is 0, something is divided by 0.
    Denominator,
    /// Its sign says how to take off a pair of bars.
    Absolute,
}

/// `Row` is a polynomial of a [`Chart`].
#[non_exhaustive]
pub struct Row {
    /// The polynomial is in its [integer form](Polynomial::integer_form).
    pub polynomial: Polynomial,
    /// These are its roots in the interval that was asked about, and at its ends.
    pub roots: Vec<Root>,
    /// This says why the polynomial is in the chart.
    pub role: Role,
    /// These are its signs left of the chart's first point, at it, right of it, and so on. Beyond
    /// an end of the interval, it is the sign just there.
    pub signs: Vec<Sign>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Truth {
    Holds,
    Fails,
    /// Something is divided by 0.
    Undefined,
    NotAsked,
}

/// `Form` is the statement without bars, as it is on some of the cells.
pub struct Form {
    #[cfg(feature = "app")]
    pub sides: Vec<[Ratio<RealPoly>; 2]>,
    /// For each comparison, this holds the typed product that it compares with 0, if any.
    #[cfg(feature = "app")]
    pub products: Vec<Option<Product<RealPoly>>>,
    /// For each comparison, this holds the left side less the right.
    pub differences: Vec<Ratio<Signed>>,
    /// This holds divisors that have cancelled out of the differences.
    pub(super) hidden: Signed,
}

/// `Chart` says where a [`Statement`] holds.
pub struct Chart {
    pub(crate) statement: Statement,
    pub(crate) cells: Cells,
    /// Roots were sought in this closed interval.
    #[cfg(feature = "app")]
    pub(super) searched: Interval,
    pub(crate) rows: Vec<Row>,
    pub(crate) forms: Vec<Form>,
    /// For each cell, `form_of` holds the index of its form, and `truths` the truth of the whole.
    pub(crate) form_of: Vec<usize>,
    pub(crate) truths: Vec<Truth>,
}

fn form(statement: &Statement, branch: &Branch, factors: &mut Factors) -> Result<Form, Unsolvable> {
    let whole = Ratio {
        above: statement.excluded.clone(),
        below: MultiPoly::integer(1),
    };
    let mut differences = Vec::new();
    let mut hidden = factors.on(branch, &whole)?.above;
    for comparison in &statement.comparisons {
        let Ratio { above, below } = factors.on(branch, &comparison.difference)?;
        differences.push(Ratio {
            above: factors.signed(&above),
            below: factors.signed(&below),
        });
        if hidden.degree() > 0 && below.degree() > 0 {
            hidden = hidden.without_roots_of(&below);
        }
    }
    #[cfg(feature = "app")]
    let mut sides = Vec::new();
    #[cfg(feature = "app")]
    let mut products = Vec::new();
    #[cfg(feature = "app")]
    for comparison in &statement.comparisons {
        let [left, right] = &comparison.sides;
        sides.push([factors.on(branch, left)?, factors.on(branch, right)?]);
        let product = comparison.product.as_ref();
        products.push(product.and_then(|product| factors.product_on(branch, product)));
    }
    Ok(Form {
        #[cfg(feature = "app")]
        sides,
        #[cfg(feature = "app")]
        products,
        differences,
        hidden: factors.signed(&hidden),
    })
}

fn role(forms: &[Form], row: usize) -> Role {
    let is_row = |signed: Signed| signed.row == Some(row);
    let differences = || forms.iter().flat_map(|form| &form.differences);
    if differences().any(|difference| is_row(difference.above)) {
        Role::Numerator
    } else if differences().any(|difference| is_row(difference.below))
        || forms.iter().any(|form| is_row(form.hidden))
    {
        Role::Denominator
    } else {
        Role::Absolute
    }
}

/// Returns the sign of `p` on each cell. The sign changes at each root of odd multiplicity.
pub(super) fn signs(p: &Polynomial, roots: &[Root], cells: &Cells, start: &Point) -> Vec<Sign> {
    let mut sign = start.sign_beside(&p.body, Sign::Negative);
    let mut signs = Vec::new();
    for root in roots {
        signs.resize(cells.locate(&root.value.clone().into()), sign);
        signs.push(Sign::Zero);
        sign = sign * Sign::Negative.pow(root.multiplicity);
    }
    signs.resize(cells.indices().len(), sign);
    signs
}

impl Statement {
    /// Finds where the statement holds, within an interval.
    ///
    /// # Errors
    /// If it has a parameter, or is past a limit.
    pub fn solve(&self, within: &Interval) -> Result<Chart, Unsolvable> {
        self.solve_with(&Values::new(), within)
    }

    pub(crate) fn solve_with(
        &self,
        values: &Values,
        within: &Interval,
    ) -> Result<Chart, Unsolvable> {
        let mut factors = Factors::new(self, values, within)?;
        let start = within.lower.point();
        #[cfg(feature = "app")]
        let searched = within.closure();
        let within = within.meet(&self.domain);
        let branches = factors.branches()?;
        let mut forms = Vec::new();
        let mut firsts = Vec::<&Branch>::new();
        let mut form_of_branch = Vec::new();
        for branch in &branches {
            if let Some(known) = firsts.iter().position(|first| first.is_like(branch)) {
                form_of_branch.push(known);
            } else {
                form_of_branch.push(forms.len());
                firsts.push(branch);
                forms.push(form(self, branch, &mut factors)?);
            }
        }
        let roots = factors
            .found
            .iter()
            .flat_map(|(_, roots)| roots)
            .map(|root| &root.value);
        let cells: Cells = roots.chain(within.finite_ends()).cloned().collect();
        let row = |(index, (polynomial, roots)): (usize, (Polynomial, Vec<Root>))| Row {
            signs: signs(&polynomial, &roots, &cells, start),
            role: role(&forms, index),
            polynomial,
            roots,
        };
        let rows = factors.found.into_iter().enumerate().map(row).collect();
        // Both forms are right at a point where two branches meet.
        let starts: Vec<usize> = branches
            .iter()
            .map(|branch| cells.locate(&branch.from))
            .collect();
        let form_of = cells
            .indices()
            .map(|cell| form_of_branch[starts.partition_point(|&start| start <= cell).max(1) - 1])
            .collect();
        let mut chart = Chart {
            statement: self.with_values(values),
            cells,
            #[cfg(feature = "app")]
            searched,
            rows,
            forms,
            form_of,
            truths: Vec::new(),
        };
        let [first, last] = within.ends().map(|end| chart.cells.locate(end.point()));
        let [skips_first, skips_last] = within
            .ends()
            .map(|end| usize::from(end.point().finite().is_some() && !end.is_closed()));
        let asked = first + skips_first..last + 1 - skips_last;
        let is_empty =
            within.lower.point() == within.upper.point() && within.single_point().is_none();
        let truth = |cell| match chart.comparisons_in(cell) {
            _ if is_empty || !asked.contains(&cell) => Truth::NotAsked,
            None => Truth::Undefined,
            Some(truths) if self.logic.holds(&truths) => Truth::Holds,
            Some(_) => Truth::Fails,
        };
        chart.truths = chart.cells.indices().map(truth).collect();
        Ok(chart)
    }
}

impl Chart {
    /// Returns the sign of the left side less the right for each comparison, or `None` where
    /// something is divided by 0.
    pub(crate) fn differences_in(&self, cell: usize) -> Option<Vec<Sign>> {
        let form = &self.forms[self.form_of[cell]];
        let sign = |Signed { constant, row }| {
            row.map_or(constant, |row| constant * self.rows[row].signs[cell])
        };
        if sign(form.hidden).is_zero() {
            return None;
        }
        let mut signs = Vec::new();
        for difference in &form.differences {
            let below = sign(difference.below);
            if below.is_zero() {
                return None;
            }
            signs.push(sign(difference.above) * below);
        }
        Some(signs)
    }

    pub(crate) fn comparisons_in(&self, cell: usize) -> Option<Vec<bool>> {
        let signs = self.differences_in(cell)?.into_iter();
        Some(
            signs
                .zip(&self.statement.comparisons)
                .map(|(sign, comparison)| comparison.relation.allows(sign))
                .collect(),
        )
    }

    /// Returns the longest intervals on which the truth is one that is wanted.
    pub(crate) fn stretches(&self, is_wanted: impl Fn(Truth) -> bool) -> Vec<Interval> {
        let wanted: Vec<bool> = self.truths.iter().map(|&truth| is_wanted(truth)).collect();
        self.cells
            .runs(&wanted)
            .filter(|(_, is_wanted)| **is_wanted)
            .map(|(interval, _)| interval)
            .collect()
    }

    /// Returns the roots of all the rows and the ends of the interval asked about, in ascending
    /// order.
    pub fn points(&self) -> &[Real] {
        self.cells.points()
    }

    /// Returns the polynomials whose signs decide the statement.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Returns the intervals on which it holds, in ascending order and as long as can be. A single
    /// point has equal ends.
    pub fn pieces(&self) -> Vec<Interval> {
        self.stretches(|truth| truth == Truth::Holds)
    }

    fn simplest(&self, is_wanted: impl Fn(Truth) -> bool) -> Option<Real> {
        let rank = |x: &Real| {
            x.rational().map(|x| {
                (
                    x.denominator().clone(),
                    x.numerator().magnitude().clone(),
                    x.sign() == Sign::Negative,
                )
            })
        };
        let candidates = self
            .stretches(is_wanted)
            .into_iter()
            .filter_map(|interval| interval.simplest());
        candidates.min_by_key(|x| (x.rational().is_none(), rank(x)))
    }

    /// Returns a point where it holds: the rational one with the least denominator, if there is a
    /// rational one.
    pub fn example(&self) -> Option<Real> {
        self.simplest(|truth| truth == Truth::Holds)
    }

    /// Returns a point where the statement fails or divides by 0, chosen as by
    /// [`example`](Self::example). Without one, the statement is proved.
    pub fn counterexample(&self) -> Option<Real> {
        self.simplest(|truth| matches!(truth, Truth::Fails | Truth::Undefined))
    }
}
