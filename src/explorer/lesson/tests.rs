use std::fs;

use crate::explorer::input::event::Event;

use super::*;
use crate::explorer::Opening;
use crate::explorer::lesson::examples::{ENTRIES, lessons};
use crate::explorer::tests::driver::Driver;

fn play(text: &str) -> Driver {
    Driver::open(Opening::Lesson(parse(text).unwrap(), None))
}

/// The screen without the lines that say which step it is, and what was just done.
fn panes(driver: &Driver) -> String {
    let screen = driver.screen();
    screen
        .lines()
        .skip(1)
        .take(20)
        .collect::<Vec<_>>()
        .join("\n")
}

#[test]
fn each_built_in_lesson_plays_to_its_end() {
    for (name, text) in lessons() {
        let mut driver = play(text);
        let steps = parse(text).unwrap().steps;
        let mut screens = String::new();
        for (index, step) in steps.iter().enumerate() {
            // A sweep would move the cursor by the clock.
            driver.app.context.navigator.sweep = None;
            driver.shows(&format!("step {} of {}", index + 1, steps.len()));
            assert_eq!(driver.caption(), step.scene.caption);
            assert!(driver.app.context.model.is_current());
            if !step.sweeps {
                screens += &driver.screen();
                screens.push('\n');
            }
            driver.press("⇟");
        }
        driver.shows("That was the last step");
        insta::assert_snapshot!(name, screens);
    }
}

#[test]
fn every_example_opens_from_the_menu() {
    for index in 0..ENTRIES.len() {
        let mut driver = Driver::on("0");
        assert!(
            driver
                .press("o")
                .press(&"↓".repeat(index))
                .press("⏎")
                .app
                .context
                .model
                .is_current()
        );
    }
    Driver::on("0")
        .press("o↓↓↓↓↓⏎")
        .shows("3 rates of return")
        .press("r")
        .shows("r = 0.1");
}

#[test]
fn exploring_in_the_middle_does_not_lose_the_place() {
    let mut driver = play(built_in("theorem").unwrap());
    let second = driver.press("⇟").screen();
    assert_eq!(driver.press("⇞e⌫x^2-2⏎rzi⇟").screen(), second);
}

#[test]
fn kept_steps_reopen_exactly_and_comments_stay() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.toml");
    let mut driver = Driver::on("x^100 - 2(101x-1)^2");
    driver
        .press("g0⏎rzarbn←NCA \"quoted\" caption \\ here⏎K")
        .send(Event::Paste(path.display().to_string()))
        .press("⏎");
    let mut kept = vec![panes(driver.shows("Kept as step 1"))];
    fs::write(&path, fs::read_to_string(&path).unwrap() + "# my note").unwrap();
    for keys in [
        "xi1↓↓↓↓↓⏎↓",
        "e⌫t^3 - at + b⏎PG1/3⏎}Ffy↓pB  t1/9⏎",
        "e⌫x^5-3x-1⏎n3ddmA",
        "Am4X1Dia→b 2x",
        "e⌫x^4 - 3x^2 + x + a⏎}rannb",
        "e⌫x^3 - sqrt(2)x + a⏎}gpi/4⏎ar",
    ] {
        kept.push(panes(driver.press(keys).press("K").shows("Kept as step")));
    }
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains("# my note\n"));
    let mut reopened = play(&text);
    for screen in kept {
        assert_eq!(panes(&reopened), screen, "{text}");
        reopened.press("⇟");
    }
}

#[test]
fn a_step_is_never_added_to_something_else() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("Cargo.toml");
    fs::write(&path, "[package]\n").unwrap();
    let mut driver = Driver::on("x");
    driver
        .press("K")
        .send(Event::Paste(path.display().to_string()))
        .press("⏎")
        .shows("Add this step")
        .press("y")
        .shows("not a sound lesson");
    assert_eq!(fs::read_to_string(&path).unwrap(), "[package]\n");
}

#[test]
fn a_lesson_saved_in_format_version_1_still_opens() {
    let mut driver = play(include_str!("../../../tests/fixtures/lesson-v1.toml"));
    driver
        .shows("gap 8.5e-103")
        .shows("2 − 1 = 1")
        .press("⇟")
        .shows("p₁ is 0 here")
        .shows("log y");
    driver.press("⇟").shows("b = 1/3").shows("symbolic");
}

