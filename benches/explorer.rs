//! The time from a key to its finished frame, on the real binary in a 140×40 pseudo-terminal.

#[path = "../tests/support/mod.rs"]
mod support;

use std::time::{Duration, Instant};

use support::{BINARY, Terminal, command, dense};

const MIGNOTTE: &str = "x^100 - 2(101x-1)^2";

/// This is longer than the pause between two frames of unfinished work.
const QUIET: Duration = Duration::from_millis(200);

fn open(polynomial: &str, keys: &str) -> Terminal {
    let mut terminal = Terminal::run(command(BINARY, &[polynomial]), 140, 40);
    terminal.wait_for("Signs at").drain(QUIET);
    for keys in keys.split(' ') {
        terminal.press(keys).drain(QUIET);
    }
    terminal
}

/// The milliseconds until the last output that the keys cause: by then nothing is pending.
fn time(terminal: &mut Terminal, keys: &str) -> f64 {
    let start = Instant::now();
    assert!(
        terminal.press(keys).read(Duration::from_secs(60)),
        "{keys:?} changed nothing"
    );
    let is_finished = start.elapsed().as_millis() < 11;
    let quiet = if is_finished {
        Duration::from_millis(15)
    } else {
        QUIET
    };
    terminal.drain(quiet);
    (terminal.last_output - start).as_secs_f64() * 1e3
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn back_and_forth(terminal: &mut Terminal, keys: [&str; 2]) -> f64 {
    median(
        (0..40)
            .map(|round| time(terminal, keys[round % 2]))
            .collect(),
    )
}

/// The milliseconds from the last of many presses to its finished frame.
fn hold(terminal: &mut Terminal, key: &str, presses: usize, pause: Duration) -> f64 {
    for _ in 0..presses {
        terminal.press(key);
        std::thread::sleep(pause);
    }
    time(terminal.drain(Duration::ZERO), key)
}

/// A file about the process, on Linux.
fn proc_file(terminal: &Terminal, name: &str) -> Option<String> {
    std::fs::read_to_string(format!("/proc/{}/{name}", terminal.child.process_id()?)).ok()
}

fn peak_megabytes(terminal: &Terminal) -> Option<u64> {
    let status = proc_file(terminal, "status")?;
    let line = status.split("VmHWM:").nth(1)?;
    let kilobytes: u64 = line.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes / 1000)
}

fn main() {
    println!("From pasting and accepting to the last pane filled (median of 5):");
    for degree in [20, 100, 540, 1000] {
        let mut peak = None;
        let accept = |seed| {
            let mut terminal = Terminal::run(command(BINARY, &[]), 140, 40);
            terminal.wait_for("Type a polynomial").drain(QUIET);
            let milliseconds = time(
                &mut terminal,
                &format!("\x1b[200~{}\x1b[201~\r", dense(degree, 32, seed)),
            );
            assert!(terminal.text().contains("Signs at") && !terminal.text().contains("pending"));
            peak = peak.max(peak_megabytes(&terminal));
            milliseconds
        };
        let milliseconds = median((0..5).map(accept).collect());
        println!(
            "  dense degree {degree:<5}{milliseconds:8.1} ms{}",
            peak.map_or(String::new(), |peak| format!("{peak:6} MB"))
        );
    }

    println!("From a key to its finished frame, in ms (median of 40):");
    println!("  {:38}cursor  ratio     pan    zoom", "");
    let scenes = [
        ("x^2 - 2", "x^2 - 2".to_owned(), "L"),
        ("dense degree 100", dense(100, 32, 1), "L"),
        (
            "mignotte(100, 101) at full depth",
            MIGNOTTE.to_owned(),
            "g0\r r z",
        ),
        (
            "mignotte(300, 16383) at full depth",
            "mignotte(300, 16383)".to_owned(),
            "g0\r r z",
        ),
        (
            "the same with 2,000 tree rows open",
            "mignotte(300, 16383)".to_owned(),
            "i 1jjjjj\r 2 g0\r r z",
        ),
        (
            "dense degree 100 at width 1e-1000",
            dense(100, 32, 1),
            "r v1e-1000\r",
        ),
        ("wilkinson(200)", "wilkinson(200)".to_owned(), "L"),
        ("dense degree 1000", dense(1000, 32, 1), "L"),
        (
            "x^2 - 2 at width 1e-100000",
            "x^2 - 2".to_owned(),
            "r v1e-100000\r",
        ),
    ];
    let mut baseline = None;
    for (name, polynomial, keys) in scenes {
        let mut terminal = open(&polynomial, keys);
        let [cursor, pan, zoom] =
            [["l", "h"], [">", "<"], ["+", "-"]].map(|keys| back_and_forth(&mut terminal, keys));
        let ratio = cursor / *baseline.get_or_insert(cursor);
        println!("  {name:36}{cursor:8.2}{ratio:7.2}{pan:8.2}{zoom:8.2}");
    }

    let slider = back_and_forth(
        &mut open(&format!("{} + 1000000000a x^7", dense(20, 32, 1)), "l"),
        ["]", "["],
    );
    println!("A slider step at degree 20: {slider:.2} ms");

    let mut dive = open("x^100 - 2(ax-1)^2", "G101\r 0 g0\r r z");
    dive.wait_for("▁").drain(QUIET);
    let step = back_and_forth(&mut dive, ["]", "["]);
    let lag = hold(&mut dive, "]", 60, Duration::from_millis(33));
    println!("A slider step in a dive at degree 100: {step:.2} ms");
    println!("After holding that key at 30 a second: the last frame came {lag:.1} ms later");

    let mut terminal = open(&dense(100, 32, 1), "L");
    let lag = hold(&mut terminal, "l", 300, Duration::from_millis(2));
    println!(
        "After holding a key at 500 a second, at degree 100: the last frame came {lag:.1} ms later"
    );

    let before = proc_file(terminal.drain(QUIET), "schedstat");
    let bytes = terminal.received.len();
    let has_run = proc_file(terminal.drain(Duration::from_secs(2)), "schedstat") != before;
    println!(
        "Idle for 2 s: {} bytes drawn, and the main thread {}",
        terminal.received.len() - bytes,
        if has_run { "ran" } else { "never ran" }
    );
}
