//! Terms of the theory, limits, and what the operating system reports.

catalogue! {
    two() "two" "zwei";
    three() "three" "drei";
    yes() "yes" "ja";
    no() "no" "nein";
    none() "none" "keine";
    accepted() "accepted" "akzeptiert";
    rejected() "rejected" "verworfen";
    one_state() "1 state" "1 Zustand";
    many_states(count) "{count} states" "{count} Zustände";
    labelled(label, value) "{label}: {value}" "{label}: {value}";
    pair(p, q) "({p}, {q})" "({p}, {q})";
    delta(state, label) "δ({state}, {label})" "δ({state}, {label})";
    closure(states) "C({states})" "C({states})";

    kind_dfa() "DFA" "DEA";
    kind_partial_dfa() "partial DFA" "partieller DEA";
    kind_nfa() "NFA" "NEA";
    kind_epsilon_nfa() "NFA with ε-moves" "NEA mit ε-Übergängen";
    kind_word_nfa() "NFA with word moves" "NEA mit Wortübergängen";
    why_dfa() "one start, one target in each cell" "ein Startzustand, ein Ziel je Zelle";
    why_gap(state, symbol) "not total: δ({state}, {symbol}) is empty" "nicht total: δ({state}, {symbol}) ist leer";
    why_no_start() "not a DFA: it has no start state" "kein DEA: Es gibt keinen Startzustand";
    why_starts(count) "not a DFA: it has {count} start states" "kein DEA: Es gibt {count} Startzustände";
    why_choice(state, symbol, count)
        "not a DFA: δ({state}, {symbol}) has {count} targets"
        "kein DEA: δ({state}, {symbol}) hat {count} Ziele";
    why_epsilon(state) "not a DFA: {state} has an ε-move" "kein DEA: {state} hat einen ε-Übergang";
    why_word(state, word)
        "not a DFA: {state} reads {word} in one move"
        "kein DEA: {state} liest {word} in einem Übergang";

    limit_states(most)
        "The result has more than {most} states, which is the limit. --max-states raises it."
        "Das Ergebnis hat mehr als {most} Zustände; das ist die Grenze. --max-states erhöht sie.";
    limit_memory(most)
        "This needs more than {most} MB of working memory, which is the limit. It grows with --max-states."
        "Das braucht mehr als {most} MB Arbeitsspeicher; das ist die Grenze. Sie wächst mit --max-states.";
    limit_letters(most)
        "The expression has more than {most} letters, which is the limit."
        "Der Ausdruck hat mehr als {most} Zeichen; das ist die Grenze.";
    limit_nesting(most)
        "The nesting is deeper than {most} levels, which is the limit."
        "Die Schachtelung ist tiefer als {most} Ebenen; das ist die Grenze.";
    limit_triangle(states, most)
        "The DFA has {states} states, and the limit for a triangle is {most}. minimize has no such limit."
        "Der DEA hat {states} Zustände, die Grenze für eine Dreieckstabelle ist {most}. minimize hat keine solche Grenze.";
    limit_time() "This takes longer than the time limit allows." "Das dauert länger, als die Zeitgrenze erlaubt.";
    limit_file(most)
        "The input is larger than {most} MiB, which is the limit."
        "Die Eingabe ist größer als {most} MiB; das ist die Grenze.";
    cancelled() "Cancelled." "Abgebrochen.";

    io_not_found() "there is no such file or folder" "Datei oder Ordner gibt es nicht";
    io_denied() "permission denied" "keine Berechtigung";
    io_full() "the disk or the quota is full" "Platte oder Kontingent ist voll";
    io_read_only() "the disk is read-only" "die Platte ist schreibgeschützt";
    io_folder() "it is a folder" "das ist ein Ordner";
    io_no_folder() "a part of the path is not a folder" "ein Teil des Pfads ist kein Ordner";

    graph_neighbourhood(shown, all, state)
        "Only {shown} of {all} states are drawn: those around {state}."
        "Nur {shown} von {all} Zuständen sind gezeichnet: die um {state}.";
    graph_too_large(most)
        "A picture holds at most {most} states and four times as many arrows. --to dot has no such limit."
        "Ein Bild fasst höchstens {most} Zustände und viermal so viele Pfeile. --to dot hat keine solche Grenze.";
}
