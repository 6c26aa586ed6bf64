//! Any table, with its headers fixed. Only the cells in view are ever made.

use super::input::Input;
use super::{Painter, Scroll, follow};
use crate::text::{Text, clip, width};
use crate::worksheet::{Shape, Spot, Table};
use ratatui::layout::Rect;
use ratatui::style::Style;

/// Each highlight has a sign as well as a style.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    None,
    Current,
    Used,
    Wrong,
    Follows,
    Faint,
}

impl Mark {
    fn look(self, p: &Painter) -> (&'static str, Style) {
        match self {
            Mark::None => ("", p.theme.text),
            Mark::Current => ("►", p.theme.current),
            Mark::Used => (if p.look.is_ascii() { ":" } else { "·" }, p.theme.used),
            Mark::Wrong => ("!", p.theme.bad),
            Mark::Follows => ("~", p.theme.used),
            Mark::Faint => ("", p.theme.faint),
        }
    }
}

/// Spots are always those of `table` itself, however it is shown.
pub struct Grid<'a> {
    pub table: &'a Table,
    pub is_turned: bool,
    /// How many steps have been taken.
    pub steps: usize,
    pub marks: &'a dyn Fn(Spot) -> Mark,
    pub cursor: Option<Spot>,
    pub typing: Option<&'a Input>,
    /// What has to be in view.
    pub focus: Option<Spot>,
    /// A `+` after the last row and the last column, where more can be added.
    pub is_growing: bool,
}

/// So many rows and columns decide how much room a table asks for.
const MEASURED: usize = 48;

impl<'a> Grid<'a> {
    pub fn new(table: &'a Table, is_turned: bool) -> Self {
        let is_turned = is_turned && table.shape == Shape::Transitions;
        Grid {
            table,
            is_turned,
            steps: usize::MAX,
            marks: &|_| Mark::None,
            cursor: None,
            typing: None,
            focus: None,
            is_growing: false,
        }
    }

    /// Lines and fields of the body, as shown.
    fn extent(&self) -> (usize, usize) {
        let (rows, columns) =
            (self.table.rows + usize::from(self.is_growing), self.table.columns + usize::from(self.is_growing));
        if self.is_turned { (columns, rows) } else { (rows, columns) }
    }

    /// `None` is the header.
    fn spot(&self, line: Option<usize>, field: Option<usize>) -> Option<Spot> {
        match if self.is_turned { (field, line) } else { (line, field) } {
            (Some(row), Some(column)) => Some(Spot::Cell(row, column)),
            (row, column) => row.map(Spot::Row).or(column.map(Spot::Column)),
        }
    }

    fn shown_at(&self, spot: Spot) -> (Option<usize>, Option<usize>) {
        let (row, column) = spot.parts();
        if self.is_turned { (column, row) } else { (row, column) }
    }

    fn has_header(&self) -> bool {
        self.is_growing
            || !self.table.corner.is_empty()
            || (0..self.table.columns.min(2)).any(|column| !self.table.column_head(column).name.text.is_empty())
    }

    /// With `at_end` as it will be after the last step, so that columns keep their width while they fill.
    fn content(&self, spot: Option<Spot>, at_end: bool) -> Text {
        let (table, steps) = (self.table, if at_end { usize::MAX } else { self.steps });
        match spot {
            None => table.corner.clone(),
            Some(Spot::Row(row)) if row < table.rows => {
                Some(table.row_head(row)).filter(|head| head.name.after <= steps).map(|head| head.text(steps)).into()
            }
            Some(Spot::Column(column)) if column < table.columns => table.column_head(column).text(steps),
            Some(Spot::Row(_) | Spot::Column(_)) => "+".into(),
            Some(Spot::Cell(row, column)) if row < table.rows && column < table.row_len(row) => {
                Some(table.cell(row, column)).filter(|cell| cell.after <= steps).map(|cell| cell.text).into()
            }
            Some(Spot::Cell(..)) => Text::default(),
        }
    }

    /// The width of a field with its two signs.
    fn width_of(&self, p: &Painter, field: Option<usize>, lines: std::ops::Range<usize>) -> usize {
        let of = |line| match (self.spot(line, field), self.typing) {
            (spot, Some(input)) if spot == self.cursor => {
                width(&p.say(input.text())).max(width(&p.say(self.content(spot, true))).saturating_sub(1)) + 1
            }
            (spot, _) => width(&p.say(self.content(spot, true))),
        };
        lines.map(Some).chain([None]).map(of).max().unwrap_or(0).max(1) + 2
    }

    /// The width and height that would show all of it, as far as that is of interest.
    pub fn size(&self, p: &Painter) -> (usize, usize) {
        let (lines, fields) = self.extent();
        let height = lines + 2 * usize::from(self.has_header());
        let mut total = 1;
        for field in [None].into_iter().chain((0..fields.min(MEASURED)).map(Some)) {
            total += self.width_of(p, field, 0..lines.min(MEASURED));
            if total > p.buffer.area.width.into() {
                break;
            }
        }
        (total, height)
    }

