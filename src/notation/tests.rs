use super::*;
use crate::evaluate::Estimate;
use crate::number::Rational;
use crate::polynomial::{Name, Polynomial};
use crate::real::{Interval, Real};
use crate::testing::{self, for_seeds, from_integers, number, poly, varied};

fn roots(text: &str) -> Vec<Real> {
    poly(text)
        .real_roots()
        .into_iter()
        .map(|root| root.value)
        .collect()
}

#[test]
fn no_padding_passes_for_a_digit() {
    let shown = |text| Decimal::of(&roots(text)[1], 2).to_string();
    assert_eq!(
        [
            shown("x^2 - 20000000000"),
            shown("x^2 - 19600000000"),
            shown("x^2 - 9999")
        ],
        ["1.4e5", "140000", "1.0e2"]
    );
    assert_eq!(
        ["40804", "120.3", "4080400"].map(|x| estimate((&number(x)).into(), 2)),
        ["40804", "120", "4.1e6"]
    );
    for_seeds(500, |rng| {
        let x = &testing::fraction(rng, 20) * &Rational::decimal(1.into(), rng.i64(-3..9));
        let digits = rng.usize(1..6);
        let estimated = Decimal::estimate((&x).into(), digits).unwrap().trimmed();
        for decimal in [
            Decimal::of(&x.clone().into(), digits),
            Decimal::brief((&x).into(), digits).unwrap(),
            estimated,
        ] {
            let text = decimal.to_string();
            let (written, exponent) = text.split_once('e').unwrap_or((&text, "0"));
            let places = written
                .split_once('.')
                .map_or(0, |(_, after)| after.len() as i64);
            let last_digit = Rational::decimal(1.into(), exponent.parse::<i64>().unwrap() - places);
            assert!(
                (&number(&text) - &x).abs() <= last_digit.over(2),
                "{text} for {x}"
            );
        }
    });
}

#[test]
fn no_decimal_would_do_for_a_neighbour() {
    let numbers = roots("(x^2 - 2)(x^2 - 2 - 1e-20)(x^2 - 2 - 1e-20 - 1e-40)");
    for (index, decimal) in distinct_decimals(&numbers, 12).iter().enumerate() {
        let length = decimal.digits.magnitude().to_string().len();
        let alike: Vec<usize> = (0..6)
            .filter(|&other| Decimal::of(&numbers[other], length) == *decimal)
            .collect();
        assert_eq!(alike, [index]);
    }
    let narrow = Interval::half_open(numbers[3].clone().into(), numbers[4].clone().into());
    assert_eq!(
        interval(&narrow),
        "(≈1.414213562373095048802, ≈1.414213562373095048805]"
    );
}

#[test]
fn decimals_are_correctly_rounded() {
    let round = |text, digits| Decimal::round(&number(text), digits).to_string();
    assert_eq!(
        [
            round("2/3", 3),
            round("-0.125", 2),
            round("9.996", 3),
            round("1000", 2)
        ],
        ["0.667", "-0.13", "10.0", "1.0e3"]
    );
    assert_eq!(
        [
            round("1e-30/3", 2),
            round("123456789", 3),
            round("0.00012", 2)
        ],
        ["3.3e-31", "1.23e8", "0.00012"]
    );
}

#[test]
fn close_roots_get_the_digits_that_tell_them_apart() {
    let decimals = distinct_decimals(&roots("(x - 1)(x - 1 - 1e-20)(x - 2)(3x - 7)"), 3);
    assert_eq!(
        decimals.iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["1", "1.00000000000000000001", "2", "2.33"]
    );
}

#[test]
fn decimals_ascend_however_few_digits_are_asked_for() {
    for text in ["chebyshev(60)", "laguerre(40)", "wilkinson(45)"] {
        let decimals = distinct_decimals(&roots(text), 1);
        assert!(
            decimals
                .windows(2)
                .all(|pair| pair[0].to_rational() < pair[1].to_rational()),
            "{text}"
        );
    }
}

#[test]
fn an_estimate_shows_only_proved_digits() {
    for_seeds(500, |rng| {
        let x = &testing::fraction(rng, 9) * &Rational::decimal(1.into(), rng.i64(-400..400));
        let shown = Decimal::estimate((&x).into(), 4).unwrap();
        let digits =
            (1..=5).find(|&digits| Decimal::round(&x, digits).to_rational() == shown.to_rational());
        assert!(
            digits.is_some()
                && Decimal::round(&shown.to_rational(), 3).exponent
                    == Decimal::round(&x, 3).exponent
        );
    });
    assert_eq!(estimate((&number("0.125")).into(), 2), "0.125");
    assert_eq!(
        estimate(
            Estimate {
                error: 0.01,
                ..(&number("1.234")).into()
            },
            4
        ),
        "1.2"
    );
}

#[test]
fn each_notation_spells_a_polynomial() {
    let text = polynomial(&poly("-5/6 λ^12 + λ - 1/2"));
    assert_eq!(text, "−(5/6)λ¹² + λ − 1/2");
    assert_eq!(to_ascii(&text), "-(5/6)lambda^12 + lambda - 1/2");
    assert_eq!(
        to_latex(&text),
        r"-\frac{5}{6}\lambda ^{12} + \lambda  - \frac{1}{2}"
    );
}

#[test]
fn a_fraction_too_long_for_its_column_can_break_at_the_slash() {
    assert_eq!(to_narrow_latex("1234/5678", 4), r"\frac{1234}{5678}");
    assert_eq!(
        to_narrow_latex("1234/56789", 4).replace("\\allowbreak\n", "|"),
        "1234/|5678|9"
    );
}

#[test]
fn whatever_is_printed_parses_back() {
    let names = [
        ('x', ""),
        ('t', ""),
        ('λ', ""),
        ('x', "1"),
        ('z', "n"),
        ('Ω', "07"),
        ('j', ""),
        ('d', ""),
        ('D', "2"),
    ];
    for_seeds(400, |rng| {
        let (letter, subscript) = names[rng.usize(..names.len())];
        let bits = [1, 6, 200][rng.usize(..3)];
        let scale = testing::fraction(rng, bits).abs();
        let variable = Name::new(letter, subscript);
        let p = Polynomial {
            scale: scale.into(),
            variable,
            ..from_integers(varied(rng, 12))
        };
        let text = polynomial(&p);
        for printed in [to_ascii(&text), to_latex(&text), text] {
            assert_eq!(printed.parse(), Ok(p.clone()), "{printed}");
        }
    });
}

#[test]
fn control_characters_are_made_harmless() {
    assert_eq!(
        printable("x\x1b[2J\n\u{9b}\u{202e}"),
        "x\u{fffd}[2J \u{fffd}\u{200b}"
    );
}
