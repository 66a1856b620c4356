//! The subcommands, their JSON and their exit statuses.
#![cfg(feature = "app")]

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sturm"));
    command
        .args(arguments)
        .env("LC_ALL", "C.UTF-8")
        .env_remove("COLUMNS")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

fn run(arguments: &[&str], input: &[u8]) -> Output {
    let mut child = command(arguments).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

fn answer(arguments: &[&str]) -> Value {
    serde_json::from_slice(&run(&[arguments, &["--format", "json"]].concat(), b"").stdout).unwrap()
}

fn transcript(commands: &[&[&str]]) -> String {
    let one = |arguments: &&[&str]| {
        let Output {
            status,
            stdout,
            stderr,
        } = run(arguments, b"");
        let printed = String::from_utf8([stdout, stderr].concat()).unwrap();
        format!(
            "$ sturm {}\n{printed}[{}]\n\n",
            arguments.join(" ").escape_debug(),
            status.code().unwrap()
        )
    };
    commands.iter().map(one).collect()
}

#[test]
fn json_keeps_its_contract() {
    let chain = answer(&["chain", "x^2+x-2"]);
    assert_eq!(
        chain["polynomial"],
        json!({"text": "x^2 + x - 2", "coefficients": ["-2", "1", "1"]})
    );
    assert_eq!(
        chain["chain"][2],
        json!({"text": "9/4", "coefficients": ["9/4"]})
    );
    let signs = answer(&["signs", "-x^2+1", "--at", "-inf,-1"]);
    assert_eq!(
        signs["points"],
        json!([
            {"x": "-inf", "signs": [-1, 1, -1], "variations": 2},
            {"x": "-1", "signs": [0, 1, -1], "variations": 1},
        ])
    );
    let count = answer(&["count", "x^3-5x^2+7x-3", "--in", "[1,3)"]);
    assert_eq!([&count["distinct"], &count["with_multiplicity"]], [1, 2]);
    let roots = &answer(&[
        "roots",
        "(3x+1)^2(x^2-2)",
        "--in",
        "(-1,inf)",
        "--digits",
        "5",
    ])["roots"];
    assert_eq!(
        roots[0],
        json!({
            "lower": "-1/3", "upper": "-1/3", "exact": "-1/3", "decimal": "-0.33333",
            "closed_form": "-1/3", "multiplicity": 2,
        })
    );
    assert_eq!(
        [&roots[1]["exact"], &roots[1]["decimal"]],
        [&Value::Null, &json!("1.4142")]
    );
    let cases = answer(&["cases", "x^3-3x+a"]);
    let cases: Vec<String> = cases["cases"]
        .as_array()
        .unwrap()
        .iter()
        .map(|case| format!("{}:{}", case["condition"], case["distinct"]))
        .collect();
    assert_eq!(
        cases,
        [
            r#""a < -2":1"#,
            r#""a = -2":2"#,
            r#""-2 < a < 2":3"#,
            r#""a = 2":2"#,
            r#""a > 2":1"#
        ]
    );
    assert_eq!(
        answer(&["check", "x^2-2", "--chain", "x^2-2; 2x; -2"])["difference"]["slip"],
        "lost-minus"
    );
}

#[test]
fn text() {
    insta::assert_snapshot!(transcript(&[
        &["x^5 - 50x^2 + 20x - 2"],
        &["chain", "x^4-2x^2+1", "--reduced", "--ascii"],
        &[
            "chain", "x^5-3x-1", "--form", "integer", "--format", "markdown"
        ],
        &["signs", "x^4-2x^2+1", "--at", "-1,0"],
        &["count", "7"],
        &["roots", "[1, -3, 0, 4]", "--ascending"],
        &["roots", "mignotte(20, 100)"],
        &["roots", "at^2 - 1", "--set", "a=9/4"],
        &["chain", "ax^2+bx+c"],
        &["cases", "x^5-ax-b"],
        &["cases", "x^3-ax+1", "--format", "json"],
        &["cases", "x^2-2"],
        &[
            "check",
            "x^5-3x-1",
            "--chain",
            "p0 = x^5-3x-1; p1 = 5x^4-3; p2 = 12x+5; p3 = 1; 0"
        ],
        &[
            "check",
            "x^5-3x-1",
            "--chain",
            "x^5-3x-1; 5x^4-3; 12x/5+3; -1"
        ],
        &["check", "x^5-3x-1", "--chain", "x^5-3x-1; 5x^4-3; 12x+5"],
        &[
            "check",
            "x^5-3x-1",
            "--chain",
            "x^5-3x-1; 5x^4-3; 12x+5",
            "--in",
            "[0,2]"
        ],
    ]));
}

#[test]
fn questions() {
    insta::assert_snapshot!(transcript(&[
        &["solve", "(x^2+4x-3)/x < 2"],
        &["solve", "|x^2 - 2| < 1 or x = 0", "--format", "markdown"],
        &["solve", "x^3 > 2", "--digits", "4", "--format", "json"],
        &["prove", "x^4+2x^2-2x+1 > 0", "--format", "latex"],
        &["prove", "x + 1/x >= 2", "--in", "x > 0"],
        &["prove", "x^3 >= x implies x > -1"],
        &["prove", "x^2 + 1"],
        &["solve", "x^2 > a"],
        &["x^2 < 1/x"],
        &["roots", "2/(1-x) + 4/(2-x) = 11/6"],
        &["roots", "npv([-10000]+[327.25]*360)"],
        &["roots", "npv(100, -275, 300)"],
        &["count", "npv(-100, 230, -132)"],
        &["roots", "charpoly([2 1; 1 1])"],
        &["cases", "kx^2+(k+2)x-3", "--in", "x > 0"],
    ]));
    let flows = run(
        &["roots", "--file", "-", "--as", "npv", "--format", "json"],
        b"Year,Flow\n0,($100)\n1,$110\n",
    );
    assert_eq!(
        serde_json::from_slice::<Value>(&flows.stdout).unwrap()["roots"][0]["percent"],
        "10"
    );
}

#[test]
fn plane() {
    insta::assert_snapshot!(transcript(&[
        &["roots", "x^7+2(127x-1)^2", "--complex"],
        &[
            "roots",
            "(x^2+1)^2 (x^2+x+1)",
            "--complex",
            "--digits",
            "4",
            "--format",
            "json"
        ],
        &["roots", "z^4-z-1", "--in", "|z| > 1"],
        &["count", "s^3+s", "--in", "Re < 0"],
        &[
            "count",
            "z^4-1",
            "--in",
            "0 <= Re <= 1 and 0 <= Im <= 1",
            "--format",
            "json"
        ],
        &["count", "z^4-1", "--in", "Re < Im"],
        &["steps", "s^5+2s^4+2s^3+4s^2+11s+10", "--in", "Re < 0"],
        &[
            "steps",
            "s^5+7s^4+6s^3+42s^2+8s+56",
            "--in",
            "Re < 0",
            "--format",
            "latex"
        ],
        &["steps", "z^3+2", "--in", "|z| < 2 and Im > 0"],
        &["cases", "s(s^2+4s+10)+k(s+5)", "--in", "Re < 0"],
    ]));
}

#[test]
fn constants() {
    insta::assert_snapshot!(transcript(&[
        &["roots", "x^2 + 2sqrt(2)x + 1", "--in", "[-pi, 0]"],
        &[
            "chain",
            "x^3 - sqrt(2)x^2 + x/sqrt(3) - 1",
            "--format",
            "json"
        ],
        &["chain", "x^3 - pi x + 1", "--format", "latex"],
        &["chain", "x^2 + sqrt(2)x + a"],
        &[
            "signs",
            "x^2 - a",
            "--set",
            "a=sqrt(2)",
            "--at",
            "-1,root(2, 4),e"
        ],
        &[
            "steps",
            "x^2 - sqrt(3)x - 1",
            "--in",
            "(0, pi]",
            "--tolerance",
            "0.1"
        ],
        &[
            "check",
            "x^2 - 2sqrt(2)x + 1",
            "--chain",
            "x^2 - 2sqrt(2)x + 1; 2x - sqrt(2); 1"
        ],
        &["solve", "x^2 < pi x"],
        &["cases", "x^2 + ax + pi", "--in", "(0, sqrt(2)]"],
        &["cases", "z^3 - 2z + a", "--in", "Re > 0 and Im >= 0"],
        &["count", "s^2 + sqrt(2)s + 2", "--in", "|s| <= sqrt(2)"],
        &["roots", "x^2 - a pi", "--set", "a=e"],
    ]));
}

#[test]
fn inspect() {
    insta::assert_snapshot!(transcript(&[
        &["inspect", "mignotte(20, 101)"],
        &["inspect", "x^7 + 2(127x-1)^2", "--noise", "f32", "--ascii"],
        &["inspect", "wilkinson(32)", "--noise", "1e-40"],
        &["inspect", "x^2 (x-1)^2 / (x+2)", "--noise", "1%"],
        &["inspect", "npv(-100, 230, -132)", "--digits", "3"],
        &["inspect", "x^2 - ax + 2", "--set", "a=pi", "--in", "x > 1"],
        &[
            "inspect", "x^3-2x", "--noise", "1e-3", "--format", "markdown"
        ],
        &["inspect", "x^2 - 2", "--noise", "1"],
        &["inspect", "x^2 - 2", "--in", "Re < 0"],
        &["inspect", "x^2 - a"],
    ]));
}

#[test]
fn inspect_keeps_its_json_contract() {
    let pair = answer(&["inspect", "(x-1)(x-4)", "--noise", "1/9"]);
    assert_eq!(pair["roots"][0]["condition"], "3.33");
    assert_eq!(pair["gaps"], json!([{"width": "3.00", "margin": "0.111"}]));
    assert_eq!(pair["separation_bound"], "0.0668");
    assert_eq!(pair["noise"], "1/9");
    let band = &pair["bands"][0];
    assert_eq!(band["lower"]["closed_form"], "(25 - 3*sqrt(41))/8");
    assert_eq!(band["with_multiplicity"], 2);
    assert_eq!(band["certain"], "none");

    let miss = answer(&["inspect", "x^2 - 2x + 1.0001"]);
    assert_eq!(
        miss["near_misses"],
        json!([{"x": "1", "margin": "2.50e-5"}])
    );
    assert!(miss.get("bands").is_none());
}

#[test]
fn a_quotient_gets_no_verdict_on_stability() {
    let questions = [
        ["count", "1/(s-1)", "Re < 0"],
        ["roots", "(s+1)/(s^2+s-2)", "Re < 0"],
        ["steps", "(z+1/2)/(z-2)", "|z| < 1"],
        ["cases", "1 + k/(s-1)", "Re < 0"],
    ];
    for [subcommand, quotient, region] in questions {
        let printed = |format| {
            String::from_utf8(
                run(
                    &[subcommand, quotient, "--in", region, "--format", format],
                    b"",
                )
                .stdout,
            )
            .unwrap()
        };
        assert!(
            printed("text").contains("For stability") && !printed("text").contains("stable"),
            "{quotient}"
        );
        assert!(
            printed("json").contains("region") && !printed("json").contains("stable"),
            "{quotient}"
        );
    }
}

/// Splits a command line at the spaces that are outside double quotes.
fn shell_words(line: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (index, part) in line.split('"').enumerate() {
        if index % 2 == 1 {
            words.push(part);
        } else {
            words.extend(part.split_whitespace());
        }
    }
    words
}

/// In the docs, a line that starts with `$ sturm` is followed by parts of what it prints.
#[test]
fn the_recipes_and_the_readme_hold() {
    let squeezed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let pages = [
        include_str!("../docs/recipes.md"),
        include_str!("../docs/commands.md"),
        include_str!("../docs/questions.md"),
        include_str!("../README.md"),
    ];
    let examples: Vec<&str> = pages
        .iter()
        .flat_map(|page| page.split("\n$ sturm ").skip(1))
        .collect();
    assert!(examples.len() > 12);
    for example in examples {
        let mut lines = example
            .lines()
            .take_while(|line| !line.starts_with("```"))
            .filter(|line| !line.is_empty());
        let arguments = shell_words(lines.next().unwrap());
        let output = run(&arguments, b"");
        let printed = squeezed(&String::from_utf8(output.stdout).unwrap());
        assert!(
            lines.clone().count() > 0 && lines.all(|line| printed.contains(&squeezed(line))),
            "{example}\n{printed}"
        );
    }
}

#[test]
fn bad_input() {
    insta::assert_snapshot!(transcript(&[
        &["roots", "x² + 3i"],
        &["roots", "x^2\n + sin(x)"],
        &["roots", "x\x1b[2J"],
        &["count", "ax^2 + b"],
        &["count", "x", "--set", "a=1"],
        &["count", "x", "--in", "(2,1]"],
        &["count", "--jsno"],
        &["count"],
        &["signs", "x", "--at", "1,y"],
        &["roots", "x", "--digits", "100001"],
        &["check", "x^2-2", "--chain", "x^2-2; 2x+; 1"],
        &["cases", "x^50 + a"],
        &["steps", "x", "--tolerance", "0"],
    ]));
}

#[test]
fn help_and_manual() {
    insta::assert_snapshot!(transcript(&[&["--help"], &["roots", "--help"]]));
    let manual = String::from_utf8(run(&["man"], b"").stdout).unwrap();
    assert!(manual.contains(".SS \"sturm steps\"") && manual.contains("\\-\\-tolerance"));
    assert!(
        String::from_utf8(run(&["completions", "bash"], b"").stdout)
            .unwrap()
            .contains("--digits")
    );
}

#[test]
fn standard_input_in_utf_16() {
    let bytes: Vec<u8> = "\u{feff}x² − 4\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert!(
        run(&["count", "--file", "-"], &bytes)
            .stdout
            .starts_with("p(x) = x² − 4\n".as_bytes())
    );
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let mut child = command(&["chain", "--file", "-"]).spawn().unwrap();
    drop(child.stdout.take());
    child
        .stdin
        .take()
        .unwrap()
        .write_all(b"wilkinson(30)")
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn a_slip_leads_even_if_the_chain_is_valid() {
    let check = |p: &str, rest: &str, flags: &[&str]| {
        let output = run(
            &[&["check", p, "--chain", &format!("{p}; {rest}")], flags].concat(),
            b"",
        );
        let text = String::from_utf8(output.stdout).unwrap();
        format!(
            "{} {}",
            output.status.code().unwrap(),
            text.lines().nth(2).unwrap()
        )
    };
    let p = "x^4-3x^3+x-1";
    let slipped = "4x^3-9x^2+1; 27x^2-12x+13; -39x+34; -1";
    assert!(check(p, slipped, &[]).starts_with("0 There is a slip"));
    assert!(check(p, slipped, &["--canonical"]).starts_with("1 There is a slip"));
    assert!(check("x^2-2", "x; 7", &["--canonical"]).starts_with("0 Yes"));
    assert!(check("x^3+x", "3x^2+1", &[]).starts_with("0 Yes"));
    assert!(check("x^3+x", "3x^2+1", &["--canonical"]).starts_with("1 No: this is only the start"));
    assert!(check("x^4-2x^2+1", "x^3-x; x^2-1", &["--canonical"]).starts_with("0 Yes"));
    assert!(check("x^2-2", "2x; -2", &["--in", "(0,2]"]).starts_with("1 No"));
    let at_double_root = run(&["check", "x^2", "--chain", "x^2; 2x"], b"");
    assert_eq!(at_double_root.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&at_double_root.stdout).contains("divisions are right"));
}

