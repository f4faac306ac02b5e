name: Choked nozzle
notes: Half of a Laval nozzle. The throat is sonic, and a shock stands in the diffuser.
geometry:
  type: channel
  lower:
    - line: [[-4, 0], [4, 0]]
  upper:
    - { formula: '0.75 - 0.25 * exp(-x^2 / 2)', from: -4, to: 4 }
boundaries:
  inlet: { type: inlet, totalPressure: 120000, totalTemperature: 300 }
  outlet: { type: outlet, pressure: 96000 }
  lower: { type: symmetry }
