//! Polynomials over √2, π and the like, held to what their known roots imply.

use fastrand::Rng;
use sturm::{Form, Interval, Likeness, Point, Polynomial, Real, Statement};

const FIELDS: [&[&str]; 7] = [
    &["sqrt(2)", "sqrt(8)"],
    &["sqrt(2)", "sqrt(3)", "sqrt(5 + 2sqrt(6))"],
    &["2^(1/3)", "cbrt(4)"],
    &["sqrt(2 + sqrt(2))", "sqrt(2)", "sqrt(2 - sqrt(2))"],
    &["pi", "1/pi", "sqrt(2)"],
    &["e", "sqrt(e)"],
    &["cbrt(7 + 5sqrt(2))", "sqrt(2)"],
];

fn number(rng: &mut Rng, field: &[&str]) -> String {
    format!(
        "({}/{} + ({})*{})",
        rng.i8(-3..4),
        rng.u8(1..3),
        rng.i8(-2..3),
        field[rng.usize(..field.len())]
    )
}

fn real(text: &str) -> Real {
    match text
        .parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"))
    {
        Point::Finite(x) => x,
        _ => panic!("{text} is infinite"),
    }
}

fn poly(text: &str) -> Polynomial {
    Polynomial::with_constants(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

struct Known {
    text: String,
    /// The roots ascend, and each comes as often as it is repeated.
    roots: Vec<KnownRoot>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct KnownRoot {
    value: Real,
    text: String,
}

fn known(seed: u64) -> Known {
    let rng = &mut Rng::with_seed(seed);
    let field = FIELDS[seed as usize % FIELDS.len()];
    let mut roots: Vec<String> = (0..rng.usize(1..4)).map(|_| number(rng, field)).collect();
    match rng.u8(..4) {
        0 => roots.push(roots[0].clone()),
        1 => roots.push(format!("({} + 1e-30)", roots[0])),
        _ => {}
    }
    let factors: String = roots.iter().map(|root| format!("(x - {root})")).collect();
    let text = format!(
        "{factors}{}",
        ["", "(x^2 + 1)", &format!("*{}", field[0])][rng.usize(..3)]
    );
    let mut roots: Vec<_> = roots
        .into_iter()
        .map(|text| KnownRoot {
            value: real(&text),
            text,
        })
        .collect();
    roots.sort();
    Known { text, roots }
}

#[test]
fn known_roots_come_back_with_their_multiplicities() {
    for Known { text, roots } in (0..140).map(known) {
        let p = poly(&text);
        let found = p.real_roots();
        let repeated = found
            .iter()
            .flat_map(|root| vec![root.value(); root.multiplicity()]);
        assert!(repeated.eq(roots.iter().map(|root| &root.value)), "{text}");
        for root in &found {
            assert!(
                root.value()
                    .closed_form()
                    .is_none_or(|form| real(&form) == *root.value()),
                "{text}"
            );
        }
        assert_eq!(
            roots.len() + 2 * p.complex_roots().len(),
            p.degree(),
            "{text}"
        );
    }
}

#[test]
fn the_chain_counts_up_to_any_root_and_parses_back() {
    for Known { text, roots } in (200..270).map(known) {
        let p = poly(&text);
        let end = &roots[roots.len() / 2];
        let chain = p.sturm_chain().unwrap();
        let mut below: Vec<&Real> = roots
            .iter()
            .map(|root| &root.value)
            .filter(|root| **root < end.value)
            .collect();
        below.dedup();
        for (bracket, count) in [(')', below.len()), (']', below.len() + 1)] {
            let interval: Interval = format!("(-inf, {}{bracket}", end.text).parse().unwrap();
            assert_eq!(
                [chain.count(&interval), p.count_roots(&interval).distinct],
                [count; 2],
                "{text}"
            );
            let region = format!(
                "Re {} {} and Im = 0",
                if bracket == ')' { "<" } else { "<=" },
                end.text
            );
            assert_eq!(
                p.census(&region.parse().unwrap()).count().distinct,
                count,
                "{text}"
            );
        }
        for form in [Form::Exact, Form::Integer] {
            let members: Vec<Polynomial> = chain
                .members(form)
                .map(|member| poly(&member.to_string()))
                .collect();
            assert_eq!(p.compare_chain(&members), Ok(Likeness::Canonical), "{text}");
        }
        // Each member is minus a remainder: it is minus the one two before at each zero of the one
        // between.
        let members: Vec<Polynomial> = chain.members(Form::Exact).collect();
        for three in members.windows(3) {
            let sum =
                Polynomial::with_constants(&format!("{} + ({})", three[0], three[2])).unwrap();
            let zeros: Vec<Real> = sum
                .real_roots()
                .iter()
                .map(|root| root.value().clone())
                .collect();
            assert!(
                three[1]
                    .real_roots()
                    .iter()
                    .all(|zero| zeros.contains(zero.value())),
                "{text}"
            );
        }
    }
}

#[test]
fn spellings_agree() {
    for same in [
        &[
            "sqrt(2)",
            "√2",
            "\\sqrt{2}",
            "\\sqrt2",
            "Sqrt[2]",
            "2^(1/2)",
            "2**0.5",
            "sqrt 2",
            "np.sqrt(2)",
            "2/sqrt(2)",
        ][..],
        &[
            "2^(1/3)",
            "∛2",
            "\\sqrt[3]{2}",
            "cbrt(2)",
            "root(2, 3)",
            "-Surd[-2, 3]",
            "4^(1/6)",
            "2*2^(-2/3)",
        ],
        &[
            "sqrt(2) + sqrt(3)",
            "√(5 + 2√6)",
            "1/(√3 − √2)",
            "abs(-√2 - √3)",
        ],
        &[
            "pi/2",
            "π/2",
            "\\frac{\\pi}{2}",
            "Pi/2",
            "math.pi/2",
            "sqrt(pi^2/4)",
        ],
        &["e^2", "exp(2)", "e*e", "ℯ²"],
        &[
            "2",
            "cbrt(7 + 5sqrt(2)) + cbrt(7 - 5sqrt(2))",
            "sqrt(4)",
            "pi/(pi/2)",
        ],
        &["100000", "1e5", "1e+5"],
    ] {
        for text in same {
            assert_eq!(real(text), real(same[0]), "{text}");
        }
    }
    assert!(real("cbrt(7 + 5sqrt(2)) - sqrt(2)").to_rational().is_some());
    for [typed, printed] in [
        ["(sqrt(8) - 2sqrt(2))x^3 + x - 1", "x - 1"],
        ["2pix - xsqrt(3)", "(2pi - sqrt(3))x"],
        [
            "ex^2 - x/sqrt(2) - 1/(1 + sqrt(2))",
            "e*x^2 - (sqrt(2)/2)x + 1 - sqrt(2)",
        ],
        ["[1, -2^(1/5), 1/pi]", "x^2 - 2^(1/5)*x + 1/pi"],
        ["x - 1.05^(1/12)", "x - 1050000000000^(1/12)/10"],
        ["pi = x^2", "-x^2 + pi"],
    ] {
        assert_eq!(poly(typed).to_string(), printed);
    }
}

#[test]
fn statements_have_exact_ends() {
    let statement: Statement = "x^2 - sqrt(2)x <= 0 and |x - sqrt(2)/2| >= sqrt(1/8)"
        .parse()
        .unwrap();
    let pieces = statement.solve(&Interval::whole_line()).unwrap().pieces();
    assert_eq!(
        pieces,
        [
            "[0, sqrt(2)/4]".parse().unwrap(),
            "[3sqrt(2)/4, sqrt(2)]".parse().unwrap()
        ]
    );
    assert_eq!(
        statement
            .to_string()
            .parse::<Statement>()
            .unwrap()
            .solve(&Interval::whole_line())
            .unwrap()
            .pieces(),
        pieces
    );
}
