//! Each notation gives the polynomial, the letters or the interval that the plain one does.

use super::assert_all_read_as;
use crate::notation;
use crate::polynomial::{Family, Values};
use crate::syntax::*;
use crate::testing::{number, poly};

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
