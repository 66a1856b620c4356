//! Operators, letters and calls mean what they say, or the refusal names them.

use crate::polynomial::{Polynomial, Values};
use crate::real::Interval;
use crate::statement::Statement;
use crate::syntax::{
    Cause, Options, Place, Wanted, parse_assignment, parse_place, read, read_polynomial,
};
use crate::testing::{for_seeds, poly};

fn pieces(text: &str) -> Vec<Interval> {
    let statement: Statement = text
        .parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"));
    statement.solve(&Interval::whole_line()).unwrap().pieces()
}

fn with(assignments: &[&str]) -> Options {
    Options {
        values: assignments
            .iter()
            .map(|text| parse_assignment(text).unwrap())
            .collect(),
        ..Options::default()
    }
}

fn bound(text: &str, assignments: &[&str]) -> Polynomial {
    let options = with(assignments);
    read(text, &options)
        .and_then(|reading| reading.bind(&options.values))
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn no_operator_of_a_statement_is_set_aside() {
    #[rustfmt::skip]
    let cases: [(&str, &[&str]); 5] = [
        ("x != 1", &[
            "~Eq(x, 1)", "~ (x == 1)", "~~Ne(x, 1)", "x < 1 | x > 1",
            "(x < 1) | (1 < x) & (x < oo)",
        ]),
        ("1 < x < 2", &[
            r"x > 1 & \frac{x}{2} < 1", "(x > 1)\n& (x < 2)",
            r"\begin{cases} x > 1 \\ -x + 2 > 0 \end{cases}",
            r"\left\{\begin{array}{rl} x &> 1, \\ -x &> -2. \\ \end{array}\right.",
            r"\begin{aligned} x > 1 & -x > -2 \end{aligned}", r"x > 1 ~\text{and}~ x < 2",
            r"\begin{cases} x < 0 \lor x > 1 \\ 0 < x < 2 \end{cases}",
        ]),
        ("x < 2", &[
            "(-oo < x) & (x < 2)", r"-\infty < x < 2", "−∞ < x < 2 or x > inf", "x\n- 2 < 0",
            "x <\n2",
        ]),
        ("x < -1 or x > 1", &["x > 1 | |x| > 1", "x > 1 || x < -1", "1 < 2|x| - 1"]),
        ("x != 0", &["1/x < oo", "(1/x)^0 > 0"]),
    ];
    for (plain, texts) in cases {
        for text in texts {
            assert_eq!(pieces(text), pieces(plain), "{text}");
        }
    }
    for (text, cause) in [
        ("x^2 - 4 < 0\n-x + 1 > 0", Cause::SecondStatement),
        ("x > 0\nx < 1", Cause::SecondStatement),
        (
            r"\begin{align} x &> 0 \\ -x &> -1 \end{align}",
            Cause::SecondStatement,
        ),
        (r"~(\frac{1}{x} > 1)", Cause::Tilde),
        ("x ~ -2 > 0", Cause::Character('~')),
        ("x & y > 0", Cause::NotAStatement),
        ("x + oo > 0", Cause::NotFinite("∞".to_owned())),
    ] {
        assert_eq!(
            text.parse::<Statement>().err().map(|error| error.cause),
            Some(cause),
            "{text}"
        );
    }
}

#[test]
fn a_statement_as_restated_holds_where_it_did() {
    for_seeds(300, |rng| {
        let mut side = "x".to_owned();
        for _ in 0..rng.usize(1..5) {
            let n = rng.i8(-2..3);
            side = match rng.u8(..4) {
                0 => format!("1/({side})"),
                1 => format!("({side} + {n})"),
                2 => format!("(x - {n})/({side})"),
                _ => format!("({side})^{n}"),
            };
        }
        let text = format!("{side} >= 0{}", if rng.bool() { " or x = 1" } else { "" });
        if let Ok(statement) = text.parse::<Statement>() {
            assert_eq!(
                pieces(&statement.to_string()),
                pieces(&text),
                "{text} became {statement}"
            );
        }
    });
}

#[test]
fn a_value_applies_before_anything_is_judged() {
    assert_eq!(bound("x^2 - sqrt(T)", &["T=4"]), poly("x^2 - 2"));
    assert_eq!(
        bound("x^n - a + |b|", &["n=3", "a=2", "b=-1"]),
        poly("x^3 - 1")
    );
    assert_eq!(bound("P = t^2", &["P=4"]), poly("4 - t^2"));
    assert_eq!(
        bound("PV = nRT", &["P=2", "n=1", "R=3", "T=4"]),
        poly("2V - 12")
    );
    assert_eq!(
        bound("ex^2 - E + I", &["e=2", "E=3", "I=1"]),
        poly("2x^2 - 2")
    );
    assert_eq!(bound("x + t", &["x=1"]), poly("t + 1"));
    let many = [
        "a=1", "b=1", "c=1", "d=1", "f=1", "g=1", "h=1", "k=1", "m=1",
    ];
    assert_eq!(
        bound("x + a + b + c + d + f + g + h + k + m", &many),
        poly("x + 9")
    );
    // Only what has to be a number loses its slider.
    let reading = read("ax - sqrt(T)", &with(&["a=1", "T=4"])).unwrap();
    assert_eq!(reading.family.parameters(), ["a"]);
    assert_eq!(reading.remarks.given, with(&["T=4"]).values);
}

#[test]
fn a_letter_before_an_equals_sign_is_a_parameter_where_one_is_needed() {
    let parameters = |text| {
        read_polynomial(text, &Options::default(), Wanted::Family)
            .map(|reading| reading.family.parameters())
    };
    assert_eq!(parameters("P = 2/v - 3/v^2").unwrap(), ["P"]);
    assert_eq!(parameters("y = x^3 - 3x").unwrap(), ["y"]);
    assert_eq!(parameters("y = x^3 - 3x + a").unwrap(), ["a"]);
    assert_eq!(
        parameters("ax^4 + bx^3 + cx^2 + dx + e").unwrap(),
        ["a", "b", "c", "d", "e"]
    );
    assert!(matches!(
        parameters("P = T/v - 3/v^2").unwrap_err().cause,
        Cause::LabelOrParameter(_)
    ));
}

#[test]
fn the_letter_of_a_place_is_the_variable() {
    let place = |text, within, assignments| {
        let options = with(assignments);
        parse_place(
            within,
            &read(text, &options).unwrap().scope(&options.values),
        )
        .map_err(|error| error.cause)
    };
    let line = |text: &str| Ok(Place::Line(text.parse().unwrap()));
    assert_eq!(place("V^2 - 4b", "V > b", &["b=1"]), line("(1, inf)"));
    assert_eq!(place("x^2 - 2", "(0, 2b]", &["b=1"]), line("(0, 2]"));
    assert_eq!(place("[1, 0, -2]", "t > 0", &[]), line("(0, inf)"));
    assert_eq!(
        place("s + 1", "|z - a| < 2a", &["a=1"]),
        Ok(Place::Plane("|z - 1| < 2".parse().unwrap()))
    );
    for (text, within, values) in [
        ("x^2 + a", "a < 0", &[][..]),
        ("x^2 + a", "a < 2", &["a=1"]),
        ("x^2 - 1", "y > 0", &[]),
        ("[1, a, 1]", "a > 0", &[]),
        ("s + k", "Re(k) < 0", &[]),
        ("x + z", "|z| < 1", &[]),
    ] {
        assert!(
            matches!(place(text, within, values), Err(Cause::OtherLetter { .. })),
            "{within}"
        );
    }
}

#[test]
fn an_unknown_call_is_named() {
    for (text, name) in [
        ("algsys([x^3 - 3*x + 1], [x])", "algsys(…)"),
        ("Poly(x**2 - 2).all_roots()", ".all_roots(…)"),
        ("real_roots(x**2 - 2)", "real_roots(…)"),
        ("np.linalg.eigvals([[1, 2], [3, 4]])", "linalg.eigvals(…)"),
        ("npv(new double[] {0,0,-2.5,3.5})", "double(…)"),
        ("tf([1], [1 2 1])", "tf(…)"),
        ("c(1,0,-2)", "c(…)"),
        ("FindRoot[x^2 == 2, {x, 1}]", "FindRoot(…)"),
        ("vpasolve(x^2 ? 2)", "vpasolve(…)"),
    ] {
        let cause = text.parse::<Polynomial>().err().map(|error| error.cause);
        assert_eq!(cause, Some(Cause::UnknownCall(name.to_owned())), "{text}");
    }
    assert!("kx(x - 1) + ab(x + 1,5)".parse::<crate::Family>().is_ok());
}

#[test]
fn lists_of_other_programs_keep_their_meaning() {
    super::assert_all_read_as(
        "x^2 + 3x + 2",
        &[
            "[[array([1, 3, 2])]]",
            "list(np.array([1, 3, 2], dtype=int))",
        ],
    );
    super::assert_all_read_as(
        "x^2 - 5x - 2",
        &[
            "charpoly([array([1, 2]), array([3, 4])])",
            "charpoly(matrix([1, 2], [3, 4]))",
        ],
    );
    assert_eq!(
        Polynomial::with_constants("(%o1) x - %pi"),
        Polynomial::with_constants("x - pi")
    );
    for (text, cause) in [
        ("npv(-1,500, 800, 900)", Cause::AmbiguousComma),
        ("npv(-$1,500.00\n$800.00)", Cause::AmbiguousComma),
        ("charpoly([[1,200, 3], [4, 5]])", Cause::AmbiguousComma),
        ("NPV(0.08, 40, 50) - 100", Cause::RateAmongFlows),
        (
            "npv(np.array([-1, 2])*3)",
            Cause::InnerWrapper("array".to_owned()),
        ),
        ("julia> x - 1/2x^2", Cause::JuliaDivision),
        ("1\n0\n-1\n\n1\n0\n-4", Cause::BlankLine),
        ("x^2 - 2x\n\n-x + 1", Cause::SecondPolynomial),
        ("roots(p)", Cause::NamedElsewhere),
    ] {
        assert_eq!(
            text.parse::<Polynomial>().err().map(|error| error.cause),
            Some(cause),
            "{text}"
        );
    }
}

#[test]
fn poles_are_the_roots_of_the_denominator_in_lowest_terms() {
    for_seeds(100, |rng| {
        let mut roots: Vec<i8> = (-4..5).collect();
        rng.shuffle(&mut roots);
        let product = |roots: &[i8]| {
            roots
                .iter()
                .map(|root| format!("(s - ({root}))"))
                .collect::<Vec<_>>()
                .join("*")
        };
        let shared = &roots[..rng.usize(..3)];
        let [above, below] =
            [&roots[3..5], &roots[5..8]].map(|own| product(&[own, shared].concat()));
        let reading = read(&format!("poles(({above})/({below}))"), &Options::default()).unwrap();
        assert_eq!(
            reading.bind(&Values::new()),
            Ok(poly(&product(&roots[5..8])))
        );
        assert_eq!(
            reading
                .remarks
                .note
                .is_some_and(|note| note.contains("cancelled")),
            !shared.is_empty()
        );
    });
    assert_eq!(
        bound("poles((s + a)/((s + 1)(s + 2)))", &["a=1"]),
        poly("s + 2")
    );
    assert_eq!(
        bound("poles((s - sqrt(2))/(s^2 - 2))", &[]),
        Polynomial::with_constants("s + sqrt(2)").unwrap()
    );
}
