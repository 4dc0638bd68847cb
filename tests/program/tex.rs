//! Asks TeX itself about a document.

use std::process::Command;

/// The plainest page that a fragment is promised to fit.
pub fn article(fragments: &str) -> String {
    let preamble = "\\documentclass{article}\\usepackage{amsmath}\\begin{document}";
    format!("{preamble}\n{fragments}\\end{{document}}\n")
}

/// The lines of TeX's log that tell of an error, or of something off the page or left out.
pub fn complaints(document: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("sheet.tex"), document).unwrap();
    let tex = Command::new("pdflatex")
        .args(["-halt-on-error", "-interaction=batchmode", "-draftmode", "sheet.tex"])
        .current_dir(&folder)
        .output()
        .unwrap();
    let log = std::fs::read(folder.path().join("sheet.log")).unwrap();
    let log = String::from_utf8_lossy(&log);
    let lines: Vec<&str> = log.lines().collect();
    let is_complaint = |line: &str| {
        ["!", "Overfull", "Missing character"].iter().any(|word| line.starts_with(word))
    };
    let mut complaints: Vec<String> =
        lines.windows(2).filter(|pair| is_complaint(pair[0])).map(|pair| pair.join(" ")).collect();
    if !tex.status.success() {
        complaints.push(format!("pdflatex ended with {}", tex.status));
    }
    complaints
}

#[track_caller]
pub fn assert_stays_on_its_pages(document: &str) {
    // TeX's arithmetic wraps round on a box of over 32,768 pt, and then it says nothing.
    let displays = document.split("\\[ ").skip(1).filter_map(|rest| rest.split_once("\\]"));
    let widest = displays.map(|(display, _)| display.len()).max();
    assert!(widest < Some(1000), "a display of {widest:?} bytes");
    let complaints = complaints(document);
    assert!(complaints.is_empty(), "{:#?}", &complaints[..complaints.len().min(12)]);
}