    pub fn draw(&self, p: &mut Painter, area: Rect, scroll: &Scroll) {
        let ((line_count, field_count), room) = (self.extent(), usize::from(area.width));
        let header_rows = 2 * usize::from(self.has_header());
        let body_rows = usize::from(area.height).saturating_sub(header_rows).min(line_count);
        let (wanted_line, wanted_field) = self.focus.map_or((None, None), |spot| self.shown_at(spot));
        let top = follow(scroll.get().0, wanted_line, body_rows, line_count);
        let lines = top..top + body_rows;
        let measured = if line_count <= MEASURED { 0..line_count } else { lines.clone() };
        let head = self.width_of(p, None, measured.clone()).min((room / 3).max(8).max(if field_count == 1 {
            room * 2 / 3
        } else {
            0
        }));
        let rest = room.saturating_sub(head + 1);
        let (left, widths) = fitting(
            |field| self.width_of(p, Some(field), measured.clone()),
            (scroll.get().1, wanted_field),
            field_count,
            rest,
        );
        scroll.set((top, left));
        let is_triangle = self.table.shape == Shape::Triangle;
        let (header_y, rule_y, body_y) = if is_triangle { (body_rows + 1, body_rows, 0) } else { (0, 1, header_rows) };
        if header_rows > 0 {
            let line = [p.say("─").repeat(head), p.say("┼"), p.say("─").repeat(widths.iter().sum())].concat();
            let end = p.put(area, (0, rule_y), &clip(&line, room, ""), p.theme.border);
            for (is_more, x, sign) in
                [(left > 0, head + 1, "◄"), (left + widths.len() < field_count, end.saturating_sub(1), "►")]
            {
                p.text(area, (x, rule_y), is_more.then_some(sign), p.theme.heading);
            }
        }
        let header = (header_rows > 0).then_some((None, header_y));
        for (line, y) in lines.clone().map(|line| (Some(line), body_y + line - top)).chain(header) {
            let bar = match line {
                Some(line) if line == top && top > 0 => "▲",
                Some(line) if line + 1 == lines.end && lines.end < line_count => "▼",
                _ => "│",
            };
            p.text(area, (head, y), bar, if bar == "│" { p.theme.border } else { p.theme.heading });
            let mut x = 0;
            for (field, room) in [(None, head)].into_iter().chain((left..).map(Some).zip(widths.iter().copied())) {
                let cell = super::columns(super::columns(super::rows(super::rows(area, y)[1], 1)[0], x)[1], room)[0];
                self.draw_field(p, cell, self.spot(line, field));
                x += room + usize::from(field.is_none());
            }
        }
    }

    fn draw_field(&self, p: &mut Painter, area: Rect, spot: Option<Spot>) {
        let mark = spot.map_or(Mark::None, self.marks);
        let (sign, mut style) = mark.look(p);
        if !matches!(spot, Some(Spot::Cell(..))) && mark == Mark::None {
            style = p.theme.heading;
        }
        let (inner, last) = (area.inner(ratatui::layout::Margin::new(1, 0)), usize::from(area.width).saturating_sub(1));
        let is_cursor = spot.is_some() && spot == self.cursor;
        if is_cursor {
            style = style.patch(p.theme.cursor);
            let close = if matches!(mark, Mark::Wrong | Mark::Follows) { sign } else { "]" };
            p.put(area, (0, 0), &format!("[{}{close}", " ".repeat(last.saturating_sub(1))), style);
        } else {
            p.text(area, (0, 0), sign, style);
        }
        match self.typing.filter(|_| is_cursor) {
            Some(input) => input.draw_line(p, inner, style),
            None => {
                let said = p.say(self.content(spot, false));
                // Names in a column line up whatever marks stand before them.
                let is_state_column =
                    matches!(spot, Some(Spot::Row(_))) && !self.is_turned && self.table.shape == Shape::Transitions;
                let indent = usize::from(
                    is_state_column && !said.starts_with(['→', '*', '-']) && width(&said) < inner.width.into(),
                );
                p.put(inner, (indent, 0), &said, style);
            }
        }
    }
}

/// The first field in view and the widths from there. Long fields are cut, so that several can be seen.
fn fitting(
    width_of: impl Fn(usize) -> usize,
    (left, wanted): (usize, Option<usize>),
    count: usize,
    room: usize,
) -> (usize, Vec<usize>) {
    let capped = |field: usize| {
        width_of(field).min(if Some(field) == wanted { room } else { (room / count.clamp(1, 2)).max(6) })
    };
    let reach_back = |last: usize| {
        let mut used = 0;
        let fits = |&field: &usize| {
            used += capped(field);
            used <= room
        };
        (0..=last).rev().take_while(fits).last().unwrap_or(last)
    };
    let mut left = wanted.map_or(left, |wanted| left.min(wanted).max(reach_back(wanted.min(count.saturating_sub(1)))));
    if left > 0 && left + room / 3 >= count {
        left = left.min(reach_back(count.saturating_sub(1)));
    }
    let (mut widths, mut used) = (Vec::new(), 0);
    for field in left..count {
        let own = if field + 1 == count {
            width_of(field).min(room.saturating_sub(used).max(capped(field)))
        } else {
            capped(field)
        };
        if used + own > room && field > left {
            break;
        }
        used += own;
        widths.push(own.min(room));
    }
    (left, widths)
}
