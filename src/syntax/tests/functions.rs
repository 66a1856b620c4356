//! The polynomials that families, quotients, cash flows and matrices make.

use super::assert_all_read_as;
use crate::polynomial::{Family, Polynomial};
use crate::testing::{for_seeds, poly};

#[test]
fn named_families() {
    assert_all_read_as(
        "16x^5 - 20x^3 + 5x",
        &["chebyshev(5)", "2x chebyshev(4, x) - ChebyshevT[3, x]"],
    );
    assert_all_read_as("(35x^4 - 30x^2 + 3)/8", &["legendre(4)"]);
    assert_all_read_as("16x^4 - 48x^2 + 12", &["hermite(4)"]);
    assert_all_read_as("(-x^3 + 9x^2 - 18x + 6)/6", &["laguerre(3)"]);
    assert_all_read_as("(x-1)(x-2)(x-3)", &["wilkinson(3)", "wilkinson(2)(t - 3)"]);
    assert_all_read_as("x^5 - 50x^2 + 20x - 2", &["mignotte(5,5)"]);
    assert_all_read_as(
        "x",
        &["chebyshev(0) legendre(1) hermite(0) laguerre(0) wilkinson(0) + chebyshev(1) - x"],
    );
}

#[test]
fn quotients_are_cleared_and_their_poles_are_no_roots() {
    assert_all_read_as(
        "1 - 3x^2",
        &["x^-2 - 3", r"\frac{1}{x^2} = 3", "(1/x)(1/x - 3x)"],
    );
    assert_all_read_as(
        "x + 1",
        &[
            "(x^2 - 1)/(x - 1)",
            "(x - 1)^3 (x + 1)/(x - 1)",
            "1/(1/(x - 1)) (x + 1)",
        ],
    );
    assert_all_read_as(
        "3x^2 - 3",
        &["diff(x^3 - 3x)", "diff(x^4/4 - 3x^2/2, x, 2)"],
    );
    assert_all_read_as("1 - x^2", &["diff(x/(x^2 + 1))"]);
    let long: Vec<String> = (1..=200).map(|k| format!("5/(1+r)^{k}")).collect();
    assert_eq!(
        poly(&format!("{} - 100", long.join(" + "))),
        poly("npv([-100] + [5]*200)")
    );
}

#[test]
fn cash_flows_and_matrices_come_in_any_spelling() {
    let flows = [
        "npv(-100, 230, -132)",
        "NPV([-100 230 -132])",
        "irr(np.array([-100., 230., -132.]))",
        "npv([-100] + 1*[230, -132])",
    ];
    assert_all_read_as("-100(1+x)^2 + 230(1+x) - 132", &flows);
    assert_all_read_as(
        "(x - 4)(x - 5) - 1",
        &[
            "charpoly([[4, -2], [-1/2, 5]])",
            "charpoly([4 -2; -0.5 5])",
            "charpoly([4,-2;-.5,5])",
            "charpoly([4 -2\n-0.5 5])",
            "charpoly([[ 4.  -2. ]\n [-0.5  5. ]])",
            "charpoly(np.array([[4, -2],\n [-0.5, 5]], dtype=float))",
            "charpoly(Matrix([[4, -2], [Rational(-1, 2), 5]]), t)",
            "CharacteristicPolynomial[{{4, -2}, {-1/2, 5}}, x]",
            r"charpoly(\begin{pmatrix} 4 & -2 \\ -\frac{1}{2} & 5 \end{pmatrix})",
            concat!(
                r"charpoly\left(\left[\begin{array}{rr} 4 & -2 \\ -0.5 & 5 \\ ",
                r"\end{array}\right]\right)"
            ),
        ],
    );
    assert_eq!(
        "charpoly([[a, 1], [1, x]])"
            .parse::<Family>()
            .unwrap()
            .to_string(),
        "lambda^2 - (a + x)lambda + ax - 1"
    );
    for text in [
        "npv(0.1, [1, 2])",
        "npv(-10,000, 3,000)",
        "npv((100), 50)",
        "npv([1]*20000)",
        "charpoly([1 2; 3])",
        "charpoly([1, 2 -3; 4, 5])",
        "npv(r, 1)",
    ] {
        assert!(text.parse::<Polynomial>().is_err(), "{text}");
    }
}

#[test]
fn a_characteristic_polynomial_is_the_determinant() {
    fn determinant(rows: &[Vec<String>]) -> String {
        let minor = |column: usize| -> Vec<Vec<String>> {
            rows[1..]
                .iter()
                .map(|row| [&row[..column], &row[column + 1..]].concat())
                .collect()
        };
        let terms = (0..rows.len()).map(|column| {
            format!(
                "(-1)^{column} * ({}) * ({})",
                rows[0][column],
                determinant(&minor(column))
            )
        });
        terms
            .reduce(|sum, term| format!("{sum} + {term}"))
            .unwrap_or("1".to_owned())
    }
    for_seeds(40, |rng| {
        let n = rng.usize(1..=5);
        let rows: Vec<Vec<String>> = (0..n)
            .map(|_| {
                (0..n)
                    .map(|_| format!("{}/{}", rng.i8(-3..4), rng.u8(1..4)))
                    .collect()
            })
            .collect();
        let entry = |i: usize, j: usize| format!("{}x - {}", u8::from(i == j), rows[i][j]);
        let shifted: Vec<Vec<String>> = (0..n)
            .map(|i| (0..n).map(|j| entry(i, j)).collect())
            .collect();
        let written = rows
            .iter()
            .map(|row| row.join(", "))
            .collect::<Vec<_>>()
            .join("; ");
        assert_all_read_as(&determinant(&shifted), &[&format!("charpoly([{written}])")]);
    });
}
