title: Multiples of three
statement: >
  Give a complete DFA for the binary numbers that are divisible by 3. Leading zeros are allowed,
  and the empty word stands for 0.
alphabet: [0, 1]
points: 4
answer: dfa
require: [complete]
scoring: partial
feedback: hints
reference:
  set: |
    { w | bin(w) mod 3 = 0 }
solutions:
  - automaton: |
      start: r0
      accept: r0
      r0 0 r0
      r0 1 r1
      r1 0 r2
      r1 1 r0
      r2 0 r1
      r2 1 r2
examples:
  accept: [ε, 011, 1001]
  reject: [1, 010, 111]