#[test]
fn a_lesson_saved_in_format_version_2_still_opens() {
    let mut driver = play(include_str!("../../../tests/fixtures/lesson-v2.toml"));
    driver
        .shows("[−1, 1) holds 2 roots")
        .hides("5 Roots")
        .press("⇟")
        .shows("following")
        .press("↓")
        .shows("A near miss");
}

#[test]
fn the_version_is_raised_only_for_something_new() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.toml");
    let mut driver = Driver::on("x^3 - x");
    driver
        .press(":in (0, 2]⏎K")
        .send(Event::Paste(path.display().to_string()))
        .press("⏎");
    assert!(fs::read_to_string(&path).unwrap().contains("version = 1\n"));
    for (text, keys) in [
        ("x^3 - sqrt(4)x", ""),
        ("x^3 - x", "g sqrt(2)⏎"),
        ("x^3 - 2x + a", "}"),
    ] {
        let scene = Driver::on(text).press(keys).app.context.scene.clone();
        let step = Step {
            scene,
            sweeps: false,
        };
        assert_eq!(write::fields(&step).unwrap().version(), 2);
    }
    let screen = panes(driver.press(":in [0, 1)⏎K"));
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains("version = 2\n"));
    assert_eq!(panes(play(&text).press("⇟")), screen);
}

#[test]
fn a_fault_is_reported_with_its_line() {
    let fault = |rest: &str| {
        parse(&format!(
            "version = 1\n[[step]]\npolynomial = \"x^2 - 2\"\n{rest}"
        ))
        .err()
        .unwrap()
        .to_string()
    };
    assert!(fault("cursr = 1").starts_with("line 4: unknown field `cursr`"));
    assert!(
        fault("\ncursor = { root = 3 }")
            .starts_with("line 5: roots count from 1, and the polynomial has 2 real roots")
    );
    assert!(fault("view = [2, 1]").starts_with("line 4: the left end"));
    assert!(fault("values = { a = 1 }").starts_with("line 4: the polynomial has no parameter a"));
    assert!(fault("chain = \"x^2 - 2; x; -1\"").starts_with("line 4: this is not a Sturm chain"));
    assert!(
        fault("[[step]]\npolynomial = \"sin(x)\"").starts_with("line 5: in the polynomial, sin")
    );
    assert!(fault("tree = [\"left\"").starts_with("line 4: "));
    let newer = parse("# later\nversion = 4\nnovelty = true")
        .err()
        .unwrap()
        .to_string();
    assert!(newer.starts_with("line 2: this lesson has format version 4"));
}

#[test]
fn a_value_with_one_meaning_is_read() {
    let text = "version = \"1\"\n[[step]]\npolynomial = \"x^2 - 2\"\nscale = \"LOG\"\n\
                panes = \"Plot\"\nhide_answers = \"True\"\n\
                member = \"1\"\ntree = [\"Bisect\", \"l\"]";
    let scene = &parse(text).unwrap().steps[0].scene;
    assert_eq!(scene.display.hidden.len(), 4);
    assert!(scene.display.answers_hidden);
    assert_eq!(scene.member, 1);
    play(text).shows("log");
    let fault = parse(&text.replace("LOG", "loud"))
        .err()
        .unwrap()
        .to_string();
    assert!(
        fault.starts_with("line 4: unknown variant `loud`"),
        "{fault}"
    );
}

#[test]
fn a_step_is_added_without_changing_a_byte() {
    let sections = "version = 1\r\n# café\r\n[[step]]\r\npolynomial = \"x\"";
    let utf16: Vec<u8> = format!("\u{feff}{sections}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let files: [(&[u8], &[u8]); 6] = [
        (&utf16, b""),
        (&format!("\u{feff}{sections}").into_bytes(), b""),
        (&[b"# \xe9\n", sections.as_bytes()].concat(), b""),
        (
            b"version = 1\nstep = [{ polynomial = \"x\", caption = \"\xe9\" }",
            b"] # \xe9",
        ),
        (
            b"version = 1\nstep = [\n{ polynomial = \"x\" }",
            b", # first\n]",
        ),
        (b"version = 1\nstep = [", b"]"),
    ];
    let mut step = parse(sections).unwrap().steps.remove(0);
    step.scene.caption = "p₁ \"naïve\"\n\\".to_owned();
    for (before, after) in files {
        let old = crate::files::TextFile::read([before, after].concat().as_slice()).unwrap();
        let old = read::even_if_empty(old).unwrap();
        let edit = Edit::Append(Box::new(step.clone()));
        let bytes = edit.apply(&old).unwrap().lesson.source.bytes();
        assert!(bytes.starts_with(before) && bytes.ends_with(after));
        let lesson = parse(&crate::files::read_text(bytes.as_slice()).unwrap()).unwrap();
        assert_eq!(
            lesson.steps.last().unwrap().scene.caption,
            step.scene.caption
        );
    }
}

