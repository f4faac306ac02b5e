name: Burgers' equation
notes: A square pulse runs along the diagonal, with a shock ahead and a fan behind. Limiting the order at the shock keeps it from overshooting.
geometry: { type: box }
flow: { model: burgers, convection: [1, 1] }
boundaries:
  left: { type: periodic, with: right }
  lower: { type: periodic, with: upper }
initial:
  value: 0
  regions: [{ from: [0.1, 0.1], to: [0.5, 0.5], value: 1 }]
mesh: { resolution: 4 }
solver: { degree: 1, shockCapturing: limit-order }
time: { end: 0.3 }
