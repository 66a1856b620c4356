//! Reading the cells of a table as the items of a list.

use crate::syntax::error::{Cause, ParseError, Span};
use crate::syntax::tokens::token::{Gap, Kind, Token};
use crate::syntax::tokens::{commas, lex, list};

/// The tokens of these cells, with a comma between each two. A comma inside a cell is a decimal one.
pub fn items(text: &str, cells: impl Iterator<Item = Span>) -> Result<Vec<Token>, ParseError> {
    let mut tokens = Vec::new();
    for span in cells {
        let mut cell = lex::lex(text, span)?;
        cell.first_mut().ok_or_else(|| Cause::EmptyCell.at(span))?.gap = Gap::Space;
        tokens.append(&mut cell);
        tokens.push(Token { kind: Kind::Semicolon, gap: Gap::None, span });
    }
    let mut tokens = commas::join(text, tokens, |_| true)?;
    list::refuse_bracketed_items(&tokens, true)?;
    list::refuse_doubtful_items(text, &tokens, true)?;
    tokens.pop();
    tokens.iter_mut().filter(|token| token.kind == Kind::Semicolon).for_each(|token| token.kind = Kind::Comma);
    Ok(tokens)
}
