//! The one axis that the panes share, the list of roots, and commands.

use crate::explorer::model::marks::Mark;
use crate::explorer::tests::driver::Driver;
use crate::testing::{self, for_seeds, number, point};

#[test]
fn the_plot_gets_the_room() {
    for (columns, rows, least) in [(80, 24, [44, 8]), (140, 40, [90, 20]), (60, 18, [32, 6])] {
        let mut driver = Driver::on("x^5-3x-1");
        driver.resize(columns, rows).press("0i").shows("V = 3");
        let curve = driver.app.context.layout.curve;
        assert!(
            curve.width >= least[0] && curve.height >= least[1],
            "{curve}"
        );
    }
}

#[test]
fn the_first_view_spreads_the_roots_and_starts_left_of_them() {
    for_seeds(60, |rng| {
        let mut driver = Driver::on(&testing::from_integers(testing::varied(rng, 7)).to_string());
        let context = &driver.app.context;
        let grid = &context.axis.grid;
        let roots = context.model.roots.get().unwrap();
        if let [first, .., last] = &roots[..] {
            assert!(last.value.difference(&first.value, 20) >= grid.width() * (2.0 / 3.0));
            assert!(
                [first, last]
                    .iter()
                    .all(|root| grid.place(&root.value).column().is_some())
            );
            let first = first.value.clone().into();
            assert_eq!(driver.press("r").cursor(), first);
        }
    });
}

#[test]
fn each_bar_stands_over_its_interval_with_its_count() {
    for_seeds(30, |rng| {
        let p = testing::from_integers(testing::varied(rng, 7));
        let mut driver = Driver::on(&p.to_string());
        let app = &driver
            .resize(140, 40)
            .press(["i", "  ", "irz", "i1↓↓"][rng.usize(..4)])
            .app;
        let tree = &app.context.model.tree.outline.as_ref().unwrap().grown.tree;
        for bar in app.panes.tree.bars.get().unwrap().iter().flatten() {
            let [a, b] = tree.node(bar.id).ends();
            assert_eq!(bar.ends, [a, b].map(|end| app.context.axis.grid.place(end)));
            assert_eq!(
                bar.count,
                p.real_roots()
                    .iter()
                    .filter(|root| *a < root.value && root.value <= *b)
                    .count()
            );
        }
    });
}

#[test]
fn the_view_follows_a_pair_down_until_it_parts() {
    let mut driver = Driver::on("mignotte(20, 101)");
    driver
        .press(&" ".repeat(12))
        .shows("Type :follow")
        .press(":follow⏎");
    while !driver.outline().grown.is_isolated {
        let levels = driver.press(" ").app.panes.tree.bars.get().unwrap();
        assert!(
            levels.len() > 3
                && levels[levels.len() - 1]
                    .iter()
                    .any(|bar| bar.is_selected && bar.count > 0)
        );
    }
    let marks = &driver.app.panes.plot.curve().unwrap().marks;
    assert_eq!(marks.values().collect::<Vec<_>>(), [&Mark::Root; 2]);
}

#[test]
fn the_list_lands_on_roots_and_near_misses_and_hides_with_the_answers() {
    let mut driver = Driver::on("x^7+2(127x-1)^2");
    driver
        .shows("○ 0.00787401574803 near miss")
        .press("5↓")
        .shows("A near miss, not a root");
    driver
        .press("z")
        .shows("offsets from 0.00787401")
        .press("↑")
        .shows("V drops")
        .press("A")
        .hides("● −7.978");
    Driver::on("(x - 1/3)^3 (x^2 + 1)")
        .shows("◉ 1/3 triple")
        .hides("miss");
    Driver::on("x^2 + 1e-9")
        .press(":miss⏎")
        .shows("A near miss");
}

#[test]
fn the_scale_is_chosen_from_the_curve_until_the_user_chooses() {
    Driver::on("wilkinson(20)")
        .shows("log y")
        .press("y")
        .shows("linear y")
        .press(":scale auto⏎")
        .shows("log y");
    Driver::on("chebyshev(30)").shows("linear y");
}

#[test]
fn the_header_keeps_what_was_typed_and_claims_no_false_equation() {
    Driver::on("(x-1)(x+2)").shows("p(x) = (x-1)(x+2) = x² + x − 2");
    Driver::on("x^2 = 2").shows("x^2 = 2 → p(x) = x² − 2");
    Driver::on("roots(x^2-2)").shows("roots(x^2-2) → p(x) = x² − 2");
}

