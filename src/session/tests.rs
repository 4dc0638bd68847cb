use super::jobs::Job;
use super::*;
use crate::euclid::Sign;
use crate::notation::Style;
use crate::testing::{big, bigs};
use Direction::*;
use std::sync::mpsc;

/// Runs a job to its end, and returns its reports undelivered.
pub fn reports(job: Job) -> Vec<JobReport> {
    let (sender, receiver) = mpsc::channel();
    job.run(move |report| sender.send(report).unwrap());
    receiver.try_iter().collect()
}

impl Session {
    pub fn opened(input: &str) -> Self {
        let mut session = Self::new(input.into(), WorkOptions::default(), true);
        session.settle();
        session
    }

    pub fn settle(&mut self) {
        while let Some(jobs) = Some(self.take_jobs()).filter(|jobs| !jobs.is_empty()) {
            jobs.into_iter().flat_map(reports).for_each(|report| self.receive(report));
        }
    }

    fn play(&mut self, actions: impl IntoIterator<Item = Action>) -> &mut Self {
        for action in actions {
            self.apply(action);
            self.settle();
        }
        self
    }

    fn enter(&mut self, text: &str) -> &mut Self {
        self.play(text.chars().map(|c| Action::Insert(c.into())).chain([Action::Accept]))
    }

    fn fraction(&self) -> String {
        crate::notation::phrases::fraction(&self.explored().unwrap().run).text(Style::Plain)
    }

    fn copied(&mut self) -> String {
        let Some(Effect::Copy { text, .. }) = self.take_effects().pop() else {
            return self.status.as_ref().unwrap().text(Style::Plain);
        };
        text
    }

    fn copy_item(&mut self, item: usize, format: usize) -> String {
        let picks = [Target::MenuItem(item), Target::MenuFormat(format)].map(Action::Pick);
        self.dialog = None;
        self.play([Action::CopyMenu]).play(picks).play([Action::Accept]).copied()
    }
}

#[test]
fn a_new_n_keeps_the_cursor_even_through_a_small_one() {
    let mut session = Session::opened("829");
    session.play([Down, Down, Right].map(Action::Move)).enter("1000033");
    assert_eq!(session.cursor(), Cursor { i: 3, j: 1, sign: Sign::Plus });
    assert_eq!(session.enter("5").cursor(), Cursor { i: 1, j: 1, sign: Sign::Plus });
}

#[test]
fn half_typed_text_leaves_the_last_result_and_esc_restores_the_old_n() {
    let mut session = Session::opened("829");
    session.play([Action::Root { forward: true }]).enter("2^");
    assert!(session.editor.is_some() && session.is_outdated() && session.fraction() == "2/1");
    assert_eq!(session.play([Action::Back]).fraction(), "829/583");
    assert!(session.editor.is_none() && !session.is_outdated());
}

#[test]
fn an_error_found_after_enter_reopens_the_editor_on_the_old_n() {
    let mut session = Session::opened("829");
    session.play([Action::Insert("5".into())]).apply(Action::Insert("^".into()));
    session.play([Action::Accept]);
    assert_eq!(
        (session.editor.as_ref().unwrap().field.value(), session.fraction()),
        ("5^", "829/246".into())
    );
}

#[test]
fn a_stale_result_is_ignored() {
    let mut session = Session::opened("829");
    session.apply(Action::Insert("13".into()));
    let late: Vec<_> = session.take_jobs().into_iter().flat_map(reports).collect();
    session.enter("0");
    late.into_iter().for_each(|report| session.receive(report));
    assert_eq!(session.fraction(), "130/47");
}

#[test]
fn arrows_recall_earlier_inputs() {
    let mut session = Session::opened("829");
    session.enter("13").enter("5*13").play([Action::Replace, Action::Move(Up), Action::Move(Up)]);
    assert_eq!(session.fraction(), "13/5");
    assert_eq!(session.play([Action::Move(Down)]).fraction(), "65/8");
}

#[test]
fn the_roots_of_1105_rise_and_wrap_round() {
    let mut session = Session::opened("1105");
    let roots: Vec<_> = (0..8)
        .map(|_| session.play([Action::Root { forward: true }]).explored().unwrap().run.a().clone())
        .collect();
    assert_eq!(roots, bigs(&[242, 268, 463, 642, 837, 863, 1058, 47]));
    assert_eq!(
        Session::opened("829/300").play([Action::Root { forward: false }]).fraction(),
        "829/246"
    );
}

#[test]
fn roots_too_many_to_sort_can_still_be_stepped() {
    let primes =
        crate::primes::primes_up_to(400).iter().filter(|&&p| p % 4 == 1).map(u64::to_string);
    let mut session = Session::opened(&primes.collect::<Vec<_>>().join("*"));
    let first = session.fraction();
    assert!(
        session.play([Action::Root { forward: false }]).palindrome().is_some()
            && session.fraction() != first
    );
    assert_eq!(session.play([Action::Root { forward: true }]).fraction(), first);
}

