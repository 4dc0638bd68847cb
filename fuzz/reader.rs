//! Any text gives a reading or a printable error, and a number reads back as itself.
#![no_main]

use brillhart::{Control, Query, read};
use std::time::Duration;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match read(text, &Control::new().with_timeout(Duration::from_millis(20)))
        .map(|reading| reading.query)
    {
        Err(error) => assert!(error.to_string().bytes().all(|byte| (b' '..=b'~').contains(&byte))),
        Ok(Query::Number { n, .. }) if n.bits() < 4000 => {
            let again = read(&n.to_string(), &Control::new()).map(|reading| reading.query);
            assert!(matches!(again, Ok(Query::Number { n: same, .. }) if same == n));
        }
        Ok(_) => {}
    }
});
