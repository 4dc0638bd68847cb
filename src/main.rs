//! The `brillhart` program. It lives in the library, where it can use the private modules.

fn main() -> std::process::ExitCode {
    brillhart::run_program()
}
