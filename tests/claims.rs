//! What the sentences claim, checked on seeded input whose answer is known from how it was built.
#![cfg(feature = "app")]

use std::process::Command;

use fastrand::Rng;
use serde_json::Value;

/// What the program prints, on one line and with plain minus signs.
fn printed(arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_sturm"))
        .args(arguments)
        .env("LC_ALL", "C.UTF-8")
        .output()
        .unwrap();
    assert!(
        matches!(output.status.code(), Some(0 | 1)),
        "{arguments:?}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout)
        .unwrap()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .replace('−', "-")
}

fn answer(arguments: &[&str]) -> Value {
    serde_json::from_str(&printed(&[arguments, &["--format", "json"]].concat())).unwrap()
}

/// What stands between the first `start` and the next `end`.
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let (_, rest) = text.split_once(start).unwrap();
    rest.split_once(end).unwrap().0
}

fn seeds(count: u64) -> impl Iterator<Item = Rng> {
    (0..count).map(Rng::with_seed)
}

#[test]
fn a_count_of_repeated_roots_says_how_it_counts() {
    for mut rng in seeds(20) {
        let right = rng.usize(1..4);
        let on_axis = rng.usize(1..4);
        let p = format!(
            "(s - {})^{right} s^{on_axis} (s + 1)^{}",
            rng.u8(1..9),
            rng.u8(1..3)
        );
        let open = printed(&["count", &p, "--in", "Re < 0"]);
        let closed = printed(&["count", &p, "--in", "Re <= 0"]);
        if right == 1 {
            assert!(
                open.contains("1 root is right of the imaginary axis."),
                "{open}"
            );
        } else {
            let verdict = format!(
                "{right} roots are right of the imaginary axis, counted with multiplicity."
            );
            assert!(open.contains(&verdict), "{open}");
        }
        if on_axis == 1 {
            assert!(open.contains("Not counted: 1 root on"), "{open}");
            assert!(closed.contains("Of those, 1 lies on"), "{closed}");
        } else {
            let roots = format!("1 distinct root ({on_axis} with multiplicity)");
            assert!(open.contains(&format!("Not counted: {roots} on")), "{open}");
            assert!(
                closed.contains(&format!("Of those, {roots} lies on")),
                "{closed}"
            );
        }
        assert_eq!(answer(&["count", &p, "--in", "Re < 0"])["on_boundary"], 1);
    }
}

#[test]
fn the_stable_values_are_those_with_a_stable_system() {
    for mut rng in seeds(15) {
        let critical = rng.i8(-1..=1);
        let rest = ["s", "s^2 + s", "k s^2 + 2s", "s^3 + 3s^2 + s"][rng.usize(..4)];
        let p = format!("(k - ({critical}))({rest}) + {}", rng.u8(1..4));
        let region = ["Re < 0", "|z| < 1"][rng.usize(..2)];
        let cases = answer(&["cases", &p, "--in", region]);
        for k in -2..=2 {
            let x_less_k: sturm::Polynomial = format!("x - ({k})").parse().unwrap();
            let holds_k = |values: &Value| match values.as_str().unwrap().replace('~', "").parse() {
                Ok(values) => x_less_k.count_roots(&values).distinct == 1,
                Err(error) => panic!("{values}: {error}"),
            };
            let is_listed = cases["stable"].as_array().unwrap().iter().any(holds_k);
            let verdict =
                &answer(&["count", &p, "--in", region, "--set", &format!("k={k}")])["stability"];
            assert_eq!(is_listed, verdict == "stable", "{p} at {k}");
            assert_eq!(verdict.is_null(), k == critical, "{p} at {k}");
        }
    }
    assert!(
        printed(&["count", "5", "--in", "Re < 0"])
            .contains("no verdict on stability: p is a constant")
    );
}

