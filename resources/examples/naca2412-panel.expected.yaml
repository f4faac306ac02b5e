source: XFOIL 6.99 with 240 panels and N = 9, on the coordinates that `sonicline airfoil` writes of this case.
generators: [builtin]
checks:
  - { value: coefficients.cl, near: 0.4689, within: 0.005 }
  - { value: coefficients.cd, near: 0.00515, within: 2% }
  - { value: coefficients.cm, near: -0.0522, within: 0.002 }
  - { value: boundaries.airfoil.transition.upper, near: 0.4212, within: 0.01 }
  - { value: boundaries.airfoil.transition.lower, near: 0.7411, within: 0.01 }
