//! The record accounts for every character, and the note tells of what matters.

use fastrand::Rng;

use crate::syntax::reader::account;
use crate::syntax::record::{Record, Rule, SetAside};
use crate::syntax::span::Span;
use crate::syntax::{Content, Options, Order, Wanted, read, read_sheet};
use crate::testing::for_seeds;

fn assert_covers(text: &str, record: &Record) {
    let mut is_covered = vec![false; text.len()];
    let aside = record.set_aside.iter().map(|part| part.span);
    for span in record.kept.iter().copied().chain(aside) {
        assert!(
            text.get(span.range()).is_some(),
            "{text:?} has no part {span:?}"
        );
        is_covered[span.range()].fill(true);
    }
    for (at, c) in text.char_indices() {
        assert!(
            is_covered[at] || c.is_whitespace(),
            "{c:?} at {at} is unaccounted for in {text:?}"
        );
    }
}

/// Punctuation is only that, and no operator goes without a word.
fn assert_nothing_is_hidden(text: &str, record: &Record) {
    let is_kept = |span: Span| record.kept.iter().any(|kept| kept.contains(span));
    for &SetAside { span, rule } in record.set_aside.iter().filter(|part| !is_kept(part.span)) {
        let part = &text[span.range()];
        let is_harmless = match rule {
            Rule::Punctuation if part.starts_with('\\') => true,
            Rule::Punctuation => part
                .chars()
                .all(|c| c.is_whitespace() || ",;:.|\"'()[]{}#%&".contains(c)),
            Rule::Typesetting if part == "~" => text.contains(['\\', '$']),
            Rule::Typesetting => !part.contains(['+', '^', '<', '/']) && part != "-" && part != "*",
            _ => true,
        };
        assert!(is_harmless, "{part:?} went as {rule:?} in {text:?}");
    }
    let is_noted = record
        .set_aside
        .iter()
        .any(|part| part.rule.noun().is_some());
    assert_eq!(
        record
            .note(text)
            .is_some_and(|note| note.contains("Left out")),
        is_noted,
        "{text:?}"
    );
}

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

/// A formula in layers of what other systems put around one.
fn pasted(rng: &mut Rng) -> String {
    #[rustfmt::skip]
    let cores = [
        "x^2 - 2", "x² − ½\u{200b}x", r"\frac{x}{2} \cdot \left(x + 1\right)", "[1, 0, -2]",
        "1 0 -2", "x > 1 | x < -1", "npv([-1, 2]*2)", "charpoly([1 2; 3 4])", "Eq(x, 1)",
        "(x > 1) || (x < oo)", "x.^2 ...\n - np.pi", "1,5x", "array([1, 2], dtype=int)",
        r"\begin{cases} x &> 1, \\ x &< 2 \end{cases}", "x - %pi", "1\n0\n-2",
    ];
    #[rustfmt::skip]
    let layers = [
        "f(x) = @", "y = @", "p := @;", ">>> @", "@ # why", "% why\n@", "@ (* why *)", "$@$.",
        "\"@\"", "solve(@, x)", "Poly(@, x, domain='ZZ')", "```text\n@\n```", "? p\n%1 = @",
        "In[1]:= @\nOut[1]= 3", "Fitted cubic\n@", "[@]", r"@ \in \mathbb{Q}[x]",
        r"\begin{align} @ \tag{1} \end{align}", "x -> @", "\u{feff}@\r\n",
    ];
    let mut text = pick(rng, &cores).to_owned();
    for _ in 0..rng.usize(..4) {
        text = pick(rng, &layers).replace('@', &text);
    }
    if rng.u8(..3) == 0 {
        let places: Vec<usize> = text.char_indices().map(|(at, _)| at).collect();
        let stray = pick(
            rng,
            &[
                "~", "&", "|", "$", "#", "%", "\n", ",", ";", ".", "'", "!", ">", "\\\\", "`", ":",
            ],
        );
        text.insert_str(places[rng.usize(..places.len())], stray);
    }
    text
}

#[test]
fn the_record_covers_a_paste() {
    let mut readable = 0;
    for_seeds(6000, |rng| {
        let text = pasted(rng);
        if let Ok(accounted) = account(&text, &Options::default(), Wanted::Either) {
            readable += 1;
            assert_covers(&text, &accounted.record);
            assert_nothing_is_hidden(&text, &accounted.record);
        }
    });
    assert!(readable > 2000, "only {readable} were read");
}

