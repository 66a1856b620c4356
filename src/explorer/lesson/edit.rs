//! Revising a lesson so that every other step still shows what it showed.

use super::fields::{Fallback, Fields};
use super::read;
use super::sheet::Sheet;
use super::steps::{Lesson, Step};
use super::write::fields;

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

    /// The same edit for another version of the lesson, if the step that it is about is there once,
    /// unchanged.
    pub fn carried_over(mut self, from: &Lesson, to: &Lesson) -> Option<Self> {
        let Some(index) = self.target() else {
            return Some(self);
        };
        let wanted = fields(&from.steps[*index]).ok()?;
        let others = all_fields(to).ok()?;
        let matches: Vec<usize> = (0..others.len())
            .filter(|&other| others[other] == wanted)
            .collect();
        let [only] = matches[..] else {
            return None;
        };
        *index = only;
        Some(self)
    }

    /// Makes the edit in the lesson's text and reads that again. `old` may have no steps yet.
    pub fn apply(&self, old: &Lesson) -> Result<Revised, String> {
        match self {
            Self::Append(step) => append(old, step),
            Self::InsertAfter(index, step) => {
                Draft::new(old, &all_fields(old)?).insert(index + 1, &fields(step)?)
            }
            Self::Replace(index, step) => {
                Draft::new(old, &all_fields(old)?).replace(*index, &fields(step)?)
            }
            Self::Caption(index, caption) => {
                Draft::new(old, &all_fields(old)?).set_caption(*index, caption)
            }
            Self::Delete(index) => Draft::new(old, &all_fields(old)?).delete(*index),
            Self::Move { from, to } => Draft::new(old, &all_fields(old)?).move_step(*from, *to),
        }
    }
}

fn all_fields(lesson: &Lesson) -> Result<Vec<Fields>, String> {
    lesson.steps.iter().map(fields).collect()
}

const ALTERS_ANOTHER: &str = "the change would alter another step";

/// No step inherits from a new last one, so the other steps need no looking at.
fn append(old: &Lesson, step: &Step) -> Result<Revised, String> {
    let index = old.steps.len();
    let new = fields(step)?;
    let sheet = Sheet(old.source.clone())
        .with_version(new.version())
        .with_step(index, &new);
    let lesson = read_back(sheet, index + 1)?;
    Ok(Revised {
        lesson,
        step: index,
    })
}

/// Reads an edited text, which should hold this many steps.
fn read_back(sheet: Sheet, count: usize) -> Result<Lesson, String> {
    let lesson =
        read::from_file(sheet.0).map_err(|fault| format!("the change would spoil it ({fault})"))?;
    if lesson.steps.len() != count {
        return Err(ALTERS_ANOTHER.to_owned());
    }
    Ok(lesson)
}

/// The text of a lesson during one edit, with what each of its steps should show afterwards.
struct Draft<'a> {
    sheet: Sheet,
    old: &'a [Fields],
    steps: Vec<DraftStep<'a>>,
}

struct DraftStep<'a> {
    /// The step's index in the old lesson, unless it is new.
    old_index: Option<usize>,
    fields: &'a Fields,
}

impl<'a> Draft<'a> {
    fn new(lesson: &Lesson, old: &'a [Fields]) -> Self {
        let unchanged = |(index, fields)| DraftStep {
            old_index: Some(index),
            fields,
        };
        Self {
            sheet: Sheet(lesson.source.clone()),
            old,
            steps: old.iter().enumerate().map(unchanged).collect(),
        }
    }

    fn insert(mut self, index: usize, new: &'a Fields) -> Result<Revised, String> {
        self.sheet = self.sheet.with_version(new.version()).with_step(index, new);
        let step = DraftStep {
            old_index: None,
            fields: new,
        };
        self.steps.insert(index, step);
        self.finish(index)
    }

