//! What cannot be read is refused, with its place, its cause and a fix.

use crate::polynomial::Polynomial;
use crate::syntax::*;
use crate::testing::{for_seeds, poly};

#[test]
fn a_paste_with_another_reading_is_refused_with_its_cause() {
    let cases: [(Cause, &[&str]); 15] = [
        (
            Cause::FractionBar,
            &["2*x\n---\n 3", "x\n─\n3", "x\n--- + 1\n-3"],
        ),
        (
            Cause::RaisedExponents,
            &["2\n-1 x + 3 x - 1", "3   2\n-x + x"],
        ),
        (
            Cause::Matrix,
            &[
                "[1, 2; 3, 4]",
                "[1 -2; 3 -4]",
                "[[1, 2], [3, 4]]",
                "[[1 2]\n [3 4]]",
                "[1 2\n3 4]",
            ],
        ),
        (Cause::MatrixOrDecimals, &["[1,2;3,4]"]),
        (Cause::Masked, &["[1 -- 3 4]", "[1, --, 3]"]),
        (
            Cause::Ellipsis,
            &[
                "1\n2\n...\n9",
                "1 2 3 ...",
                "1\n⋮\n9",
                "x^9 + …\n+ 1",
                "x^9 + ...\n+ 1",
                "... + x",
            ],
        ),
        (
            Cause::ListArithmetic,
            &["[-10]+[3]*4", "[1,2]*3", "2*[1, 0, -2]"],
        ),
        (Cause::DoubtfulSign, &["[1, 2 -3]"]),
        (Cause::Date, &["2020-01-05\n3", "1/5/2020,3,4"]),
        (
            Cause::Imaginary('j'),
            &["[1, 0, 1j]", "[1.+0.j 2.-1.j]", "1\n2j"],
        ),
        (Cause::Inequality, &["x^2\n> -2"]),
        (
            Cause::Table,
            &["year,value\n2020,5\n2021,7", "two columns\n0 1\n1 2"],
        ),
        (Cause::RepeatedPower, &["power,coefficient\n1,2\n1,3"]),
        (Cause::RaggedRow, &["power,coefficient\n1,2,5"]),
        (
            Cause::SecondPolynomial,
            &[
                "x^2 - 2\n-x + 1",
                "%1 = x\n%2 = x^2",
                ">>> x**2\n>>> -2",
                "? x^2\n%1 = x^3",
            ],
        ),
    ];
    for (cause, texts) in cases {
        for text in texts {
            assert_eq!(
                text.parse::<Polynomial>().err().map(|error| error.cause),
                Some(cause.clone()),
                "{text}"
            );
        }
    }
    for first in [
        "NaN",
        "N/A",
        "missing",
        "#VALUE!",
        "pi",
        "1O",
        "about 3",
        "coefficient\nNaN",
        "coefficient\n-",
    ] {
        assert!(
            format!("{first}\n1\n2").parse::<Polynomial>().is_err(),
            "{first}"
        );
    }
    for text in [
        "a,b,c\n1,2,",
        "coefficient\n1\n2\n-",
        "Legendre([3])",
        "poly([3])",
        "{1, 2, 3} // Reverse",
        "2 #1^2 - 1 &",
        "roots\n1\n2",
        "x\n2\n-2",
    ] {
        assert!(text.parse::<Polynomial>().is_err(), "{text}");
    }
}