#[test]
fn close_critical_values_are_told_apart_in_json() {
    let cases = answer(&["cases", "(x^2-(a^2-2))(x^2-(10^20a^2-2*10^20-1))"]);
    let intervals = cases["cases"]
        .as_array()
        .unwrap()
        .iter()
        .map(|case| case["interval"].as_str().unwrap());
    let points: std::collections::BTreeSet<&str> =
        intervals.filter(|text| text.starts_with('[')).collect();
    assert_eq!(points.len(), 6);
}

#[test]
#[cfg(target_os = "linux")]
fn output_that_cannot_be_written_is_a_failure() {
    for arguments in [
        &["--help"][..],
        &["--version"],
        &["roots", "--help"],
        &["count", "x"],
    ] {
        let output = command(arguments)
            .stdout(std::fs::File::create("/dev/full").unwrap())
            .output()
            .unwrap();
        assert!(
            output.status.code() == Some(2) && output.stderr.starts_with(b"error: cannot write"),
            "{arguments:?}"
        );
    }
}

/// `cargo install --git` looks for packages in every folder that is not hidden, and refuses to
/// choose among them.
#[test]
fn the_repository_shows_cargo_one_package() {
    let mut folders = vec![std::path::PathBuf::from(env!("CARGO_MANIFEST_DIR"))];
    let mut packages = 0;
    while let Some(folder) = folders.pop() {
        if folder.join("Cargo.toml").exists() {
            packages += 1;
        }
        for entry in folder.read_dir().unwrap().flatten() {
            let name = entry.file_name().to_string_lossy().into_owned();
            if entry.path().is_dir() && !name.starts_with('.') && name != "target" {
                folders.push(entry.path());
            }
        }
    }
    assert_eq!(packages, 1);
}

