title: Third symbol from the end
statement: >
  Give an NFA without empty moves and with at most four states for the words over {0, 1}
  whose third symbol from the end is 1.
alphabet: [0, 1]
points: 2
answer: nfa
require: [epsilon-free]
max-states: 4
reference:
  set: |
    { w | w[-3] = 1 }
solutions:
  - automaton: |
      start: p
      accept: s
      p 0,1 p
      p 1 q
      q 0,1 r
      r 0,1 s
examples:
  accept: [100, 0111]
  reject: [11, 1011]
