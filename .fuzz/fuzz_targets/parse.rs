//! No text may panic the parser. An error must point into the text, and a polynomial must print and
//! parse back.
#![no_main]

use sturm::{Interval, Polynomial, Region, Statement};

fn is_high(power: &str) -> bool {
    power.bytes().take_while(u8::is_ascii_digit).count() > 2
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.parse::<Polynomial>() {
        Err(error) => assert!(text.get(error.span()).is_some()),
        // Printing huge polynomials would only slow the search.
        Ok(p) if p.degree() < 50 && p.root_bound().numer().bits() < 500 => {
            let printed = p.to_string();
            if printed.len() < 10_000 {
                assert_eq!(
                    printed.parse::<Polynomial>().unwrap().coefficients(),
                    p.coefficients()
                );
            }
        }
        Ok(_) => {}
    }
    if let Ok(p) = Polynomial::with_constants(text)
        && p.degree() < 6
        && !p.is_rational()
    {
        let printed = p.to_string();
        if printed.len() < 300 {
            let again = Polynomial::with_constants(&printed).unwrap();
            assert_eq!(again.real_roots(), p.real_roots());
        }
    }
    match text.parse::<Statement>() {
        Err(error) => assert!(text.get(error.span()).is_some()),
        Ok(statement) => {
            let printed = statement.to_string();
            // A high power would only slow the search.
            let is_small = printed.len() < 200 && !printed.split('^').skip(1).any(is_high);
            if is_small && let Ok(chart) = statement.solve(&Interval::whole_line()) {
                assert_eq!(chart.example().is_some(), !chart.pieces().is_empty());
            }
        }
    }
    for error in [text.parse::<Interval>().err(), text.parse::<Region>().err()]
        .into_iter()
        .flatten()
    {
        assert!(text.get(error.span()).is_some());
    }
});
