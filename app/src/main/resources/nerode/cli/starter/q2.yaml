title: An even number of a
statement: Give a regular expression for the words over {a, b} with an even number of a.
alphabet: [a, b]
points: 3
answer: regex
feedback: hints           # verdict, counterexample, hints or full
reference:
  set: |
    { w | #a(w) is even }
solutions:
  - regex: (b|ab*a)*
mistakes:                 # any answer with this language gets the message and the points
  - regex: (b*ab*ab*)*
    message: Zero is even, so words such as b belong to the language too.
    points: 2
