source: The solution by characteristics, with a shock at the Rankine-Hugoniot speed.
checks:
  - { value: value, at: [0.25, 0.35], near: 0.5, within: 0.03 }
  - { value: value, at: [0.48, 0.58], near: 1, within: 0.03 }
  - { value: value, at: [0.62, 0.72], near: 0, within: 0.03 }