#[test]
fn the_printed_polynomial_is_the_present_value_times_its_multiplier() {
    for mut rng in seeds(30) {
        let mut flows = vec![rng.i32(-200..-1).to_string()];
        for _ in 0..rng.usize(..4) {
            flows.push(format!("{}/{}", rng.i32(0..90), rng.u8(1..4)));
        }
        flows.extend(vec!["0".to_owned(); rng.usize(..3)]);
        let flows = flows.join(", ");
        let last = ["0", "0", "7/2"][rng.usize(..3)];
        let factor = [
            "",
            "",
            "",
            "*(1 + r)^5",
            "/(2r + 3)",
            "*(2r + 3)^2/(2r + 3)",
        ][rng.usize(..6)];
        let subcommand = ["roots", "count", "cases"][rng.usize(..3)];
        let found = answer(&[
            subcommand,
            &format!("npv({flows}, c){factor}"),
            "--set",
            &format!("c={last}"),
        ]);
        let p = found["polynomial"]["text"].as_str().unwrap();
        let multiplier = found["cleared"].as_str().unwrap();
        let claim = format!("{p} = npv({flows}, {last}){factor} * ({multiplier})");
        assert_eq!(
            answer(&["prove", &claim, "--in", "(0, 1)"])["holds"],
            "always",
            "{claim}"
        );
    }
}

#[test]
fn a_printed_root_lies_strictly_within_the_bounds_that_the_root_does() {
    let within = |p: &str, place: &str| answer(&["count", p, "--in", place])["distinct"].clone();
    for mut rng in seeds(12) {
        let tiny = format!("{}e-{}", rng.u8(1..10), rng.u8(5..70));
        let bound = ["0", "1", "(-1/3)", "sqrt(2)"][rng.usize(..4)];
        let digits = ["1", "4", "12"][rng.usize(..3)];
        let pairs = [
            (
                format!("(x - {bound} - {tiny})^2 + 2"),
                format!("Re > {bound}"),
            ),
            (
                format!("(x - {bound} + {tiny})^2 + 2"),
                format!("Re < {bound} and Im < 0"),
            ),
            (
                format!("(x - 5)^2 + (2 + {bound} + {tiny})^2"),
                format!("Im < -2 - {bound}"),
            ),
            (format!("x^2 - x + 1 + {tiny}"), "|z| > 1".to_owned()),
            (format!("x^2 - 6x/5 + 1 - {tiny}"), "|z| < 1".to_owned()),
        ];
        for (p, region) in pairs {
            let found = answer(&["roots", &p, "--in", &region, "--digits", digits]);
            let [re, im] =
                ["real", "imaginary"].map(|part| found["complex"][0][part].as_str().unwrap());
            assert_eq!(
                within(&format!("(x - ({re}))^2 + ({im})^2"), &region),
                found["distinct"],
                "{p}: {re} {im}"
            );
        }
        let p = format!("(x - {bound})^2 - 2 * {tiny} * {tiny}");
        let places = [
            format!("({bound}, 9)"),
            format!("(-9, {bound})"),
            format!("Re > {bound}"),
            format!("|z - 1 - {bound}| < 1"),
        ];
        for place in places {
            let found = answer(&["roots", &p, "--in", &place, "--digits", digits]);
            let decimal = found["roots"][0]["decimal"].as_str().unwrap();
            assert_eq!(
                within(&format!("x - ({decimal})"), &place),
                1,
                "{p} in {place}: {decimal}"
            );
        }
    }
}

