//! What the reader makes of each notation, and what it refuses.

mod meanings;
mod record;
mod tables;

use super::*;
use crate::notation;
use crate::polynomial::{Family, Polynomial, Values};
use crate::testing::{for_seeds, number, poly};

fn assert_all_read_as(plain: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(
            poly(text).coefficients(),
            poly(plain).coefficients(),
            "{text}"
        );
    }
}

#[test]
fn ordinary_notation_is_exact() {
    let coefficients = |text| poly(text).coefficient_texts();
    assert_eq!(coefficients("2x^3 - 5x/6 + .2"), ["1/5", "-5/6", "0", "2"]);
    assert_eq!(coefficients("-x**2 + 1/2x + 1e-3"), ["1/1000", "1/2", "-1"]);
    assert_eq!(
        coefficients("2(t - 1)[t + 1]t - -2^3^2"),
        ["512", "-2", "0", "2"]
    );
    assert_eq!(coefficients("0x^3 + 2^-1 x + (-1)^(10^20)"), ["1", "1/2"]);
}

#[test]
fn unicode() {
    assert_all_read_as(
        "x^12 - 3/2 x + 2",
        &[
            "x¹² − 1½x + 2",
            "𝑥¹²\u{2009}–\u{a0}³⁄₂·𝑥 + 2",
            "ｘ＾１２ － ３÷２ × ｘ ＋ ２",
            "\u{feff}θ^1\u{200b}2 — 3\u{2062}θ∕2 + 2\u{200e}",
            "x₁¹² ‐ 15×10⁻¹ x₁ \u{ad}+ 2",
            "x^12 - 3⋅½∙x + 2",
        ],
    );
}

#[test]
fn latex() {
    assert_all_read_as(
        "x^2/2 - 3x + 1/4",
        &[
            r"$\frac{x^{2}}{2} - 3\,x + \frac14$.",
            r"\[ p(x) = \tfrac12 x^2 - 3 \cdot x + {1 \over 4} \]",
            r"\(\dfrac 1 2\left(\alpha^2 - 6\alpha\right) + 0{,}25\)",
            "\\begin{align*} P_2(x_n) &= \\frac{1}{2} x_n^2 \\\\\n &\\quad - 3x_{n} + \\frac1{4} \
             \\label{p} \\end{align*}",
            concat!(
                r"$$\Bigl\{\mathrm{x}^{2}\Bigr\}\div 2 - 3\!\times x",
                r" + 25\times10^{-2} = 0$$ % quadratic"
            ),
        ],
    );
}

#[test]
fn equations_labels_prompts_and_comments() {
    assert_all_read_as(
        "x^2 - 2",
        &[
            "x^2 = 2",
            "x^2 - 2 == 0;",
            "y = x^2 - 2",
            "f(t) = t^2 - 2 = 0",
            "f'(x) = x^2 - 2,",
            "p := x -> x^2 - 2:",
            "f[x_] := x^2 - 2 (* root two *)",
            ">>> expr = x**2 - 2  # root two",
            "In[12]:= Solve[x^2 == 2, x]",
            "%1 = x^2 - 2",
            "(%o3) x^2 - 2",
            ">> f = @(x) x.^2 ...\n   - 2; % root two",
            "ans =\n\nx^2 - 2\n",
            "lambda z: z**2 \\\n - 2",
            "// root two\r\nx^2 -\r2",
            "\"x^2 - 2\"",
            "y^2 = 2",
            r"{\displaystyle x^{2}-2=0,}",
            r"Let f(x) = x^2 - 2 \in \mathbb{Q}[x].",
            r"Out[3]//InputForm= -2 + \[Lambda]^2",
            "```text\nx<sup>2</sup> - 2\n```",
            "1. x^2 - 2.",
            "y = y^2 + y - 2 + 4 - 2y^2",
        ],
    );
    assert_all_read_as("x - 3", &["x = 3", "y = 3"]);
}

#[test]
fn other_systems() {
    assert_all_read_as(
        "x^2 - 1/40",
        &[
            "Poly(x**2 - 1/40, x, domain='QQ')",
            "sp.Eq(x**2, sp.Rational(1, 40))",
            "x**2 - S(1)/40",
            "pow(x, 2) - Fraction('1/40')",
            "Plus[Rational[-1,40], Power[x,2]]",
            "Expand[x^2 - 2.5`16.*^-2]",
            "x^2 - 2.5 E-2",
            "x**2 - 2.5D-02",
            "x^2 - 1//40",
            "x^2 - 0,025",
            "x^2 - 25/1_000",
            "x^2 - 1/4\\\n0",
            "x1^2 - np.float64(0.025)",
        ],
    );
}

