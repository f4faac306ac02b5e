source: Rankine-Hugoniot states, from Shakib, Hughes and Johan (1991), equation (3.79).
methods: [fv, fv-fe, gls]
checks:
  - { value: mach, at: [0.9, 0.25], near: 1.64052, within: 0.5% }
  - { value: density, at: [0.9, 0.25], near: 1.78655, within: 0.5% } # 1.45843 times the stream's
  - { value: pressure, at: [0.9, 0.25], near: 172920, within: 0.5% } # 0.30475 / 0.17857 times
  - { value: mach, at: [0.9, 0.7], near: 2, within: 0.5% }