#[test]
fn neighbours_are_the_nearest_numbers_with_a_root() {
    let mut session = Session::opened("-5");
    let found: Vec<_> =
        (0..7).map(|_| session.play([Action::Neighbour { forward: true }]).fraction()).collect();
    assert_eq!(found, ["1/0", "2/1", "5/2", "10/3", "13/5", "17/4", "25/7"]);
    assert_eq!(session.play([Action::Neighbour { forward: false }]).fraction(), "17/4");
}

#[test]
fn choosing_an_imprimitive_representation_explores_the_reduced_n() {
    let mut session = Session::opened("5525");
    session.play([Action::Toggle(View::Circle), Action::Move(End)]);
    assert_eq!(
        (session.fraction(), &session.explored().unwrap().scale),
        ("221/21".into(), &big(5))
    );
    assert_eq!(session.play([Action::Undo]).fraction(), "5525/268");
}

#[test]
fn a_built_quotient_takes_its_mirror_along_and_every_change_can_be_undone() {
    use QuotientChange::*;
    let mut session = Session::opened("829");
    session.play([Action::Build, Action::Move(End), Action::Move(Left)]);
    for (change, half) in [
        (Raise, &[3, 3, 1, 2][..]),
        (Insert, &[3, 3, 1, 1, 2]),
        (Raise, &[3, 3, 2, 1, 2]),
        (Lower, &[3, 3, 1, 1, 2]),
        (Delete, &[3, 3, 1, 2]),
    ] {
        // No job runs in between: building never waits for factors.
        session.apply(Action::Quotient(change));
        assert_eq!(session.palindrome().unwrap().half(), bigs(half));
    }
    assert_eq!(session.play(vec![Action::Undo; 5]).fraction(), "829/246");
    assert_eq!(
        Session::opened("21").play([Action::Build, Action::Quotient(Insert)]).fraction(),
        "2/1"
    );
}

#[test]
fn enter_descends_and_undo_comes_back() {
    let mut session = Session::opened("829");
    assert_eq!(
        session
            .play([Action::Toggle(View::Descent), Action::Move(Down), Action::Accept])
            .fraction(),
        "10/7"
    );
    assert_eq!(
        (session.play([Action::Undo]).fraction(), session.cursor().i),
        ("829/246".into(), 2)
    );
}

#[test]
fn a_factorization_is_remembered() {
    let mut session = Session::opened("nextprime(10^60)*nextprime(10^61)");
    let n = session.subject.as_ref().unwrap().n.to_string();
    session.enter("5").play([Action::Insert(n)]);
    assert_eq!(session.subject.as_ref().unwrap().search, Search::Done);
}

#[test]
fn y_copies_what_is_focused() {
    let mut session = Session::opened("829");
    let mut copy = |target| session.play([Action::Pick(target), Action::Copy]).copied();
    assert_eq!(copy(Target::Cell(2, 1, Sign::Minus)), "246*27 - 10*1 = 8*829");
    assert_eq!(copy(Target::Remainder(3)), "91");
    assert_eq!(copy(Target::Quotient(1)), "[3, 2, 1, 2, 2, 1, 2, 3]");
    assert_eq!(copy(Target::Pane(Pane::Input)), "829 = 10^2 + 27^2");
}

#[test]
fn the_menu_offers_every_item_in_every_format() {
    let mut session = Session::opened("1000009");
    let mut all = String::new();
    for item in (0..ITEMS.len() - 1).filter(|&item| item != 1) {
        let texts = [0, 1, 2, 3].map(|format| session.copy_item(item, format));
        assert!(
            texts[0].is_ascii() && serde_json::from_str::<serde_json::Value>(&texts[3]).is_ok()
        );
        all += &(texts.join("\n") + "\n\n");
    }
    insta::assert_snapshot!(all);
}

#[test]
fn a_copy_over_the_limit_is_refused_not_cut() {
    assert!(
        Session::opened("fib(20001)/fib(20000)").copy_item(5, 0).contains("over the limit of 8 MB")
    );
    assert!(
        Session::opened("fib(1001)/fib(1000)").copy_item(1, 3).contains("over the limit of 8 MB")
    );
}

#[test]
fn saving_asks_before_it_overwrites() {
    let folder = tempfile::tempdir().unwrap();
    let (mut session, path) = (Session::opened("829"), folder.path().join("saved"));
    let save = [
        Action::Save,
        Action::Accept,
        Action::Edit(TextEdit::DeleteLine),
        Action::Insert(path.display().to_string()),
        Action::Accept,
    ];
    let saved = || std::fs::read_to_string(&path).unwrap();
    session.play(save.clone()).play([Action::Sign]).play(save.clone()).play([Action::Back]);
    assert_eq!(saved(), "246^2 + 1^2 = 73*829\n");
    session.play(save).play([Action::Copy]);
    assert_eq!(
        (saved(), std::fs::read_dir(&folder).unwrap().count()),
        ("246*91 - 3*1 = 27*829\n".into(), 1)
    );
}

#[test]
fn the_squares_of_a_tiling_fill_its_rectangle() {
    let (width, squares) = tiling(&Session::opened("829").explored().unwrap().run, 1, 4);
    let area: f64 = squares.iter().map(|square| square.side.powi(2)).sum();
    assert!(
        squares.len() == 16 && (width - 829.0 / 246.0).abs() < 1e-12 && (area - width).abs() < 1e-9
    );
}
