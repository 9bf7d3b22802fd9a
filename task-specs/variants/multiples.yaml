title: Multiples of {{k}}
statement-format: markdown
statement: |
  Give a regular expression over $\Sigma = \{a, b\}$ for
  $$ L = \{ w \in \Sigma^* \mid |w|_a \equiv 0 \pmod{{{k}}} \}. $$
variants:
  - {k: 2, shortest: aa}
  - {k: 3, shortest: aaa}
  - {k: 4, shortest: aaaa}
alphabet: [a, b]
points: 2
answer: regex
reference:
  set: |
    { w | #a(w) mod {{k}} = 0 }
solutions:
  - regex: b*((ab*)^{{k}})*
examples:
  accept: [ε, b, '{{shortest}}']
  reject: [a, '{{shortest}}a']