#[test]
fn lists() {
    assert_all_read_as(
        "x^3 - 2.5x + 1",
        &[
            "[1, 0, -2.5, 1]",
            "p = [1 0 -5/2 1]';",
            "(1; 0; -2,5; 1)",
            "{1,0,-2.5,1,}",
            "1 0 -2.5 1",
            r#""1","0","-2.5","1""#,
            "\"1\"\n\"0\"\n\"-2.5\"\n\"1\"",
            "1\r\n0\r\n−2,5\r\n1\r\n",
            "1\t0\t-2,5\t1",
            "[[1], [0], [-2.5], [1]]",
            "[1 0 -2 - 1/2 1]",
            "np.array([ 1. ,  0. ,\n -2.5,  1. ], dtype=float64)",
            "poly1d([0, 1, 0, -2.5, 1])",
            "Polynomial([1., -2.5, 0., 1.], domain=[-1.,  1.], window=[-1.,  1.], symbol='x')",
            "[Fraction(1,1), 0, Fraction(-5,2), 1]",
        ],
    );
    let ascending = read(
        "[1, 2, 3]",
        &Options {
            order: Order::Ascending,
            ..Options::default()
        },
    )
    .unwrap();
    assert_eq!(ascending.bind(&Values::new()), Ok(poly("3x^2 + 2x + 1")));
}

#[test]
fn a_table_reads_as_the_clean_list_does() {
    assert_all_read_as(
        "x^3 - 2.5x + 1",
        &[
            "coefficient\n1\n0\n-2.5\n1",
            "Fitted cubic, degree 3\n\n\"c\"\r\n1\r\n0\r\n-2,5\r\n1\r\n",
            "Коэффициенты\n------\n1 0 -2.5 1",
            "sep=;\n1;0;-2,5;1",
            "Fit of y = ax^3 + cx + d,,,\n,,,\na,b,c,d\n1,0,-2.5,1\n,,,",
            "x,x^3,constant\n-2.5,1,1",
            "power,coefficient\n3,1\n1,-2.5\n0,1",
            "```csv\npower,coefficient,note\n3,1,leading\n1,-2.5,\"a, b\"\n0,1,last\n```",
            "sep=;\nCoefficient;Degree\n1;0\n-2,5;1\n1;3",
            "\"exponent\",\"coefficient\"\n\"3\",\"1\"\n\"0\",\"1\"\n\"1\",\"-2,5\"",
            "# power coefficient\n3.0 1\n1.0 -5/2\n0.0 1",
            "| Power | Coefficient |\n|---|---|\n| 3 | 1 |\n| 1 | -2.5 |\n| 0 | 1 |",
        ],
    );
    assert_all_read_as("5x^2", &["# power coefficient\n2 5"]);
}

#[test]
fn a_transcript_gives_the_polynomial_that_it_shows() {
    assert_all_read_as(
        "2 - x^2",
        &[
            "? p\n%3 = -x^2 + 2",
            "? 2 - x^2\n%1 = -x^2 + 2\n? ",
            "? polsturm(2 - x^2)\n%2 = 2",
            ">>> p\n-x**2 + 2\n>>>",
            ">>> 2 - x**2\n-x**2 + 2",
            ">>> (2\n...  - x**2)",
            ">> p\n\np =\n\n  -1  0  2",
            "In[1]:= poly\n\nOut[1]= 2 - x^2",
            "> -x^2\n> + 2",
        ],
    );
}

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
fn limits_sit_where_the_manual_says() {
    let cause = |text: &str| text.parse::<Polynomial>().err().map(|error| error.cause);
    let nested = |depth| format!("2{}x{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(
        [cause(&nested(200)), cause(&nested(201))],
        [None, Some(Cause::TooDeep)]
    );
    assert_eq!(cause(&"2^".repeat(100_000)), Some(Cause::TooDeep));
    assert_eq!(
        [cause("x^10000"), cause("x^10000 x")],
        [None, Some(Cause::DegreeTooHigh)]
    );
    assert_eq!(
        [cause("x - 2^1000000"), cause("x - 2^1050000")],
        [None, Some(Cause::NumberTooLarge)]
    );
    assert_eq!(
        cause(&" ".repeat(limits::INPUT_BYTES + 1)),
        Some(Cause::TooLong)
    );
    assert_eq!(cause(&format!("{}x", "-".repeat(100_000))), None);
}

#[test]
fn an_estimate_meets_a_late_limit_and_leaves_large_results_right() {
    // Worked out for real, the terms before the fault would take minutes.
    let error = format!("{}x", "(x+1)^5000 + ".repeat(2000))
        .parse::<Polynomial>()
        .unwrap_err();
    assert_eq!(error.cause, Cause::TooMuchWork);
    assert_eq!(
        poly("(x+1)^1200 (x-1)^1200 - (x^2-1)^1200 + chebyshev(1500)^0 x"),
        poly("x")
    );
}

