//! The real binary in a pseudo-terminal.
#![cfg(all(unix, feature = "app"))]

mod support;

use std::time::Duration;

use support::{BINARY, Terminal, command};

#[track_caller]
fn assert_restored(terminal: &Terminal) {
    let screen = terminal.parser.screen();
    assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
    assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    assert!(format!("{:?}", terminal.master.get_termios().unwrap().local_flags).contains("ICANON"));
}

#[test]
fn typing_bisecting_and_quitting() {
    let mut terminal = Terminal::sturm(&[]);
    terminal
        .wait_for("Type a polynomial")
        .press("x^5 - 50x^2 + 20x - 2\r")
        .wait_for("3 real roots")
        .wait_for("V = 3");
    terminal
        .press("g1\r")
        .wait_for("V = 1")
        .press("\x1b[C")
        .wait_for("x = 1.2")
        .press("i1m");
    terminal.wait_until(|screen| {
        screen.contents().matches('●').count() == 3 && screen.contents().contains("8 bisections")
    });
    assert!(terminal.press("q").finish().success());
    assert_restored(&terminal);
}

#[test]
fn ctrl_c_and_signals_restore_the_terminal() {
    let mut terminal = Terminal::sturm(&["x^2-2"]);
    assert!(terminal.wait_for("V = 2").press("?\x03").finish().success());
    assert_restored(&terminal);
    for signal in ["TERM", "INT", "HUP"] {
        let mut terminal = Terminal::sturm(&["x^2-2"]);
        assert!(
            terminal
                .wait_for("V = 2")
                .signal(signal)
                .finish()
                .signal()
                .is_some()
        );
        assert_restored(&terminal);
    }
}

#[test]
fn ctrl_z_gives_the_shell_its_terminal_and_fg_takes_it_back() {
    let script = "set -m; \"$0\" x^2-2; echo stopped; read go; fg";
    let mut terminal = Terminal::run(command("sh", &["-c", script, BINARY]), 80, 24);
    assert_restored(terminal.wait_for("V = 2").press("\x1a").wait_for("stopped"));
    assert!(
        terminal
            .press("\n")
            .wait_for("V = 2")
            .press("r")
            .wait_for("V drops")
            .press("q")
            .finish()
            .success()
    );
}

/// Runs a script in a shell with job control. `$0` is the program.
fn shell(script: &str, columns: u16, rows: u16) -> Terminal {
    Terminal::run(
        command("sh", &["-c", &format!("set -m; {script}"), BINARY]),
        columns,
        rows,
    )
}

#[test]
fn the_terminal_may_shrink_while_the_program_is_stopped() {
    let mut terminal = shell("\"$0\" x^2-2; echo stopped; read go; fg", 100, 30);
    terminal.wait_for("V = 2").press("\x1a").wait_for("stopped");
    terminal
        .master
        .resize(portable_pty::PtySize {
            rows: 20,
            cols: 70,
            ..Default::default()
        })
        .unwrap();
    terminal
        .parser
        .screen_mut()
        .set_size(20.try_into().unwrap(), 70.try_into().unwrap());
    assert!(
        terminal
            .press("\n")
            .wait_for("V = 2")
            .press("q")
            .finish()
            .success()
    );
}

#[test]
fn ctrl_z_stops_a_wrapper_script_too() {
    let mut terminal = shell(
        "sh -c '\"$0\" x^2-2; true' \"$0\"; echo stopped; read go; fg",
        80,
        24,
    );
    terminal.wait_for("V = 2").press("\x1a").wait_for("stopped");
    assert!(
        terminal
            .press("\n")
            .wait_for("V = 2")
            .press("q")
            .finish()
            .success()
    );
}

#[test]
fn a_stopped_job_can_be_killed() {
    let script = "\"$0\" x^2-2; kill %1; kill -CONT %1; while kill -0 %1; do sleep 0.05; jobs; \
        done; echo ended";
    shell(script, 80, 24)
        .wait_for("V = 2")
        .press("\x1a")
        .wait_for("ended");
}

#[test]
fn the_terminal_is_raw_again_after_a_stop_without_warning() {
    let mut terminal = shell(
        "\"$0\" x^2-2; stty sane; printf '\\033[2J'; echo stopped; read go; fg",
        80,
        24,
    );
    let job = terminal
        .wait_for("V = 2")
        .master
        .process_group_leader()
        .unwrap();
    support::signal("STOP", job as u32);
    terminal
        .wait_for("stopped")
        .press("\n")
        .wait_for("V = 2")
        .press("r")
        .wait_for("V drops");
    assert!(terminal.press("q").finish().success());
}

