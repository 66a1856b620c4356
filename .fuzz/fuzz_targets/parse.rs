//! No text may panic the parser. An error must point into the text, and a polynomial must print and parse back.
#![no_main]

use sturm::{Interval, Polynomial};

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.parse::<Polynomial>() {
        Err(error) => assert!(text.get(error.span()).is_some()),
        // Printing huge polynomials would only slow the search.
        Ok(p) if p.degree() < 50 && p.root_bound().numer().bits() < 500 => {
            let printed = p.to_string();
            if printed.len() < 10_000 {
                assert_eq!(printed.parse::<Polynomial>().unwrap().coefficients(), p.coefficients());
            }
        }
        Ok(_) => {}
    }
    if let Err(error) = text.parse::<Interval>() {
        assert!(text.get(error.span()).is_some());
    }
});
