title: Even palindromes
statement-format: markdown
statement: |
  Give a pushdown automaton that accepts **by final state** the language
  $$ L = \{ w w^R \mid w \in \Sigma^* \}, $$
  where $\Sigma = \{a, b\}$ and $w^R$ is $w$ read backwards.
alphabet: [a, b]
points: 4
answer: pda
feedback: hints
reference:
  set: |
    \{ w w^R \mid w \in \Sigma^* \}
solutions:
  - pda: |
      start: push
      accept: done
      stack: Z
      push, a, ε -> push, A
      push, b, ε -> push, B
      push, ε, ε -> pop, ε
      pop, a, A -> pop, ε
      pop, b, B -> pop, ε
      pop, ε, Z -> done, Z
examples:
  accept: [ε, abba]
  reject: [aba, abab]