#[test]
fn refusals_name_the_place_the_cause_and_a_fix() {
    #[rustfmt::skip]
    let texts = [
        "", "x - x", "x^2 +", "(x - 1", "x - 1)", "(x - 1]", "x² + sin(x)", r"\cos x", "e^x", "2^x",
        "x − π", "pi x + e", "x - sqrt(-1)", "x − √x", "x - sin(1)", "x - (-8)^(1/3)", "x - 2^pi",
        "x - 2^(1/65)", "x - 1.6 e-19", "x - E", "x + √2 + √3 + √5 + √7 + √11 + √13 + √17",
        "x/(√2^2 - 2)", "(√2√2 - 2)x", "exp(x)", "isqrt(2)x", "x + 3i", "x + 2j", "x + I",
        "x/(1 - 1)", "x^0.5", "x²^3", "x ≥ 1", "x != 1", "x3 + 7x", "x3 + x2 + 1", "1,000x", "1,5",
        "[1,5, 2,5]", "[1,000, 2]", "2 3x", "(x + 1)2", r"2\frac{1}{2}x", "x^2 - 1\nx + 2",
        " 2\n-x + 1", "0 1\n1 -2\n2 1", "x^5 + ... + 1", "x = 1 = 2", "x^2 - y", "ab + c", "a_nx^2",
        "|x|", "x % 2", "x\u{ad}1", "x\x1b[2J", "poly([1 2])", "Poly(x^2 + 1, modulus=2)",
        "Polynomial([1, 2], domain=[0, 5])", "[1, , 2]", "[x, 1]", "chebyshev(1/2)", "wilkinson",
        "hello world", "x^10001", "(x + 1)^1000000", "9^9^9^9", "1e999999999", "(x + 2^100)^9000",
        "wilkinson(10000)", "(a + b + c + d + x)^200", "x^2_1 - 2", "x^2 = 2 \\qquad (3)",
        "12. x^2 - 5x + 6", "(2) x^2 - 2", "x^2 - 2 (0,2)", "x^3 - 2x −\n− 1", "x[1]^2 - 3x[1]",
        "x - 0.(3)", "1\n2 500\n3", "1\t2 500\t3", "1 2\u{202f}500", "1\t\t-2", "1\t-\t4",
        "1\n2.5-\n1", "1\n(2.5)\n1", "#DIV/0!\n1\n2", "1; 2,5; 1.000", "[1] -6 11 -6 1",
        "x − 1.6 × 10−19", "x^2 ~= 2", "(x^3 - 1) // (x - 1)", "x^2 = f(x)", "x + O(x^3)",
        "k = x^3 - 3x", "dx + e + exp(1)", "Π",
    ];
    let describe = |text: &&str| {
        let error = text.parse::<Polynomial>().expect_err(text);
        let fix = error
            .fix()
            .map(|fix| format!(" ({fix})"))
            .unwrap_or_default();
        format!("{text:?} at {:?}: {error}{fix}\n", &text[error.span()])
    };
    insta::assert_snapshot!(texts.iter().map(describe).collect::<String>());
}

#[test]
fn jumbled_text_never_panics_and_errors_point_inside_it() {
    #[rustfmt::skip]
    let pieces = [
        "x", "y", "1", "23", ".", ",", ";", " ", "\n", "(", ")", "[", "]", "{", "}", "^", "-", "+",
        "*", "/", "=", "_", "'", "\\", r"\frac", r"\alpha", "²", "₁", "½", "−", "λ", "\u{200b}",
        "e", "Poly", "Eq", "pow", "chebyshev", ":", "`", "%", "...", ">>> ", "%1 =",
        "power,coefficient\n", "sep=;\n", "title\n", "<", ">=", "|", " and ", " or ", "not ", "&",
        "∧", "abs(", "npv(", "charpoly(", "diff(", "[[", "]]", r"\begin{matrix}", r"\end{matrix}",
        "$",
    ];
    for_seeds(30_000, |rng| {
        let text: String = (0..rng.usize(1..10))
            .map(|_| pieces[rng.usize(..pieces.len())])
            .collect();
        let as_statement = text
            .parse::<crate::Statement>()
            .map(|statement| statement.solve(&crate::Interval::whole_line()).map(drop));
        let errors = [
            as_statement.err(),
            text.parse::<crate::Interval>().err(),
            read_sheet(&text, Content::Npv, None).err(),
            read_sheet(&text, Content::Charpoly, None).err(),
        ];
        assert!(
            errors
                .into_iter()
                .flatten()
                .all(|error| text.get(error.span()).is_some()),
            "{text:?}"
        );
        match text.parse::<Polynomial>() {
            Ok(p) => assert_eq!(
                poly(&p.to_string()).coefficients(),
                p.coefficients(),
                "{text:?}"
            ),
            Err(error) => assert!(text.get(error.span()).is_some(), "{text:?}"),
        }
    });
}
