source: The exact solution, by separation of variables.
checks:
  - { value: value, at: [0.5, 0.5], near: 0.78587, within: 0.1% }
  - { value: value, at: [0.95, 0.5], near: 0.41089, within: 0.5% }
