version: 1
name: adapted-hp
geometry:
  type: channel
  lower:
    - formula: 0.0625 * exp(-25 * x^2)
      from: -1.5
      to: 1.5
  upper:
    - formula: "0.8"
      from: -1.5
      to: 1.5
mesh:
  generator: builtin
  resolution: 0.1
  cells: auto
  followShocks: true
  regions: []
flow:
  model: euler
  mach: 0.5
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
boundaries: {}
solver:
  method: dg
  degree: 1
  errorEstimate: true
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
adapt:
  output: totalPressureLoss
  hp: true
  maxCycles: 3
