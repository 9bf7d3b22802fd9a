# The file's name is the task's id: a student's file counts for this task if its name holds "q1".
title: Ends in ab
statement: Give a minimal DFA for the words over {a, b} that end in ab.
alphabet: [a, b]
points: 4
answer: dfa               # regex, dfa, nfa, grammar, pda, set, a list of these, or any
require: [minimal]
reference:                # the language as the sheet states it, or a regex, automaton, grammar or pda
  set: |
    { w | w ends with ab }
solutions:                # "nerode verify" grades these as it would a student's
  - automaton: |
      start: q0
      accept: q2
      q0 b q0
      q0 a q1
      q1 a q1
      q1 b q2
      q2 a q1
      q2 b q0
examples:                 # and tests these against the reference
  accept: [ab, aab]
  reject: [ε, ba]
