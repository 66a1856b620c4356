//! The account of a reading: which parts of a text went into its value, by which rule each other
//! part was set aside, and what was chosen on the way. The user's note is made from it.
#![cfg_attr(not(feature = "app"), allow(dead_code))]

use super::options::Order;
use super::span::Span;
use crate::notation::{abridged, printable};

/// A note quotes this many things of one kind, and counts the rest.
const MOST_QUOTED: usize = 3;

/// A longer quotation loses its middle.
const LONGEST_QUOTATION: usize = 32;

/// Why a part of the text is not in the value. White space needs no rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Prompt,
    /// LaTeX's layout, fences, rules under a header, and the like.
    Typesetting,
    /// Quotes, a closing stop, and the marks around and between items or cells.
    Punctuation,
    /// A name such as `array` or `Poly`, which only says what kind of thing is inside.
    Constructor,
    /// The rest of a call, a row or a column that the note already names.
    Rest,
    Comment,
    Label,
    /// The ring in `∈ Q[x]`.
    Ring,
    /// A command such as `solve`, of which only the argument is read.
    Command,
    /// The other half of a transcript.
    Input,
    Output,
    Title,
    Header,
    Row,
    /// The span is its heading.
    Column,
    /// Columns are counted from 1.
    UnnamedColumn(usize),
}

