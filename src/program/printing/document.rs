//! A LaTeX document of steps: their words, their equations, their tables and their figures.

use crate::program::explain::{Step, Table};
use crate::program::figure::{Picture, Room};
use crate::program::notation::latex::{DEFINITIONS, equation, sentence};
use crate::program::notation::{Formula, Style, formula};

const PACKAGES: &str = r"\documentclass[a4paper]{article}
\usepackage[margin=21mm]{geometry}
\usepackage{amsmath, amssymb, multicol, tikz}
";
/// TeX itself keeps everything on the page, so nothing here estimates a width.
const LAYOUT: &str = r"% An equation on a line of its own, or on several if it is long.
\newcommand{\shown}[1]{\par\nopagebreak{\centering$#1$\par}}
% A table or a figure, made smaller if it is too wide.
\newsavebox{\scenebox}
\newenvironment{scene}{\par\penalty500\smallskip\begin{lrbox}{\scenebox}\small}{\end{lrbox}%
  {\centering\ifdim\wd\scenebox>\linewidth\resizebox{\linewidth}{!}{\usebox{\scenebox}}%
  \else\usebox{\scenebox}\fi\par}\smallskip}
% What stands in one column.
\newenvironment{together}{\par\begin{minipage}[t]{\linewidth}\setlength{\parskip}{4pt}}{\end{minipage}\par\smallskip}
\makeatletter
\renewcommand{\section}{\@startsection{section}{1}{0pt}{-14pt plus -4pt}{2pt}{\raggedright\large\bfseries}}
\newcommand{\footer}[1]{\gdef\@oddfoot{\footnotesize #1\hfil}}
\makeatother
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\setlength{\columnsep}{20pt}
\setlength{\tabcolsep}{4pt}
\setlength{\emergencystretch}{\textwidth}
\raggedcolumns
\setlength{\maxbalancingoverflow}{0pt}
\begin{document}
";

/// Longer numbers are shortened: in an equation, in a sentence and in a table.
const EQUATION_DIGITS: usize = 400;
const SENTENCE_DIGITS: usize = 40;
const CELL_DIGITS: usize = 20;
/// A longer cell is cut, since TeX cannot measure a box of any width.
const LONGEST_CELL: usize = 100;
const EQUALS: &str = " = ";
/// A taller table is set in pieces, each of which fits a page.
const MOST_ROWS: usize = 40;
/// The width of a figure, as a share of an article's text. A triangle needs more for its numbers,
/// and is made smaller to fit its column.
const FIGURE_SHARE: f64 = 0.55;
const TRIANGLE_SHARE: f64 = 0.8;

pub const COLUMNS: &str = "\\begin{multicols}{2}";
pub const END_COLUMNS: &str = "\\end{multicols}";

pub fn words(formula: &Formula) -> String {
    sentence(formula, SENTENCE_DIGITS)
}

pub struct Document(String);

impl Document {
    pub fn new() -> Self {
        Self([PACKAGES, DEFINITIONS, LAYOUT].concat())
    }

    pub fn finish(self) -> String {
        self.0 + "\\end{document}\n"
    }

    /// Gives up the text so far, so that a long document can be written in parts.
    pub fn take_so_far(&mut self) -> String {
        std::mem::take(&mut self.0)
    }

    /// A line of ready LaTeX.
    pub fn line(&mut self, latex: &str) {
        self.0.extend([latex, "\n"]);
    }

    pub fn title(&mut self, title: &Formula) {
        self.line(&format!("{{\\raggedright\\LARGE {}\\par}}", words(title)));
    }

    pub fn section(&mut self, heading: &Formula) {
        self.line(&format!("\n\\section{{\\boldmath {}}}", words(heading)));
    }

    pub fn paragraph(&mut self, text: &Formula) {
        self.line(&format!("\n{}", words(text)));
    }

    pub fn theorem(&mut self, name: &Formula, text: &Formula) {
        self.line(&format!(
            "\n\\textbf{{\\boldmath {}.}} \\textit{{{}}}",
            words(name),
            words(text)
        ));
    }

    pub fn equations(&mut self, equations: &[Formula]) {
        for formula in equations {
            self.line(&format!("\\shown{{{}}}", equation(formula, EQUATION_DIGITS)));
        }
    }

    /// Unless the table `is_revealed`, the cells that would give an answer away are masked.
    pub fn table(&mut self, table: &Table, is_revealed: bool) {
        let shown = |row| Vec::from_iter(Table::shown(row, is_revealed));
        let rows: Vec<Vec<Formula>> = table.rows.iter().map(shown).collect();
        let columns = (0..table.headings.len()).map(|place| Column::of(&rows, place));
        let columns: Vec<Column> = columns.collect();
        let layout: String = columns.iter().map(|column| column.layout()).collect();
        let headings = columns.iter().zip(&table.headings);
        let headings = Vec::from_iter(headings.map(|(column, text)| column.heading(text)));
        let mut lines = Vec::new();
        for (row, cells) in table.rows.iter().zip(&rows) {
            let mark = row.mark.map(|mark| words(&mark.symbol())).unwrap_or_default();
            let cells = columns.iter().zip(cells).map(|(column, text)| column.cell(text));
            lines.push(format!("{mark} & {} \\\\", Vec::from_iter(cells).join(" & ")));
        }
        for piece in lines.chunks(MOST_ROWS) {
            self.line(&format!(
                "\\begin{{scene}}\\begin{{tabular}}{{@{{}}c@{{\\ }}{layout}@{{}}}}"
            ));
            self.line(&format!(" & {} \\\\\n\\hline\\noalign{{\\vskip2pt}}", headings.join(" & ")));
            self.line(&piece.join("\n"));
            self.line("\\end{tabular}\\end{scene}");
        }
    }

    pub fn figure(&mut self, tikz: &str) {
        self.line(&format!("\\begin{{scene}}\n{}\\end{{scene}}", tikz.trim_end()));
    }
}

pub fn tikz_of(step: &Step) -> Option<String> {
    let picture = step.picture.as_ref()?;
    let share = if matches!(picture, Picture::Triangle(_)) { TRIANGLE_SHARE } else { FIGURE_SHARE };
    Some(picture.figure(Room::print(share)).tikz())
}

fn cut(cell: &Formula) -> Formula {
    let cell = cell.with_short_numbers(CELL_DIGITS);
    match cell.text(Style::Unicode).char_indices().nth(LONGEST_CELL) {
        Some((end, _)) => formula!("{}…", cell.slice(0..end)),
        None => cell,
    }
}

#[derive(Clone, Copy)]
enum Column {
    Numbers,
    /// Equations are lined up on their first equals sign.
    Equations,
    Words,
}

impl Column {
    fn of(rows: &[Vec<Formula>], place: usize) -> Self {
        let text = |cell: &Formula| cut(cell).text(Style::Unicode);
        let cells = rows.iter().filter_map(|row| row.get(place));
        let mut cells = cells.filter(|cell| !matches!(text(cell).as_str(), "" | "?"));
        if cells.clone().all(Formula::is_number) {
            Self::Numbers
        } else if cells.all(|cell| text(cell).contains(EQUALS)) {
            Self::Equations
        } else {
            Self::Words
        }
    }

    fn layout(self) -> &'static str {
        match self {
            Self::Numbers => "r",
            Self::Equations => "r@{}l",
            Self::Words => "l",
        }
    }

    fn heading(self, text: &Formula) -> String {
        let text = words(&cut(text));
        match self {
            Self::Equations => format!("\\multicolumn{{2}}{{c}}{{{text}}}"),
            _ => text,
        }
    }

    fn cell(self, cell: &Formula) -> String {
        let cell = cut(cell);
        let Self::Equations = self else { return words(&cell) };
        match cell.text(Style::Unicode).find(EQUALS) {
            Some(place) => {
                let left = words(&cell.slice(0..place));
                let right = words(&cell.slice(place + EQUALS.len()..usize::MAX));
                format!("{left} & ${{}}={{}}${right}")
            }
            None => format!("{} &", words(&cell)),
        }
    }
}
