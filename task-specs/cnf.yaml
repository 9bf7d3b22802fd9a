title: Chomsky normal form
statement: Give a grammar in Chomsky normal form for { aⁿbⁿ | n ≥ 1 }.
alphabet: [a, b]
points: 3
answer: grammar
require: [cnf]
wrong-form-cost: 2
reference:
  set: |
    { aⁿbⁿ | n ≥ 1 }
solutions:
  - grammar: |
      S -> AB | AT
      T -> SB
      A -> a
      B -> b
examples:
  accept: [ab, aabb]
  reject: [ε, abab]
