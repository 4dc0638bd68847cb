//! The table of views. The tab strip, the menu, the help and the keys all read it.
//!
//! A view is a file that implements [`Panel`], and a row here. It is made when it comes on screen
//! and dropped, with all that it has computed, when it leaves.

mod circle;
mod conic;
mod continuants;
mod descent;
mod lattice;
mod number_line;
mod pattern;
mod proof;
mod square_root;
mod tiling;

use super::action::ViewId;
use super::panel::Panel;
use crate::program::question::Question;
use crate::program::session::{Session, Subject};
use crate::program::tui::panes::needs::Needs;

pub struct View {
    pub name: &'static str,
    pub key: char,
    /// If this view is a variant of another, this is the other's key. A variant has no tab or menu
    /// entry of its own.
    pub side_of: Option<char>,
    /// The question that it answers, for the menu and the help.
    pub question: &'static str,
    pub needs: Needs,
    pub create: fn(&Session) -> Box<dyn Panel>,
}

fn create<P: Panel + Default + 'static>(_: &Session) -> Box<dyn Panel> {
    Box::<P>::default()
}

fn circle_or_conic(session: &Session) -> Box<dyn Panel> {
    match session.subject().and_then(Subject::form) {
        Some(_) => create::<conic::Conic>(session),
        None => create::<circle::CircleView>(session),
    }
}

/// The menu lists the views in this order.
pub static VIEWS: &[View] = &[
    View {
        name: "Lattice",
        key: 'G',
        side_of: None,
        question: "Where do the rows of Euclid lie on a grid?",
        needs: Needs::Triangle,
        create: create::<lattice::LatticeView>,
    },
    View {
        name: "Proof",
        key: 'p',
        side_of: None,
        question: "Why does the selected identity hold?",
        needs: Needs::Triangle,
        create: create::<proof::ProofView>,
    },
    View {
        name: "Short proof",
        key: 'P',
        side_of: Some('p'),
        question: "The same in the letters of Barry Smith's paper",
        needs: Needs::Palindrome,
        create: |_| Box::new(proof::ProofView::in_letters()),
    },
    View {
        name: "Tiling",
        key: 't',
        side_of: None,
        question: "What does Euclid's algorithm look like?",
        needs: Needs::Run,
        create: create::<tiling::TilingView>,
    },
    View {
        name: "Circle",
        key: 'c',
        side_of: None,
        question: "What are all the ways, and where do they lie?",
        needs: Needs::Representation,
        create: circle_or_conic,
    },
    View {
        name: "Gaussian",
        key: 'z',
        side_of: Some('c'),
        question: "The same with the Gaussian factors, and Euler's factoring",
        needs: Needs::Factors,
        create: |_| Box::new(circle::CircleView::with_factors()),
    },
    View {
        name: "Number line",
        key: 'r',
        side_of: None,
        question: "Which numbers near n are sums of two squares?",
        needs: Needs::Number,
        create: create::<number_line::NumberLine>,
    },
    View {
        name: "Descent",
        key: 'd',
        side_of: None,
        question: "What is left without the mirrored ends?",
        needs: Needs::Triangle,
        create: create::<descent::Descent>,
    },
    View {
        name: "Continuants",
        key: 'm',
        side_of: None,
        question: "How do the quotients build x and y?",
        needs: Needs::Palindrome,
        create: create::<continuants::Continuants>,
    },
    View {
        name: "Pattern",
        key: 'o',
        side_of: None,
        question: "What takes the place of x² + y² for any pair?",
        needs: Needs::Number,
        create: create::<pattern::PatternView>,
    },
    View {
        name: "Inverse",
        key: 'i',
        side_of: Some('o'),
        question: "The pattern that gives the inverse of a mod n",
        needs: Needs::Run,
        create: create::<pattern::inverse::Inverse>,
    },
    View {
        name: "Square root",
        key: 'R',
        side_of: None,
        question: "What does the continued fraction of √n tell?",
        needs: Needs::Number,
        create: create::<square_root::SquareRoot>,
    },
];

/// The view that a question opens on. The four panes answer a number and a pair.
pub fn answering(subject: &Subject) -> Option<ViewId> {
    match subject.question {
        Question::Number | Question::Pair => None,
        Question::Range { .. } => with_key('r'),
        Question::Gaussian { .. } | Question::Equation(_) => with_key('c'),
        Question::SquareRoot(_) => with_key('R'),
    }
}

/// The views that the tab strip offers for this kind of question.
pub fn belonging_to(subject: &Subject) -> impl Iterator<Item = ViewId> {
    let keys = match &subject.question {
        Question::Number => "Gpc",
        Question::Pair => "Gpto",
        Question::Range { .. } => "r",
        Question::Gaussian { .. } => "c",
        Question::Equation(equation) if !equation.is_plain() => "c",
        Question::Equation(_) => "co",
        Question::SquareRoot(_) => "R",
    };
    keys.chars().filter_map(with_key)
}

/// The one view that may fill spare room without being asked for.
pub const LATTICE: ViewId = ViewId(0);

pub fn ids() -> impl Iterator<Item = ViewId> {
    (0..VIEWS.len()).map(ViewId)
}

/// The views that the menu and the tab strip list.
pub fn listed() -> impl Iterator<Item = ViewId> {
    ids().filter(|&id| view(id).side_of.is_none())
}

/// Returns the listed view of which this one is a variant, or else this one itself.
pub fn listed_as(id: ViewId) -> ViewId {
    view(id).side_of.and_then(with_key).unwrap_or(id)
}

pub fn view(id: ViewId) -> &'static View {
    &VIEWS[id.0]
}

pub fn with_key(key: char) -> Option<ViewId> {
    ids().find(|&id| view(id).key == key)
}

/// The view's name on the command line and in a lesson.
pub fn command_line_name(id: ViewId) -> String {
    view(id).name.to_lowercase().replace(' ', "-")
}

/// The view of this name, in any letter case, and with a hyphen or a space.
pub fn named(name: &str) -> Option<ViewId> {
    ids().find(|&id| view(id).name.eq_ignore_ascii_case(&name.replace('-', " ")))
}
