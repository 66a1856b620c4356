//! A program that uses the library under `panic = "abort"`, and asks what exhausts each budget.
//!
//! Tests always unwind, so this is an example with a profile of its own. `.ci/run` runs it.

use std::error::Error;

use sturm::{Distinct, Family, Interval, Polynomial, Statement};

fn assert_too_much_work(text: &str) {
    let Err(error) = text.parse::<Family>() else {
        panic!("{text:.60} was read");
    };
    assert_eq!(error.to_string(), "expanding this would take too long");
}

fn main() -> Result<(), Box<dyn Error>> {
    if cfg!(panic = "unwind") {
        return Err("build this with --profile abort".into());
    }

    // The search for examples runs out, and the cases still come.
    let quintic: Family = "x^5 + a x^3 + b x^2 + c x + d".parse()?;
    let cases = quintic.cases()?.cases;
    assert!(cases.iter().any(|case| case.distinct == Distinct::Roots(5)));

    // The search for a common denominator runs out, and a plain product stands in.
    let sum = "1/((x+a+b+c)^6 (x-a+2b)^5) + 1/((x+a+b+c)^5 (x+3c-b+1)^5)";
    sum.parse::<Family>()?;

    let mut rows = Vec::new();
    for i in 0..20 {
        let entry = |j: usize| format!("{}a + {}b - c", (i * j + j) % 23, (i + j * j * j) % 29);
        let entries: Vec<String> = (0..20).map(entry).collect();
        rows.push(format!("[{}]", entries.join(", ")));
    }
    assert_too_much_work(&format!("charpoly([{}])", rows.join(", ")));
    assert_too_much_work("poles(((x+a+b+c)^9 (x-a+2b)^9)/((x+a+b+c)^9 (x+3c-b+1)^8))");
    assert_too_much_work("(1 + sqrt(2 + sqrt(3 + sqrt(5 + sqrt(7 + pi)))))^2000 x - 1");

    let statement: Statement = "|x^9 + 1e90 x^4 + 7x + 1|^1000 > x".parse()?;
    assert!(statement.solve(&Interval::whole_line()).is_err());

    // An exhausted budget leaves nothing behind.
    let p: Polynomial = "x^2 - 2".parse()?;
    assert_eq!(format!("{:.3}", p.real_roots()[1].value()), "1.414");
    Ok(())
}
