//! The real binary in a pseudo-terminal. The tests and the benchmarks each use a part of this.
#![allow(dead_code)]

use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};

pub const BINARY: &str = env!("CARGO_BIN_EXE_sturm");

/// Only a hang ever lasts this long.
const GIVE_UP: Duration = Duration::from_secs(120);

pub struct Terminal {
    pub child: Box<dyn Child + Send + Sync>,
    pub master: Box<dyn MasterPty + Send>,
    pub parser: vt100::Parser,
    pub received: Vec<u8>,
    /// When the last output arrived.
    pub last_output: Instant,
    writer: Box<dyn Write + Send>,
    output: Receiver<Chunk>,
}

/// What one read from the terminal gave.
struct Chunk {
    bytes: Vec<u8>,
    arrival: Instant,
}

pub fn command(program: &str, arguments: &[&str]) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(arguments);
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    command.env_remove("NO_COLOR");
    command.env_remove("TERM_PROGRAM");
    command
}

impl Terminal {
    pub fn sturm(arguments: &[&str]) -> Self {
        Self::run(command(BINARY, arguments), 80, 24)
    }

    pub fn run(command: CommandBuilder, cols: u16, rows: u16) -> Self {
        let pair = native_pty_system()
            .openpty(PtySize {
                rows,
                cols,
                ..PtySize::default()
            })
            .unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, output) = mpsc::channel();
        std::thread::spawn(move || {
            let mut buffer = [0; 1 << 16];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                let chunk = Chunk {
                    bytes: buffer[..length].to_vec(),
                    arrival: Instant::now(),
                };
                if sender.send(chunk).is_err() {
                    break;
                }
            }
        });
        let writer = pair.master.take_writer().unwrap();
        let parser = vt100::Parser::new(rows.try_into().unwrap(), cols.try_into().unwrap(), 0);
        Self {
            child,
            master: pair.master,
            parser,
            received: Vec::new(),
            last_output: Instant::now(),
            writer,
            output,
        }
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.writer.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Takes in one piece of output. Returns false if none came in time, or the program has ended.
    pub fn read(&mut self, patience: Duration) -> bool {
        let Ok(Chunk { bytes, arrival }) = self.output.recv_timeout(patience) else {
            return false;
        };
        self.parser.process(&bytes);
        self.received.extend(bytes);
        self.last_output = arrival;
        true
    }

    pub fn text(&self) -> String {
        self.parser.screen().contents()
    }

    #[track_caller]
    pub fn wait_until(&mut self, is_done: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        while !is_done(self.parser.screen()) {
            assert!(self.read(GIVE_UP), "the screen stayed at\n{}", self.text());
        }
        self
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        self.wait_until(|screen| screen.contents().contains(text))
    }

    /// Reads until the program has been quiet for this long.
    pub fn drain(&mut self, quiet: Duration) -> &mut Self {
        while self.read(quiet) {}
        self
    }

    pub fn finish(&mut self) -> ExitStatus {
        self.drain(GIVE_UP).child.wait().unwrap()
    }

    pub fn signal(&mut self, name: &str) -> &mut Self {
        signal(name, self.child.process_id().unwrap());
        self
    }
}

pub fn signal(name: &str, process: u32) {
    let arguments = ["-c", "kill -s \"$0\" \"$1\"", name, &process.to_string()];
    let status = std::process::Command::new("sh").args(arguments).status();
    assert!(status.unwrap().success());
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            let _ = self.child.kill();
        }
    }
}

/// The text of a polynomial whose coefficients have this many bits, a multiple of 32, and random
/// signs.
pub fn dense(degree: usize, bits: usize, seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let term = |power| {
        let magnitude = num_bigint::BigUint::new((0..bits / 32).map(|_| rng.u32(1..)).collect());
        format!(
            "{}{magnitude}*x^{power}",
            if rng.bool() { '+' } else { '-' }
        )
    };
    (0..=degree).rev().map(term).collect()
}
