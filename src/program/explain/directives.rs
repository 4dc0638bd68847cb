//! What each line and each `@word` of a passage does to the page that is being written.

use super::page::Page;
use super::passages::passages;
use super::pictures;
use super::printed::TICK;
use super::script::{Directive, Fault, Output, Renderer, Scope, Sink, Value, unknown_directive};
use super::step::{Goal, Quiz, Step, Task, View};
use super::table::{Mark, Table, TableRow};
use crate::library::control::Control;
use crate::program::input::{Query, read};
use crate::program::notation::{Formula, Role, Style, formula};
use num_bigint::BigInt;

const MOST_COLUMNS: usize = 12;
const MOST_ROWS: usize = 200;

impl Sink for Page {
    fn scope(&mut self) -> &mut Scope {
        &mut self.scope
    }

    fn accept(&mut self, output: Output) -> Result<(), Fault> {
        let has_model = matches!(self.open, Some(Step { task: Some(Task::Prose(_)), .. }));
        match output {
            Output::Words(_) | Output::Equation(_) if has_model => {
                return Err("this would be printed with the question; to continue `@model`, indent it by two spaces, with no blank line before it".into());
            }
            Output::Step(name) => {
                self.close_step()?;
                self.open = Some(Step { id: name.into(), ..Step::default() });
            }
            Output::Words(words) => {
                let step = self.step()?;
                if step.words.width(Style::Unicode) > 0 {
                    step.words.push(" ");
                }
                step.words.push(words);
            }
            Output::Equation(equation) => {
                // In a teacher's lesson, a tick is ordinary text.
                if self.own_topic.is_some() {
                    check_tick(&equation)?;
                }
                self.step()?.equations.push(equation);
            }
            Output::Term(name) => self.link(name, None, |topic| topic)?,
            Output::Directive(directive) => self.obey(&directive)?,
        }
        Ok(())
    }
}

impl Page {
    /// Adds the steps of a passage.
    pub fn add_passage(&mut self, name: &str) -> Result<(), Fault> {
        let script = passages()?;
        let rendered = Renderer::new(script, 0).render(script.passage(name)?, self);
        rendered.and_then(|()| self.close_step()).map_err(|fault| format!("{name}, {fault}"))
    }

    fn obey(&mut self, directive: &Directive) -> Result<(), Fault> {
        let plain_text = || directive.text().text(Style::Plain);
        match directive.word {
            "title" => self.title = directive.text(),
            "aside" => self.step()?.is_aside = true,
            "statement" => {
                let step = self.step()?;
                step.words = formula!("{}.", directive.text()).tagged(Role::Strong);
                step.statement = Some(directive.text());
            }
            "see" => {
                let places = directive.places()?;
                let label = directive.cells.first().cloned();
                self.link(directive.name, label, |topic| topic.at(&places))?;
            }
            "example" => {
                let [input, label] = &directive.cells[..] else { return Err(misused(directive)) };
                let input = Some(input.text(Style::Plain));
                self.link(directive.name, Some(label.clone()), |topic| topic.on(input))?;
            }
            "figure" => self.step()?.picture = Some(pictures::named(directive, self)?),
            "view" => {
                let cell = match directive.places()?[..] {
                    [] => None,
                    [i, j] => Some((i, j)),
                    _ => return Err(misused(directive)),
                };
                self.step()?.view = Some(View { name: plain_text().to_lowercase(), cell });
            }
            "table" => self.step()?.table = Some(table(directive)?),
            "rows" => {
                let [first, last] = directive.places()?[..] else { return Err(misused(directive)) };
                self.rows = Some(first..=last);
            }
            "row" | "mark" | "light" | "mask" => {
                let table = self.step()?.table.as_mut().ok_or("`@table` must come first")?;
                change_table(table, directive)?;
            }
            _ => set_task(self.step()?, directive)?,
        }
        Ok(())
    }
}

/// An equation may end with ✓ only if its sides, as they are written, work out to be equal.
fn check_tick(equation: &Formula) -> Result<(), Fault> {
    let text = equation.text(Style::Unicode);
    let Some(sides) = text.strip_suffix(TICK) else { return Ok(()) };
    let value = |side: &str| match read(side, &Control::new()).ok()?.query {
        Query::Number { n, .. } => Some(n),
        _ => None,
    };
    match sides.split(" = ").map(value).collect::<Option<Vec<_>>>().as_deref() {
        Some([first, others @ ..]) if !others.is_empty() && others.iter().all(|it| it == first) => {
            Ok(())
        }
        _ => Err("the equation does not hold".into()),
    }
}

fn misused(directive: &Directive) -> Fault {
    unknown_directive(directive.word)
        .unwrap_or_else(|| format!("there is no directive `@{}` with these values", directive.word))
}

