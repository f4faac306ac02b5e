version: 1
geometry:
  type: channel
  lower:
    - line:
        - [-3, 0]
        - [3, 0]
  upper:
    - formula: 0.6 - 0.4 * sin(pi * (x + 3) / 12)^2
      from: -3
      to: 3
mesh:
  generator: builtin
  resolution: 0.08
  cells: auto
  followShocks: true
  regions: []
flow:
  model: euler
  alpha: 0
  viscosity: sutherland
  sutherlandTemperature: 110.4
  viscosityExponent: 0.76
  pressure: 101325
  temperature: 288.15
  gamma: 1.4
  gasConstant: 287.058
  prandtl: 0.72
  turbulenceRatio: 3
  convection: [1, 0]
  diffusivity: 0
boundaries:
  inlet:
    type: inlet
    totalPressure: 200000
    totalTemperature: 290
  outlet:
    type: outlet
    pressure: 150000
  lower:
    type: symmetry
solver:
  method: dg
  degree: 1
  errorEstimate: false
  flux: roe
  scheme: newton
  viscousForm: symmetric
  shockCapturing: auto
  order: 2
  limiter: smooth
  swebyFactor: 1.5
  slopeVariables: primitive
  viscousFlux: central
  discontinuityCapturing: quadratic
  wallFlux: consistent
  tolerance: 1e-8