#[test]
fn the_printed_statement_is_the_one_that_was_decided() {
    let statements = [
        "x^2 + a > b",
        "x/a <= b",
        "1/(a - x) < b x",
        "abs(a x - 1) >= abs(b)",
        "(x + b)/(a x) > 1",
    ];
    for mut rng in seeds(30) {
        let statement = format!("{} or x = a + b", statements[rng.usize(..statements.len())]);
        let [a, b] = ["a", "b"].map(|name| {
            format!(
                "{name}={}",
                ["1", "-2", "3/4", "-1/3", "sqrt(2)"][rng.usize(..5)]
            )
        });
        let with_letters = answer(&["solve", &statement, "--set", &a, "--set", &b]);
        let text = with_letters["statement"].as_str().unwrap();
        let with_numbers = answer(&["solve", text]);
        let pieces = |found: &Value| -> Vec<Value> {
            let ends = |piece: &Value| {
                [
                    piece["lower"]["decimal"].clone(),
                    piece["upper"]["decimal"].clone(),
                ]
            };
            found["pieces"]
                .as_array()
                .unwrap()
                .iter()
                .flat_map(ends)
                .collect()
        };
        assert_eq!(
            pieces(&with_letters),
            pieces(&with_numbers),
            "{statement} with {a}, {b} is not {text}"
        );
    }
    assert!(printed(&["prove", "x^2 + a > 0", "--set", "a=1"]).starts_with("x² + 1 > 0 True"));
    assert!(printed(&["prove", "x/a > 0", "--set", "a=0"]).starts_with("x/(0) > 0 False"));
}

#[test]
fn what_the_statement_is_said_to_say_has_its_solutions() {
    for mut rng in seeds(24) {
        let relation = ["<", "<=", "=", ">"][rng.usize(..4)];
        let comparison = format!("x^2 - {} {relation} 0", rng.u8(1..9));
        let statement = match rng.u8(..3) {
            0 => comparison,
            1 => format!("not ({comparison})"),
            _ => format!("not (not ({comparison}))"),
        };
        let text = printed(&["solve", &statement]);
        let row = between(&text, "f₁ = ", " So ");
        let subject = between(&text, " So ", " says ");
        let subject = subject.replace("the statement", &statement);
        let meaning = between(&text, " says ", ". ").replace("f₁", &format!("({row})"));
        let is_the_same =
            format!("(({subject}) implies ({meaning})) and (({meaning}) implies ({subject}))");
        assert_eq!(
            answer(&["prove", &is_the_same])["holds"],
            "always",
            "{text}"
        );
    }
}

#[test]
fn bars_come_off_only_where_no_sign_changes() {
    for mut rng in seeds(30) {
        let corners = [rng.i8(-6..=6), rng.i8(-6..=6)];
        let statement = format!(
            "abs(x - ({})) + 2abs(x - ({})) >= 0",
            corners[0], corners[1]
        );
        let lower = rng.i8(-5..5);
        let interval = format!(
            "({lower}, {}{}",
            lower + rng.i8(1..6),
            [')', ']'][rng.usize(..2)]
        );
        let text = printed(&["prove", &statement, "--in", &interval]);
        let claims: Vec<&str> = text.split("For ").skip(1).collect();
        assert!(!claims.is_empty(), "{text}");
        for claim in claims {
            let (stretch, _) = claim.split_once(", the bars come off").unwrap();
            let keeps_sign = |corner: i8| {
                ["<=", ">="].iter().any(|relation| {
                    answer(&["prove", &format!("{stretch} implies x {relation} {corner}")])["holds"]
                        == "always"
                })
            };
            assert!(corners.into_iter().all(keeps_sign), "{text}");
        }
    }
}

#[test]
fn rouths_table_speaks_of_no_roots_on_the_axis_where_there_are_none() {
    for mut rng in seeds(5) {
        let p = format!("(s^2 - {})(s^4 + s^3 + 2s^2 + 2s + 3)", rng.u8(1..50));
        let text = printed(&["steps", &p, "--in", "Re < 0"]);
        assert!(
            text.contains("A lone ε would lose that factor")
                && text.contains("= 0 lie on the axis"),
            "{text}"
        );
        assert!(!text.contains("off the axis"), "{text}");
    }
}