/// The flows −100, 50 and 80 among other cells, as one program or another saves them.
fn saved_table(rng: &mut Rng) -> String {
    #[rustfmt::skip]
    let others = [
        ["Year", "2020", "2021", "2022"], ["", "0", "1", "2"],
        ["Item", "Buy; fit", "Rent", "Sell, \"as is\""], ["Sales", "0", "70", "100"],
        ["Cumulative", "-100", "-50", "30"], ["Date", "2020-01-31", "2021-01-31", "2022-01-31"],
    ];
    let mut columns: Vec<[&str; 4]> = Vec::new();
    for column in others {
        if rng.bool() {
            columns.push(column);
        }
    }
    if columns.iter().all(|column| column[0] != "Year") {
        columns.retain(|column| column[0] != "Sales");
    }
    columns.push([
        "Cash flow",
        pick(rng, &["-100", "($100.00)", "-100 €", "C$-100"]),
        "50",
        "80",
    ]);
    let separator = pick(rng, &[",", ";", "\t", "|"]);
    let cell = |text: &str| {
        if text.contains([',', ';', '"']) {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text.to_owned()
        }
    };
    let line = |row: usize| {
        columns
            .iter()
            .map(|column| cell(column[row]))
            .collect::<Vec<_>>()
            .join(separator)
    };
    let lines: Vec<String> = (0..4).map(line).collect();
    let title = pick(
        rng,
        &["", "", "Plant appraisal\n\n", "# from the planning model\n"],
    );
    let footer = pick(rng, &["", "\n", "\n\nSource: our own figures\n"]);
    format!("{title}{}{footer}", lines.join("\n")).replace('\n', pick(rng, &["\n", "\r\n"]))
}

#[test]
fn the_record_covers_a_table_and_its_flows_are_the_clean_ones() {
    for_seeds(600, |rng| {
        let text = saved_table(rng);
        if text.contains("\n|") || text.starts_with('|') {
            return;
        }
        let sheet = read_sheet(&text, Content::Npv, None)
            .unwrap_or_else(|error| panic!("{text:?}: {error}"));
        assert_eq!(sheet.formula, "npv([-100, 50, 80])", "{text:?}");
        assert_covers(&text, &sheet.record);
        assert_nothing_is_hidden(&text, &sheet.record);
    });
}

#[test]
fn the_record_covers_files_and_displays() {
    for text in [
        "! a comment\nsrq\n0\n2\n2\n0 -1 2\n2 1 1 ! another\n",
        "Degree=1; Real;\nRational;\n\n1/2 1\n",
        ">> p\n\np =\n\n 1.0e+03 *\n\n Columns 1 through 2\n\n 0.001 0\n\n Column 3\n\n -2\n\n>> ",
        "Fit\nsep\npower;coefficient;note\n2;1,5;\"a;b\"\n0;-3;\n",
        "title\n\nx^2,x,constant\n1,0,-2",
        "| power | coefficient |\n|---|---|\n| 1 | 2 |",
    ] {
        let accounted = account(text, &Options::default(), Wanted::Polynomial);
        assert_covers(
            text,
            &accounted
                .unwrap_or_else(|error| panic!("{text:?}: {error}"))
                .record,
        );
    }
    for text in [
        "A =\n\n 1 2\n 3 4\n",
        ",a,b\nr,1,2\ns,3,4",
        "A = np.array([[1, 2], # top\n [3, 4]]); # A",
    ] {
        assert_covers(
            text,
            &read_sheet(text, Content::Charpoly, None).unwrap().record,
        );
    }
}

fn note(text: &str) -> Option<String> {
    read(text, &Options::default())
        .unwrap_or_else(|error| panic!("{text:?}: {error}"))
        .remarks
        .note
}

#[test]
fn clean_input_gets_no_note() {
    for text in [
        "x^2 - 2",
        "x^2 = 2",
        ">>> x**2 - 2",
        r"$\left(x - 1\right)^{2}$.",
        "[1, 0, -2]",
        "1\n0\n-2\n",
        "array([1, 2])",
        "Poly(x + 1, x)",
        "x^2 +\n3",
        "npv(-100, 110)",
        "x/2 + 1/3",
        "x - e",
        "power,coefficient\n2,1\n0,-2",
    ] {
        assert_eq!(note(text), None, "{text:?}");
    }
}

#[test]
fn a_note_names_what_was_set_aside_or_chosen() {
    let notes = [
        "y = x^2 - 2 # why",
        "solve(x^2 - 2, x)",
        "Polynomial([1, 2])",
        "a0,a1,a2\n1,2,3",
        "Fitted line\n\ncoefficient\n1\n2",
        "x^2\n- 2",
        "1/2x + 1",
        "dx + e",
        "ax + e",
        "poles((s + 1)/(s^2 - 1))",
        "? polsturm(2 - x^2)\n%2 = 2",
        "x # \u{1b}[2J\u{202e} a comment that goes on for much longer than a note should",
    ];
    let describe = |text: &&str| format!("{text:?}: {:?}\n", note(text).unwrap());
    insta::assert_snapshot!(notes.iter().map(describe).collect::<String>());
    let ascending = Options {
        order: Order::Ascending,
        ..Options::default()
    };
    assert!(
        read("c\n1\n2", &ascending)
            .unwrap()
            .remarks
            .note
            .unwrap()
            .contains("lowest power first")
    );
}