/// Each value is a column, as a list.
fn table(directive: &Directive) -> Result<Table, Fault> {
    let columns: Vec<_> = directive.values.iter().map(Value::entries).collect::<Result<_, _>>()?;
    let headings = directive.cells.clone();
    if headings.len() > MOST_COLUMNS {
        return Err(format!("a table has at most {MOST_COLUMNS} columns"));
    }
    if headings.is_empty() || !(columns.is_empty() || columns.len() == headings.len()) {
        return Err("each column needs a heading".into());
    }
    let row = |place: usize| {
        let cell = |column: &&[Value]| column.get(place).map(Value::written).unwrap_or_default();
        TableRow { cells: columns.iter().map(cell).collect(), ..TableRow::default() }
    };
    let height = columns.iter().map(|column| column.len()).max().unwrap_or(0);
    Ok(Table { headings, rows: (0..height).map(row).collect() })
}

fn change_table(table: &mut Table, directive: &Directive) -> Result<(), Fault> {
    let columns = table.headings.len();
    let places = directive.places()?;
    let is_column = |column: &usize| (1..=columns).contains(column);
    match (directive.word, &places[..]) {
        ("row", []) if directive.cells.len() != columns => {
            return Err(format!("a row of this table has {columns} cells"));
        }
        ("row", []) if table.rows.len() >= MOST_ROWS => {
            return Err(format!("a table has at most {MOST_ROWS} rows"));
        }
        ("row", []) => {
            table.rows.push(TableRow { cells: directive.cells.clone(), ..TableRow::default() });
        }
        ("mark", &[first]) => row(table, first)?.mark = Some(Mark::First),
        ("mark", &[first, second]) => {
            row(table, second)?.mark = Some(Mark::Second);
            row(table, first)?.mark = Some(Mark::First);
        }
        ("light", [_, ..]) => {
            for &place in &places {
                row(table, place)?.mark = Some(Mark::Lit);
            }
        }
        ("mask", &[place]) => row(table, place)?.masked.push(columns - 1),
        ("mask", &[place, column]) if is_column(&column) => {
            row(table, place)?.masked.push(column - 1);
        }
        _ => return Err(misused(directive)),
    }
    Ok(())
}

fn row(table: &mut Table, place: usize) -> Result<&mut TableRow, Fault> {
    table.rows.get_mut(place.wrapping_sub(1)).ok_or_else(|| format!("there is no row {place}"))
}

fn set_task(step: &mut Step, directive: &Directive) -> Result<(), Fault> {
    let numbers = directive.values.iter().map(|value| value.number().cloned());
    let numbers: Vec<BigInt> = numbers.collect::<Result<_, _>>()?;
    let outcome = directive.text();
    match (directive.word, &mut step.task) {
        ("answer", None) if !numbers.is_empty() => {
            let quiz = Quiz { answers: vec![numbers], outcome, ..Quiz::default() };
            step.task = Some(Task::Answer(quiz));
        }
        ("yes-if", None) if numbers.len() == 1 => {
            let answers = vec![vec![directive.values[0].is_true()?.into()]];
            let quiz = Quiz { answers, is_yes_or_no: true, outcome, ..Quiz::default() };
            step.task = Some(Task::Answer(quiz));
        }
        ("also" | "mistake", Some(Task::Answer(quiz)))
            if numbers.len() != quiz.answers[0].len() =>
        {
            return Err(format!("the answer has {} numbers", quiz.answers[0].len()));
        }
        ("also", Some(Task::Answer(quiz))) => quiz.answers.push(numbers),
        ("mistake", Some(Task::Answer(quiz))) => quiz.mistakes.push((numbers, outcome)),
        ("hint", Some(Task::Answer(quiz))) => quiz.hint = outcome,
        ("model", None) if numbers.is_empty() && !directive.cells.is_empty() => {
            step.task = Some(Task::Prose(outcome))
        }
        ("choose", None) => step.task = Some(Task::Choose),
        ("reach", None) => step.task = Some(Task::Reach(goal(directive)?, Default::default())),
        ("then", Some(Task::Reach(_, said))) => *said = outcome,
        ("also" | "mistake" | "hint", _) => return Err("`@answer` must come first".into()),
        ("then", _) => return Err("`@reach` must come first".into()),
        ("answer" | "yes-if" | "model" | "reach", Some(_)) => {
            return Err("a step has one task".into());
        }
        _ => return Err(misused(directive)),
    }
    Ok(())
}

fn goal(directive: &Directive) -> Result<Goal, Fault> {
    Ok(match (directive.name, &directive.values[..]) {
        ("number", [n]) => Goal::Number(n.number()?.clone()),
        ("root", [a]) => Goal::Root(a.number()?.clone()),
        ("other-palindrome", [n]) => Goal::OtherPalindrome(n.number()?.clone()),
        ("view", []) => Goal::View(directive.text().text(Style::Plain).to_lowercase()),
        ("cell", [i, j]) => Goal::Cell(i.index()?, j.index()?),
        (name, _) => return Err(format!("there is no goal `{name}` with these values")),
    })
}
