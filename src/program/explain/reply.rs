//! Reads what a student typed, in whatever form is natural: `10 27`, `10² + 27²`, `x = 10, y = 27`.

use num_bigint::BigInt;

pub fn yes_or_no(text: &str) -> Option<bool> {
    let word = text.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty())?;
    match word.to_lowercase().as_str() {
        "y" | "yes" => Some(true),
        "n" | "no" => Some(false),
        _ => None,
    }
}

/// Exactly `count` whole numbers. If there are more, one side of an equation may hold them.
pub fn numbers(text: &str, count: usize) -> Option<Vec<BigInt>> {
    let text = text.replace("^2", " ").replace("**2", " ").replace('−', "-").to_lowercase();
    let mut candidates = std::iter::once(text.as_str()).chain(text.rsplit('='));
    candidates.find_map(|part| {
        let mut found = all_numbers(part)?;
        // Asked what several numbers have in common, a student may say it once for each.
        if count == 1 && !part.contains(['*', '+', '·', '/']) {
            found.dedup();
        }
        (found.len() == count).then_some(found)
    })
}

fn all_numbers(text: &str) -> Option<Vec<BigInt>> {
    const WORDS: [&str; 5] = ["zero", "one", "two", "three", "four"];
    let mut found = Vec::new();
    for word in text.split(|c: char| !c.is_ascii_alphanumeric() && !"-.".contains(c)) {
        let word = word.trim_end_matches('.');
        if let Some(small) = WORDS.iter().position(|known| *known == word) {
            found.push(small.into());
        } else if word == "none" {
            found.push(BigInt::ZERO);
        } else if word.contains(|c: char| c.is_ascii_digit()) {
            found.push(word.parse().ok()?);
        }
    }
    Some(found)
}
