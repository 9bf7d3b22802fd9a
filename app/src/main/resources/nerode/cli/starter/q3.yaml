title: As many a as b, in order
statement: Give a context-free grammar for { aⁿbⁿ | n ≥ 0 }.
alphabet: [a, b]
points: 3
answer: grammar
scoring: partial          # or all-or-nothing
feedback: full
reference:
  set: |
    { a^n b^n | n >= 0 }
solutions:
  - grammar: S -> aSb | ε
examples:
  accept: [ε, aabb]
  reject: [abab]