const TALK: &str = r#"# The talk
version = 1

# About one
[[step]]
caption = "one" # mind this
polynomial = "x^2 - a"
values = { a = 2 }

[[step]]
caption = "two"
view = [
  -1, # left
  "1/3 + 1",
]
[step.ranges]
a = [0, 9] # wide

[[step]]
caption = "three"
values.a = 5

# About four
[[step]]
caption = "four"
polynomial = "x^3 - x"

[[step]]
# the end"#;

/// Saves a lesson in the folder, and returns the file's path.
fn save(folder: &tempfile::TempDir, text: &str) -> PathBuf {
    let path = folder.path().join("talk.toml");
    fs::write(&path, text).unwrap();
    path
}

fn play_file(path: &Path) -> Driver {
    let lesson = store::open(path).unwrap();
    Driver::open(Opening::Lesson(lesson, Some(path.to_owned())))
}

fn captions(path: &Path) -> String {
    store::open(path)
        .unwrap()
        .steps
        .iter()
        .map(|step| step.scene.caption.as_str())
        .collect::<Vec<_>>()
        .join(",")
}

/// Picks an edit, and makes the same change to `steps`.
fn random_edit(rng: &mut fastrand::Rng, steps: &mut Vec<Step>, donors: &[Step]) -> Edit {
    let donor = donors[rng.usize(..donors.len())].clone();
    let index = rng.usize(..steps.len());
    let other = rng.usize(..steps.len());
    match rng.u8(..5) {
        0 => {
            steps.insert(index + 1, donor.clone());
            Edit::InsertAfter(index, Box::new(donor))
        }
        1 => {
            steps[index] = donor.clone();
            Edit::Replace(index, Box::new(donor))
        }
        2 if steps.len() > 1 => {
            steps.remove(index);
            Edit::Delete(index)
        }
        3 => {
            let caption = "é # no comment".to_owned();
            steps[index].scene.caption = caption.clone();
            Edit::Caption(index, caption)
        }
        _ => {
            let moved = steps.remove(index);
            steps.insert(other, moved);
            Edit::Move {
                from: index,
                to: other,
            }
        }
    }
}

fn shown(steps: &[Step]) -> Vec<fields::Fields> {
    steps
        .iter()
        .map(|step| write::fields(step).unwrap())
        .collect()
}

#[test]
fn random_revisions_keep_every_comment_and_every_other_step() {
    let inline = "version = 1\nstep = [ # all\n  \
        { polynomial = \"x^2 - a\", values.a = 2 }, # first\n  { cursor = 1 },\n  {} # last\n]";
    let texts = [TALK, &TALK.replace('\n', "\r\n"), inline];
    let donors = parse(TALK).unwrap().steps;
    crate::testing::for_seeds(60, |rng| {
        let text = texts[rng.usize(..3)];
        let mut lesson = parse(text).unwrap();
        for _ in 0..6 {
            let mut expected = lesson.steps.clone();
            lesson = random_edit(rng, &mut expected, &donors)
                .apply(&lesson)
                .unwrap_or_else(|why| panic!("{why}\n{}", lesson.source.text))
                .lesson;
            let now = &lesson.source.text;
            assert_eq!(shown(&lesson.steps), shown(&expected), "{now}");
            for line in text.lines() {
                if let Some(start) = line.find('#') {
                    let comment = &line[start..];
                    assert_eq!(now.matches(comment).count(), 1, "{comment} in\n{now}");
                }
            }
        }
    });
}

