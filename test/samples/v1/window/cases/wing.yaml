name: Queued
geometry:
  type: airfoil
  file: wing.dat
  farfield: 10
mesh:
  generator: builtin
  resolution: 0.03
flow:
  mach: 0.4
  alpha: 1
solver:
  degree: 1
