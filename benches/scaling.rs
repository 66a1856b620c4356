//! How the time to parse, to find roots and signs, to inspect and to split cases grows, on the real
//! binary.

#[path = "../tests/support/mod.rs"]
mod support;

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use support::{BINARY, dense};

struct Run {
    milliseconds: f64,
    /// The peak of resident memory, as sampled from `/proc`. It is 0 elsewhere.
    megabytes: u64,
}

fn once(arguments: &[&str], input: &str) -> Run {
    let start = Instant::now();
    let mut command = Command::new(BINARY);
    command
        .args(arguments)
        .args(["--file", "-", "--format", "json"])
        .stdin(Stdio::piped())
        .stdout(Stdio::null());
    let mut child = command.spawn().unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(input.as_bytes())
        .unwrap();
    let mut megabytes = 0;
    loop {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let peak = status
            .split("VmHWM:")
            .nth(1)
            .and_then(|rest| rest.split_whitespace().next()?.parse::<u64>().ok());
        megabytes = megabytes.max(peak.unwrap_or(0) / 1000);
        if let Some(status) = child.try_wait().unwrap() {
            assert!(status.success());
            return Run {
                milliseconds: start.elapsed().as_secs_f64() * 1e3,
                megabytes,
            };
        }
        std::thread::sleep(Duration::from_micros(500));
    }
}

fn report(name: &str, arguments: &[&str], input: &str) {
    let best = (0..3)
        .map(|_| once(arguments, input))
        .min_by(|a, b| a.milliseconds.total_cmp(&b.milliseconds))
        .unwrap();
    println!(
        "  {name:44}{:9.1} ms{:6} MB",
        best.milliseconds, best.megabytes
    );
}

/// These are one line long, and have much work behind them.
fn short_questions() {
    println!("Short questions, as whole processes (best of 3):");
    let over_constants = "x^8 + pi x^5 + sqrt(2)x^2 + cbrt(2)x + 1";
    report("chain over three constants", &["chain"], over_constants);
    report("signs of the same", &["signs", "--at", "0"], over_constants);
    report(
        "steps in a disc of radius pi",
        &["steps", "--in", "|z-1|<=pi"],
        "(x + cbrt(2))(x^2 + sqrt(2 + sqrt(2))x + 1/2)",
    );
    report(
        "cases in a region with corners",
        &["cases", "--in", "|z+1-i|<5 and Re<0"],
        "(z^2 + k)(k z^3 - z^2 + k^2)",
    );
    report(
        "cases with a repeated factor and a constant",
        &["cases", "--in", "Im<1/2"],
        "(0.3x^10 - k x^4 + cbrt(2)x^3 + 10)^2 (x^2 + k x - 2)",
    );
    report(
        "cases of a product, with e in the region",
        &["cases", "--in", "|z+1-i|<e"],
        "(x^2 - a x + 7)(x^2 + x + 1)(x^3 - sqrt(2 + sqrt(2)))",
    );
    report(
        "cases at degree 12, with e in the region",
        &["cases", "--in", "|z|<e"],
        "(x^4 - 7)^2 (x^4 - x^3 - 0.3) + a",
    );
    report(
        "cases at degree 12, in a disc of radius pi",
        &["cases", "--in", "|z-1|<=pi"],
        "legendre(12) + k",
    );
    report(
        "cases at degree 30, beyond sqrt(2)",
        &["cases", "--in", "(sqrt(2), inf)"],
        "pi x^30 - 1e-6 x^29 + k + 1",
    );
    report(
        "chain with a parameter, a square and roots",
        &["chain"],
        "(cbrt(2)x^4 + (k + 1)x - 10)^2 (2^(1/5) x^3 + 3x - 1/2)",
    );
    report(
        "signs with a sparse repeated factor and pi",
        &["signs", "--at", "1/pi"],
        "(x^17 + x^7/pi + 101x^2 + 1)^2 (x^23 - 0.3x^15 - 3x^11 - 3)",
    );
    report(
        "10,000 cash flows",
        &["roots"],
        "npv([-100000] + [30.5]*9999)",
    );
    let with_square = format!("({})(x - 1)^2", dense(600, 32, 1));
    report(
        "signs of dense 600 times a square",
        &["signs"],
        &with_square,
    );
    report("(x + 3)^3000 - 1", &["roots"], "(x + 3)^3000 - 1");
}

fn main() {
    short_questions();

    println!(
        "Parsing, in ms (best of 3):\n  {:20}    100 kB      1 MB     10 MB",
        ""
    );
    let repeated = |piece: &str, bytes: usize| piece.repeat(bytes / piece.len()) + "1";
    let kinds: [(&str, &dyn Fn(usize) -> String); 5] = [
        ("long coefficients", &|bytes| dense(bytes / 1250, 4096, 1)),
        ("short terms", &|bytes| repeated("3x^2 - 17x + ", bytes)),
        ("fractions", &|bytes| repeated("5/6 x^3 - 0.125x + ", bytes)),
        ("Unicode", &|bytes| repeated("3·x² − ½x + ", bytes)),
        ("LaTeX", &|bytes| {
            repeated(r"\frac{5}{6} x^{3} - 2\cdot x + ", bytes)
        }),
    ];
    for (name, text) in kinds {
        let time = |bytes| {
            let text = text(bytes);
            let once = |_| {
                let start = Instant::now();
                std::hint::black_box(text.parse::<sturm::Polynomial>().unwrap());
                start.elapsed()
            };
            format!(
                "{:10.1}",
                (0..3).map(once).min().unwrap().as_secs_f64() * 1e3
            )
        };
        println!(
            "  {name:20}{}",
            [100_000, 1_000_000, 10_000_000].map(time).concat()
        );
    }

    println!("sturm roots, as a whole process (best of 3):");
    for degree in [100, 1000, 3000, 10_000] {
        report(
            &format!("dense degree {degree}"),
            &["roots"],
            &dense(degree, 32, 1),
        );
    }
    for many in ["chebyshev(1000)", "chebyshev(2000)", "wilkinson(1000) + 1"] {
        report(many, &["roots"], many);
    }

    println!("sturm signs, as a whole process (best of 3):");
    for degree in [540, 1000, 1800] {
        report(
            &format!("dense degree {degree}"),
            &["signs"],
            &dense(degree, 32, 1),
        );
    }

    println!("sturm inspect, as a whole process (best of 3):");
    for hard in ["mignotte(100, 101)", "wilkinson(100)"] {
        for noise in ["f64", "1e-300"] {
            let arguments = ["inspect", "--noise", noise];
            report(&format!("{hard} under {noise}"), &arguments, hard);
        }
    }

    println!("sturm cases, as a whole process (best of 3):");
    let with_a: String = (0..=10)
        .map(|power| {
            format!(
                "+({}a + {})x^{power}",
                power * power % 7 + 1,
                power * 5 % 11 - 4
            )
        })
        .collect();
    report(
        "degree 10, one parameter in every coefficient",
        &["cases"],
        &with_a,
    );
    report("x^5 + ax^2 + bx + c", &["cases"], "x^5 + ax^2 + bx + c");
    report(
        "degree 5, three parameters, dense",
        &["cases"],
        "(a+1)x^5 + (b-2)x^4 + (a+c)x^3 + (2b+c)x^2 + (a-b+3)x + c - 1",
    );
}
