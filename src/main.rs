//! Arguments in, exit status out.

use std::process::ExitCode;
use std::thread;

/// Linux and macOS give the main thread this much stack. Windows gives it an eighth of that.
const STACK_BYTES: usize = 8 << 20;

fn run() -> ExitCode {
    sturm::run_program(std::env::args_os())
}

fn main() -> ExitCode {
    if cfg!(windows)
        && let Ok(runner) = thread::Builder::new().stack_size(STACK_BYTES).spawn(run)
    {
        return match runner.join() {
            Ok(status) => status,
            Err(panic) => std::panic::resume_unwind(panic),
        };
    }
    run()
}
