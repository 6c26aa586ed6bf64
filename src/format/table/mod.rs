//! Transition tables as lecture notes, spreadsheets and pages have them.
//!
//! A text is cut into rows and statements (`lines`), the rows are fitted into a grid (`grid`), and names are resolved
//! (`states`, `assemble`). Each way of cutting is tried in turn, and the one that gets furthest explains a failure.

mod assemble;
mod grid;
mod lines;
mod spelling;
mod statements;
mod states;
#[cfg(test)]
mod tests;
mod write;

pub use grid::is_corner;
pub use lines::fields_by_line;
pub use spelling::{
    canonical, expand_ranges, is_blank, members, normalize, read_label, split_markers, write_label, write_name,
};
pub use statements::is_key;
pub use states::unknown_state;
pub use write::{to_text, write_markdown, write_separated, write_text};

use super::{Document, ReadError, ReadOptions, Remarks};
use crate::text::{Text, msg};
use std::borrow::Cow;

/// What to make of a cell that names a state without a row or column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cells {
    /// It is an error.
    Strict,
    /// The state is made: in an answer, a missing row is a fault to be marked.
    Lenient,
    /// Likewise, and a set is the name of one state, as in a subset table.
    Subsets,
}

/// A piece of the text, and its offset there.
#[derive(Clone, Debug)]
struct Field<'a> {
    text: Cow<'a, str>,
    at: usize,
}

#[derive(Clone, Debug)]
struct Fault {
    at: usize,
    message: Text,
    /// How much of the text made sense to the attempt that failed.
    progress: usize,
}

impl Field<'_> {
    fn fault(&self, message: Text) -> Fault {
        Fault { at: self.at, message, progress: 0 }
    }
}

/// The fault of the attempt that got further; the earlier one if they are level.
fn further(earlier: Option<Fault>, later: Fault) -> Option<Fault> {
    Some(earlier.filter(|earlier| earlier.progress >= later.progress).unwrap_or(later))
}

pub(super) fn read(original: &str, options: &ReadOptions, remarks: &mut Remarks) -> Result<Document, ReadError> {
    let text = normalize(original);
    let page = lines::Page::new(&text, original, options.budget)?;
    let mut fault = None;
    for style in page.styles() {
        let mut attempt = Remarks::default();
        match assemble::assemble(&page.sorted(style, options.budget)?, options.cells, &mut attempt) {
            Ok((automaton, title)) => {
                remarks.notes.append(&mut attempt.notes);
                (remarks.extras, remarks.aliases) = (attempt.extras, attempt.aliases);
                return Ok(page.document(automaton, title));
            }
            Err(new) => fault = further(fault, new),
        }
    }
    Err(fault.map_or_else(|| msg::no_table().into(), |fault| ReadError::at(&text, fault.at, fault.message)))
}
