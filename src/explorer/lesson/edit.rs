//! Revising a lesson so that every other step still shows what it showed.

use toml::Value;

use super::read;
use super::sheet::Sheet;
use super::steps::{Lesson, Step};
use super::version::version_for;
use super::write::{Field, fields};

/// What a step without a polynomial takes from the one before.
const INHERITED: [&str; 7] = [
    "ranges",
    "values",
    "flawed",
    "chain",
    "ascending",
    "variable",
    "polynomial",
];

/// Steps are counted from 0.
#[derive(Clone)]
pub enum Edit {
    Append(Box<Step>),
    InsertAfter(usize, Box<Step>),
    Replace(usize, Box<Step>),
    Caption(usize, String),
    Delete(usize),
    Move { from: usize, to: usize },
}

/// A lesson, and the step in it to go on from.
#[derive(Clone)]
pub struct Revised {
    pub lesson: Lesson,
    pub step: usize,
}

fn value_of<'a>(fields: &'a [Field], key: &str) -> Option<&'a Value> {
    fields
        .iter()
        .find(|field| field.0 == key)
        .map(|field| &field.1)
}

fn inherited(fields: &[Field]) -> [Option<&Value>; INHERITED.len()] {
    INHERITED.map(|key| value_of(fields, key))
}

fn all_fields(lesson: &Lesson) -> Result<Vec<Vec<Field>>, String> {
    lesson.steps.iter().map(fields).collect()
}

impl Edit {
    fn target(&mut self) -> Option<&mut usize> {
        match self {
            Self::Append(_) => None,
            Self::InsertAfter(index, _)
            | Self::Replace(index, _)
            | Self::Caption(index, _)
            | Self::Delete(index) => Some(index),
            Self::Move { from, .. } => Some(from),
        }
    }

    /// The same edit for another version of the lesson, if the step that it is about is there once, unchanged.
    pub fn carried_over(mut self, from: &Lesson, to: &Lesson) -> Option<Self> {
        let Some(index) = self.target() else {
            return Some(self);
        };
        let (wanted, others) = (fields(&from.steps[*index]).ok()?, all_fields(to).ok()?);
        let mut found = (0..others.len()).filter(|&other| others[other] == wanted);
        *index = found.next().filter(|_| found.next().is_none())?;
        Some(self)
    }

    /// `old` may have no steps yet.
    pub fn apply(&self, old: &Lesson) -> Result<Revised, String> {
        let (mut sheet, count) = (Sheet(old.source.clone()), old.steps.len());
        // For each step of the new lesson, which of the old it is.
        let mut order: Vec<Option<usize>> = (0..count).map(Some).collect();
        let before = if let Self::Append(_) = self {
            Vec::new()
        } else {
            all_fields(old)?
        };
        let mut after: Vec<Vec<Field>> = before.clone();
        let step = match self {
            Self::Append(step) | Self::InsertAfter(_, step) => {
                let (index, new) = (
                    if let Self::InsertAfter(index, _) = self {
                        index + 1
                    } else {
                        count
                    },
                    fields(step)?,
                );
                sheet = sheet.with_version(version_for(&new)).with_step(index, &new);
                order.insert(index, None);
                after.insert(index.min(after.len()), new);
                index
            }
            Self::Replace(index, step) => {
                after[*index] = fields(step)?;
                sheet = replaced(sheet, *index, &before[*index], &after[*index]);
                *index
            }
            Self::Caption(index, caption) => {
                sheet = sheet.with_field(*index, "caption", Some(&caption.as_str().into()));
                *index
            }
            Self::Delete(_) if count == 1 => {
                return Err("a lesson needs at least one step".to_owned());
            }
            Self::Delete(index) => {
                sheet = sheet.without_step(*index);
                _ = (order.remove(*index), after.remove(*index));
                (*index).min(count - 2)
            }
            Self::Move { from, to } => {
                let (to, moved) = (
                    (*to).min(count - 1),
                    (order.remove(*from), after.remove(*from)),
                );
                order.insert(to, moved.0);
                after.insert(to, moved.1);
                sheet = sheet.rearranged(&order.iter().flatten().copied().collect::<Vec<_>>());
                to
            }
        };
        for (index, was) in order.iter().enumerate().filter(|_| !before.is_empty()) {
            let origin = |steps: &'_ [Vec<Field>], index: usize| {
                steps[..index]
                    .last()
                    .map(|fields| inherited(fields).map(|value| value.cloned()))
            };
            let is_orphan = was.is_some_and(|was| {
                origin(&after, index) != origin(&before, was)
                    || inherited(&after[index]) != inherited(&before[was])
            });
            if is_orphan && !sheet.has_field(index, "polynomial") {
                sheet = INHERITED.iter().fold(sheet, |sheet, key| {
                    sheet.with_field(index, key, value_of(&after[index], key))
                });
            }
        }
        let lesson = read::from_file(sheet.0)
            .map_err(|fault| format!("the change would spoil it ({fault})"))?;
        let is_kept = |(index, new): (usize, &Step)| {
            index == step || before.is_empty() || fields(new).is_ok_and(|new| new == after[index])
        };
        match lesson.steps.len() == order.len() && lesson.steps.iter().enumerate().all(is_kept) {
            true => Ok(Revised { lesson, step }),
            false => Err("the change would alter another step".to_owned()),
        }
    }
}

/// Only the fields that differ are touched, so the others keep their spelling and their comments.
fn replaced(sheet: Sheet, index: usize, old: &[Field], new: &[Field]) -> Sheet {
    // A step that stops inheriting must name all that it had inherited.
    let starts_afresh = inherited(old) != inherited(new);
    let keys = old.iter().chain(new).rev().map(|field| field.0);
    let changed = keys.filter(|key| {
        value_of(old, key) != value_of(new, key) || starts_afresh && INHERITED.contains(key)
    });
    // Where the focus and the tree start by default depends on other fields, so a value that said the old default goes.
    let defaults = ["focus", "tree_bound", "tree_interval", "list"]
        .into_iter()
        .filter(|key| value_of(new, key).is_none());
    let keys: Vec<&'static str> = changed.chain(defaults).collect();
    keys.into_iter()
        .fold(sheet.with_version(version_for(new)), |sheet, key| {
            sheet.with_field(index, key, value_of(new, key))
        })
}
