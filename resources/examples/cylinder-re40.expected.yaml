source: Fornberg (1980); Dennis and Chang (1970).
methods: [fv, gls]
checks:
  - { value: coefficients.cd, between: [1.49, 1.54] }
  - { value: 'u', at: [2.65, 0], below: 0, source: The eddies are 2.24 to 2.35 diameters long. }
  - { value: 'u', at: [2.9, 0], above: 0, source: The eddies are 2.24 to 2.35 diameters long. }
