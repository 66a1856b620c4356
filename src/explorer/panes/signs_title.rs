//! The title above the signs, which says where the cursor is and carries its line through.

use super::context::Context;
use crate::explorer::geometry::deep_number::DeepNumber;
use crate::explorer::screen::canvas::{Canvas, Piece, columns};
use crate::explorer::screen::theme::PLAIN;
use crate::explorer::state::scene::Pane;
use crate::notation;

/// What the pane's number and name take, with the spaces around them.
const NAME_WIDTH: usize = 9;

/// `x` is the cursor, once it has been written out.
pub fn draw(canvas: &mut Canvas, context: &Context, x: Option<&DeepNumber>) {
    let border = context.layout.title(Pane::Signs);
    let mut place: Vec<Piece> = Vec::new();
    if let (Some(x), Some(subject)) = (x, context.model.subject()) {
        let relation = if x.is_rounded { '≈' } else { '=' };
        let lead = format!(" at {} {relation} ", notation::name(subject.variable()));
        let room = usize::from(border.width).saturating_sub(canvas.width(&lead) + NAME_WIDTH);
        place.push((lead, PLAIN).into());
        place.extend(canvas.deep_number(x, room));
    } else {
        place.push((" …", PLAIN).into());
    }
    let rest = canvas.title(border, Pane::Signs, "Signs", place);

    let is_under_ruler = context.layout.ruler.y < border.y;
    if is_under_ruler && let Some(cursor) = context.axis.cursor() {
        let used = usize::from(border.width - rest.width);
        canvas.cursor_line(columns(border, used, usize::MAX), cursor.checked_sub(used));
    }
}
