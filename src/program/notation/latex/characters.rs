//! Any character, written so that TeX prints it and obeys nothing.

use crate::program::notation::{Style, transcribe};

/// The document defines `\other`, for a character that pdflatex has no font for.
const OTHER: &str = "\\other";
/// Latin letters and punctuation that LaTeX reads as UTF-8, but cannot set in its standard fonts.
const BEYOND_THE_FONTS: &str = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
const PUNCTUATION: &str = "¡¿§¶‘’“”–—";
const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda \
    μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta \
    ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
/// Symbols that only a document with amssymb has, or that only a teacher would write.
const MORE_SYMBOLS: &str = "◆blacklozenge ◇lozenge ▸triangleright ✓checkmark ●bullet ○circ \
    ∞infty ∈in ∣mid ∤nmid ÷div ⇒Rightarrow ⇔Leftrightarrow ⌊lfloor ⌋rfloor ℤmathbb{Z} ℕmathbb{N} \
    ℚmathbb{Q} ℝmathbb{R} ℂmathbb{C}";

/// The command for a symbol that is not ASCII, in math mode.
pub fn symbol(character: char) -> Option<String> {
    if character.is_ascii() {
        return None;
    }
    let mut known = GREEK.split_whitespace().chain(MORE_SYMBOLS.split_whitespace());
    if let Some(name) = known.find_map(|entry| entry.strip_prefix(character)) {
        return Some(format!("\\{name} "));
    }
    let mut latex = String::new();
    transcribe(character.encode_utf8(&mut [0; 4]), Style::Latex, &mut latex);
    (latex.is_ascii() && !latex.is_empty()).then_some(latex)
}

/// Appends it for a sentence.
pub fn write_as_text(character: char, out: &mut String) {
    let is_latin = ('À'..='ž').contains(&character) && !BEYOND_THE_FONTS.contains(character);
    match symbol(character) {
        Some(latex) => out.extend(["$", &latex, "$"]),
        // TeX would take it for the start of an option.
        None if character == '[' => out.push_str("{[}"),
        None if character.is_ascii() => {
            transcribe(character.encode_utf8(&mut [0; 4]), Style::LatexText, out)
        }
        None if is_latin || PUNCTUATION.contains(character) => out.push(character),
        None if character.is_whitespace() => out.push(' '),
        None => *out += &format!("{OTHER}{{{:04X}}}", u32::from(character)),
    }
}

/// Whether a document has characters that pdflatex shows only by their codes.
pub fn needs_other_fonts(document: &str) -> bool {
    document.contains(&format!("{OTHER}{{"))
}