#[test]
fn the_note_is_in_every_format_and_stays_text() {
    let printed = |format: &str, text: &str| {
        let arguments = ["count", text, "--format", format];
        let output = std::process::Command::new(env!("CARGO_BIN_EXE_sturm"))
            .args(arguments)
            .output()
            .unwrap();
        String::from_utf8(output.stdout).unwrap()
    };
    let commented = r"x^2 - 2 # $\input{a}_<b>";
    assert!(
        printed("text", commented).contains(r##"Note: Left out: the comment "# $\input{a}_<b>"."##)
    );
    assert!(printed("markdown", commented).contains(r"\# \$\\input{a}\_\<b\>"));
    assert!(printed("latex", commented).contains(r"``\# \$\textbackslash{}input\{a\}\_$<$b$>$''"));
    let notes = |text| {
        serde_json::from_str::<serde_json::Value>(&printed("json", text)).unwrap()["notes"].clone()
    };
    assert_eq!(notes(commented).as_array().map(Vec::len), Some(1));
    assert_eq!(notes("x^2 - 2"), serde_json::json!([]));
}

#[test]
fn a_repeated_eigenvalue_on_the_boundary_gets_no_verdict() {
    let stability = |text: &str, region: &str| {
        let arguments = ["count", text, "--in", region, "--format", "json"];
        let output = std::process::Command::new(env!("CARGO_BIN_EXE_sturm"))
            .args(arguments)
            .output()
            .unwrap();
        serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["stability"].clone()
    };
    let mut rng = fastrand::Rng::with_seed(0);
    for _ in 0..30 {
        // A triangular matrix shows its eigenvalues, whatever stands above them.
        let diagonal = [rng.i8(-1..2), rng.i8(-1..1), rng.i8(-1..1)];
        let [a, b, c] = diagonal;
        let text = format!(
            "charpoly([[{a}, {}, 0], [0, {b}, {}], [0, 0, {c}]])",
            rng.u8(..2),
            rng.u8(..2)
        );
        let wanted = match diagonal.iter().filter(|&&value| value == 0).count() {
            _ if a > 0 => Some("unstable"),
            0 => Some("stable"),
            1 => Some("marginally stable"),
            _ => None,
        };
        assert_eq!(stability(&text, "Re < 0").as_str(), wanted, "{text}");
    }
    assert_eq!(
        stability("charpoly([[1, 0], [0, 1]])", "|z| < 1").as_str(),
        None
    );
    assert_eq!(
        stability("poles(1/s^2)", "Re < 0").as_str(),
        Some("unstable")
    );
}

#[test]
fn practice_prints_a_worksheet_and_its_key() {
    let sheet = ["practice", "--level", "3", "--seed", "7", "--count", "2"];
    let key = [&sheet[..], &["--answers"]].concat();
    let problem = &answer(&sheet)["problems"][1];
    assert_eq!(problem["polynomial"]["text"], "x^3 + 3x^2 - 4");
    assert!(problem.get("chain").is_none() && problem.get("distinct").is_none());
    let solved = &answer(&key)["problems"][1];
    assert_eq!(solved["chain"][2]["text"], "x + 2");
    assert_eq!(solved["distinct"], 1);

    let unseeded = answer(&["practice", "--count", "3"]);
    let seed = unseeded["seed"].to_string();
    assert_eq!(
        answer(&["practice", "--count", "3", "--seed", &seed]),
        unseeded
    );
    insta::assert_snapshot!(transcript(&[
        &sheet,
        &key,
        &[&key[..], &["--format", "latex"]].concat(),
        &["practice", "--level", "4", "--count", "113"],
        &["practice", "--level", "5"],
        &["practice", "--answers"],
        &["practice"],
    ]));
}
