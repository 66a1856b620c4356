//! Letters in an exponent, and in the degree of a family.

use crate::polynomial::{Name, Values};
use crate::real::Interval;
use crate::statement::Statement;
use crate::syntax::{
    Options, Topic, Wanted, parse_assignment, read, read_statement, read_with_starts,
};
use crate::testing::{for_seeds, poly};

fn with(assignments: &[&str]) -> Options {
    Options {
        values: values(assignments),
        ..Options::default()
    }
}

fn values(assignments: &[&str]) -> Values {
    let parsed = assignments.iter().map(|text| parse_assignment(text));
    parsed.map(Result::unwrap).collect()
}

#[test]
fn a_text_with_a_value_reads_as_with_the_number_written_in() {
    // In these, # stands for the whole number and @ for the real one.
    #[rustfmt::skip]
    let texts = [
        "mignotte(#, 101)", "mignotte(#, @)", "x^# - 2(@*x - 1)^2", "wilkinson(#)",
        "chebyshev(#) - @", "legendre(2*# - 1)", "x^(2*# + 1) - x^(# - 1) + #", "(x + @)^#",
        "x^{#} - 3", "2^# x - 1", "x**# + (-1)^#", "x^(2^(# - 1)) - sqrt(#)", "[1, 0, -3^#]",
        "hermite(#, t)", "q^# - 2",
    ];
    for_seeds(6, |rng| {
        let n = rng.u8(1..8).to_string();
        let a = format!("({}/7)", rng.i8(1..));
        let options = with(&[&format!("n={n}"), &format!("a={a}")]);
        for text in texts {
            let lettered = text.replace('#', "n").replace('@', "a");
            let reading = read(&lettered, &options).unwrap();
            let written_in = text.replace('#', &n).replace('@', &a);
            let expected = read(&written_in, &Options::default()).unwrap();
            assert_eq!(
                reading.bind(&options.values).unwrap(),
                expected.bind(&Values::new()).unwrap(),
                "{written_in}"
            );
            assert_eq!(reading.remarks.whole, values(&[&format!("n={n}")]));
            let has_slider = reading.family.parameters == [Name::new('a', "")];
            assert_eq!(has_slider, text.contains('@'), "{lettered}");
        }
    });
}

#[test]
fn a_statement_takes_a_letter_in_an_exponent() {
    let solve = |statement: &Statement| statement.solve(&Interval::whole_line()).unwrap().pieces();
    let reading = read_statement("xⁿ > n x", &with(&["n=3"]), Wanted::Claim).unwrap();
    assert_eq!(
        solve(&reading.statement),
        solve(&"x^3 > 3x".parse().unwrap())
    );
}

#[test]
fn a_fraction_is_still_read_where_it_gives_a_polynomial() {
    let options = with(&["n=1/2"]);
    let reading = read("x^(2n) - 4^n", &options).unwrap();
    assert_eq!(reading.bind(&options.values).unwrap(), poly("x - 2"));
    assert!(reading.remarks.whole.is_empty());
}

#[test]
fn refusals_name_the_letter_and_a_fix() {
    #[rustfmt::skip]
    let cases: [(&str, &[&str], &str, &str); 11] = [
        ("x^n - a", &[], "no value is given for n, and", "add --set n=… with a whole number"),
        ("sqrt(n) + x^n + x^m", &[], "no value is given for m, n,", "--set m=… --set n=…"),
        ("wilkinson(n)", &[], "cannot be left free", "--set n=…"),
        ("x^n - 2", &["n=5/2"], "must be a whole number, and 5/2 is not", "n=3"),
        ("x^n - 2", &["n=sqrt(2)"], "and √2 is not", "n=3"),
        ("chebyshev(n)", &["n=0.5"], "and 1/2 is not", "n=3"),
        ("chebyshev(n)", &["n=-1"], "with n = −1, the degree of a family", "another value for n"),
        ("x^n - 2", &["n=10001"], "with n = 10001, the degree would pass", "nearer to 0 for n"),
        ("x^(n/2)", &["n=3"], "with n = 3, a polynomial has no fractional", "another value"),
        ("x^x", &[], "cannot have its variable in an exponent", ""),
        ("x^n + 2^x", &["n=2"], "cannot have its variable in an exponent", ""),
    ];
    for (text, assignments, cause, fix) in cases {
        let error = read(text, &with(assignments)).unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert!(error.fix().unwrap_or_default().contains(fix), "{text}");
    }
}

#[test]
fn a_start_is_chosen_at_which_the_text_can_be_read() {
    let cases: [(&str, &[&str]); 4] = [
        ("x^n - 2", &["n=5"]),
        ("x^(n/2) - 2", &["n=6"]),
        ("wilkinson(n - 7)", &["n=10"]),
        ("x^m - x^n", &["m=5", "n=6"]),
    ];
    for (text, starts) in cases {
        match read_with_starts(text, &Options::default(), Wanted::Either) {
            Ok(Topic::Polynomial(reading)) => assert_eq!(reading.remarks.whole, values(starts)),
            other => panic!("{text}: {other:?}"),
        }
    }
    for text in ["2^x", "x^x", "2^n - 3", "wilkinson(x)"] {
        assert!(read_with_starts(text, &Options::default(), Wanted::Either).is_err());
    }
}
