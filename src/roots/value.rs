//! The exact value of a polynomial at a real number that need not be rational.
//!
//! If q(x) = 0, then r(x) is a root of R(y), the resultant of q and r − y. An enclosure of the value
//! then says which root.

use super::roots_in;
use crate::evaluate::{Argument, Evaluator};
use crate::number::{Rational, Ring};
use crate::polynomial::{Constant, Poly, Polynomial, RealPoly, Subresultants};
use crate::real::{Interval, Real};
use crate::task;

/// The value is first enclosed to this many bits.
const FIRST_BITS: u64 = 64;

impl Polynomial {
    /// Returns the value at `x`, exactly.
    ///
    /// At an irrational `x` the value is a root of a new polynomial, of the same degree as the one
    /// that `x` came from. Finding it takes a resultant for each degree, which can be slow.
    ///
    /// ```
    /// use sturm::{Polynomial, Real};
    ///
    /// let p: Polynomial = "x^2 - 2".parse()?;
    /// assert_eq!(p.evaluate(&3.into()), Real::from(7));
    ///
    /// let root = p.real_roots()[1].value().clone();
    /// assert_eq!(p.evaluate(&root), Real::from(0));
    /// let slope = p.derivative().unwrap().evaluate(&root);
    /// assert_eq!(slope.closed_form().unwrap(), "2√2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn evaluate(&self, x: &Real) -> Real {
        let q = match x.exact() {
            Ok(x) => return self.value(x).into(),
            Err(root) => root.polynomial(),
        };
        if x.is_root_of(&self.body) {
            return 0.into();
        }
        // The value is `factor` times that of `rest`, whose degree is below that of q.
        let mut factor = self.scale.clone();
        let mut rest = self.body.clone();
        if let Some(gap) = rest.degree().checked_sub(q.degree()) {
            factor = &factor / &q.leading().power(gap + 1);
            rest = rest.pseudo_remainder(q);
        }
        if rest.degree() == 0 {
            return (&factor * &rest.leading()).into();
        }
        let of_rest: RealPoly = match (q.integers(), rest.integers()) {
            (Some(q), Some(rest)) => polynomial_of_values(q, rest).into(),
            _ => polynomial_of_values(&q.constants(), &rest.constants()).into(),
        };
        let whole: RealPoly = rest.constants().scaled(&factor).into();
        root_equal_to(&stretched(&of_rest, &factor), &whole, x)
    }
}

/// Returns a multiple of R(y), from its values at y = 0, 1, …, n. q has degree n, and r a lower one.
fn polynomial_of_values<R: Ring>(q: &Poly<R>, r: &Poly<R>) -> Poly<R> {
    let n = q.degree();
    let mut differences = Vec::new();
    for y in 0..=n {
        task::report("finding the value", y, n + 1);
        let lowered = r.minus(&Poly::new(vec![R::integer(y as i64)]));
        differences.push(resultant(q, lowered));
    }
    for order in 1..=n {
        for index in (order..=n).rev() {
            differences[index] = differences[index].clone().minus(&differences[index - 1]);
        }
    }
    // Newton's formula is Σ Δᵏ·y(y − 1)…(y − k + 1)/k!. Times n!, it needs no division.
    let mut sum = Poly::new(Vec::new());
    let mut weight = R::integer(1);
    for (k, difference) in differences.iter().enumerate().rev() {
        let next_factor = Poly::new(vec![R::integer(-(k as i64)), R::integer(1)]);
        let term = Poly::new(vec![difference.times(&weight)]);
        sum = sum.product(&next_factor).plus(&term);
        weight = weight.times(&R::integer(k as i64));
    }
    sum
}

/// Returns the resultant, up to a sign that depends only on the two degrees.
fn resultant<R: Ring>(q: &Poly<R>, r: Poly<R>) -> R {
    let mut sequence = Subresultants::new(q.clone(), r);
    sequence.advance_to_end();
    if sequence.current.degree() == 0 {
        sequence.principal()
    } else {
        R::integer(0)
    }
}

/// Returns a polynomial whose roots are those of `p`, times `factor`.
fn stretched(p: &RealPoly, factor: &Constant) -> RealPoly {
    let mut coefficients = Vec::new();
    let mut weight = Constant::from(1);
    for power in (0..=p.degree()).rev() {
        coefficients.push(&p.coefficient(power) * &weight);
        weight = &weight * factor;
    }
    let stretched: RealPoly = coefficients.into_iter().rev().collect();
    stretched.normalised().part
}

/// Returns that root of `candidates` which is p(x). That value must not be 0.
fn root_equal_to(candidates: &RealPoly, p: &RealPoly, x: &Real) -> Real {
    let mut bits = FIRST_BITS;
    loop {
        // The centre is within a relative 2^−bits of the value, so these ends lie around it.
        let centre = Evaluator::default().value(p, x, bits).centre;
        let reach = centre.abs().shifted(2 - bits as i64);
        let ends: [Rational; 2] = [&centre - &reach, &centre + &reach].map(|end| end.to_rational());
        let [lower, upper] = ends.map(Into::into);
        if let [root] = &roots_in(candidates, &Interval::half_open(lower, upper))[..] {
            return root.value.clone();
        }
        bits *= 2;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, poly};

    /// Asserts that the value is all but that at a fraction very near `x`.
    fn assert_near(p: &Polynomial, x: &Real) {
        let near = Real::from(x.approximation(200).to_rational());
        let difference = p.evaluate(x).difference(&p.evaluate(&near), 8).abs();
        assert!(difference < 1e-40.into(), "{p}");
    }

    #[test]
    fn values_at_roots_agree_with_values_at_near_fractions() {
        for_seeds(40, |rng| {
            let mut random = |degree: usize| {
                let terms: Vec<String> = (0..degree)
                    .map(|power| format!("({}/{})x^{power}", rng.i8(-9..9), rng.u8(1..4)))
                    .collect();
                poly(&format!("3x^{degree} + {}", terms.join(" + ")))
            };
            let q = random(5);
            for p in [random(1), random(3), random(7)] {
                for root in q.real_roots() {
                    assert_near(&p, &root.value);
                }
            }
        });
    }

    #[test]
    fn rational_and_equal_values_are_recognised() {
        let roots = poly("(x^2 - 2)(x^3 - 5)").real_roots();
        let values: Vec<Real> = roots
            .iter()
            .map(|root| poly("x^2/4 + 1").evaluate(&root.value))
            .collect();
        assert_eq!(values[0].rational(), Some(&Rational::ratio(3, 2)));
        assert!(values[0] == values[1] && values[1] < values[2]);
        let square_root_of_eight = &poly("x^2 - 8").real_roots()[1].value;
        assert_eq!(poly("x^3").evaluate(&roots[1].value), *square_root_of_eight);
    }

    #[test]
    fn coefficients_and_points_may_hold_constants() {
        let with_constants = |text| Polynomial::with_constants(text).unwrap();
        let p = with_constants("sqrt(3) x^2 - pi");
        for q in ["x - sqrt(2)", "x^3 - x - 1", "x^3 - sqrt(2)x - 1"] {
            assert_near(&p, &with_constants(q).real_roots()[0].value);
        }
    }
}
