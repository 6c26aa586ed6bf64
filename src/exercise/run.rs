//! The state sets of a run as an exercise.

use super::report::Tally;
use super::{Fault, FaultKind, GridExercise, Place, Report};
use crate::engine::{self, Automaton, Budget, Run, State, Stepper};
use crate::format::ReadError;
use crate::format::table::{canonical, fields_by_line, is_blank, members};
use crate::text::notation::{self, set};
use crate::text::{Text, msg};
use crate::worksheet::{self, Table};
use std::sync::Arc;

pub struct RunExercise {
    /// Without word moves.
    pub nfa: Automaton,
    pub run: Arc<Run>,
}

impl RunExercise {
    /// `None` if it names something that is no state.
    fn states(&self, text: &str) -> Option<Vec<State>> {
        let find = |name| self.nfa.find(&canonical(name));
        let mut states = match find(text) {
            Some(state) => vec![state],
            None if is_blank(text) || text == "–" || canonical(text) == engine::DEAD_NAME => Vec::new(),
            None => members(text).into_iter().map(find).collect::<Option<_>>()?,
        };
        states.sort_unstable();
        states.dedup();
        Some(states)
    }

    fn help(&self, read: usize, before: &[State]) -> [Text; 3] {
        let (nfa, value) = (&self.nfa, Text::join(worksheet::run::equations(&self.nfa, &self.run, read), "; "));
        match read.checked_sub(1).and_then(|last| nfa.alphabet().find(&self.run.word[last])) {
            None => [msg::look_start(), msg::rule_start_subset(), value],
            Some(_) if before.is_empty() => [msg::look_empty_set(), msg::rule_dead(), value],
            Some(symbol) => {
                let look = msg::look_cells(notation::label(nfa, symbol), set(nfa, before.iter().copied()));
                [look, worksheet::subsets::formula(nfa, before, symbol), value]
            }
        }
    }
}

impl GridExercise for RunExercise {
    fn frame(&self) -> Table {
        worksheet::run::table(&self.nfa, self.run.clone())
    }

    /// A set at the end of each line, or a chain of them on one.
    fn read(&self, text: &str) -> Result<Vec<Vec<String>>, ReadError> {
        let lines = fields_by_line(text, false);
        let is_set = |field: &&String| !field.is_empty() && (field.starts_with('{') || self.states(field).is_some());
        let sets: Vec<String> = match &lines[..] {
            [(_, chain)] => chain.iter().map(|field| &field.1).filter(is_set).cloned().collect(),
            _ => {
                // Headings and the verdict name no state; a line's set is what follows its label.
                let rows = lines.iter().map(|(_, fields)| fields.iter().map(|field| &field.1).collect::<Vec<_>>());
                let rows = rows.filter(|fields| fields.iter().any(is_set)).enumerate();
                let set = |(read, fields): (usize, Vec<&String>)| {
                    let is_labelled = fields.len() > 1
                        && self.run.word.get(..read).is_some_and(|prefix| *fields[0] == notation::spelled(prefix));
                    let members = fields.into_iter().skip(usize::from(is_labelled)).skip_while(|field| !is_set(field));
                    members.map(String::as_str).collect::<Vec<_>>().join(" ")
                };
                rows.map(set).collect()
            }
        };
        if sets.len() != self.run.steps.len() {
            return Err(ReadError::at(text, 0, msg::run_needs_sets(self.run.steps.len(), sets.len())));
        }
        Ok(sets.into_iter().map(|set| vec![set]).collect())
    }

    fn mark(&self, cells: &[Vec<String>], _: &Budget) -> Result<Report, Text> {
        let (mut faults, mut done, mut before) = (Vec::new(), 0, Vec::new());
        let mut stepper = Stepper::new(&self.nfa);
        for (read, (row, step)) in cells.iter().zip(&self.run.steps).enumerate() {
            let (typed, prefix) = (row[0].trim(), notation::spelled(&self.run.word[..read]));
            let given = self.states(typed).filter(|_| !typed.is_empty());
            let symbol = read.checked_sub(1).and_then(|last| self.nfa.alphabet().find(&self.run.word[last]));
            let consequence = symbol.map_or_else(|| step.states.clone(), |symbol| stepper.step(&before, symbol));
            let found = match &given {
                Some(states) if *states == step.states => None,
                Some(states) if *states == consequence => {
                    Some((FaultKind::Follows, msg::set_wrong(&prefix, typed).and(msg::follows_from_slip())))
                }
                None if typed.is_empty() => Some((FaultKind::Missing, msg::set_missing(&prefix))),
                _ => Some((FaultKind::Wrong, msg::set_wrong(&prefix, typed))),
            };
            // Once a slip has emptied the set, the rest takes no work.
            done +=
                usize::from(found.as_ref().is_none_or(|(kind, _)| *kind == FaultKind::Follows && !before.is_empty()));
            let help = self.help(read, read.checked_sub(1).map_or(&[], |last| &self.run.steps[last].states));
            faults.extend(found.map(|(kind, finding)| Fault {
                kind,
                place: Place::Cell(read, 0),
                at: vec![prefix],
                finding,
                help,
            }));
            before = given.unwrap_or(consequence);
        }
        Ok(Report::tallied(faults, Tally { needed: cells.len(), done }))
    }
}