impl Rule {
    /// What a note calls a part that this rule set aside, or `None` if it goes without a word.
    pub fn noun(self) -> Option<&'static str> {
        match self {
            Self::Prompt
            | Self::Typesetting
            | Self::Punctuation
            | Self::Constructor
            | Self::Rest => None,
            Self::Comment => Some("comment"),
            Self::Label => Some("label"),
            Self::Ring => Some("ring"),
            Self::Command => Some("command"),
            Self::Input => Some("input"),
            Self::Output => Some("output"),
            Self::Title => Some("title"),
            Self::Header => Some("header"),
            Self::Row => Some("row"),
            Self::Column | Self::UnnamedColumn(_) => Some("column"),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct SetAside {
    pub span: Span,
    pub rule: Rule,
}

/// What was decided where the text alone does not say.
#[derive(Clone, Debug, PartialEq)]
pub enum Choice {
    /// Systems that share the name of a wrapper may differ in their order.
    OrderOfWrapper {
        name: String,
        order: Order,
    },
    /// A line that starts with a minus went on from the one before.
    JoinedLines,
    /// As in `1/2x`, the factor after a divisor was not put under the line.
    FactorAfterDivisor(Span),
    EIsParameter,
    EIsConstant,
    /// This factor was common to both parts of a transfer function.
    Cancelled(String),
    MayCancel,
    ImproperQuotient,
    /// How a table or a file was read, as a sentence.
    Layout(String),
}

impl Choice {
    fn sentence(&self, text: &str) -> String {
        match self {
            Self::OrderOfWrapper { name, order } => {
                format!(
                    "Read the list in {name}(…) with the {} power first.",
                    order.first_power()
                )
            }
            Self::JoinedLines => "Read the lines as one expression.".to_owned(),
            Self::FactorAfterDivisor(span) => {
                format!(
                    "In {}, the last factor multiplies, and is not under the line.",
                    quoted(&text[span.range()])
                )
            }
            Self::EIsParameter => "Beside d, e is a parameter, and not 2.718….".to_owned(),
            Self::EIsConstant => "Here e is the constant 2.718…, and not a parameter.".to_owned(),
            Self::Cancelled(factor) => format!("The factor {factor} cancelled, and gives no pole."),
            Self::MayCancel => {
                "A factor that cancels only at some values of the parameters is kept.".to_owned()
            }
            Self::ImproperQuotient => {
                "The numerator has the higher degree, and the pole at ∞ is not counted.".to_owned()
            }
            Self::Layout(sentence) => sentence.clone(),
        }
    }
}

/// Users' text for a note or a refusal: short, on one line, and safe to print.
pub fn quoted(text: &str) -> String {
    let words: Vec<&str> = text.split_whitespace().take(200).collect();
    format!(
        "\"{}\"",
        printable(&abridged(&words.join(" "), LONGEST_QUOTATION))
    )
}

#[derive(Clone, Debug, Default)]
pub struct Record {
    /// What went into the value. One span may take in several pieces, with white space between.
    pub kept: Vec<Span>,
    pub set_aside: Vec<SetAside>,
    pub choices: Vec<Choice>,
}

impl Record {
    pub fn keep(&mut self, text: &str, span: Span) {
        if let Some(last) = self.kept.last_mut()
            && let Some(between) = text.as_bytes().get(last.end as usize..span.start as usize)
            && between.iter().all(u8::is_ascii_whitespace)
        {
            last.end = span.end;
        } else {
            self.kept.push(span);
        }
    }

    pub fn set_aside(&mut self, span: Span, rule: Rule) {
        self.set_aside.push(SetAside { span, rule });
    }

    pub fn choose(&mut self, choice: Choice) {
        let is_alike = |known: &Choice| match (known, &choice) {
            (Choice::FactorAfterDivisor(_), Choice::FactorAfterDivisor(_)) => true,
            _ => *known == choice,
        };
        if !self.choices.iter().any(is_alike) {
            self.choices.push(choice);
        }
    }

    /// Takes in the record of a text that was made from this one. `original` finds a span here.
    pub fn absorb(&mut self, other: Self, original: impl Fn(Span) -> Span) {
        self.kept.extend(other.kept.into_iter().map(&original));
        for SetAside { span, rule } in other.set_aside {
            self.set_aside(original(span), rule);
        }
        for choice in other.choices {
            match choice {
                Choice::FactorAfterDivisor(span) => {
                    self.choose(Choice::FactorAfterDivisor(original(span)));
                }
                other => self.choose(other),
            }
        }
    }

    /// What the user should hear of, if there is anything.
    pub fn note(&self, text: &str) -> Option<String> {
        let mut sentences = Vec::new();
        for choice in &self.choices {
            sentences.push(choice.sentence(text));
        }
        let groups = self.groups();
        if !groups.is_empty() {
            let phrases: Vec<String> = groups.iter().map(|group| group.phrase(text)).collect();
            sentences.push(format!("Left out: {}.", phrases.join("; ")));
        }
        if sentences.is_empty() {
            return None;
        }
        Some(sentences.join(" "))
    }

    /// What is told of, by kind, in the order of the text.
    fn groups(&self) -> Vec<Group> {
        let mut in_order = self.set_aside.clone();
        in_order.retain(|part| part.rule.noun().is_some());
        in_order.sort_by_key(|part| part.span.start);
        let mut groups: Vec<Group> = Vec::new();
        for part in in_order {
            let noun = part.rule.noun().unwrap_or_default();
            match groups.iter_mut().find(|group| group.noun == noun) {
                Some(group) => group.parts.push(part),
                None => groups.push(Group {
                    noun,
                    parts: vec![part],
                }),
            }
        }
        groups
    }
}

struct Group {
    noun: &'static str,
    parts: Vec<SetAside>,
}

impl Group {
    fn phrase(&self, text: &str) -> String {
        let name = |part: &SetAside| match part.rule {
            Rule::UnnamedColumn(number) => format!("numbered {number}"),
            _ => quoted(&text[part.span.range()]),
        };
        let names: Vec<String> = self.parts.iter().take(MOST_QUOTED).map(name).collect();
        let plural = if self.parts.len() > 1 { "s" } else { "" };
        let mut phrase = format!("the {}{plural} {}", self.noun, names.join(", "));
        if self.parts.len() > MOST_QUOTED {
            phrase += &format!(" and {} more", self.parts.len() - MOST_QUOTED);
        }
        phrase
    }
}