#[test]
fn a_step_is_saved_though_ctrl_c_follows_at_once() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talk.toml");
    std::fs::write(&path, "version = 1\n[[step]]\npolynomial = \"x^2 - 2\"\n").unwrap();
    Terminal::sturm(&["--lesson", path.to_str().unwrap()])
        .wait_for("V = 2")
        .press("K\x03")
        .finish();
    assert_eq!(
        std::fs::read_to_string(&path)
            .unwrap()
            .matches("[[step]]")
            .count(),
        2
    );
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn closing_the_terminal_ends_the_process() {
    let pair = portable_pty::native_pty_system()
        .openpty(Default::default())
        .unwrap();
    let mut child = pair
        .slave
        .spawn_command(command(BINARY, &["x^2-2"]))
        .unwrap();
    let mut reader = pair.master.try_clone_reader().unwrap();
    let mut seen = Vec::new();
    while !String::from_utf8_lossy(&seen).contains("quit") {
        let mut buffer = [0; 4096];
        let length = std::io::Read::read(&mut reader, &mut buffer).unwrap();
        seen.extend(&buffer[..length]);
    }
    drop(reader);
    drop(pair);
    let mut has_ended = false;
    for _ in 0..6000 {
        std::thread::sleep(Duration::from_millis(10));
        has_ended = child.try_wait().unwrap().is_some();
        if has_ended {
            break;
        }
    }
    let _ = child.kill();
    assert!(has_ended);
}

#[test]
fn a_long_unbracketed_paste_does_not_stall() {
    let text = format!("x^2{} - 1001\r", " + 1".repeat(999));
    Terminal::sturm(&[])
        .wait_for("Type a polynomial")
        .press(&text)
        .wait_for("p(x) = x² − 2");
}

#[test]
fn copying_uses_osc_52() {
    let mut terminal = Terminal::sturm(&["x^2-2"]);
    terminal
        .wait_for("V = 2")
        .press("g1/3\r")
        .wait_for("x = 1/3")
        .press("c")
        .wait_for("clipboard");
    assert!(String::from_utf8_lossy(&terminal.received).contains("\x1b]52;c;MS8z"));
}

#[test]
fn apples_terminal_copies_through_pbcopy() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("pbcopy");
    std::fs::write(
        &program,
        "#!/bin/sh\nread -r line\necho \"$line\" >\"$0.txt\"\n",
    )
    .unwrap();
    std::fs::set_permissions(&program, PermissionsExt::from_mode(0o755)).unwrap();
    let mut apple = command(BINARY, &["x^2-2"]);
    apple.env("TERM_PROGRAM", "Apple_Terminal");
    apple.env("PATH", folder.path());
    let mut terminal = Terminal::run(apple, 80, 24);
    terminal
        .wait_for("V = 2")
        .press("g1/3\r")
        .wait_for("x = 1/3");
    terminal.press("c").wait_for("clipboard");
    let copied = std::fs::read_to_string(program.with_extension("txt"));
    assert_eq!(copied.unwrap(), "1/3\n");
}

#[test]
fn flags_and_the_environment_are_honoured() {
    let mut plain = command(BINARY, &["--no-mouse", "x^2-2"]);
    plain.env("NO_COLOR", "1");
    plain.env("LC_ALL", "C");
    let mut terminal = Terminal::run(plain, 80, 24);
    let screen = terminal
        .wait_for("V = 2")
        .wait_for("quit")
        .parser
        .screen()
        .clone();
    assert!(
        terminal.received.is_ascii()
            && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
    );
    let mut cells = Vec::new();
    for row in 0..24 {
        cells.extend((0..80).filter_map(|column| screen.cell(row, column)));
    }
    assert!(
        cells
            .iter()
            .all(|cell| cell.fgcolor() == vt100::Color::Default)
    );
    assert!(cells.iter().any(|cell| cell.inverse()));
}

#[test]
fn a_lesson_and_a_chain_of_ones_own() {
    Terminal::sturm(&["--lesson", "theorem"])
        .wait_for("step 1 of")
        .press("\x1b[6~\x1b[6~\x1b[5~")
        .wait_for("step 2 of");
    let p = "2x^4-13x^2+10x-19";
    Terminal::sturm(&[p, "--chain", &format!("{p}; 4x^3-13x+5; 13x^2-15x+38")])
        .wait_for("your own chain")
        .wait_for("V = 2");
    Terminal::sturm(&[p, "--chain", &format!("{p}; 1")])
        .wait_for("Not a Sturm chain")
        .wait_for("in truth");
    Terminal::sturm(&["x^5-3x-1", "--in", "(0, 2]"]).wait_for("(0, 2] holds 1 root");
}