    fn replace(mut self, index: usize, new: &'a Fields) -> Result<Revised, String> {
        self.sheet = self.sheet.with_version(new.version());
        // A chain fits only its own polynomial, but it is the author's work.
        if let Some(chain) = self.old[index].value("chain")
            && new.value("chain").is_none()
        {
            self.sheet = self.sheet.with_copy_as_comment(index, "chain", chain);
        }
        for key in keys_to_rewrite(&self.old[index], new) {
            self.sheet = self.sheet.with_field(index, key, new.value(key));
        }
        self.steps[index].fields = new;
        self.finish(index)
    }

    fn set_caption(mut self, index: usize, caption: &str) -> Result<Revised, String> {
        self.sheet = self
            .sheet
            .with_field(index, "caption", Some(&caption.into()));
        self.finish(index)
    }

    fn delete(mut self, index: usize) -> Result<Revised, String> {
        if self.steps.len() == 1 {
            return Err("a lesson needs at least one step".to_owned());
        }
        self.sheet = self.sheet.without_step(index);
        self.steps.remove(index);
        let last = self.steps.len() - 1;
        self.finish(index.min(last))
    }

    fn move_step(mut self, from: usize, to: usize) -> Result<Revised, String> {
        let to = to.min(self.steps.len() - 1);
        let moved = self.steps.remove(from);
        self.steps.insert(to, moved);
        let order: Vec<usize> = self
            .steps
            .iter()
            .filter_map(|step| step.old_index)
            .collect();
        self.sheet = self.sheet.rearranged(&order);
        self.finish(to)
    }

    /// Checks that every step but the `current` one shows what it should.
    fn finish(mut self, current: usize) -> Result<Revised, String> {
        self.spell_out_lost_inheritance();
        let lesson = read_back(self.sheet, self.steps.len())?;
        for (index, step) in lesson.steps.iter().enumerate() {
            let expected = self.steps[index].fields;
            if index != current && !fields(step).is_ok_and(|found| found == *expected) {
                return Err(ALTERS_ANOTHER.to_owned());
            }
        }
        Ok(Revised {
            lesson,
            step: current,
        })
    }

    /// A step that can no longer inherit what it did gets those fields written into it.
    fn spell_out_lost_inheritance(&mut self) {
        for (index, step) in self.steps.iter().enumerate() {
            if self.has_lost_inheritance(index) && !self.sheet.has_field(index, "polynomial") {
                // Each new field goes in at the top of its step, so the last is written first.
                for field in step.fields.inherited().rev() {
                    self.sheet = self
                        .sheet
                        .with_field(index, field.key, field.value.as_ref());
                }
            }
        }
    }

    fn has_lost_inheritance(&self, index: usize) -> bool {
        let step = &self.steps[index];
        let Some(old_index) = step.old_index else {
            return false;
        };
        let follows_the_same = match (self.steps[..index].last(), self.old[..old_index].last()) {
            (Some(previous), Some(old_previous)) => inherit_alike(previous.fields, old_previous),
            (None, None) => true,
            _ => false,
        };
        !follows_the_same || !inherit_alike(step.fields, &self.old[old_index])
    }
}

fn inherit_alike(one: &Fields, other: &Fields) -> bool {
    one.inherited().eq(other.inherited())
}

/// Only the fields that differ are touched, so the others keep their spelling and their comments.
fn keys_to_rewrite(old: &Fields, new: &Fields) -> Vec<&'static str> {
    // A step that stops inheriting must name all that it had inherited.
    let starts_afresh = !inherit_alike(old, new);
    let mut keys = Vec::new();
    // Each new field goes in at the top of its step, so the last is written first.
    for field in old.iter().chain(new.iter()).rev() {
        let differs = old.value(field.key) != new.value(field.key);
        let must_be_named = starts_afresh && field.fallback == Fallback::Inherited;
        if field.value.is_some() && (differs || must_be_named) {
            keys.push(field.key);
        }
    }
    // A derived default may have changed, so a value that only said the old default must go.
    for field in new.iter() {
        if field.fallback == Fallback::Derived && field.value.is_none() {
            keys.push(field.key);
        }
    }
    keys
}
