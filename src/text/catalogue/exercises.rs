//! Tasks, what marking finds, and help.

catalogue! {
    task_run() "The state sets of a run" "Die Zustandsmengen eines Laufs";
    task_remove_epsilon() "The table without ε-moves" "Die Tabelle ohne ε-Übergänge";
    task_determinize() "The subset table" "Die Tabelle der Potenzmengenkonstruktion";
    task_triangle() "The triangle of state pairs" "Die Dreieckstabelle der Zustandspaare";
    task_minimize() "The minimal DFA" "Der Minimalautomat";
    task_complement() "A DFA for the complement" "Ein DEA für das Komplement";
    task_intersect() "The product table of an intersection" "Der Produktautomat eines Schnitts";
    task_union() "The product table of a union" "Der Produktautomat einer Vereinigung";
    task_kleene() "One Kleene table from the one before" "Eine Kleene-Tabelle aus der vorigen";
    task_pump() "A split for the pumping lemma" "Eine Zerlegung für das Pumping-Lemma";
    task_dfa() "Give a DFA for a language." "Gib einen DEA für eine Sprache an.";
    task_nfa() "Give an NFA for a language." "Gib einen NEA für eine Sprache an.";
    task_regex() "Give an expression for a language." "Gib einen Ausdruck für eine Sprache an.";
    task_grammar() "Give a grammar for a language." "Gib eine Grammatik für eine Sprache an.";

    do_run(word) "Fill in the set of states after each prefix of {word}." "Trage die Zustandsmenge nach jedem Präfix von {word} ein.";
    do_remove_epsilon()
        "Remove the ε-moves, and mark the start and final states."
        "Entferne die ε-Übergänge und markiere Start- und Endzustände.";
    do_determinize()
        "Build the subset table from the start set on, and mark the final sets."
        "Führe die Potenzmengenkonstruktion ab der Startmenge durch und markiere die Endzustände.";
    do_triangle()
        "Write into each pair the round that marks it (or x), and - if it is never marked."
        "Trage für jedes Paar die Runde ein, die es markiert (oder x), und -, wenn es nie markiert wird.";
    do_minimize() "Give the minimal DFA. Name its states as you like." "Gib den Minimalautomaten an. Die Zustandsnamen sind frei.";
    do_complement() "Give a DFA for the complement." "Gib einen DEA für das Komplement an.";
    do_intersect()
        "Build the product for the intersection. A state is a pair, such as (p,q)."
        "Bilde den Produktautomaten für den Schnitt. Ein Zustand ist ein Paar wie (p,q).";
    do_union()
        "Build the product for the union. A state is a pair, such as (p,q)."
        "Bilde den Produktautomaten für die Vereinigung. Ein Zustand ist ein Paar wie (p,q).";
    do_kleene(k) "Fill in the table R({k}). Type \\e for ε and - for ∅." "Fülle die Tabelle R({k}) aus. Tippe \\e für ε und - für ∅.";
    do_pump(word, n)
        "Split {word} into uvw with |uv| ≤ {n}, so that v is a loop of the run and not empty. Type - for ε."
        "Zerlege {word} in uvw mit |uv| ≤ {n}, sodass v eine nichtleere Schleife des Laufs ist. Tippe - für ε.";
    do_dfa(alphabet) "Give a DFA over {alphabet} for this language." "Gib einen DEA über {alphabet} für diese Sprache an.";
    do_minimal_dfa(alphabet) "Give a minimal DFA over {alphabet} for this language." "Gib einen minimalen DEA über {alphabet} für diese Sprache an.";
    do_nfa(alphabet) "Give an NFA over {alphabet} for this language." "Gib einen NEA über {alphabet} für diese Sprache an.";
    do_regex(alphabet) "Give a regular expression over {alphabet} for this language." "Gib einen regulären Ausdruck über {alphabet} für diese Sprache an.";
    do_grammar(alphabet) "Give a regular grammar over {alphabet} for this language." "Gib eine reguläre Grammatik über {alphabet} für diese Sprache an.";
    do_at_most(states) "Use at most {states}." "Verwende höchstens {states}.";
    language_is(expression) "The language is {expression}." "Die Sprache ist {expression}.";
    solution_label() "Solution:" "Lösung:";
    answer_label() "Answer:" "Antwort:";
    task_number(number) "Task {number}" "Aufgabe {number}";
    task_heading(task, points) "{task} (points: {points})" "{task} (Punkte: {points})";

    unknown_task(name, names) "There is no task {name}. The tasks are: {names}." "Es gibt keine Aufgabe {name}. Aufgaben sind: {names}.";
    task_too_large(most)
        "A table to be filled in by hand has at most {most} states."
        "Eine Tabelle zum Ausfüllen hat höchstens {most} Zustände.";
    no_such_table(first, last) "k runs from {first} to {last} here." "k läuft hier von {first} bis {last}.";
    bound_too_tight(most, size)
        "max_states is {most}, but the smallest solution at hand has {size} states. Raise it, or give a smaller automaton."
        "max_states ist {most}, aber die kleinste vorliegende Lösung hat {size} Zustände. Erhöhe es oder gib einen kleineren Automaten an.";
    given_count(kind, count) "For {kind}, the list `given` needs {count}." "Für {kind} braucht die Liste `given` {count}.";
    given_is_a_path(path)
        "A sheet cannot refer to the file {path}. Paste its text here, or use re: or sample:."
        "Ein Blatt kann nicht auf die Datei {path} verweisen. Füge ihren Text hier ein oder nutze re: oder sample:.";
    bad_points() "The points must be a number from 0 up." "Die Punkte müssen eine Zahl ab 0 sein.";
    sheet_without_tasks() "A sheet needs at least one task." "Ein Blatt braucht mindestens eine Aufgabe.";
    bad_size(kind, fewest, most) "A generated {kind} task has {fewest} to {most} states." "Eine erzeugte Aufgabe {kind} hat {fewest} bis {most} Zustände.";
    generated(kind, seed) "{kind}, seed {seed}" "{kind}, Startwert {seed}";

    all_right() "All right: 100%." "Alles richtig: 100 %.";
    score_line(percent, slips) "Not right: {percent}%. Mistakes: {slips}." "Nicht richtig: {percent} %. Fehler: {slips}.";
    follow_count(count) "Consequences, which cost nothing: {count}." "Folgefehler, die nichts kosten: {count}.";
    wrongly_accepted(word) "Wrongly accepted: {word}." "Fälschlich akzeptiert: {word}.";
    wrongly_rejected(word) "Wrongly rejected: {word}." "Fälschlich verworfen: {word}.";
    no_help_used() "No help used." "Ohne Hilfe.";
    help_used(hints, checks) "Hints used: {hints}. Checks used: {checks}." "Genutzte Hinweise: {hints}. Prüfungen: {checks}.";
    follows_from_slip() "That follows from an earlier slip and costs nothing." "Das ist ein Folgefehler und kostet nichts.";
    costs_nothing() "That costs nothing." "Das kostet nichts.";

    cell_wrong(state, symbol, given) "δ({state}, {symbol}) is not {given}." "δ({state}, {symbol}) ist nicht {given}.";
    cell_empty(state, symbol) "δ({state}, {symbol}) is still empty." "δ({state}, {symbol}) ist noch leer.";
    cell_extra(state, label) "{state} must have no move for {label}." "{state} darf keinen Übergang für {label} haben.";
    not_a_start(state) "{state} is not a start state." "{state} ist kein Startzustand.";
    start_unmarked() "A start state is missing or not marked." "Ein Startzustand fehlt oder ist nicht markiert.";
    final_unmarked(state) "{state} lacks the mark of a final state." "{state} fehlt die Markierung als Endzustand.";
    final_marked(state) "{state} is wrongly marked as final." "{state} ist fälschlich als Endzustand markiert.";
    stands_for(name, meaning) "Your {name} stands for {meaning}." "Dein {name} steht für {meaning}.";
    row_missing(state) "The state {state} is missing." "Der Zustand {state} fehlt.";
    row_never_reached(state) "{state} is missing, because an earlier slip hid the way to it." "{state} fehlt, weil ein früherer Fehler den Weg dorthin verdeckt.";
    row_follows(state) "{state} is there only because of an earlier slip." "{state} gibt es nur wegen eines früheren Fehlers.";
    row_meaningless(state) "{state} stands for no state of the result." "{state} steht für keinen Zustand des Ergebnisses.";
    remove_the_row() "Remove it, or mend its name." "Entferne ihn oder berichtige den Namen.";
    rows_alike(p, q) "{p} and {q} stand for the same." "{p} und {q} stehen für dasselbe.";
    pair_unmarked(pair) "{pair} needs a mark." "{pair} braucht eine Markierung.";
    pair_marked(pair) "{pair} must not be marked." "{pair} darf nicht markiert werden.";
    pair_round(pair, round) "{pair} is not marked in round {round}." "{pair} wird nicht in Runde {round} markiert.";
    not_a_mark(text) "{text} is no mark. Write a round, x, or - for none." "{text} ist keine Markierung. Schreibe eine Runde, x oder - für keine.";
    set_wrong(prefix, given) "The set after {prefix} is not {given}." "Die Menge nach {prefix} ist nicht {given}.";
    set_missing(prefix) "The set after {prefix} is missing; - is the empty set." "Die Menge nach {prefix} fehlt; - ist die leere Menge.";
    entry_missing(entry) "{entry} is still empty." "{entry} ist noch leer.";
    entry_too_much(entry, word) "{entry} must not describe {word}." "{entry} darf {word} nicht beschreiben.";
    entry_too_little(entry, word) "{entry} has to describe {word} too." "{entry} muss auch {word} beschreiben.";
    split_not_the_word(joined, word) "uvw is {joined}, and not {word}." "uvw ist {joined} und nicht {word}.";
    split_empty_v() "v must not be empty." "v darf nicht leer sein.";
    split_too_long(length, n) "|uv| is {length}, which is more than n = {n}." "|uv| ist {length} und damit größer als n = {n}.";
    split_no_loop(v, from, to) "v = {v} leads from {from} to {to}, so it is no loop." "v = {v} führt von {from} nach {to} und ist daher keine Schleife.";
    wrong_language() "The language is not the one asked for." "Die Sprache ist nicht die verlangte.";
    one_change(state) "One change at {state} would mend it." "Eine Änderung bei {state} würde genügen.";
    wrong_notation() "The answer is not of the kind asked for." "Die Antwort ist nicht von der verlangten Art.";
    form_is(diagnosis) "This is {diagnosis}." "Das ist {diagnosis}.";
    not_minimal() "The language is right, but the DFA is not minimal." "Die Sprache stimmt, aber der DEA ist nicht minimal.";
    too_many_states(count, most) "It has {count} states, and at most {most} are allowed." "Er hat {count} Zustände, erlaubt sind höchstens {most}.";

    look_cells(symbol, states) "In the given table, look at {states} under {symbol}." "Sieh in der gegebenen Tabelle bei {states} unter {symbol} nach.";
    look_both(left, right) "Look at {left} in the first table and {right} in the second." "Sieh dir {left} in der ersten und {right} in der zweiten Tabelle an.";
    look_epsilon(state, symbol)
        "Start in {state}, and follow the cells for ε and for {symbol}."
        "Beginne in {state} und folge den Zellen für ε und für {symbol}.";
    look_empty_set() "This state stands for no state at all." "Dieser Zustand steht für gar keinen Zustand.";
    look_start() "Look at what is marked → in the given table." "Sieh nach, was in der gegebenen Tabelle mit → markiert ist.";
    look_final(state) "Compare {state} with what is marked * in the given table." "Vergleiche {state} mit dem, was in der gegebenen Tabelle mit * markiert ist.";
    look_alike(p, q) "Compare {p} and {q}." "Vergleiche {p} und {q}.";
    look_pair(p, q)
        "Look at {p} and {q} in the given table: are they final, and where do they lead?"
        "Sieh dir {p} und {q} in der gegebenen Tabelle an: Sind es Endzustände, und wohin führen sie?";
    look_moves(from, to) "Look for the cells of {from} that hold {to}." "Suche die Zellen von {from}, in denen {to} steht.";
    look_entries(entries) "Look at {entries}." "Sieh dir {entries} an.";
    look_run(word) "Follow {word} through the table, and note each state." "Verfolge {word} durch die Tabelle und notiere jeden Zustand.";
    look_word(word) "Try the word {word} on your answer." "Probiere das Wort {word} an deiner Antwort aus.";
    rule_dead() "A dead state leads only to dead states." "Ein Fangzustand führt nur in Fangzustände.";
    rule_only_symbols() "The result reads only single symbols of the given alphabet." "Das Ergebnis liest nur einzelne Zeichen des gegebenen Alphabets.";
    rule_start_subset() "The start set holds the start states and all that ε-moves reach from them." "Die Startmenge enthält die Startzustände und alles, was ε-Übergänge von dort erreichen.";
    rule_start_pair() "The start is the pair of the two start states." "Der Start ist das Paar der beiden Startzustände.";
    rule_start_closure() "The start states are the ε-closure of the old ones." "Die Startzustände sind die ε-Hülle der alten.";
    rule_start_same() "The start stays as it is." "Der Start bleibt, wie er ist.";
    rule_start_class() "The start is the class of the old start state." "Der Start ist die Klasse des alten Startzustands.";
    rule_final_subset(finals) "A set is final exactly if it meets {finals}." "Eine Menge ist genau dann Endzustand, wenn sie {finals} schneidet.";
    rule_final_pair(condition) "A pair is final exactly if {condition}." "Ein Paar ist genau dann Endzustand, wenn {condition}.";
    rule_final_both()
        "Final states stay final, and so becomes a start state whose closure holds one."
        "Endzustände bleiben es; dazu kommt ein Startzustand, dessen Hülle einen enthält.";
    rule_final_same() "The final states stay as they are." "Die Endzustände bleiben, wie sie sind.";
    rule_final_left() "A state is final exactly if its closure holds a final state." "Ein Zustand ist genau dann Endzustand, wenn seine Hülle einen enthält.";
    rule_final_class() "A class is final exactly if its members are." "Eine Klasse ist genau dann Endzustand, wenn ihre Elemente es sind.";
    rule_final_complement()
        "In the total DFA, final and non-final states change places, the dead state too."
        "Im totalen DEA tauschen End- und Nichtendzustände die Rollen, auch der Fangzustand.";
    rule_complement_move()
        "The moves stay, but the DFA must be total: an empty cell leads to a new state that no symbol leaves."
        "Die Übergänge bleiben, aber der DEA muss total sein: Eine leere Zelle führt in einen neuen Zustand, den kein Zeichen verlässt.";
    rule_class_move(class, member, symbol)
        "{class} moves to the class of δ({member}, {symbol})."
        "{class} geht in die Klasse von δ({member}, {symbol}) über.";
    rule_alike() "States that no word tells apart become one." "Zustände, die kein Wort unterscheidet, werden zu einem.";
    rule_round_one() "Round 1 marks each pair of a final and a non-final state." "Runde 1 markiert jedes Paar aus End- und Nichtendzustand.";
    rule_later_round(successors)
        "A pair is marked one round after the earliest of the pairs that it leads to: {successors}."
        "Ein Paar wird eine Runde nach dem frühesten der Paare markiert, zu denen es führt: {successors}.";
    rule_dfa() "A DFA has one start state, and at most one target for each single symbol." "Ein DEA hat einen Startzustand und für jedes einzelne Zeichen höchstens ein Ziel.";
    rule_classes(states, words)
        "A DFA for it needs {states}, to tell apart what may follow each of: {words}."
        "Ein DEA dafür braucht {states}, um zu unterscheiden, was jeweils folgen darf auf: {words}.";
    rule_purpose(word, state)
        "{word} leads to {state}. Which words should be accepted from there on?"
        "{word} führt nach {state}. Welche Wörter sollen von dort aus akzeptiert werden?";
    rule_unreached(state) "No word leads to {state} yet." "Noch führt kein Wort nach {state}.";
    value_start(states) "The start is {states}." "Der Start ist {states}.";
    value_final(state) "So {state} is final." "Also ist {state} Endzustand.";
    value_not_final(state) "So {state} is not final." "Also ist {state} kein Endzustand.";
    value_merge(state) "Both are {state}: keep only one." "Beide sind {state}: Behalte nur einen.";
    value_complement_move(state, symbol, target)
        "In the total DFA, δ({state}, {symbol}) is the state {target}."
        "Im totalen DEA ist δ({state}, {symbol}) der Zustand {target}.";
    mend_final(state) "Make {state} final." "Mache {state} zum Endzustand.";
    mend_not_final(state) "{state} should not be final." "{state} sollte kein Endzustand sein.";
    mend_start(state) "Make {state} a start state." "Mache {state} zum Startzustand.";
    mend_not_start(state) "{state} should not be a start state." "{state} sollte kein Startzustand sein.";
    mend_move(state, symbol, target) "Set δ({state}, {symbol}) = {target}." "Setze δ({state}, {symbol}) = {target}.";
    one_solution(solution) "One solution: {solution}" "Eine Lösung: {solution}";
    automaton_in_words(moves, start, finals) "{moves}; start {start}, final {finals}." "{moves}; Start {start}, Endzustände {finals}.";

    triangle_needs_labels()
        "A triangle needs a line with the states' names above or below it, and a name before each row."
        "Eine Dreieckstabelle braucht darüber oder darunter eine Zeile mit den Zustandsnamen und einen Namen vor jeder Zeile.";
    triangle_short_row(state, count) "The row {state} needs {count} cells. Write - for no mark." "Die Zeile {state} braucht {count} Zellen. Schreibe - für keine Markierung.";
    triangle_long_row(state) "The row {state} has more cells than there are columns." "Die Zeile {state} hat mehr Zellen, als es Spalten gibt.";
    run_needs_sets(wanted, found)
        "The run has {wanted} sets, one on each line, but the answer has {found}."
        "Der Lauf hat {wanted} Mengen, eine je Zeile, die Antwort aber {found}.";
    kleene_needs_grid(size)
        "The table has {size} rows of {size} expressions. Write each without spaces, or part them with ;."
        "Die Tabelle hat {size} Zeilen mit je {size} Ausdrücken. Schreibe jeden ohne Leerzeichen oder trenne sie mit ;.";
    split_needs_parts() "Write the split as u = …, v = …, w = …." "Schreibe die Zerlegung als u = …, v = …, w = ….";

    points_of(points, most) "{points} of {most} points" "{points} von {most} Punkten";
    not_answered() "Not answered." "Nicht bearbeitet.";
    which_task(file, last)
        "{file} does not say which task it answers. End its name in the task's number, 1 to {last}, as in NAME-2.jff."
        "{file} lässt nicht erkennen, zu welcher Aufgabe es gehört. Beende den Namen mit deren Nummer, 1 bis {last}, etwa NAME-2.jff.";
    answered_twice(number)
        "Task {number} is answered in several files; the last by name counts."
        "Aufgabe {number} ist in mehreren Dateien bearbeitet; die dem Namen nach letzte zählt.";
    other_sheet(file, title) "{file} answers another sheet: {title}." "{file} gehört zu einem anderen Blatt: {title}.";
    not_a_plain_file(file) "{file} is not a plain file that can be read." "{file} ist keine gewöhnliche lesbare Datei.";
    class_marked(count, troubled, folder)
        "Marked: {count}. With a problem: {troubled}. The feedback is in {folder}."
        "Korrigiert: {count}. Mit einem Problem: {troubled}. Die Rückmeldungen liegen in {folder}.";
}
