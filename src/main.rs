//! Arguments in, exit status out.

fn main() -> std::process::ExitCode {
    sturm::run_program(std::env::args_os())
}
