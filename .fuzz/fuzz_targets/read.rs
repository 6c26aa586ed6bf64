//! No text makes a reader panic, and whatever is read prints as a table that reads back the same.

#![no_main]

use nerode::Automaton;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let readings = [Automaton::parse(text), Automaton::from_expression(text)];
    for reading in readings {
        match reading {
            Ok(automaton) if automaton.state_count() <= 40 => {
                let table = automaton.to_string();
                let back = Automaton::parse(&table).unwrap_or_else(|error| panic!("{error}\n{table}"));
                assert_eq!(back.to_string(), table);
            }
            Ok(_) => {}
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
});
