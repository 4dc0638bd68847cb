//! The `brillhart` program. It lives in the library, where it can use the private modules.

/// With musl's own allocator, a batch of equations or of Gaussian factors takes three times as long.
#[cfg(all(target_env = "musl", target_arch = "x86_64"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    brillhart::run_program()
}
