//! Long and large input is read rightly, or meets a limit.

use crate::polynomial::Polynomial;
use crate::syntax::*;
use crate::testing::poly;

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
fn no_piece_of_a_long_line_looks_at_all_the_rest() {
    // If one did, each of these would take minutes.
    let count = 200_000;
    for (piece, plain) in [("1//2*x + ", "100001x"), ("? ", "x"), (r"\begin{a}", "x")] {
        assert_eq!(
            poly(&format!("{}x", piece.repeat(count))),
            poly(plain),
            "{piece}"
        );
    }
    for (piece, cause) in [
        ("a(", Cause::TooDeep),
        ("list(", Cause::TooDeep),
        ("npv(", Cause::TooDeep),
        ("ab1", Cause::DegreeTooHigh),
        (r"\left\{\begin{a}\}", Cause::MissingOperand),
    ] {
        let text = piece.repeat(count) + "x";
        let error = text.parse::<Polynomial>().unwrap_err();
        assert_eq!(error.cause, cause, "{piece}");
    }
    let bars = format!("1 < {}0 < 5", "2|x| + ".repeat(count));
    let statement: crate::Statement = bars.parse().unwrap();
    assert_eq!(statement.to_string(), "1 < 400000|x| and 400000|x| < 5");
}

#[test]
fn only_a_division_outside_every_call_of_poles_excludes_a_root() {
    let calls = "poles(1/poles(1/s)) + ".repeat(1000);
    assert_eq!(
        poly(&format!("({calls}0)(s - 1)/(s - 1) * poles(1/(s - 2))")),
        poly("1000s(s - 2)")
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
