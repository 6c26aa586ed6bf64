//! JFLAP's automata, expressions and regular grammars.

mod read;
mod write;

pub(super) use read::read;
pub(super) use write::write;

/// What people type for ε, and JFLAP reads as a plain character.
const EPSILONS: [&str; 3] = ["λ", "ε", "ϵ"];
