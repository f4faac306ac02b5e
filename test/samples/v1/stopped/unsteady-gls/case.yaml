version: 1
name: unsteady-gls
geometry:
  type: cylinder
  diameter: 1
  farfield: 5
mesh:
  generator: builtin
  resolution: 0.03
  cells: auto
  followShocks: true
  regions: []
flow:
  model: navier-stokes
  mach: 0.3
  alpha: 0
  reynolds: 100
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
  method: gls
  degree: 2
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
time:
  end: 1
  unit: convective
  scheme: auto
  step: 0.1
  tolerance: 0.0001
  spaceTimeOrder: 3
  corrector: auto
  snapshots: 0
  disturbance: 0.2