#[test]
fn the_keys_that_are_written_are_those_that_are_read() {
    let fault = parse("version = 1\n[[step]]\nnovelty = 1").err().unwrap();
    let (_, known) = fault.cause.split_once("expected one of ").unwrap();
    let mut read: Vec<&str> = known.split(", ").map(|key| key.trim_matches('`')).collect();
    let fields = format::Record::default().into_fields();
    let mut written: Vec<&str> = fields.iter().map(|field| field.key).collect();
    read.sort_unstable();
    written.sort_unstable();
    assert_eq!(written, read);
}

#[test]
fn steps_are_listed_revised_and_restored_from_the_explorer() {
    let folder = tempfile::tempdir().unwrap();
    let path = save(&folder, TALK);
    let mut driver = play_file(&path);
    driver
        .press(":steps⏎")
        .shows("3 three")
        .press("↓>")
        .shows("It is now step 3")
        .press("⏎")
        .shows("step 3 of 5");
    assert_eq!(captions(&path), "one,three,two,four,");
    driver
        .press(":step 1⏎:step delete⏎")
        .shows("a = 5")
        .press("Cthird⏎:step replace⏎")
        .shows("Replaced step 1");
    driver
        .press("r:step insert⏎Cmore⏎")
        .shows("caption of step 2")
        .press(":step move 9⏎")
        .shows("from 1 to 5")
        .press("⎋");
    assert_eq!(captions(&path), "third,more,two,four,");
    driver
        .press(&":step undo⏎".repeat(6))
        .shows("no change to the lesson to undo");
    assert_eq!(fs::read_to_string(&path).unwrap(), TALK);
}

#[test]
fn a_caption_belongs_to_the_step_just_kept_until_the_screen_changes() {
    let folder = tempfile::tempdir().unwrap();
    let path = save(&folder, TALK);
    let mut driver = play_file(&path);
    driver.press("rKCkept⏎→Cnext⏎");
    assert_eq!(captions(&path), "one,two,three,four,,kept");
}

#[test]
fn a_change_on_disk_is_merged_or_else_both_versions_are_kept() {
    let folder = tempfile::tempdir().unwrap();
    let path = save(&folder, TALK);
    let mut driver = play_file(&path);
    fs::write(&path, TALK.replace("\"four\"", "\"theirs\"")).unwrap();
    driver
        .press("Cmine⏎:step replace⏎")
        .shows("those changes are kept");
    assert_eq!(captions(&path), "mine,two,three,theirs,");
    let theirs = fs::read_to_string(&path)
        .unwrap()
        .replace("\"mine\"", "\"clash\"");
    fs::write(&path, &theirs).unwrap();
    driver.press("Cagain⏎").shows("is left as it is");
    assert_eq!(fs::read_to_string(&path).unwrap(), theirs);
    assert_eq!(
        captions(&folder.path().join("talk-2.toml")),
        "again,two,three,theirs,"
    );
}

#[test]
fn a_built_in_lesson_becomes_ones_own_and_is_found_in_its_folder() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    let mut driver = play(built_in("theorem").unwrap());
    driver
        .press(":step delete⏎")
        .shows("built in")
        .press(":save ")
        .send(Event::Paste(path.display().to_string()));
    driver
        .press("⏎")
        .shows("now your own")
        .press(":step delete⏎")
        .shows("step 1 of 12")
        .shows("Build a chain");
    fs::write(folder.path().join("Cargo.toml"), "[package]").unwrap();
    let found = store::find(folder.path());
    assert_eq!(found.len(), 1);
    assert_eq!(found[0].title.as_deref(), Some("Why Sturm's theorem works"));
}

#[test]
fn a_flawed_chain_is_kept_and_says_so() {
    let folder = tempfile::tempdir().unwrap();
    let path = save(
        &folder,
        "version = 2\n[[step]]\npolynomial = \"x^2 - 2\"\n\
         chain = \"x^2 - 2; 2x; -2\"\nflawed = true",
    );
    let mut driver = play_file(&path);
    driver
        .shows("Not a Sturm chain")
        .press("K")
        .shows("Kept as step 2");
    assert_eq!(
        fs::read_to_string(path)
            .unwrap()
            .matches("flawed = true")
            .count(),
        2
    );
}
