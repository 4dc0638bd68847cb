//! A panic leaves the terminal usable.

/// The test runs itself again in a pseudo-terminal, where it opens the terminal and panics.
#[test]
fn a_panic_on_any_thread_restores_the_terminal() {
    const NAME: &str = "program::tui::tests::panic::a_panic_on_any_thread_restores_the_terminal";
    if std::env::var_os("PANIC_IN_TERMINAL").is_some() {
        let _terminal = crate::program::tui::system::terminal::Terminal::open(true).unwrap();
        let _ = std::thread::spawn(|| unreachable!("on a worker")).join();
        std::process::exit(0);
    }
    let pair = portable_pty::native_pty_system().openpty(portable_pty::PtySize::default()).unwrap();
    let mut command = portable_pty::CommandBuilder::new(std::env::current_exe().unwrap());
    command.args([NAME, "--exact", "--nocapture"]);
    command.env("PANIC_IN_TERMINAL", "1");
    let mut child = pair.slave.spawn_command(command).unwrap();
    drop(pair.slave);
    let mut output = String::new();
    let _ =
        std::io::Read::read_to_string(&mut pair.master.try_clone_reader().unwrap(), &mut output);
    assert_eq!(child.wait().unwrap().exit_code(), 101);
    let order = ["\x1b[?1049h", "\x1b[?1000l", "\x1b[?1049l", "on a worker"]
        .map(|mark| output.find(mark).unwrap());
    assert!(
        order.is_sorted() && format!("{:?}", pair.master.get_termios().unwrap()).contains("ICANON")
    );
}
