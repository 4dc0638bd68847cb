//! What the terminal can show, judged from the environment: Unicode, and 256 colours.

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

/// Whether the terminal takes UTF-8. If no variable names a locale, as in most containers, it most
/// likely does.
pub fn has_unicode() -> bool {
    let Some(locale) = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable) else {
        return true;
    };
    // The name alone can mislead: en_IN is UTF-8 and en_US is not. But over ssh the locale is often
    // one that this system lacks, and then the name is all there is.
    let encoding = system_encoding().or_else(|| encoding_in_name(&locale).map(String::from));
    encoding.is_none_or(|encoding| encoding.to_lowercase().contains("utf"))
}

fn encoding_in_name(locale: &str) -> Option<&str> {
    match locale {
        "C" | "POSIX" => Some("ASCII"),
        _ => locale.split_once('.').map(|(_, encoding)| encoding),
    }
}

/// The encoding of the environment's locale, if that is installed.
#[cfg(any(target_os = "linux", target_os = "macos"))]
#[allow(unsafe_code, reason = "only the C library can read its locales")]
fn system_encoding() -> Option<String> {
    // SAFETY: the locale is checked for null, is this thread's alone, and is freed only once the
    // earlier one is back. `nl_langinfo` always returns a C string, which is copied before that.
    let encoding = unsafe {
        let locale = libc::newlocale(libc::LC_CTYPE_MASK, c"".as_ptr(), std::ptr::null_mut());
        if locale.is_null() {
            return None;
        }
        let earlier = libc::uselocale(locale);
        let encoding = std::ffi::CStr::from_ptr(libc::nl_langinfo(libc::CODESET)).to_owned();
        libc::uselocale(earlier);
        libc::freelocale(locale);
        encoding
    };
    encoding.into_string().ok().filter(|encoding| !encoding.is_empty())
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn system_encoding() -> Option<String> {
    None
}

pub fn has_colour() -> bool {
    let is_able = variable("COLORTERM").is_some()
        || variable("TERM").is_none_or(|name| !lacks_256_colours(&name));
    is_able && variable("NO_COLOR").is_none()
}

/// Judges a terminal by its name, since terminfo would mislead. That gives `xterm`, `screen` and
/// `linux` eight colours, yet the terminals that go by those names today all take the codes for
/// 256.
fn lacks_256_colours(terminal: &str) -> bool {
    const OLD_FAMILIES: [&str; 9] =
        ["vt", "wy", "wsvt", "ansi", "pcansi", "cons", "sun", "mach", "hurd"];
    const FEWER_COLOURS: [&str; 8] =
        ["m", "mono", "nc", "r5", "r6", "8color", "16color", "88color"];
    let mut parts = terminal.split(['-', '.']);
    let model = parts.next().unwrap_or_default();
    let family = model.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let is_limited = OLD_FAMILIES.contains(&family)
        || parts.any(|part| FEWER_COLOURS.contains(&part) || part == "vt220");
    is_limited && !terminal.contains("256color")
}

#[cfg(test)]
mod tests {
    use super::lacks_256_colours;

    #[test]
    fn old_and_monochrome_terminals_get_no_colour_and_todays_all_do() {
        for name in ["vt100", "vt220", "vt100-am", "ansi", "cons25", "xterm-mono", "linux-m"] {
            assert!(lacks_256_colours(name), "{name}");
        }
        for name in ["xterm", "screen", "linux", "vte", "screen.xterm-256color", "foot", "konsole"]
        {
            assert!(!lacks_256_colours(name), "{name}");
        }
    }
}
