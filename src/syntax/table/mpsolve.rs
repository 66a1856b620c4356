//! MPSolve's `.pol` files. The older header is three letters, a precision and the degree. The newer
//! is options such as `Degree=3;`. Coefficients follow from the constant term up, or in a sparse
//! file each after its power.

use std::iter::Peekable;

use super::amount::{self, Decimals};
use super::extract::{Entry, Extract, Rewritten, Term, dense};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::options::Order;
use crate::syntax::record::{Choice, Record, Rule};
use crate::syntax::span::Span;
use crate::syntax::text::lines::{Stretch, lines};

#[rustfmt::skip]
const OPTIONS: [&str; 12] = [
    "degree", "precision", "monomial", "secular", "chebyshev", "real", "complex", "integer",
    "rational", "floatingpoint", "dense", "sparse",
];

#[derive(Default)]
struct Header {
    degree: usize,
    is_sparse: bool,
    /// The older style gives a numerator and a denominator as two numbers.
    has_split_fractions: bool,
    has_precision: bool,
}

struct Reader<'a> {
    words: Peekable<std::vec::IntoIter<Stretch<'a>>>,
    end: Span,
    record: Record,
}

/// The line without its comment.
fn without_comment(line: Stretch) -> Stretch {
    Stretch {
        text: line.text.split('!').next().unwrap_or_default(),
        ..line
    }
}

fn is_type(word: &str) -> bool {
    matches!(
        word.as_bytes(),
        [b'd' | b's' | b'u', b'r' | b'c', b'i' | b'q' | b'f']
    )
}

fn is_option(word: &str) -> bool {
    let key = word
        .split(['=', ';'])
        .next()
        .unwrap_or_default()
        .trim()
        .to_ascii_lowercase();
    word.contains(';') && OPTIONS.contains(&key.as_str())
}

fn complex_refusal(place: Span) -> ParseError {
    Cause::layout(
        "this MPSolve file has complex coefficients, which are not read",
        "give a file whose header says that it is real",
    )
    .at(place)
}

