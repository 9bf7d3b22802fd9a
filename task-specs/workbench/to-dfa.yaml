title: From NFA to DFA
statement: Give a DFA for the language of this automaton.
alphabet: [a, b]
points: 4
answer: dfa
scoring: partial
round: 0.5
feedback: hints
given:
  automaton: |
    start: p
    accept: r
    p a,b p
    p a q
    q b r
solutions:
  - |
    start: x
    accept: z
    x a y
    x b x
    y a y
    y b z
    z a y
    z b x