#[test]
fn words_agree_with_their_numbers() {
    let factors = [
        "s",
        "(s - 1)",
        "(s + 1)",
        "(2s - 1)",
        "(s^2 + 1)",
        "(s^2 + s + 1)",
        "(100s - 49)",
    ];
    let places = [
        "Re < 0",
        "Re <= 0",
        "|z| <= 1",
        "0 <= Re <= 1 and 0 <= Im <= 1",
        "|z| < 2 and Im >= 0",
        "[-2, 2]",
    ];
    let after_one = [
        "roots",
        "changes",
        "times",
        "lie",
        "are",
        "have",
        "pairs",
        "of them count",
    ];
    let after_others = ["root", "change", "lies", "has", "of them counts"];
    for mut rng in seeds(120) {
        let p: String = (0..rng.usize(1..4))
            .map(|_| factors[rng.usize(..factors.len())])
            .collect::<Vec<_>>()
            .join("*");
        let text = printed(&["steps", &p, "--in", places[rng.usize(..places.len())]]);
        let words = text.replace([',', '.'], " ");
        for word in after_one {
            assert!(!words.contains(&format!(" 1 {word} ")), "{text}");
        }
        for word in after_others {
            assert!(
                (2..7).all(|count| !words.contains(&format!(" {count} {word} "))),
                "{text}"
            );
        }
        assert!(!text.contains("there are 1."), "{text}");
    }
}

#[test]
fn z_is_introduced_before_it_stands_for_another_letter() {
    for region in ["Re < 0", "Re < 0 and Im > 0"] {
        for letter in ['s', 't', 'z'] {
            let text = printed(&[
                "steps",
                &format!("{letter}^2 + {letter} + 1"),
                "--in",
                region,
            ]);
            assert_eq!(
                text.contains("Call the variable z"),
                letter != 'z',
                "{text}"
            );
        }
    }
}

#[test]
fn descartes_rule_lists_the_true_count_on_each_side() {
    for mut rng in seeds(30) {
        let roots: Vec<i8> = (0..rng.usize(1..6)).map(|_| rng.i8(-3..=3)).collect();
        let factors: String = roots.iter().map(|root| format!("(x - ({root}))")).collect();
        let text = printed(&[
            "steps",
            &format!("-{factors}(x^2 + ({})x + 9)", rng.i8(-5..=5)),
        ]);
        for (kind, sign) in [(" positive root", 1), (" negative root", -1)] {
            let count = roots.iter().filter(|root| root.signum() == sign).count();
            let claim = text
                .split("so p has ")
                .skip(1)
                .find_map(|rest| rest.split('.').next()?.split_once(kind));
            let words = claim.unwrap().0.replace("no", "0");
            let listed: Vec<usize> = words
                .split([' ', ','])
                .filter_map(|word| word.parse().ok())
                .collect();
            assert!(listed.contains(&count), "{text}");
            assert_eq!(
                listed,
                (0..=listed[0]).rev().step_by(2).collect::<Vec<_>>(),
                "{text}"
            );
        }
        assert_eq!(
            text.contains("Besides, 0 is a root"),
            roots.contains(&0),
            "{text}"
        );
    }
}

#[test]
fn a_long_common_factor_changes_no_root() {
    let described = |text: &str| -> Vec<Vec<Value>> {
        let fields = ["decimal", "exact", "closed_form", "multiplicity"];
        let found = answer(&["roots", text]);
        let roots = found["roots"].as_array().unwrap().iter();
        roots
            .map(|root| fields.map(|field| root[field].clone()).into())
            .collect()
    };
    for mut rng in seeds(30) {
        let factors = [
            "x",
            "(3x - 2)",
            "(x + 5)^2",
            "(x^2 - 123456789012345678901)",
            "(x^2 - x - 1)^2",
            "(x^3 - 7x + 7)",
        ];
        let mut plain = rng.choose_multiple(factors, 3);
        plain.truncate(rng.usize(1..4));
        let plain = plain.concat();
        let long = format!("-(7^9000 + {}) / 11 * {plain}", rng.u8(..));
        assert_eq!(described(&long), described(&format!("-{plain}")), "{plain}");
        let written = |subcommand| answer(&[subcommand, &long])["polynomial"].clone();
        assert_eq!(written("roots"), written("signs"), "{plain}");
        assert_eq!(written("count"), written("signs"), "{plain}");
    }
}
