//! Arguments in, exit status out.

use std::process::ExitCode;
use std::thread;

/// Linux and macOS give the main thread this much stack. Windows gives it an eighth of that.
const STACK_BYTES: usize = 8 << 20;

/// The allocator is taught to keep blocks of up to this size for use again.
const REUSED_BYTES: usize = 4 << 20;

fn run() -> ExitCode {
    // glibc hands memory back to the system at once, until it has seen a larger block freed. Long
    // numbers come and go all the time, and fetching their pages again costs more than adding them.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(REUSED_BYTES)));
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
