//! The characteristic polynomial of a matrix, by Berkowitz's method, which never divides.

use super::Poly;
use crate::number::Ring;
use crate::task;

/// Returns −Σ aᵢbᵢ.
fn minus_dot<R: Ring>(a: &[R], b: &[R]) -> R {
    let products = a
        .iter()
        .zip(b)
        .filter(|(a, b)| !a.vanishes() && !b.vanishes());
    products.fold(R::integer(0), |sum, (a, b)| sum.minus(&a.times(b)))
}

/// Returns det(λI − A) for the rows of a square matrix A. It takes n⁴/4 products.
pub fn characteristic<R: Ring>(rows: &[Vec<R>]) -> Poly<R> {
    // `known` runs from the highest power down, and is the polynomial of the top left corner M of
    // size k. With the next row R, column C and diagonal entry a, the next corner's is this one's
    // times the series 1 − a/λ − RC/λ² − RMC/λ³ − ….
    let mut known = vec![R::integer(1)];
    for (k, row) in rows.iter().enumerate() {
        task::report("expanding the determinant", k, rows.len());
        let mut series = vec![R::integer(1), row[k].negated()];
        let mut column: Vec<R> = rows[..k].iter().map(|row| row[k].clone()).collect();
        for _ in 0..k {
            task::checkpoint();
            series.push(minus_dot(row, &column));
            column = rows[..k]
                .iter()
                .map(|row| minus_dot(row, &column).negated())
                .collect();
        }
        series.reverse();
        known = (0..k + 2)
            .map(|power| minus_dot(&known, &series[k + 1 - power..]).negated())
            .collect();
    }
    known.into_iter().rev().collect()
}