#[test]
fn a_pinned_interval_is_counted_with_any_kind_of_end() {
    let mut driver = Driver::on("x^2 (x^2 - 1)(x - 2)");
    for_seeds(40, |rng| {
        let ends = ["-inf", "-1", "0", "1/2", "2", "inf"];
        let opening = ["(", "["][rng.usize(..2)];
        let closing = [")", "]"][rng.usize(..2)];
        let lower = rng.usize(..5);
        let upper = rng.usize(..6).max(lower + 1);
        let text = format!("{opening}{}, {}{closing}", ends[lower], ends[upper]);
        let p = testing::poly("x^2 (x^2 - 1)(x - 2)");
        let interval = text.parse().unwrap();
        let mut driver = Driver::on(&p.to_string());
        let count = crate::notation::counted(p.count_roots(&interval).distinct, "root");
        driver
            .resize(200, 40)
            .press(&format!(":in {text}⏎g7/9⏎"))
            .shows(&format!("holds {count}."));
    });
    driver
        .press(":in (2, 1)⏎")
        .shows("the lower end is above")
        .shows(":in (2, 1)");
}

#[test]
fn commands_narrow_complete_and_are_remembered() {
    let mut driver = Driver::on("x^3 - 3x + a");
    driver
        .press(":cauchy")
        .shows("Commands: 1 of")
        .shows("bound B")
        .press("⎋");
    assert_eq!(driver.press(":go⇥1/3⏎").cursor(), point("1/3"));
    assert_eq!(driver.press("r:↑⏎").cursor(), point("1/3"));
    driver
        .press(":set ⇥2⏎")
        .shows("a = 2")
        .press(":set b=1⏎")
        .shows("no parameter b")
        .press("⎋");
    driver.press(":view -1 3⏎");
    let view = driver.app.context.scene.view.as_ref().unwrap();
    assert_eq!(view.ends(), [number("-1"), number("3")]);
    driver
        .press(":e x^2-9⏎")
        .shows("p(x) = x² − 9")
        .press(":goto⏎")
        .shows("Go to x =");
    driver.press("⎋:xyzzy⏎").shows("no such command");
}

#[test]
fn every_command_runs_by_its_name() {
    for command in crate::explorer::input::commands::all() {
        let mut driver = Driver::on("x^3 - 3x + a");
        let Some(crate::explorer::app::Line::Commands(palette)) =
            &driver.press(":").press(command.name()).app.line
        else {
            panic!("the list is open");
        };
        assert_eq!(palette.choice().unwrap().command.usage, command.usage);
        driver.press("⏎").hides("Commands: 1 of");
    }
}

#[test]
fn a_flawed_chain_opens_where_v_first_goes_wrong() {
    use crate::explorer::{Formula, Opening};
    let open = |text: String, chain: String| {
        Driver::open(Opening::Formula {
            formula: Formula {
                text,
                chain: Some(chain),
                ..Formula::default()
            },
            place: None,
            note: None,
        })
    };
    let mut driver = open("x^2 - 2".into(), "x^2 - 2; 2x; -2".into());
    assert_eq!(
        driver
            .shows("V goes from 0 to 2")
            .shows("V counts 0, but p has 2 real roots")
            .cursor(),
        point("0")
    );
    driver
        .press("→")
        .shows("V counts −1, and the true count is 1");
    for_seeds(40, |rng| {
        let p = testing::from_integers(testing::varied(rng, 5));
        let mut members: Vec<String> = p
            .sturm_chain()
            .unwrap()
            .members(crate::Form::Exact)
            .map(|p| p.to_string())
            .collect();
        let slipped = rng.usize(..members.len());
        members[slipped] = format!(
            "({})({})",
            members[slipped],
            ["-1", "x - 1", "x^2"][rng.usize(..3)]
        );
        let mut driver = open(p.to_string(), members.join("; "));
        let context = &driver.app.context;
        let cursor = driver.cursor();
        if let Some(flaw) = context.model.flaw() {
            let start = flaw.members.variations(&point("-inf")) as i64;
            for column in 0..context.axis.grid.columns {
                let x = context.axis.grid.x(column).into();
                let roots = p
                    .real_roots()
                    .iter()
                    .filter(|root| crate::Point::from(root.value.clone()) <= x)
                    .count();
                let by_v = start - flaw.members.variations(&x) as i64;
                assert_eq!(
                    driver.app.panes.signs.strips.get().unwrap().counts[column],
                    (by_v, roots)
                );
                assert!(by_v == roots as i64 || flaw.miscounts && cursor <= x);
            }
        }
        driver.press("anbinnd3⏎⎋D4c");
    });
}
