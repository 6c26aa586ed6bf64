//! Builds an automaton from the lists of names that RON and JSON store.

use super::{ReadError, table};
use crate::engine::{Automaton, Builder, Interner, State};
use crate::text::msg;

pub(super) struct Assembly<'a> {
    text: &'a str,
    states: Interner,
    pub builder: Builder,
}

impl<'a> Assembly<'a> {
    pub fn new(text: &'a str, states: &[impl AsRef<str>], symbols: &[impl AsRef<str>]) -> Result<Self, ReadError> {
        let mut assembly = Assembly { text, states: Interner::default(), builder: Builder::default() };
        for name in states.iter().map(AsRef::as_ref) {
            if assembly.states.add(name) != assembly.builder.state() {
                return Err(ReadError::at_mention(text, name, msg::state_twice(name)));
            }
        }
        symbols.iter().try_for_each(|name| {
            assembly.check_symbol(name.as_ref()).map(|()| _ = assembly.builder.alphabet.add(name.as_ref()))
        })?;
        Ok(assembly)
    }

    pub fn check_symbol(&self, name: &str) -> Result<(), ReadError> {
        if name.is_empty() { Err(ReadError::at_mention(self.text, name, msg::empty_symbol())) } else { Ok(()) }
    }

    pub fn state(&self, name: &str) -> Result<State, ReadError> {
        self.states
            .find(name)
            .ok_or_else(|| ReadError::at_mention(self.text, name, table::unknown_state(name, self.states.list())))
    }

    pub fn finish(self, start: &[impl AsRef<str>], finals: &[impl AsRef<str>]) -> Result<Automaton, ReadError> {
        let start = start.iter().map(|name| self.state(name.as_ref())).collect::<Result<_, _>>()?;
        let finals: Vec<State> = finals.iter().map(|name| self.state(name.as_ref())).collect::<Result<_, _>>()?;
        Ok(self.builder.finish(start, finals, self.states.into_names()))
    }
}