impl<'a> Reader<'a> {
    fn next_word(&mut self, what: &'static str) -> Result<Stretch<'a>, ParseError> {
        let word = self
            .words
            .next()
            .ok_or_else(|| Cause::Expected(what).at(self.end))?;
        self.record.kept.push(word.span());
        Ok(word)
    }

    fn whole_number(&mut self, what: &'static str) -> Result<usize, ParseError> {
        let word = self.next_word(what)?;
        word.text
            .parse()
            .map_err(|_| Cause::Expected(what).at(word.span()))
    }

    fn older_header(&mut self) -> Result<Header, ParseError> {
        let letters = self.next_word("the type")?;
        if letters.text.starts_with('u') {
            let cause = "this MPSolve file stands for a polynomial that a program defines";
            return Err(
                Cause::layout(cause, "give a file that lists the coefficients").at(letters.span()),
            );
        }
        if letters.text.contains('c') {
            return Err(complex_refusal(letters.span()));
        }
        let has_precision = self.whole_number("the precision")? > 0;
        let degree = self.whole_number("the degree")?;
        let is_sparse = letters.text.starts_with('s');
        if is_sparse {
            // MPSolve itself reads terms to the end, whatever their number is said to be.
            self.whole_number("the number of terms")?;
        }
        Ok(Header {
            degree,
            is_sparse,
            has_split_fractions: letters.text.ends_with('q'),
            has_precision,
        })
    }

    fn newer_header(&mut self, options: &[Stretch]) -> Result<Header, ParseError> {
        let mut header = Header::default();
        let mut degree = None;
        let mut is_real = false;
        for option in options {
            let (key, value) = option.text.split_once('=').unwrap_or((option.text, ""));
            match key.trim().to_ascii_lowercase().as_str() {
                "degree" => degree = value.trim().parse().ok(),
                "precision" => header.has_precision = true,
                "real" => is_real = true,
                "complex" => return Err(complex_refusal(option.span())),
                "sparse" => header.is_sparse = true,
                "monomial" | "integer" | "rational" | "floatingpoint" | "dense" => {}
                _ => {
                    let cause = "this option of MPSolve is not read";
                    return Err(Cause::layout(cause, "give a Monomial file").at(option.span()));
                }
            }
        }
        header.degree = degree.ok_or_else(|| Cause::Expected("Degree=n;").at(options[0].span()))?;
        if !is_real {
            let cause =
                "without Real; an MPSolve file has complex coefficients, which are not read";
            return Err(
                Cause::layout(cause, "add Real; if each coefficient is one number")
                    .at(options[0].span()),
            );
        }
        Ok(header)
    }

    fn number(&mut self) -> Result<Entry, ParseError> {
        let word = self.next_word("a coefficient")?;
        let is_plain = word
            .text
            .bytes()
            .all(|byte| byte.is_ascii_digit() || b"+-./eE".contains(&byte));
        let numeral = if is_plain {
            amount::numeral(word.text, Decimals::Point)
        } else {
            None
        };
        let text = numeral.ok_or_else(|| Cause::Expected("a number").at(word.span()))?;
        Ok(Entry {
            text,
            span: word.span(),
        })
    }

    fn coefficient(&mut self, header: &Header) -> Result<Entry, ParseError> {
        let above = self.number()?;
        if !header.has_split_fractions || above.text.contains('/') {
            return Ok(above);
        }
        let below = self.number()?;
        Ok(Entry {
            text: format!("{}/({})", above.text, below.text),
            span: above.span.to(below.span),
        })
    }

    fn terms(&mut self, header: &Header) -> Result<Vec<Term>, ParseError> {
        let mut terms = Vec::new();
        if !header.is_sparse {
            for power in 0..=header.degree {
                terms.push(Term {
                    power,
                    entry: self.coefficient(header)?,
                });
            }
            return Ok(terms);
        }
        while let Some(place) = self.words.peek().map(|word| word.span()) {
            let power = self.whole_number("a power")?;
            if power > header.degree {
                return Err(
                    Cause::Arguments("this power is above the degree in the header").at(place),
                );
            }
            terms.push(Term {
                power,
                entry: self.coefficient(header)?,
            });
        }
        if terms.iter().all(|term| term.power < header.degree) {
            return Err(Cause::Expected("the term of the degree in the header").at(self.end));
        }
        Ok(terms)
    }
}

fn rewrite(text: &str, order: Order) -> Result<Rewritten, ParseError> {
    let mut record = Record::default();
    let mut options = Vec::new();
    let mut words = Vec::new();
    for line in lines(text) {
        let code = without_comment(line);
        if code.text.len() < line.text.len() {
            record.set_aside(line.after(code.text.len()).span(), Rule::Comment);
        }
        if words.is_empty() && code.text.contains(';') {
            record.kept.push(code.span());
            let pieces = code
                .split(|c| c == ';')
                .map(|piece| piece.trimmed(char::is_whitespace));
            options.extend(pieces.filter(|piece| !piece.text.is_empty()));
        } else {
            words.extend(
                code.split(|c| c == ' ' || c == '\t')
                    .filter(|word| !word.text.is_empty()),
            );
        }
    }
    let end = Span::new(text.trim_end().len(), text.trim_end().len());
    let mut reader = Reader {
        words: words.into_iter().peekable(),
        end,
        record,
    };
    let header = if options.is_empty() {
        reader.older_header()?
    } else {
        reader.newer_header(&options)?
    };
    if header.degree > limits::DEGREE {
        return Err(Cause::DegreeTooHigh.at(Span::default()));
    }
    let terms = reader.terms(&header)?;
    if let Some(surplus) = reader.words.next() {
        let cause = format!(
            "the header gives degree {}, and its coefficients have ended",
            header.degree
        );
        return Err(
            Cause::layout(cause, "mend the degree, or take out the rest").at(surplus.span()),
        );
    }
    if header.has_precision {
        reader.record.choose(Choice::Layout(
            "Took the coefficients as exact, whatever precision the header states.".to_owned(),
        ));
    }
    Ok(Extract::list(dense(terms, order)?, reader.record).rewritten("", ""))
}

/// The file as a list in this order, if the text is such a file.
pub fn read(text: &str, order: Order) -> Option<Result<Rewritten, ParseError>> {
    let first = lines(text)
        .map(without_comment)
        .find(|code| !code.text.trim().is_empty())?;
    let word = first.text.split_whitespace().next()?;
    if !is_type(word) && !is_option(first.text) {
        return None;
    }
    Some(rewrite(text, order))
}
