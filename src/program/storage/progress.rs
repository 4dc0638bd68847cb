//! Progress through the course: lines of `finished LESSON`, and one of `current LESSON STEP`.

use super::state_file::Records;
use std::collections::BTreeSet;

const LONGEST_ID: usize = 64;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CourseProgress {
    /// The ids of lessons, including any that this version does not have.
    pub finished: BTreeSet<String>,
    pub current: Option<Bookmark>,
}

/// Where to carry on. The course may have changed since, so either part may no longer exist.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bookmark {
    pub lesson: String,
    pub step: String,
}

impl CourseProgress {
    /// Adds what `newer` knows. A lesson that either has finished stays finished.
    pub(super) fn merge(&mut self, newer: &Self) {
        self.finished.extend(newer.finished.iter().cloned());
        if newer.current.is_some() {
            self.current.clone_from(&newer.current);
        }
    }

    pub(super) fn has_valid_ids(&self) -> bool {
        let current = self.current.iter().flat_map(|bookmark| [&bookmark.lesson, &bookmark.step]);
        self.finished.iter().chain(current).all(|id| {
            (1..=LONGEST_ID).contains(&id.len()) && id.bytes().all(|byte| byte.is_ascii_graphic())
        })
    }
}

impl Records for CourseProgress {
    const KIND: &str = "progress";

    fn from_lines<'a>(lines: impl Iterator<Item = &'a str>) -> Option<Self> {
        let mut progress = Self::default();
        for line in lines {
            match line.split(' ').collect::<Vec<_>>()[..] {
                ["finished", lesson] => {
                    progress.finished.insert(lesson.into());
                }
                ["current", lesson, step] => {
                    progress.current = Some(Bookmark { lesson: lesson.into(), step: step.into() });
                }
                _ => return None,
            }
        }
        progress.has_valid_ids().then_some(progress)
    }

    fn to_lines(&self) -> Vec<String> {
        let mut lines: Vec<_> = self.finished.iter().map(|id| format!("finished {id}")).collect();
        if let Some(Bookmark { lesson, step }) = &self.current {
            lines.push(format!("current {lesson} {step}"));
        }
        lines
    }
}