#[test]
fn long_sums_and_products_are_grouped_without_loss() {
    for count in [127, 128, 129, 256, 128 * 128, 128 * 128 + 129] {
        let sum = (1..=count)
            .map(|n| format!("{n}x/3"))
            .collect::<Vec<_>>()
            .join(" + ");
        assert_eq!(poly(&sum), poly(&format!("{count}*{}x/6", count + 1)));
        assert_eq!(
            poly(&format!("x{}", "*(-1)".repeat(count))),
            poly(&format!("(-1)^{count} x"))
        );
    }
    assert_eq!(
        poly("2^62 x * 4 + 2^62 + 2^62 - 1/3^39 - 1/2^62"),
        poly("2^64 x + 2^63 - (2^62 + 3^39)/(3^39 * 2^62)")
    );
}

#[test]
fn findings_of_the_fuzzer() {
    // It printed as Pi, which is refused.
    assert!("Π".parse::<Polynomial>().is_err());
    // These took over ten seconds to expand.
    for text in [
        "(x(x(x²B + 3( + 4)^101 + 4)^1011 )) ",
        "(x(xλ + 2)Y4x$+ 4)^202 ",
    ] {
        let cause = text.parse::<Polynomial>().unwrap_err().cause;
        assert!(
            matches!(cause, Cause::TooMuchWork | Cause::TooLarge),
            "{cause}"
        );
    }
}

#[test]
fn members_come_with_semicolons_lines_or_commas() {
    let p = poly("x^2 - 2");
    for text in [
        "x^2 - 2; 2x; 2;",
        "p0 = x^2 - 2\np1 = 2x\np2 = 2\n0",
        "[x**2 - 2, 2*x, Rational(4, 2)]",
        "x^2-2,2x,2",
    ] {
        assert_eq!(
            read_members(text, &p, &Options::default()),
            Ok(vec![p.clone(), poly("2x"), poly("2")]),
            "{text}"
        );
    }
}

#[test]
fn parameters_are_the_other_letters() {
    let names = |text, options: &Options| {
        let Family {
            variable,
            parameters,
            ..
        } = read(text, options).unwrap().family;
        format!(
            "{variable}; {}",
            parameters
                .iter()
                .map(ToString::to_string)
                .collect::<Vec<_>>()
                .join(" ")
        )
    };
    let plain = Options::default();
    assert_eq!(names("cx^2 + bx + a_1", &plain), "x; a_1 b c");
    assert_eq!(names("at^2 + 1", &plain), "t; a");
    assert_eq!(names("f(a) = ax", &plain), "a; x");
    assert_eq!(names("mignotte(5, a)", &plain), "x; a");
    assert_eq!(
        names(
            "ax",
            &Options {
                variable: parse_name("a").ok(),
                ..plain
            }
        ),
        "a; x"
    );
    let values = Values::from([parse_assignment("a=3/2").unwrap()]);
    assert_eq!(
        read("a^2 x - a", &Options::default())
            .unwrap()
            .bind(&values),
        Ok(poly("9x/4 - 3/2"))
    );
}

#[test]
fn families_print_and_parse_back() {
    for text in [
        "(a - b)x^2 - (a + 1/2)x + a b^2",
        "l*n*x + c*o*s",
        "λ μ x^2 + a_1 b_{k} x^3",
        "m*a*x - 2*j + n*u",
    ] {
        let family = read(text, &Options::default()).unwrap().family;
        let printed = notation::family(&family);
        for printed in [
            notation::to_ascii(&printed),
            notation::to_latex(&printed),
            printed,
        ] {
            assert_eq!(
                read(&printed, &Options::default()).map(|reading| reading.family),
                Ok(family.clone()),
                "{printed}"
            );
        }
    }
}

#[test]
fn points_and_intervals() {
    assert_eq!(number("-2.5e-3"), number("-1/400"));
    assert_eq!(
        notation::interval(&" ]−∞; 0,5] ".parse().unwrap()),
        "(−∞, 1/2]"
    );
    for (text, plain) in [
        ("x > 0", "(0, inf)"),
        ("0 < t ≤ 2", "(0, 2]"),
        ("-1..2.5", "[-1, 5/2]"),
        ("|x - 1| < 1", "(0, 2)"),
    ] {
        assert_eq!(text.parse::<crate::Interval>().unwrap().to_string(), plain);
    }
    for (text, span) in [
        ("x^2 > 1", 0..7),
        ("(1, x]", 3..5),
        ("(2, 1)", 0..6),
        ("1, 2", 0..4),
    ] {
        assert_eq!(
            text.parse::<crate::Interval>().unwrap_err().span(),
            span,
            "{text}"
        );
    }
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
