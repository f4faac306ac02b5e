{
  library:
    {
      type: object,
      properties:
        {
          compare:
            {
              type: function,
              parameters: {type: object, properties: {"0": {anyOf: [{type: string}, {$ref: CaseInput}]}, "1": {$ref: CompareOptions}}, required: ["0", "1"]},
              returns: {type: Promise, items: [{$ref: Study}]}
            },
          mesh:
            {
              type: function,
              parameters: {type: object, properties: {"0": {anyOf: [{type: string}, {$ref: CaseInput}]}, "1": {$ref: CaseOptions}}, required: ["0"]},
              returns: {type: Promise, items: [{$ref: MeshedCase}]}
            },
          picture:
            {
              type: function,
              parameters: {type: object, properties: {"0": {$ref: Solution}, "1": {$ref: FieldPictureOptions}}, required: ["0", "1"]},
              returns: {type: Promise, items: [{type: Uint8Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]}]}
            },
          report:
            {
              type: function,
              parameters: {type: object, properties: {"0": {type: string}, "1": {type: string}, "2": {$ref: ReportOptions}}, required: ["0", "1"]},
              returns: {type: Promise, items: [{type: void}]}
            },
          run:
            {
              type: function,
              parameters: {type: object, properties: {"0": {anyOf: [{type: string}, {$ref: CaseInput}]}, "1": {$ref: SolveOptions}}, required: ["0"]},
              returns: {type: Promise, items: [{$ref: Result}]}
            },
          sweep:
            {
              type: function,
              parameters: {type: object, properties: {"0": {anyOf: [{type: string}, {$ref: CaseInput}]}, "1": {$ref: SweepOptions}}, required: ["0", "1"]},
              returns: {type: Promise, items: [{$ref: Study}]}
            },
          InputError:
            {
              type: function,
              parameters: {type: object, properties: {"0": {type: string}, "1": {type: string}, "2": {$ref: InputPlace}}, required: ["0", "1"]},
              returns: {$ref: InputError}
            },
          standardAtmosphere:
            {
              type: function,
              parameters: {type: object, properties: {"0": {type: number}}, required: ["0"]},
              returns: {type: object, properties: {pressure: {type: number}, temperature: {type: number}}, required: [pressure, temperature], isHandedOut: true}
            },
          formatCase: {type: function, parameters: {type: object, properties: {"0": {$ref: CaseInput}}, required: ["0"]}, returns: {type: string}},
          parseCase:
            {
              type: function,
              parameters: {type: object, properties: {"0": {anyOf: [{type: string}, {$ref: CaseInput}]}, "1": {$ref: ParseOptions}}, required: ["0"]},
              returns: {$ref: Case}
            },
          exampleFile: {type: function, parameters: {type: object, properties: {"0": {type: string}}, required: ["0"]}, returns: {type: string}},
          listExamples: {type: function, parameters: {type: object, properties: {}, required: []}, returns: {type: array, items: {$ref: Example}}},
          isAnswer:
            {
              type: function,
              parameters: {type: object, properties: {"0": {type: object, properties: {status: {type: string}}, required: [status]}}, required: ["0"]},
              returns: {anyOf: [{const: false}, {const: true}]}
            },
          readResult: {type: function, parameters: {type: object, properties: {"0": {type: string}}, required: ["0"]}, returns: {$ref: StoredResult}},
          readSnapshot: {type: function, parameters: {type: object, properties: {"0": {type: string}, "1": {type: number}}, required: ["0", "1"]}, returns: {$ref: Solution}},
          probeLine:
            {
              type: function,
              parameters:
                {
                  type: object,
                  properties:
                    {
                      "0": {$ref: Solution},
                      "1": {type: array, items: [{type: number}, {type: number}]},
                      "2": {type: array, items: [{type: number}, {type: number}]},
                      "3": {type: number}
                    },
                  required: ["0", "1", "2", "3"]
                },
              returns: {type: array, items: {$ref: Probe}}
            },
          probePoint:
            {
              type: function,
              parameters: {type: object, properties: {"0": {$ref: Solution}, "1": {type: array, items: [{type: number}, {type: number}]}}, required: ["0", "1"]},
              returns: {anyOf: [{type: undefined}, {$ref: Probe}]}
            },
          wallDistributions: {type: function, parameters: {type: object, properties: {"0": {$ref: Solution}}, required: ["0"]}, returns: {type: array, items: {$ref: WallDistribution}}},
          hasSummary:
            {
              type: function,
              parameters:
                {
                  type: object,
                  properties:
                    {
                      "0":
                        {
                          anyOf:
                            [
                              {
                                  type: object,
                                  properties:
                                    {
                                      values: {type: object, properties: {}, required: [], additionalProperties: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]}},
                                      folder: {type: string},
                                      version: {const: 1},
                                      status: {anyOf: [{const: converged}, {const: finished}, {const: not-converged}, {const: diverged}, {const: stopped}]},
                                      iterations: {type: number},
                                      linearIterations: {type: number},
                                      residual: {type: number},
                                      elements: {type: number},
                                      unknowns: {type: number},
                                      seconds: {type: object, properties: {mesh: {type: number}, solve: {type: number}, errorEstimate: {type: number}}, required: [mesh, solve]},
                                      alpha: {type: number},
                                      coefficients: {$ref: Coefficients},
                                      totalPressureLoss: {type: number},
                                      cascade: {type: object, properties: {exitAngle: {type: number}, mixedOutLoss: {type: number}}, required: [exitAngle, mixedOutLoss]},
                                      errorEstimate:
                                        {
                                          type: object,
                                          properties: {massFlow: {type: number}, cl: {type: number}, cd: {type: number}, cm: {type: number}, totalPressureLoss: {type: number}},
                                          required: []
                                        },
                                      boundaries: {type: object, properties: {}, required: [], additionalProperties: {$ref: BoundarySummary}},
                                      adaptation:
                                        {
                                          type: object,
                                          properties: {output: {type: string}, met: {anyOf: [{const: false}, {const: true}]}, cycles: {type: array, items: {$ref: AdaptCycle}}},
                                          required: [output, met, cycles]
                                        },
                                      unsteady: {$ref: UnsteadyStatistics},
                                      failure: {$ref: Failure},
                                      warnings: {type: array, items: {type: string}}
                                    },
                                  required: [values, folder, version, status, iterations, linearIterations, residual, elements, unknowns, seconds, alpha, coefficients, boundaries, warnings]
                                },
                              {
                                  type: object,
                                  properties:
                                    {
                                      values: {type: object, properties: {}, required: [], additionalProperties: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]}},
                                      folder: {type: string},
                                      status: {anyOf: [{const: pending}, {const: failed}]},
                                      failure: {$ref: Failure}
                                    },
                                  required: [values, folder, status]
                                }
                            ]
                        }
                    },
                  required: ["0"]
                },
              returns: {anyOf: [{const: false}, {const: true}]}
            },
          readStudy: {type: function, parameters: {type: object, properties: {"0": {type: string}}, required: ["0"]}, returns: {$ref: Study}},
          readMeshFile:
            {
              type: function,
              parameters: {type: object, properties: {"0": {type: string}, "1": {$ref: ReadMeshOptions}}, required: ["0"]},
              returns: {type: object, properties: {mesh: {$ref: Mesh}, warnings: {type: array, items: {type: string}}}, required: [mesh, warnings], isHandedOut: true}
            },
          writeMeshFile: {type: function, parameters: {type: object, properties: {"0": {type: string}, "1": {$ref: Mesh}}, required: ["0", "1"]}, returns: {type: void}},
          inspectFile:
            {
              type: function,
              parameters: {type: object, properties: {"0": {type: string}}, required: ["0"]},
              returns: {anyOf: [{$ref: AirfoilDescription}, {$ref: MeshDescription}]}
            },
          CaseOptions: {$ref: CaseOptions},
          CaseSource: {anyOf: [{type: string}, {$ref: CaseInput}]},
          CompareOptions: {$ref: CompareOptions},
          SolveOptions: {$ref: SolveOptions},
          SweepOptions: {$ref: SweepOptions},
          Progress:
            {
              anyOf:
                [
                  {type: object, properties: {kind: {const: phase}, text: {type: string}}, required: [kind, text]},
                  {type: object, properties: {kind: {const: mesh}, mesh: {$ref: Mesh}}, required: [kind, mesh]},
                  {
                      type: object,
                      properties:
                        {
                          kind: {const: iteration},
                          row: {$ref: HistoryRow},
                          current: {type: function, parameters: {type: object, properties: {}, required: [], isHandedOut: true}, returns: {$ref: Result}}
                        },
                      required: [kind, row, current]
                    },
                  {type: object, properties: {kind: {const: cycle}, result: {$ref: Result}}, required: [kind, result]},
                  {type: object, properties: {kind: {const: snapshot}, time: {type: number}, solution: {$ref: Solution}}, required: [kind, time, solution]}
                ]
            },
          Case: {$ref: Case},
          CaseInput: {$ref: CaseInput},
          Coefficients: {$ref: Coefficients},
          Failure: {$ref: Failure},
          HistoryRow: {$ref: HistoryRow},
          Result: {$ref: Result},
          Status: {anyOf: [{const: converged}, {const: finished}, {const: not-converged}, {const: diverged}, {const: stopped}]},
          Summary: {$ref: Summary},
          Field: {$ref: Field},
          Solution: {$ref: Solution},
          Probe: {$ref: Probe},
          WallDistribution: {$ref: WallDistribution},
          Study: {$ref: Study},
          StudyPoint:
            {
              anyOf:
                [
                  {
                      type: object,
                      properties:
                        {
                          values: {type: object, properties: {}, required: [], additionalProperties: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]}},
                          folder: {type: string},
                          version: {const: 1},
                          status: {anyOf: [{const: converged}, {const: finished}, {const: not-converged}, {const: diverged}, {const: stopped}]},
                          iterations: {type: number},
                          linearIterations: {type: number},
                          residual: {type: number},
                          elements: {type: number},
                          unknowns: {type: number},
                          seconds: {type: object, properties: {mesh: {type: number}, solve: {type: number}, errorEstimate: {type: number}}, required: [mesh, solve]},
                          alpha: {type: number},
                          coefficients: {$ref: Coefficients},
                          totalPressureLoss: {type: number},
                          cascade: {type: object, properties: {exitAngle: {type: number}, mixedOutLoss: {type: number}}, required: [exitAngle, mixedOutLoss]},
                          errorEstimate:
                            {
                              type: object,
                              properties: {massFlow: {type: number}, cl: {type: number}, cd: {type: number}, cm: {type: number}, totalPressureLoss: {type: number}},
                              required: []
                            },
                          boundaries: {type: object, properties: {}, required: [], additionalProperties: {$ref: BoundarySummary}},
                          adaptation:
                            {
                              type: object,
                              properties: {output: {type: string}, met: {anyOf: [{const: false}, {const: true}]}, cycles: {type: array, items: {$ref: AdaptCycle}}},
                              required: [output, met, cycles]
                            },
                          unsteady: {$ref: UnsteadyStatistics},
                          failure: {$ref: Failure},
                          warnings: {type: array, items: {type: string}}
                        },
                      required: [values, folder, version, status, iterations, linearIterations, residual, elements, unknowns, seconds, alpha, coefficients, boundaries, warnings]
                    },
                  {
                      type: object,
                      properties:
                        {
                          values: {type: object, properties: {}, required: [], additionalProperties: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]}},
                          folder: {type: string},
                          status: {anyOf: [{const: pending}, {const: failed}]},
                          failure: {$ref: Failure}
                        },
                      required: [values, folder, status]
                    }
                ]
            },
          AirfoilDescription: {$ref: AirfoilDescription},
          MeshDescription: {$ref: MeshDescription},
          MeshedCase: {$ref: MeshedCase},
          Mesh: {$ref: Mesh}
        },
      required: [],
      $defs:
        {
          CaseInput:
            {
              type: object,
              properties:
                {
                  geometry:
                    {
                      anyOf:
                        [
                          {
                              type: object,
                              properties:
                                {
                                  type: {const: airfoil},
                                  farfield: {type: number},
                                  naca: {anyOf: [{type: string}, {type: number}]},
                                  file: {anyOf: [{type: string}, {type: array, items: {type: string}}]},
                                  nacaShape: {anyOf: [{const: closed}, {const: standard}, {const: extended}]},
                                  names: {type: array, items: {type: string}},
                                  chord: {type: number},
                                  normalize: {anyOf: [{const: false}, {const: true}]},
                                  thicknessScale: {type: number},
                                  camberScale: {type: number},
                                  trailingEdgeGap: {type: number},
                                  base: {anyOf: [{const: auto}, {const: keep}, {const: close}]},
                                  flap: {type: object, properties: {angle: {type: number}, hinge: {type: number}}, required: [angle]}
                                },
                              required: [type]
                            },
                          {
                              type: object,
                              properties:
                                {
                                  type: {const: cylinder},
                                  diameter: {type: number},
                                  farfield: {type: number},
                                  tunnel:
                                    {
                                      type: object,
                                      properties: {from: {type: array, items: [{type: number}, {type: number}]}, to: {type: array, items: [{type: number}, {type: number}]}},
                                      required: [from, to]
                                    }
                                },
                              required: [type]
                            },
                          {
                              type: object,
                              properties:
                                {
                                  type: {const: channel},
                                  lower:
                                    {
                                      type: array,
                                      items:
                                        {
                                          anyOf:
                                            [
                                              {type: object, properties: {line: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, name: {type: string}}, required: [line]},
                                              {
                                                  type: object,
                                                  properties:
                                                    {
                                                      arc:
                                                        {
                                                          type: array,
                                                          items:
                                                            [
                                                              {type: array, items: [{type: number}, {type: number}]},
                                                              {type: array, items: [{type: number}, {type: number}]},
                                                              {type: array, items: [{type: number}, {type: number}]}
                                                            ]
                                                        },
                                                      name: {type: string}
                                                    },
                                                  required: [arc]
                                                },
                                              {type: object, properties: {spline: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, name: {type: string}}, required: [spline]},
                                              {type: object, properties: {file: {type: string}, name: {type: string}}, required: [file]},
                                              {type: object, properties: {formula: {type: string}, from: {type: number}, to: {type: number}, name: {type: string}}, required: [formula, from, to]}
                                            ]
                                        }
                                    },
                                  upper:
                                    {
                                      type: array,
                                      items:
                                        {
                                          anyOf:
                                            [
                                              {type: object, properties: {line: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, name: {type: string}}, required: [line]},
                                              {
                                                  type: object,
                                                  properties:
                                                    {
                                                      arc:
                                                        {
                                                          type: array,
                                                          items:
                                                            [
                                                              {type: array, items: [{type: number}, {type: number}]},
                                                              {type: array, items: [{type: number}, {type: number}]},
                                                              {type: array, items: [{type: number}, {type: number}]}
                                                            ]
                                                        },
                                                      name: {type: string}
                                                    },
                                                  required: [arc]
                                                },
                                              {type: object, properties: {spline: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, name: {type: string}}, required: [spline]},
                                              {type: object, properties: {file: {type: string}, name: {type: string}}, required: [file]},
                                              {type: object, properties: {formula: {type: string}, from: {type: number}, to: {type: number}, name: {type: string}}, required: [formula, from, to]}
                                            ]
                                        }
                                    }
                                },
                              required: [type, lower, upper]
                            },
                          {
                              type: object,
                              properties:
                                {
                                  pitch: {type: number},
                                  type: {const: cascade},
                                  stagger: {type: number},
                                  upstream: {type: number},
                                  downstream: {type: number},
                                  naca: {anyOf: [{type: string}, {type: number}]},
                                  file: {anyOf: [{type: string}, {type: array, items: {type: string}}]},
                                  nacaShape: {anyOf: [{const: closed}, {const: standard}, {const: extended}]},
                                  names: {type: array, items: {type: string}},
                                  chord: {type: number},
                                  normalize: {anyOf: [{const: false}, {const: true}]},
                                  thicknessScale: {type: number},
                                  camberScale: {type: number},
                                  trailingEdgeGap: {type: number},
                                  base: {anyOf: [{const: auto}, {const: keep}, {const: close}]},
                                  flap: {type: object, properties: {angle: {type: number}, hinge: {type: number}}, required: [angle]}
                                },
                              required: [pitch, type]
                            },
                          {
                              type: object,
                              properties: {type: {const: box}, from: {type: array, items: [{type: number}, {type: number}]}, to: {type: array, items: [{type: number}, {type: number}]}},
                              required: [type]
                            },
                          {
                              type: object,
                              properties:
                                {
                                  type: {const: mesh},
                                  file: {type: string},
                                  curve: {anyOf: [{const: false}, {const: true}]},
                                  periodic: {anyOf: [{const: false}, {const: true}]},
                                  assign:
                                    {
                                      type: array,
                                      items:
                                        {
                                          type: object,
                                          properties: {name: {type: string}, from: {type: array, items: [{type: number}, {type: number}]}, to: {type: array, items: [{type: number}, {type: number}]}},
                                          required: [name, from, to]
                                        }
                                    }
                                },
                              required: [type, file]
                            }
                        ]
                    },
                  version: {const: 1},
                  name: {type: string},
                  notes: {type: string},
                  mesh:
                    {
                      type: object,
                      properties:
                        {
                          generator: {anyOf: [{const: auto}, {const: gmsh}, {const: builtin}]},
                          resolution: {anyOf: [{type: number}, {const: coarse}, {const: medium}, {const: fine}]},
                          cells: {anyOf: [{const: auto}, {const: triangles}, {const: quadrilaterals}]},
                          order: {type: number},
                          followShocks: {anyOf: [{const: false}, {const: true}]},
                          regions:
                            {
                              type: array,
                              items:
                                {
                                  type: object,
                                  properties: {from: {type: array, items: [{type: number}, {type: number}]}, to: {type: array, items: [{type: number}, {type: number}]}, size: {type: number}},
                                  required: [from, to, size]
                                }
                            }
                        },
                      required: []
                    },
                  flow:
                    {
                      type: object,
                      properties:
                        {
                          model: {anyOf: [{const: euler}, {const: navier-stokes}, {const: rans-sa}, {const: incompressible}, {const: convection-diffusion}, {const: burgers}]},
                          mach: {type: number},
                          speed: {type: number},
                          altitude: {type: number},
                          alpha: {type: number},
                          targetCl: {type: number},
                          reynolds: {type: number},
                          viscosity: {anyOf: [{const: sutherland}, {const: constant}, {const: power}]},
                          sutherlandTemperature: {type: number},
                          viscosityExponent: {type: number},
                          pressure: {type: number},
                          temperature: {type: number},
                          density: {type: number},
                          gamma: {type: number},
                          gasConstant: {type: number},
                          prandtl: {type: number},
                          turbulenceRatio: {type: number},
                          transition: {type: object, properties: {upper: {type: number}, lower: {type: number}}, required: []},
                          convection: {type: array, items: [{type: number}, {type: number}]},
                          diffusivity: {type: number},
                          source: {anyOf: [{type: string}, {type: number}]}
                        },
                      required: []
                    },
                  boundaries:
                    {
                      type: object,
                      properties: {},
                      required: [],
                      additionalProperties:
                        {
                          anyOf:
                            [
                              {
                                  type: object,
                                  properties: {type: {const: farfield}, vortex: {anyOf: [{const: false}, {const: true}]}, value: {anyOf: [{type: string}, {type: number}]}},
                                  required: [type]
                                },
                              {
                                  type: object,
                                  properties:
                                    {
                                      type: {const: inlet},
                                      totalPressure:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, along: {anyOf: [{const: x}, {const: y}]}},
                                                  required: [table]
                                                }
                                            ]
                                        },
                                      totalTemperature:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, along: {anyOf: [{const: x}, {const: y}]}},
                                                  required: [table]
                                                }
                                            ]
                                        },
                                      angle: {type: number},
                                      massFlow: {type: number},
                                      velocity:
                                        {
                                          type: array,
                                          items:
                                            [
                                              {
                                                  anyOf:
                                                    [
                                                      {type: string},
                                                      {type: number},
                                                      {
                                                          type: object,
                                                          properties: {table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, along: {anyOf: [{const: x}, {const: y}]}},
                                                          required: [table]
                                                        }
                                                    ]
                                                },
                                              {
                                                  anyOf:
                                                    [
                                                      {type: string},
                                                      {type: number},
                                                      {
                                                          type: object,
                                                          properties: {table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, along: {anyOf: [{const: x}, {const: y}]}},
                                                          required: [table]
                                                        }
                                                    ]
                                                }
                                            ]
                                        },
                                      density:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, along: {anyOf: [{const: x}, {const: y}]}},
                                                  required: [table]
                                                }
                                            ]
                                        },
                                      mach: {type: number},
                                      pressure:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, along: {anyOf: [{const: x}, {const: y}]}},
                                                  required: [table]
                                                }
                                            ]
                                        },
                                      temperature:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, along: {anyOf: [{const: x}, {const: y}]}},
                                                  required: [table]
                                                }
                                            ]
                                        },
                                      turbulenceRatio: {type: number},
                                      value: {anyOf: [{type: string}, {type: number}]}
                                    },
                                  required: [type]
                                },
                              {type: object, properties: {type: {const: outlet}, pressure: {type: number}, supersonic: {anyOf: [{const: false}, {const: true}]}}, required: [type]},
                              {
                                  type: object,
                                  properties:
                                    {
                                      type: {const: wall},
                                      slip: {anyOf: [{const: false}, {const: true}]},
                                      temperature: {type: number},
                                      heatFlux: {type: number},
                                      velocity:
                                        {
                                          type: array,
                                          items:
                                            [
                                              {
                                                  anyOf:
                                                    [
                                                      {type: string},
                                                      {type: number},
                                                      {
                                                          type: object,
                                                          properties: {table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, along: {anyOf: [{const: x}, {const: y}]}},
                                                          required: [table]
                                                        }
                                                    ]
                                                },
                                              {
                                                  anyOf:
                                                    [
                                                      {type: string},
                                                      {type: number},
                                                      {
                                                          type: object,
                                                          properties: {table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, along: {anyOf: [{const: x}, {const: y}]}},
                                                          required: [table]
                                                        }
                                                    ]
                                                }
                                            ]
                                        },
                                      value: {anyOf: [{type: string}, {type: number}]}
                                    },
                                  required: [type]
                                },
                              {type: object, properties: {type: {const: symmetry}}, required: [type]},
                              {type: object, properties: {type: {const: periodic}, with: {type: string}}, required: [type]}
                            ]
                        }
                    },
                  initial:
                    {
                      type: object,
                      properties:
                        {
                          regions:
                            {
                              type: array,
                              items:
                                {
                                  type: object,
                                  properties:
                                    {
                                      from: {type: array, items: [{type: number}, {type: number}]},
                                      to: {type: array, items: [{type: number}, {type: number}]},
                                      density: {anyOf: [{type: string}, {type: number}]},
                                      velocity: {type: array, items: [{anyOf: [{type: string}, {type: number}]}, {anyOf: [{type: string}, {type: number}]}]},
                                      pressure: {anyOf: [{type: string}, {type: number}]},
                                      value: {anyOf: [{type: string}, {type: number}]}
                                    },
                                  required: [from, to]
                                }
                            },
                          density: {anyOf: [{type: string}, {type: number}]},
                          velocity: {type: array, items: [{anyOf: [{type: string}, {type: number}]}, {anyOf: [{type: string}, {type: number}]}]},
                          pressure: {anyOf: [{type: string}, {type: number}]},
                          value: {anyOf: [{type: string}, {type: number}]}
                        },
                      required: []
                    },
                  solver:
                    {
                      type: object,
                      properties:
                        {
                          method: {anyOf: [{const: dg}, {const: fv}, {const: fv-fe}, {const: gls}]},
                          degree: {type: number},
                          errorEstimate: {anyOf: [{const: false}, {const: true}]},
                          flux:
                            {
                              anyOf:
                                [
                                  {const: roe},
                                  {const: godunov},
                                  {const: hll},
                                  {const: hllc},
                                  {const: osher-solomon},
                                  {const: steger-warming},
                                  {const: vijayasundaram},
                                  {const: van-leer-splitting},
                                  {const: van-leer},
                                  {const: ausm},
                                  {const: lax-friedrichs}
                                ]
                            },
                          scheme: {anyOf: [{const: newton}, {const: semi-implicit}, {const: point-implicit}, {const: explicit}]},
                          viscousForm: {anyOf: [{const: symmetric}, {const: non-symmetric}, {const: incomplete}, {const: baumann-oden}]},
                          shockCapturing: {anyOf: [{const: auto}, {const: viscosity}, {const: jump}, {const: limit-order}, {const: none}]},
                          volumes: {anyOf: [{const: cells}, {const: dual}, {const: barycentric}]},
                          order: {type: number},
                          limiter: {anyOf: [{const: none}, {const: smooth}, {const: minmod}, {const: sweby}]},
                          swebyFactor: {type: number},
                          slopeVariables: {anyOf: [{const: primitive}, {const: characteristic}]},
                          viscousFlux: {anyOf: [{const: central}, {const: riemann}]},
                          discontinuityCapturing: {anyOf: [{const: quadratic}, {const: linear}]},
                          wallFlux: {anyOf: [{const: consistent}, {const: differentiated}]},
                          tolerance: {type: number},
                          maxIterations: {type: number}
                        },
                      required: []
                    },
                  time:
                    {
                      type: object,
                      properties:
                        {
                          end: {type: number},
                          unit: {anyOf: [{const: seconds}, {const: convective}]},
                          scheme: {anyOf: [{const: auto}, {const: semi-implicit}, {const: esdirk}, {const: ssp-rk}, {const: muscl-hancock}, {const: semi-implicit-2}]},
                          step: {type: number},
                          tolerance: {type: number},
                          spaceTimeOrder: {anyOf: [{const: 1}, {const: 3}]},
                          corrector: {anyOf: [{const: auto}, {const: explicit}, {const: implicit}]},
                          passes: {type: number},
                          snapshots: {type: number},
                          disturbance: {type: number}
                        },
                      required: [end]
                    },
                  adapt:
                    {
                      type: object,
                      properties:
                        {
                          output: {anyOf: [{const: massFlow}, {const: cl}, {const: cd}, {const: cm}, {const: totalPressureLoss}]},
                          tolerance: {type: number},
                          hp: {anyOf: [{const: false}, {const: true}]},
                          maxCycles: {type: number},
                          maxUnknowns: {type: number},
                          maxSeconds: {type: number}
                        },
                      required: []
                    }
                },
              required: [geometry]
            },
          CompareOptions:
            {
              type: object,
              properties:
                {
                  vary:
                    {
                      type: object,
                      properties: {},
                      required: [],
                      additionalProperties: {anyOf: [{type: string}, {type: array, items: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]}}]}
                    },
                  out: {type: string},
                  set: {type: object, properties: {}, required: [], additionalProperties: {}},
                  directory: {type: string},
                  threads: {type: number},
                  jobs: {type: number},
                  signal: {type: AbortSignal, items: []},
                  slurm: {type: array, items: {type: string}},
                  onUpdate:
                    {
                      type: function,
                      parameters: {type: object, properties: {"0": {$ref: Study}, "1": {type: number}}, required: ["0"], isHandedOut: true},
                      returns: {type: void}
                    },
                  exact:
                    {
                      type: object,
                      properties: {massFlow: {type: number}, cl: {type: number}, cd: {type: number}, cm: {type: number}, totalPressureLoss: {type: number}},
                      required: []
                    }
                },
              required: [vary, out]
            },
          Study:
            {
              type: object,
              properties:
                {
                  version: {const: 1},
                  name: {type: string},
                  points:
                    {
                      type: array,
                      items:
                        {
                          anyOf:
                            [
                              {
                                  type: object,
                                  properties:
                                    {
                                      values:
                                        {
                                          type: object,
                                          properties: {},
                                          required: [],
                                          additionalProperties: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]},
                                          isHandedOut: true
                                        },
                                      folder: {type: string},
                                      version: {const: 1},
                                      status: {anyOf: [{const: converged}, {const: finished}, {const: not-converged}, {const: diverged}, {const: stopped}]},
                                      iterations: {type: number},
                                      linearIterations: {type: number},
                                      residual: {type: number},
                                      elements: {type: number},
                                      unknowns: {type: number},
                                      seconds: {type: object, properties: {mesh: {type: number}, solve: {type: number}, errorEstimate: {type: number}}, required: [mesh, solve], isHandedOut: true},
                                      alpha: {type: number},
                                      coefficients: {$ref: Coefficients},
                                      totalPressureLoss: {type: number},
                                      cascade: {type: object, properties: {exitAngle: {type: number}, mixedOutLoss: {type: number}}, required: [exitAngle, mixedOutLoss], isHandedOut: true},
                                      errorEstimate:
                                        {
                                          type: object,
                                          properties: {massFlow: {type: number}, cl: {type: number}, cd: {type: number}, cm: {type: number}, totalPressureLoss: {type: number}},
                                          required: [],
                                          isHandedOut: true
                                        },
                                      boundaries: {type: object, properties: {}, required: [], additionalProperties: {$ref: BoundarySummary}, isHandedOut: true},
                                      adaptation:
                                        {
                                          type: object,
                                          properties: {output: {type: string}, met: {anyOf: [{const: false}, {const: true}]}, cycles: {type: array, items: {$ref: AdaptCycle}}},
                                          required: [output, met, cycles],
                                          isHandedOut: true
                                        },
                                      unsteady: {$ref: UnsteadyStatistics},
                                      failure: {$ref: Failure},
                                      warnings: {type: array, items: {type: string}}
                                    },
                                  required: [values, folder, version, status, iterations, linearIterations, residual, elements, unknowns, seconds, alpha, coefficients, boundaries, warnings],
                                  isHandedOut: true
                                },
                              {
                                  type: object,
                                  properties:
                                    {
                                      values:
                                        {
                                          type: object,
                                          properties: {},
                                          required: [],
                                          additionalProperties: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]},
                                          isHandedOut: true
                                        },
                                      folder: {type: string},
                                      status: {anyOf: [{const: pending}, {const: failed}]},
                                      failure: {$ref: Failure}
                                    },
                                  required: [values, folder, status],
                                  isHandedOut: true
                                }
                            ]
                        }
                    },
                  kind: {anyOf: [{const: sweep}, {const: compare}]},
                  axes: {type: array, items: {$ref: StudyAxis}},
                  exact:
                    {
                      type: object,
                      properties: {massFlow: {type: number}, cl: {type: number}, cd: {type: number}, cm: {type: number}, totalPressureLoss: {type: number}},
                      required: [],
                      isHandedOut: true
                    }
                },
              required: [version, name, points, kind, axes],
              isHandedOut: true
            },
          Coefficients:
            {
              type: object,
              properties: {cl: {type: number}, cd: {type: number}, cm: {type: number}, cdPressure: {type: number}, cdFriction: {type: number}},
              required: [cl, cd, cm, cdPressure, cdFriction],
              isHandedOut: true
            },
          BoundarySummary:
            {
              type: object,
              properties:
                {
                  massFlow: {type: number},
                  meanMach: {type: number},
                  meanPressure: {type: number},
                  meanTotalPressure: {type: number},
                  meanTotalTemperature: {type: number},
                  flowAngle: {type: number},
                  separation: {type: array, items: {type: array, items: [{type: number}, {type: number}]}},
                  reattachment: {type: array, items: {type: array, items: [{type: number}, {type: number}]}},
                  maxYPlus: {type: number}
                },
              required: [massFlow, meanMach, meanPressure],
              isHandedOut: true
            },
          AdaptCycle:
            {
              type: object,
              properties: {elements: {type: number}, unknowns: {type: number}, seconds: {type: number}, value: {type: number}, errorEstimate: {type: number}},
              required: [elements, unknowns, seconds, value],
              isHandedOut: true
            },
          UnsteadyStatistics:
            {
              type: object,
              properties:
                {
                  time: {type: number},
                  window: {type: array, items: [{type: number}, {type: number}]},
                  periods: {type: number},
                  mean: {type: object, properties: {cl: {type: number}, cd: {type: number}, cm: {type: number}}, required: [cl, cd, cm], isHandedOut: true},
                  rms: {type: object, properties: {cl: {type: number}, cd: {type: number}, cm: {type: number}}, required: [cl, cd, cm], isHandedOut: true},
                  strouhal: {type: number}
                },
              required: [time, mean, rms],
              isHandedOut: true
            },
          Failure:
            {
              type: object,
              properties:
                {
                  reason: {type: string},
                  cure: {type: string},
                  at: {type: array, items: [{type: number}, {type: number}]},
                  set:
                    {
                      type: object,
                      properties: {},
                      required: [],
                      additionalProperties: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]},
                      isHandedOut: true
                    }
                },
              required: [reason, cure],
              isHandedOut: true
            },
          StudyAxis:
            {
              type: object,
              properties: {key: {type: string}, values: {type: array, items: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]}}},
              required: [key, values],
              isHandedOut: true
            },
          CaseOptions: {type: object, properties: {set: {type: object, properties: {}, required: [], additionalProperties: {}}, directory: {type: string}}, required: []},
          MeshedCase:
            {
              type: object,
              properties:
                {
                  mesh: {$ref: Mesh},
                  domain: {$ref: Domain},
                  reference: {$ref: Reference},
                  generator: {anyOf: [{const: file}, {const: gmsh}, {const: builtin}, {const: gmsh-wasm}]},
                  warnings: {type: array, items: {type: string}}
                },
              required: [mesh, reference, generator, warnings],
              isHandedOut: true
            },
          Mesh:
            {
              type: object,
              properties:
                {
                  dimension: {const: 2},
                  order: {type: number},
                  nodes: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  shapes: {type: Uint8Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  cellOffsets: {type: Int32Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  cellNodes: {type: Int32Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  boundaries: {type: array, items: {$ref: MeshBoundary}},
                  periodic: {type: array, items: {$ref: PeriodicPair}}
                },
              required: [dimension, order, nodes, shapes, cellOffsets, cellNodes, boundaries, periodic],
              isHandedOut: true
            },
          MeshBoundary:
            {
              type: object,
              properties: {name: {type: string}, edges: {type: Int32Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]}},
              required: [name, edges],
              isHandedOut: true
            },
          PeriodicPair:
            {
              type: object,
              properties: {from: {type: string}, to: {type: string}, translation: {type: array, items: [{type: number}, {type: number}]}},
              required: [from, to, translation],
              isHandedOut: true
            },
          Domain:
            {
              type: object,
              properties:
                {
                  loops: {type: array, items: {type: array, items: {$ref: Segment}}},
                  bodies: {type: array, items: {$ref: Body}},
                  periodic: {type: array, items: {$ref: PeriodicPair}},
                  reference: {$ref: Reference},
                  warnings: {type: array, items: {type: string}}
                },
              required: [loops, bodies, periodic, reference, warnings],
              isHandedOut: true
            },
          Segment: {type: object, properties: {curve: {$ref: Curve}, boundary: {type: string}}, required: [curve, boundary], isHandedOut: true},
          Curve:
            {
              type: object,
              properties:
                {
                  point:
                    {
                      type: function,
                      parameters: {type: object, properties: {"0": {type: number}}, required: ["0"]},
                      returns: {type: array, items: [{type: number}, {type: number}]}
                    },
                  derivative:
                    {
                      type: function,
                      parameters: {type: object, properties: {"0": {type: number}}, required: ["0"]},
                      returns: {type: array, items: [{type: number}, {type: number}]}
                    }
                },
              required: [point, derivative],
              isHandedOut: true
            },
          Body:
            {
              type: object,
              properties:
                {
                  loop: {type: number},
                  leadingEdge: {type: array, items: [{type: number}, {type: number}]},
                  trailingEdge: {type: array, items: [{type: number}, {type: number}]}
                },
              required: [loop, leadingEdge, trailingEdge],
              isHandedOut: true
            },
          Reference:
            {
              type: object,
              properties: {length: {type: number}, momentCentre: {type: array, items: [{type: number}, {type: number}]}},
              required: [length, momentCentre],
              isHandedOut: true
            },
          Solution:
            {
              type: object,
              properties:
                {
                  field: {$ref: Field},
                  scales: {$ref: FlowScales},
                  boundaries: {type: array, items: {$ref: BoundaryTrace}},
                  extras: {type: object, properties: {}, required: [], additionalProperties: {$ref: Field}, isHandedOut: true}
                },
              required: [field, scales, boundaries, extras],
              isHandedOut: true
            },
          Field:
            {
              type: object,
              properties:
                {
                  mesh: {$ref: Mesh},
                  variables: {type: number},
                  degrees: {type: Uint8Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  offsets: {type: Int32Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  coefficients: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]}
                },
              required: [mesh, variables, degrees, offsets, coefficients],
              isHandedOut: true
            },
          FlowScales:
            {
              type: object,
              properties:
                {
                  kind: {anyOf: [{const: incompressible}, {const: compressible}, {const: scalar}]},
                  density: {type: number},
                  velocity: {type: number},
                  pressure: {type: number},
                  temperature: {type: number},
                  speed: {type: number},
                  alpha: {type: number},
                  gamma: {type: number},
                  prandtl: {type: number},
                  viscosity: {type: number},
                  viscosityLaw: {type: object, properties: {exponent: {type: number}, sutherland: {type: number}}, required: [exponent, sutherland], isHandedOut: true},
                  turbulenceScale: {type: number},
                  reference: {$ref: Reference}
                },
              required: [kind, density, velocity, pressure, temperature, speed, alpha, gamma, prandtl, viscosity, viscosityLaw, turbulenceScale, reference],
              isHandedOut: true
            },
          BoundaryTrace:
            {
              type: object,
              properties:
                {
                  name: {type: string},
                  type: {anyOf: [{const: farfield}, {const: periodic}, {const: inlet}, {const: outlet}, {const: wall}, {const: symmetry}]},
                  positions: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  normals: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  weights: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  cells: {type: Int32Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  states: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  convective: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  diffusive: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]}
                },
              required: [name, type, positions, normals, weights, cells, states, convective, diffusive],
              isHandedOut: true
            },
          FieldPictureOptions:
            {
              type: object,
              properties:
                {
                  quantity: {type: string},
                  strokes: {type: array, items: {anyOf: [{const: mesh}, {const: isolines}, {const: streamlines}, {const: vectors}, {const: sonicLine}, {const: outline}]}},
                  background: {type: string},
                  width: {type: number},
                  height: {type: number},
                  density: {type: number},
                  box: {$ref: Box},
                  colorMap: {anyOf: [{const: viridis}, {const: inferno}, {const: cividis}, {const: turbo}, {const: diverging}, {const: grey}]},
                  range: {type: array, items: [{type: number}, {type: number}]},
                  exact: {anyOf: [{const: false}, {const: true}]},
                  levels: {type: number},
                  banded: {anyOf: [{const: false}, {const: true}]}
                },
              required: [width, height]
            },
          Box: {type: object, properties: {left: {type: number}, right: {type: number}, bottom: {type: number}, top: {type: number}}, required: [left, right, bottom, top]},
          ReportOptions: {type: object, properties: {notes: {type: string}}, required: []},
          SolveOptions:
            {
              type: object,
              properties:
                {
                  out: {type: string},
                  set: {type: object, properties: {}, required: [], additionalProperties: {}},
                  directory: {type: string},
                  resume: {anyOf: [{const: false}, {const: true}]},
                  checkpointSeconds: {type: number},
                  mesh: {$ref: Mesh},
                  threads: {type: number},
                  signal: {type: AbortSignal, items: []},
                  onProgress:
                    {
                      type: function,
                      parameters:
                        {
                          type: object,
                          properties:
                            {
                              "0":
                                {
                                  anyOf:
                                    [
                                      {type: object, properties: {kind: {const: phase}, text: {type: string}}, required: [kind, text], isHandedOut: true},
                                      {type: object, properties: {kind: {const: mesh}, mesh: {$ref: Mesh}}, required: [kind, mesh], isHandedOut: true},
                                      {
                                          type: object,
                                          properties:
                                            {
                                              kind: {const: iteration},
                                              row: {$ref: HistoryRow},
                                              current: {type: function, parameters: {type: object, properties: {}, required: []}, returns: {$ref: Result}}
                                            },
                                          required: [kind, row, current],
                                          isHandedOut: true
                                        },
                                      {type: object, properties: {kind: {const: cycle}, result: {$ref: Result}}, required: [kind, result], isHandedOut: true},
                                      {
                                          type: object,
                                          properties: {kind: {const: snapshot}, time: {type: number}, solution: {$ref: Solution}},
                                          required: [kind, time, solution],
                                          isHandedOut: true
                                        }
                                    ]
                                }
                            },
                          required: ["0"],
                          isHandedOut: true
                        },
                      returns: {type: void}
                    },
                  isOwnMesh: {anyOf: [{const: false}, {const: true}]},
                  startFrom: {$ref: Solution},
                  startVortex: {type: number}
                },
              required: []
            },
          HistoryRow:
            {
              type: object,
              properties:
                {
                  iteration: {type: number},
                  seconds: {type: number},
                  degree: {type: number},
                  residual: {type: number},
                  cfl: {type: number},
                  linearIterations: {type: number},
                  cl: {type: number},
                  cd: {type: number},
                  cm: {type: number},
                  time: {type: number}
                },
              required: [iteration, seconds, degree, residual, cfl, linearIterations, cl, cd, cm],
              isHandedOut: true
            },
          Result:
            {
              type: object,
              properties: {summary: {$ref: Summary}, solution: {$ref: Solution}, history: {type: array, items: {$ref: HistoryRow}}, solverState: {$ref: SolverState}},
              required: [summary, solution, history, solverState],
              isHandedOut: true
            },
          Summary:
            {
              type: object,
              properties:
                {
                  version: {const: 1},
                  status: {anyOf: [{const: converged}, {const: finished}, {const: not-converged}, {const: diverged}, {const: stopped}]},
                  iterations: {type: number},
                  linearIterations: {type: number},
                  residual: {type: number},
                  elements: {type: number},
                  unknowns: {type: number},
                  seconds: {type: object, properties: {mesh: {type: number}, solve: {type: number}, errorEstimate: {type: number}}, required: [mesh, solve], isHandedOut: true},
                  alpha: {type: number},
                  coefficients: {$ref: Coefficients},
                  totalPressureLoss: {type: number},
                  cascade: {type: object, properties: {exitAngle: {type: number}, mixedOutLoss: {type: number}}, required: [exitAngle, mixedOutLoss], isHandedOut: true},
                  errorEstimate:
                    {
                      type: object,
                      properties: {massFlow: {type: number}, cl: {type: number}, cd: {type: number}, cm: {type: number}, totalPressureLoss: {type: number}},
                      required: [],
                      isHandedOut: true
                    },
                  boundaries: {type: object, properties: {}, required: [], additionalProperties: {$ref: BoundarySummary}, isHandedOut: true},
                  adaptation:
                    {
                      type: object,
                      properties: {output: {type: string}, met: {anyOf: [{const: false}, {const: true}]}, cycles: {type: array, items: {$ref: AdaptCycle}}},
                      required: [output, met, cycles],
                      isHandedOut: true
                    },
                  unsteady: {$ref: UnsteadyStatistics},
                  failure: {$ref: Failure},
                  warnings: {type: array, items: {type: string}}
                },
              required: [version, status, iterations, linearIterations, residual, elements, unknowns, seconds, alpha, coefficients, boundaries, warnings],
              isHandedOut: true
            },
          SolverState:
            {
              type: object,
              properties:
                {
                  numbers: {type: object, properties: {}, required: [], additionalProperties: {type: number}, isHandedOut: true},
                  arrays:
                    {
                      type: object,
                      properties: {},
                      required: [],
                      additionalProperties: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                      isHandedOut: true
                    }
                },
              required: [numbers, arrays],
              isHandedOut: true
            },
          SweepOptions:
            {
              type: object,
              properties:
                {
                  vary:
                    {
                      type: object,
                      properties: {},
                      required: [],
                      additionalProperties: {anyOf: [{type: string}, {type: array, items: {anyOf: [{type: string}, {type: number}, {const: false}, {const: true}]}}]}
                    },
                  out: {type: string},
                  set: {type: object, properties: {}, required: [], additionalProperties: {}},
                  directory: {type: string},
                  threads: {type: number},
                  jobs: {type: number},
                  signal: {type: AbortSignal, items: []},
                  slurm: {type: array, items: {type: string}},
                  onUpdate:
                    {
                      type: function,
                      parameters: {type: object, properties: {"0": {$ref: Study}, "1": {type: number}}, required: ["0"], isHandedOut: true},
                      returns: {type: void}
                    }
                },
              required: [vary, out]
            },
          InputPlace: {type: object, properties: {file: {type: string}, line: {type: number}, key: {type: string}}, required: [], isHandedOut: true},
          InputError:
            {
              type: object,
              properties:
                {
                  name: {const: InputError},
                  problem: {type: string},
                  cure: {type: string},
                  place: {$ref: InputPlace},
                  message: {type: string},
                  stack: {type: string},
                  cause: {}
                },
              required: [name, problem, cure, place, message],
              isHandedOut: true
            },
          ParseOptions: {type: object, properties: {file: {type: string}, set: {type: object, properties: {}, required: [], additionalProperties: {}}}, required: []},
          Case:
            {
              type: object,
              properties:
                {
                  version: {const: 1},
                  geometry:
                    {
                      anyOf:
                        [
                          {
                              type: object,
                              properties:
                                {
                                  farfield: {type: number},
                                  nacaShape: {anyOf: [{const: closed}, {const: standard}, {const: extended}]},
                                  type: {const: airfoil},
                                  naca: {anyOf: [{type: string}, {type: number}]},
                                  file: {anyOf: [{type: string}, {type: array, items: {type: string}}]},
                                  names: {type: array, items: {type: string}},
                                  chord: {type: number},
                                  normalize: {anyOf: [{const: false}, {const: true}]},
                                  thicknessScale: {type: number},
                                  camberScale: {type: number},
                                  trailingEdgeGap: {type: number},
                                  base: {anyOf: [{const: auto}, {const: keep}, {const: close}]},
                                  flap: {type: object, properties: {hinge: {type: number}, angle: {type: number}}, required: [hinge, angle], isHandedOut: true}
                                },
                              required: [farfield, nacaShape, type],
                              isHandedOut: true
                            },
                          {
                              type: object,
                              properties:
                                {
                                  type: {const: cylinder},
                                  diameter: {type: number},
                                  farfield: {type: number},
                                  tunnel:
                                    {
                                      type: object,
                                      properties: {from: {type: array, items: [{type: number}, {type: number}]}, to: {type: array, items: [{type: number}, {type: number}]}},
                                      required: [from, to],
                                      isHandedOut: true
                                    }
                                },
                              required: [type, diameter, farfield],
                              isHandedOut: true
                            },
                          {
                              type: object,
                              properties:
                                {
                                  type: {const: channel},
                                  lower:
                                    {
                                      type: array,
                                      items:
                                        {
                                          anyOf:
                                            [
                                              {
                                                  type: object,
                                                  properties: {line: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, name: {type: string}},
                                                  required: [line],
                                                  isHandedOut: true
                                                },
                                              {
                                                  type: object,
                                                  properties:
                                                    {
                                                      arc:
                                                        {
                                                          type: array,
                                                          items:
                                                            [
                                                              {type: array, items: [{type: number}, {type: number}]},
                                                              {type: array, items: [{type: number}, {type: number}]},
                                                              {type: array, items: [{type: number}, {type: number}]}
                                                            ]
                                                        },
                                                      name: {type: string}
                                                    },
                                                  required: [arc],
                                                  isHandedOut: true
                                                },
                                              {
                                                  type: object,
                                                  properties: {spline: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, name: {type: string}},
                                                  required: [spline],
                                                  isHandedOut: true
                                                },
                                              {type: object, properties: {file: {type: string}, name: {type: string}}, required: [file], isHandedOut: true},
                                              {
                                                  type: object,
                                                  properties: {formula: {type: string}, from: {type: number}, to: {type: number}, name: {type: string}},
                                                  required: [formula, from, to],
                                                  isHandedOut: true
                                                }
                                            ]
                                        }
                                    },
                                  upper:
                                    {
                                      type: array,
                                      items:
                                        {
                                          anyOf:
                                            [
                                              {
                                                  type: object,
                                                  properties: {line: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, name: {type: string}},
                                                  required: [line],
                                                  isHandedOut: true
                                                },
                                              {
                                                  type: object,
                                                  properties:
                                                    {
                                                      arc:
                                                        {
                                                          type: array,
                                                          items:
                                                            [
                                                              {type: array, items: [{type: number}, {type: number}]},
                                                              {type: array, items: [{type: number}, {type: number}]},
                                                              {type: array, items: [{type: number}, {type: number}]}
                                                            ]
                                                        },
                                                      name: {type: string}
                                                    },
                                                  required: [arc],
                                                  isHandedOut: true
                                                },
                                              {
                                                  type: object,
                                                  properties: {spline: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}, name: {type: string}},
                                                  required: [spline],
                                                  isHandedOut: true
                                                },
                                              {type: object, properties: {file: {type: string}, name: {type: string}}, required: [file], isHandedOut: true},
                                              {
                                                  type: object,
                                                  properties: {formula: {type: string}, from: {type: number}, to: {type: number}, name: {type: string}},
                                                  required: [formula, from, to],
                                                  isHandedOut: true
                                                }
                                            ]
                                        }
                                    }
                                },
                              required: [type, lower, upper],
                              isHandedOut: true
                            },
                          {
                              type: object,
                              properties:
                                {
                                  pitch: {type: number},
                                  stagger: {type: number},
                                  upstream: {type: number},
                                  downstream: {type: number},
                                  nacaShape: {anyOf: [{const: closed}, {const: standard}, {const: extended}]},
                                  type: {const: cascade},
                                  naca: {anyOf: [{type: string}, {type: number}]},
                                  file: {anyOf: [{type: string}, {type: array, items: {type: string}}]},
                                  names: {type: array, items: {type: string}},
                                  chord: {type: number},
                                  normalize: {anyOf: [{const: false}, {const: true}]},
                                  thicknessScale: {type: number},
                                  camberScale: {type: number},
                                  trailingEdgeGap: {type: number},
                                  base: {anyOf: [{const: auto}, {const: keep}, {const: close}]},
                                  flap: {type: object, properties: {hinge: {type: number}, angle: {type: number}}, required: [hinge, angle], isHandedOut: true}
                                },
                              required: [pitch, stagger, upstream, downstream, nacaShape, type],
                              isHandedOut: true
                            },
                          {
                              type: object,
                              properties: {type: {const: box}, from: {type: array, items: [{type: number}, {type: number}]}, to: {type: array, items: [{type: number}, {type: number}]}},
                              required: [type, from, to],
                              isHandedOut: true
                            },
                          {
                              type: object,
                              properties:
                                {
                                  type: {const: mesh},
                                  file: {type: string},
                                  curve: {anyOf: [{const: false}, {const: true}]},
                                  periodic: {anyOf: [{const: false}, {const: true}]},
                                  assign:
                                    {
                                      type: array,
                                      items:
                                        {
                                          type: object,
                                          properties: {name: {type: string}, from: {type: array, items: [{type: number}, {type: number}]}, to: {type: array, items: [{type: number}, {type: number}]}},
                                          required: [name, from, to],
                                          isHandedOut: true
                                        }
                                    }
                                },
                              required: [type, file, curve],
                              isHandedOut: true
                            }
                        ]
                    },
                  mesh:
                    {
                      type: object,
                      properties:
                        {
                          generator: {anyOf: [{const: auto}, {const: gmsh}, {const: builtin}]},
                          resolution: {anyOf: [{type: number}, {const: coarse}, {const: medium}, {const: fine}]},
                          cells: {anyOf: [{const: auto}, {const: triangles}, {const: quadrilaterals}]},
                          followShocks: {anyOf: [{const: false}, {const: true}]},
                          regions:
                            {
                              type: array,
                              items:
                                {
                                  type: object,
                                  properties: {from: {type: array, items: [{type: number}, {type: number}]}, to: {type: array, items: [{type: number}, {type: number}]}, size: {type: number}},
                                  required: [from, to, size],
                                  isHandedOut: true
                                }
                            },
                          order: {type: number}
                        },
                      required: [generator, resolution, cells, followShocks, regions],
                      isHandedOut: true
                    },
                  flow:
                    {
                      type: object,
                      properties:
                        {
                          model: {anyOf: [{const: euler}, {const: navier-stokes}, {const: rans-sa}, {const: incompressible}, {const: convection-diffusion}, {const: burgers}]},
                          alpha: {type: number},
                          viscosity: {anyOf: [{const: sutherland}, {const: constant}, {const: power}]},
                          sutherlandTemperature: {type: number},
                          viscosityExponent: {type: number},
                          pressure: {type: number},
                          temperature: {type: number},
                          gamma: {type: number},
                          gasConstant: {type: number},
                          prandtl: {type: number},
                          turbulenceRatio: {type: number},
                          convection: {type: array, items: [{type: number}, {type: number}]},
                          diffusivity: {type: number},
                          mach: {type: number},
                          speed: {type: number},
                          altitude: {type: number},
                          targetCl: {type: number},
                          reynolds: {type: number},
                          density: {type: number},
                          transition: {type: object, properties: {upper: {type: number}, lower: {type: number}}, required: [], isHandedOut: true},
                          source: {anyOf: [{type: string}, {type: number}]}
                        },
                      required:
                        [
                          model,
                          alpha,
                          viscosity,
                          sutherlandTemperature,
                          viscosityExponent,
                          pressure,
                          temperature,
                          gamma,
                          gasConstant,
                          prandtl,
                          turbulenceRatio,
                          convection,
                          diffusivity
                        ],
                      isHandedOut: true
                    },
                  boundaries:
                    {
                      type: object,
                      properties: {},
                      required: [],
                      additionalProperties:
                        {
                          anyOf:
                            [
                              {
                                  type: object,
                                  properties: {type: {const: farfield}, vortex: {anyOf: [{const: false}, {const: true}]}, value: {anyOf: [{type: string}, {type: number}]}},
                                  required: [type, vortex],
                                  isHandedOut: true
                                },
                              {
                                  type: object,
                                  properties:
                                    {
                                      type: {const: inlet},
                                      totalPressure:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {along: {anyOf: [{const: x}, {const: y}]}, table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}},
                                                  required: [along, table],
                                                  isHandedOut: true
                                                }
                                            ]
                                        },
                                      totalTemperature:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {along: {anyOf: [{const: x}, {const: y}]}, table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}},
                                                  required: [along, table],
                                                  isHandedOut: true
                                                }
                                            ]
                                        },
                                      angle: {type: number},
                                      massFlow: {type: number},
                                      velocity:
                                        {
                                          type: array,
                                          items:
                                            [
                                              {
                                                  anyOf:
                                                    [
                                                      {type: string},
                                                      {type: number},
                                                      {
                                                          type: object,
                                                          properties: {along: {anyOf: [{const: x}, {const: y}]}, table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}},
                                                          required: [along, table],
                                                          isHandedOut: true
                                                        }
                                                    ]
                                                },
                                              {
                                                  anyOf:
                                                    [
                                                      {type: string},
                                                      {type: number},
                                                      {
                                                          type: object,
                                                          properties: {along: {anyOf: [{const: x}, {const: y}]}, table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}},
                                                          required: [along, table],
                                                          isHandedOut: true
                                                        }
                                                    ]
                                                }
                                            ]
                                        },
                                      density:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {along: {anyOf: [{const: x}, {const: y}]}, table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}},
                                                  required: [along, table],
                                                  isHandedOut: true
                                                }
                                            ]
                                        },
                                      mach: {type: number},
                                      pressure:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {along: {anyOf: [{const: x}, {const: y}]}, table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}},
                                                  required: [along, table],
                                                  isHandedOut: true
                                                }
                                            ]
                                        },
                                      temperature:
                                        {
                                          anyOf:
                                            [
                                              {type: string},
                                              {type: number},
                                              {
                                                  type: object,
                                                  properties: {along: {anyOf: [{const: x}, {const: y}]}, table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}},
                                                  required: [along, table],
                                                  isHandedOut: true
                                                }
                                            ]
                                        },
                                      turbulenceRatio: {type: number},
                                      value: {anyOf: [{type: string}, {type: number}]}
                                    },
                                  required: [type],
                                  isHandedOut: true
                                },
                              {
                                  type: object,
                                  properties: {type: {const: outlet}, pressure: {type: number}, supersonic: {anyOf: [{const: false}, {const: true}]}},
                                  required: [type],
                                  isHandedOut: true
                                },
                              {
                                  type: object,
                                  properties:
                                    {
                                      type: {const: wall},
                                      slip: {anyOf: [{const: false}, {const: true}]},
                                      temperature: {type: number},
                                      heatFlux: {type: number},
                                      velocity:
                                        {
                                          type: array,
                                          items:
                                            [
                                              {
                                                  anyOf:
                                                    [
                                                      {type: string},
                                                      {type: number},
                                                      {
                                                          type: object,
                                                          properties: {along: {anyOf: [{const: x}, {const: y}]}, table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}},
                                                          required: [along, table],
                                                          isHandedOut: true
                                                        }
                                                    ]
                                                },
                                              {
                                                  anyOf:
                                                    [
                                                      {type: string},
                                                      {type: number},
                                                      {
                                                          type: object,
                                                          properties: {along: {anyOf: [{const: x}, {const: y}]}, table: {type: array, items: {type: array, items: [{type: number}, {type: number}]}}},
                                                          required: [along, table],
                                                          isHandedOut: true
                                                        }
                                                    ]
                                                }
                                            ]
                                        },
                                      value: {anyOf: [{type: string}, {type: number}]}
                                    },
                                  required: [type],
                                  isHandedOut: true
                                },
                              {type: object, properties: {type: {const: symmetry}}, required: [type], isHandedOut: true},
                              {type: object, properties: {type: {const: periodic}, with: {type: string}}, required: [type], isHandedOut: true}
                            ]
                        },
                      isHandedOut: true
                    },
                  solver:
                    {
                      type: object,
                      properties:
                        {
                          method: {anyOf: [{const: dg}, {const: fv}, {const: fv-fe}, {const: gls}]},
                          degree: {type: number},
                          errorEstimate: {anyOf: [{const: false}, {const: true}]},
                          flux:
                            {
                              anyOf:
                                [
                                  {const: roe},
                                  {const: godunov},
                                  {const: hll},
                                  {const: hllc},
                                  {const: osher-solomon},
                                  {const: steger-warming},
                                  {const: vijayasundaram},
                                  {const: van-leer-splitting},
                                  {const: van-leer},
                                  {const: ausm},
                                  {const: lax-friedrichs}
                                ]
                            },
                          scheme: {anyOf: [{const: newton}, {const: semi-implicit}, {const: point-implicit}, {const: explicit}]},
                          viscousForm: {anyOf: [{const: symmetric}, {const: non-symmetric}, {const: incomplete}, {const: baumann-oden}]},
                          shockCapturing: {anyOf: [{const: auto}, {const: viscosity}, {const: jump}, {const: limit-order}, {const: none}]},
                          order: {type: number},
                          limiter: {anyOf: [{const: none}, {const: smooth}, {const: minmod}, {const: sweby}]},
                          swebyFactor: {type: number},
                          slopeVariables: {anyOf: [{const: primitive}, {const: characteristic}]},
                          viscousFlux: {anyOf: [{const: central}, {const: riemann}]},
                          discontinuityCapturing: {anyOf: [{const: quadratic}, {const: linear}]},
                          wallFlux: {anyOf: [{const: consistent}, {const: differentiated}]},
                          tolerance: {type: number},
                          volumes: {anyOf: [{const: cells}, {const: dual}, {const: barycentric}]},
                          maxIterations: {type: number}
                        },
                      required:
                        [
                          method,
                          degree,
                          errorEstimate,
                          flux,
                          scheme,
                          viscousForm,
                          shockCapturing,
                          order,
                          limiter,
                          swebyFactor,
                          slopeVariables,
                          viscousFlux,
                          discontinuityCapturing,
                          wallFlux,
                          tolerance
                        ],
                      isHandedOut: true
                    },
                  name: {type: string},
                  notes: {type: string},
                  initial:
                    {
                      type: object,
                      properties:
                        {
                          regions:
                            {
                              type: array,
                              items:
                                {
                                  type: object,
                                  properties:
                                    {
                                      from: {type: array, items: [{type: number}, {type: number}]},
                                      to: {type: array, items: [{type: number}, {type: number}]},
                                      density: {anyOf: [{type: string}, {type: number}]},
                                      velocity: {type: array, items: [{anyOf: [{type: string}, {type: number}]}, {anyOf: [{type: string}, {type: number}]}]},
                                      pressure: {anyOf: [{type: string}, {type: number}]},
                                      value: {anyOf: [{type: string}, {type: number}]}
                                    },
                                  required: [from, to],
                                  isHandedOut: true
                                }
                            },
                          density: {anyOf: [{type: string}, {type: number}]},
                          velocity: {type: array, items: [{anyOf: [{type: string}, {type: number}]}, {anyOf: [{type: string}, {type: number}]}]},
                          pressure: {anyOf: [{type: string}, {type: number}]},
                          value: {anyOf: [{type: string}, {type: number}]}
                        },
                      required: [regions],
                      isHandedOut: true
                    },
                  time:
                    {
                      type: object,
                      properties:
                        {
                          end: {type: number},
                          unit: {anyOf: [{const: seconds}, {const: convective}]},
                          scheme: {anyOf: [{const: auto}, {const: semi-implicit}, {const: esdirk}, {const: ssp-rk}, {const: muscl-hancock}, {const: semi-implicit-2}]},
                          tolerance: {type: number},
                          spaceTimeOrder: {anyOf: [{const: 1}, {const: 3}]},
                          corrector: {anyOf: [{const: auto}, {const: explicit}, {const: implicit}]},
                          snapshots: {type: number},
                          disturbance: {type: number},
                          step: {type: number},
                          passes: {type: number}
                        },
                      required: [end, unit, scheme, tolerance, spaceTimeOrder, corrector, snapshots, disturbance],
                      isHandedOut: true
                    },
                  adapt:
                    {
                      type: object,
                      properties:
                        {
                          hp: {anyOf: [{const: false}, {const: true}]},
                          maxCycles: {type: number},
                          output: {anyOf: [{const: massFlow}, {const: cl}, {const: cd}, {const: cm}, {const: totalPressureLoss}]},
                          tolerance: {type: number},
                          maxUnknowns: {type: number},
                          maxSeconds: {type: number}
                        },
                      required: [hp, maxCycles],
                      isHandedOut: true
                    }
                },
              required: [version, geometry, mesh, flow, boundaries, solver],
              isHandedOut: true
            },
          Example: {type: object, properties: {name: {type: string}, title: {type: string}, file: {type: string}}, required: [name, title, file], isHandedOut: true},
          StoredResult:
            {
              type: object,
              properties:
                {
                  flowCase: {$ref: Case},
                  inputs: {type: object, properties: {}, required: [], additionalProperties: {type: number}, isHandedOut: true},
                  result: {$ref: Result},
                  snapshots: {type: array, items: {type: number}}
                },
              required: [flowCase, inputs, result, snapshots],
              isHandedOut: true
            },
          Probe:
            {
              type: object,
              properties:
                {
                  x: {type: number},
                  y: {type: number},
                  value: {type: number},
                  mach: {type: number},
                  speed: {type: number},
                  pressure: {type: number},
                  temperature: {type: number},
                  density: {type: number},
                  totalPressure: {type: number},
                  totalTemperature: {type: number},
                  cp: {type: number},
                  u: {type: number},
                  v: {type: number},
                  entropy: {type: number},
                  vorticity: {type: number},
                  schlieren: {type: number},
                  eddyViscosity: {type: number}
                },
              required: [x, y],
              isHandedOut: true
            },
          WallDistribution:
            {
              type: object,
              properties:
                {
                  name: {type: string},
                  starts: {type: array, items: {type: number}},
                  mach: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  pressure: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  temperature: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  density: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  x: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  y: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  cp: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  entropy: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  s: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  cf: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]},
                  ch: {type: Float64Array, items: [{anyOf: [{type: ArrayBuffer, items: []}, {type: SharedArrayBuffer, items: []}]}]}
                },
              required: [name, starts, mach, pressure, temperature, density, x, y, cp, entropy, s, cf, ch],
              isHandedOut: true
            },
          ReadMeshOptions:
            {
              type: object,
              properties:
                {
                  curve: {anyOf: [{const: false}, {const: true}]},
                  order: {type: number},
                  assign: {type: array, items: {$ref: Assignment}},
                  periodic: {anyOf: [{const: false}, {const: true}]}
                },
              required: []
            },
          Assignment:
            {
              type: object,
              properties: {name: {type: string}, from: {type: array, items: [{type: number}, {type: number}]}, to: {type: array, items: [{type: number}, {type: number}]}},
              required: [name, from, to]
            },
          AirfoilDescription:
            {
              type: object,
              properties: {kind: {const: airfoil}, name: {type: string}, elements: {type: array, items: {$ref: ElementDescription}}, warnings: {type: array, items: {type: string}}},
              required: [kind, name, elements, warnings],
              isHandedOut: true
            },
          ElementDescription:
            {
              type: object,
              properties:
                {
                  points: {type: number},
                  chord: {type: number},
                  trailingEdgeGap: {type: number},
                  leadingEdge: {type: array, items: [{type: number}, {type: number}]},
                  incidence: {type: number},
                  corners: {type: number},
                  thickness: {type: number},
                  thicknessAt: {type: number},
                  camber: {type: number},
                  camberAt: {type: number}
                },
              required: [points, chord, trailingEdgeGap, leadingEdge, incidence, corners, thickness, thicknessAt, camber, camberAt],
              isHandedOut: true
            },
          MeshDescription:
            {
              type: object,
              properties:
                {
                  kind: {const: mesh},
                  nodes: {type: number},
                  triangles: {type: number},
                  quadrilaterals: {type: number},
                  order: {type: number},
                  boundaries: {type: object, properties: {}, required: [], additionalProperties: {type: number}, isHandedOut: true},
                  boundaryTypes:
                    {
                      type: object,
                      properties: {},
                      required: [],
                      additionalProperties: {anyOf: [{const: farfield}, {const: periodic}, {const: inlet}, {const: outlet}, {const: wall}, {const: symmetry}]},
                      isHandedOut: true
                    },
                  periodic: {type: array, items: {anyOf: [{$ref: PeriodicPair}, {$ref: RotationalPair}]}},
                  minScaledJacobian: {type: number},
                  warnings: {type: array, items: {type: string}}
                },
              required: [kind, nodes, triangles, quadrilaterals, order, boundaries, boundaryTypes, periodic, minScaledJacobian, warnings],
              isHandedOut: true
            },
          RotationalPair: {type: object, properties: {from: {type: string}, to: {type: string}, angle: {type: number}}, required: [from, to, angle], isHandedOut: true}
        }
    },
  commands:
    {
      type: object,
      properties:
        {
          run:
            {
              type: object,
              properties:
                {
                  --set: {type: string},
                  --mach: {type: string},
                  --alpha: {type: string},
                  --json: {type: boolean},
                  --out: {type: string},
                  --threads: {type: string},
                  --resume: {type: boolean},
                  --checkpoint-every: {type: string}
                },
              required: [],
              parameters: {type: object, properties: {"0": {}}, required: ["0"]}
            },
          mesh:
            {
              type: object,
              properties: {--set: {type: string}, --mach: {type: string}, --alpha: {type: string}, --json: {type: boolean}, --out: {type: string}},
              required: [--out],
              parameters: {type: object, properties: {"0": {}}, required: ["0"]}
            },
          sweep:
            {
              type: object,
              properties:
                {
                  --set: {type: string},
                  --mach: {type: string},
                  --alpha: {type: string},
                  --json: {type: boolean},
                  --vary: {type: string},
                  --out: {type: string},
                  --threads: {type: string},
                  --jobs: {type: string},
                  --slurm: {type: boolean},
                  --sbatch: {type: string},
                  --resume: {type: boolean}
                },
              required: [--vary],
              parameters: {type: object, properties: {"0": {}}, required: ["0"]}
            },
          compare:
            {
              type: object,
              properties:
                {
                  --set: {type: string},
                  --mach: {type: string},
                  --alpha: {type: string},
                  --json: {type: boolean},
                  --vary: {type: string},
                  --out: {type: string},
                  --threads: {type: string},
                  --jobs: {type: string},
                  --slurm: {type: boolean},
                  --sbatch: {type: string},
                  --resume: {type: boolean},
                  --exact: {type: string}
                },
              required: [--vary],
              parameters: {type: object, properties: {"0": {}}, required: ["0"]}
            },
          slurm-task: {type: object, properties: {--threads: {type: string}}, required: [], parameters: {type: object, properties: {"0": {}, "1": {}}, required: ["0", "1"]}},
          probe:
            {
              type: object,
              properties: {--at: {type: string}, --from: {type: string}, --to: {type: string}, --points: {type: string, default: 101}, --json: {type: boolean}},
              required: [],
              parameters: {type: object, properties: {"0": {}}, required: ["0"]}
            },
          report:
            {
              type: object,
              properties: {--out: {type: string}, --notes: {type: string}},
              required: [--out],
              parameters: {type: object, properties: {"0": {}}, required: ["0"]}
            },
          inspect: {type: object, properties: {--json: {type: boolean}}, required: [], parameters: {type: object, properties: {"0": {}}, required: ["0"]}},
          airfoil:
            {
              type: object,
              properties:
                {
                  --normalize: {type: boolean},
                  --thickness-scale: {type: string},
                  --camber-scale: {type: string},
                  --gap: {type: string},
                  --flap: {type: string},
                  --hinge: {type: string},
                  --out: {type: string}
                },
              required: [],
              parameters: {type: object, properties: {"0": {}}, required: ["0"]}
            },
          examples: {type: object, properties: {--json: {type: boolean}}, required: [], parameters: {type: object, properties: {"0": {}}, required: []}},
          app:
            {
              type: object,
              properties: {--browser: {type: boolean}, --no-open: {type: boolean}},
              required: [],
              parameters: {type: object, properties: {"0": {}}, required: []}
            },
          --version: {type: boolean},
          -V: {type: boolean}
        },
      required: [],
      parameters: {type: object, properties: {}, required: []}
    },
  case:
    {
      title: Sonicline case,
      $schema: http://json-schema.org/draft-07/schema#,
      type: object,
      properties:
        {
          version: {default: 1, type: number, const: 1},
          name: {type: string},
          notes: {type: string},
          geometry:
            {
              oneOf:
                [
                  {
                      type: object,
                      properties:
                        {
                          type: {type: string, const: airfoil},
                          naca: {anyOf: [{type: string}, {type: integer, minimum: 1, maximum: 9007199254740991}]},
                          file: {anyOf: [{type: string}, {minItems: 1, maxItems: 20, type: array, items: {type: string}}]},
                          nacaShape: {default: closed, type: string, enum: [closed, standard, extended]},
                          names: {type: array, items: {type: string, minLength: 1}},
                          chord: {type: number, exclusiveMinimum: 0},
                          normalize: {type: boolean},
                          thicknessScale: {type: number, minimum: 0.05, maximum: 10},
                          camberScale: {type: number, minimum: -10, maximum: 10},
                          trailingEdgeGap: {type: number, minimum: 0, maximum: 0.5},
                          base: {type: string, enum: [auto, keep, close]},
                          flap:
                            {
                              type: object,
                              properties: {hinge: {default: 0.75, type: number, minimum: 0.3, maximum: 0.95}, angle: {type: number, minimum: -60, maximum: 60}},
                              required: [angle],
                              additionalProperties: false
                            },
                          farfield: {default: 100, type: number, exclusiveMinimum: 0, maximum: 1000000}
                        },
                      required: [type],
                      additionalProperties: false
                    },
                  {
                      type: object,
                      properties:
                        {
                          type: {type: string, const: cylinder},
                          diameter: {default: 1, type: number, exclusiveMinimum: 0},
                          farfield: {default: 100, type: number, exclusiveMinimum: 0, maximum: 1000000},
                          tunnel:
                            {
                              type: object,
                              properties:
                                {
                                  from: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                                  to: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}
                                },
                              required: [from, to],
                              additionalProperties: false
                            }
                        },
                      required: [type],
                      additionalProperties: false
                    },
                  {
                      type: object,
                      properties:
                        {
                          type: {type: string, const: channel},
                          lower:
                            {
                              minItems: 1,
                              type: array,
                              items:
                                {
                                  anyOf:
                                    [
                                      {
                                          type: object,
                                          properties:
                                            {
                                              name: {type: string, minLength: 1},
                                              line: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                            },
                                          required: [line],
                                          additionalProperties: false
                                        },
                                      {
                                          type: object,
                                          properties:
                                            {
                                              name: {type: string, minLength: 1},
                                              arc:
                                                {
                                                  type: array,
                                                  items:
                                                    [
                                                      {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                                                      {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                                                      {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}
                                                    ],
                                                  additionalItems: false,
                                                  minItems: 3,
                                                  maxItems: 3
                                                }
                                            },
                                          required: [arc],
                                          additionalProperties: false
                                        },
                                      {
                                          type: object,
                                          properties:
                                            {
                                              name: {type: string, minLength: 1},
                                              spline: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                            },
                                          required: [spline],
                                          additionalProperties: false
                                        },
                                      {type: object, properties: {name: {type: string, minLength: 1}, file: {type: string}}, required: [file], additionalProperties: false},
                                      {
                                          type: object,
                                          properties: {name: {type: string, minLength: 1}, formula: {type: string}, from: {type: number}, to: {type: number}},
                                          required: [formula, from, to],
                                          additionalProperties: false
                                        }
                                    ]
                                }
                            },
                          upper:
                            {
                              minItems: 1,
                              type: array,
                              items:
                                {
                                  anyOf:
                                    [
                                      {
                                          type: object,
                                          properties:
                                            {
                                              name: {type: string, minLength: 1},
                                              line: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                            },
                                          required: [line],
                                          additionalProperties: false
                                        },
                                      {
                                          type: object,
                                          properties:
                                            {
                                              name: {type: string, minLength: 1},
                                              arc:
                                                {
                                                  type: array,
                                                  items:
                                                    [
                                                      {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                                                      {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                                                      {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}
                                                    ],
                                                  additionalItems: false,
                                                  minItems: 3,
                                                  maxItems: 3
                                                }
                                            },
                                          required: [arc],
                                          additionalProperties: false
                                        },
                                      {
                                          type: object,
                                          properties:
                                            {
                                              name: {type: string, minLength: 1},
                                              spline: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                            },
                                          required: [spline],
                                          additionalProperties: false
                                        },
                                      {type: object, properties: {name: {type: string, minLength: 1}, file: {type: string}}, required: [file], additionalProperties: false},
                                      {
                                          type: object,
                                          properties: {name: {type: string, minLength: 1}, formula: {type: string}, from: {type: number}, to: {type: number}},
                                          required: [formula, from, to],
                                          additionalProperties: false
                                        }
                                    ]
                                }
                            }
                        },
                      required: [type, lower, upper],
                      additionalProperties: false
                    },
                  {
                      type: object,
                      properties:
                        {
                          type: {type: string, const: cascade},
                          naca: {anyOf: [{type: string}, {type: integer, minimum: 1, maximum: 9007199254740991}]},
                          file: {anyOf: [{type: string}, {minItems: 1, maxItems: 20, type: array, items: {type: string}}]},
                          nacaShape: {default: closed, type: string, enum: [closed, standard, extended]},
                          names: {type: array, items: {type: string, minLength: 1}},
                          chord: {type: number, exclusiveMinimum: 0},
                          normalize: {type: boolean},
                          thicknessScale: {type: number, minimum: 0.05, maximum: 10},
                          camberScale: {type: number, minimum: -10, maximum: 10},
                          trailingEdgeGap: {type: number, minimum: 0, maximum: 0.5},
                          base: {type: string, enum: [auto, keep, close]},
                          flap:
                            {
                              type: object,
                              properties: {hinge: {default: 0.75, type: number, minimum: 0.3, maximum: 0.95}, angle: {type: number, minimum: -60, maximum: 60}},
                              required: [angle],
                              additionalProperties: false
                            },
                          pitch: {type: number, exclusiveMinimum: 0},
                          stagger: {default: 0, type: number, minimum: -80, maximum: 80},
                          upstream: {default: 1, type: number, minimum: 0.1},
                          downstream: {default: 1.5, type: number, minimum: 0.1}
                        },
                      required: [type, pitch],
                      additionalProperties: false
                    },
                  {
                      type: object,
                      properties:
                        {
                          type: {type: string, const: box},
                          from: {default: [0, 0], type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                          to: {default: [1, 1], type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}
                        },
                      required: [type],
                      additionalProperties: false
                    },
                  {
                      type: object,
                      properties:
                        {
                          type: {type: string, const: mesh},
                          file: {type: string},
                          curve: {default: true, type: boolean},
                          periodic: {type: boolean},
                          assign:
                            {
                              type: array,
                              items:
                                {
                                  type: object,
                                  properties:
                                    {
                                      name: {type: string, minLength: 1},
                                      from: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                                      to: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}
                                    },
                                  required: [name, from, to],
                                  additionalProperties: false
                                }
                            }
                        },
                      required: [type, file],
                      additionalProperties: false
                    }
                ]
            },
          mesh:
            {
              default: {},
              type: object,
              properties:
                {
                  generator: {default: auto, type: string, enum: [auto, gmsh, builtin]},
                  resolution: {default: medium, anyOf: [{type: string, enum: [coarse, medium, fine]}, {type: number, exclusiveMinimum: 0}]},
                  cells: {default: auto, type: string, enum: [auto, triangles, quadrilaterals]},
                  order: {type: integer, minimum: 1, maximum: 4},
                  followShocks: {default: true, type: boolean},
                  regions:
                    {
                      default: [],
                      type: array,
                      items:
                        {
                          type: object,
                          properties:
                            {
                              from: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                              to: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                              size: {type: number, exclusiveMinimum: 0}
                            },
                          required: [from, to, size],
                          additionalProperties: false
                        }
                    }
                },
              additionalProperties: false
            },
          flow:
            {
              default: {},
              type: object,
              properties:
                {
                  model: {default: euler, type: string, enum: [euler, navier-stokes, rans-sa, incompressible, convection-diffusion, burgers]},
                  mach: {type: number, exclusiveMinimum: 0, maximum: 30},
                  speed: {type: number, exclusiveMinimum: 0},
                  altitude: {type: number, minimum: -2000, maximum: 84000},
                  alpha: {default: 0, type: number, minimum: -180, maximum: 180},
                  targetCl: {type: number},
                  reynolds: {type: number, exclusiveMinimum: 0},
                  viscosity: {default: sutherland, type: string, enum: [sutherland, constant, power]},
                  sutherlandTemperature: {default: 110.4, type: number, exclusiveMinimum: 0},
                  viscosityExponent: {default: 0.76, type: number, exclusiveMinimum: 0},
                  pressure: {default: 101325, type: number, exclusiveMinimum: 0},
                  temperature: {default: 288.15, type: number, exclusiveMinimum: 0},
                  density: {type: number, exclusiveMinimum: 0},
                  gamma: {default: 1.4, type: number, exclusiveMinimum: 1, maximum: 3},
                  gasConstant: {default: 287.058, type: number, exclusiveMinimum: 0},
                  prandtl: {default: 0.72, type: number, exclusiveMinimum: 0},
                  turbulenceRatio: {default: 3, type: number, exclusiveMinimum: 0},
                  transition: {type: object, properties: {upper: {type: number}, lower: {type: number}}, additionalProperties: false},
                  convection: {default: [1, 0], type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                  diffusivity: {default: 0, type: number, minimum: 0},
                  source: {type: [number, string]}
                },
              additionalProperties: false
            },
          boundaries:
            {
              default: {},
              type: object,
              propertyNames: {type: string},
              additionalProperties:
                {
                  oneOf:
                    [
                      {
                          type: object,
                          properties: {type: {type: string, const: farfield}, vortex: {default: true, type: boolean}, value: {type: [number, string]}},
                          required: [type],
                          additionalProperties: false
                        },
                      {
                          type: object,
                          properties:
                            {
                              type: {type: string, const: inlet},
                              totalPressure:
                                {
                                  anyOf:
                                    [
                                      {type: number},
                                      {type: string},
                                      {
                                          type: object,
                                          properties:
                                            {
                                              along: {default: y, type: string, enum: [x, y]},
                                              table: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                            },
                                          required: [table],
                                          additionalProperties: false
                                        }
                                    ]
                                },
                              totalTemperature:
                                {
                                  anyOf:
                                    [
                                      {type: number},
                                      {type: string},
                                      {
                                          type: object,
                                          properties:
                                            {
                                              along: {default: y, type: string, enum: [x, y]},
                                              table: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                            },
                                          required: [table],
                                          additionalProperties: false
                                        }
                                    ]
                                },
                              angle: {type: number},
                              massFlow: {type: number, exclusiveMinimum: 0},
                              velocity:
                                {
                                  type: array,
                                  items:
                                    [
                                      {
                                          anyOf:
                                            [
                                              {type: number},
                                              {type: string},
                                              {
                                                  type: object,
                                                  properties:
                                                    {
                                                      along: {default: y, type: string, enum: [x, y]},
                                                      table: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                                    },
                                                  required: [table],
                                                  additionalProperties: false
                                                }
                                            ]
                                        },
                                      {
                                          anyOf:
                                            [
                                              {type: number},
                                              {type: string},
                                              {
                                                  type: object,
                                                  properties:
                                                    {
                                                      along: {default: y, type: string, enum: [x, y]},
                                                      table: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                                    },
                                                  required: [table],
                                                  additionalProperties: false
                                                }
                                            ]
                                        }
                                    ],
                                  additionalItems: false,
                                  minItems: 2,
                                  maxItems: 2
                                },
                              density:
                                {
                                  anyOf:
                                    [
                                      {type: number},
                                      {type: string},
                                      {
                                          type: object,
                                          properties:
                                            {
                                              along: {default: y, type: string, enum: [x, y]},
                                              table: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                            },
                                          required: [table],
                                          additionalProperties: false
                                        }
                                    ]
                                },
                              mach: {type: number, exclusiveMinimum: 0},
                              pressure:
                                {
                                  anyOf:
                                    [
                                      {type: number},
                                      {type: string},
                                      {
                                          type: object,
                                          properties:
                                            {
                                              along: {default: y, type: string, enum: [x, y]},
                                              table: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                            },
                                          required: [table],
                                          additionalProperties: false
                                        }
                                    ]
                                },
                              temperature:
                                {
                                  anyOf:
                                    [
                                      {type: number},
                                      {type: string},
                                      {
                                          type: object,
                                          properties:
                                            {
                                              along: {default: y, type: string, enum: [x, y]},
                                              table: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                            },
                                          required: [table],
                                          additionalProperties: false
                                        }
                                    ]
                                },
                              turbulenceRatio: {type: number, exclusiveMinimum: 0},
                              value: {type: [number, string]}
                            },
                          required: [type],
                          additionalProperties: false
                        },
                      {
                          type: object,
                          properties: {type: {type: string, const: outlet}, pressure: {type: number, exclusiveMinimum: 0}, supersonic: {type: boolean}},
                          required: [type],
                          additionalProperties: false
                        },
                      {
                          type: object,
                          properties:
                            {
                              type: {type: string, const: wall},
                              slip: {type: boolean},
                              temperature: {type: number, exclusiveMinimum: 0},
                              heatFlux: {type: number},
                              velocity:
                                {
                                  type: array,
                                  items:
                                    [
                                      {
                                          anyOf:
                                            [
                                              {type: number},
                                              {type: string},
                                              {
                                                  type: object,
                                                  properties:
                                                    {
                                                      along: {default: y, type: string, enum: [x, y]},
                                                      table: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                                    },
                                                  required: [table],
                                                  additionalProperties: false
                                                }
                                            ]
                                        },
                                      {
                                          anyOf:
                                            [
                                              {type: number},
                                              {type: string},
                                              {
                                                  type: object,
                                                  properties:
                                                    {
                                                      along: {default: y, type: string, enum: [x, y]},
                                                      table: {minItems: 2, type: array, items: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2}}
                                                    },
                                                  required: [table],
                                                  additionalProperties: false
                                                }
                                            ]
                                        }
                                    ],
                                  additionalItems: false,
                                  minItems: 2,
                                  maxItems: 2
                                },
                              value: {type: [number, string]}
                            },
                          required: [type],
                          additionalProperties: false
                        },
                      {type: object, properties: {type: {type: string, const: symmetry}}, required: [type], additionalProperties: false},
                      {type: object, properties: {type: {type: string, const: periodic}, with: {type: string}}, required: [type], additionalProperties: false}
                    ]
                }
            },
          initial:
            {
              type: object,
              properties:
                {
                  density: {type: [number, string]},
                  velocity: {type: array, items: [{type: [number, string]}, {type: [number, string]}], additionalItems: false, minItems: 2, maxItems: 2},
                  pressure: {type: [number, string]},
                  value: {type: [number, string]},
                  regions:
                    {
                      default: [],
                      type: array,
                      items:
                        {
                          type: object,
                          properties:
                            {
                              from: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                              to: {type: array, items: [{type: number}, {type: number}], additionalItems: false, minItems: 2, maxItems: 2},
                              density: {type: [number, string]},
                              velocity: {type: array, items: [{type: [number, string]}, {type: [number, string]}], additionalItems: false, minItems: 2, maxItems: 2},
                              pressure: {type: [number, string]},
                              value: {type: [number, string]}
                            },
                          required: [from, to],
                          additionalProperties: false
                        }
                    }
                },
              additionalProperties: false
            },
          solver:
            {
              default: {},
              type: object,
              properties:
                {
                  method: {default: dg, type: string, enum: [dg, fv, fv-fe, gls]},
                  degree: {default: 2, type: integer, minimum: 0, maximum: 4},
                  errorEstimate: {default: true, type: boolean},
                  flux:
                    {
                      default: roe,
                      type: string,
                      enum: [roe, godunov, hll, hllc, osher-solomon, steger-warming, vijayasundaram, van-leer-splitting, van-leer, ausm, lax-friedrichs]
                    },
                  scheme: {default: newton, type: string, enum: [newton, semi-implicit, point-implicit, explicit]},
                  viscousForm: {default: symmetric, type: string, enum: [symmetric, non-symmetric, incomplete, baumann-oden]},
                  shockCapturing: {default: auto, type: string, enum: [auto, viscosity, jump, limit-order, none]},
                  volumes: {type: string, enum: [cells, dual, barycentric]},
                  order: {default: 2, type: integer, minimum: 1, maximum: 2},
                  limiter: {default: smooth, type: string, enum: [smooth, minmod, sweby, none]},
                  swebyFactor: {default: 1.5, type: number, minimum: 1, maximum: 2},
                  slopeVariables: {default: primitive, type: string, enum: [primitive, characteristic]},
                  viscousFlux: {default: central, type: string, enum: [central, riemann]},
                  discontinuityCapturing: {default: quadratic, type: string, enum: [quadratic, linear]},
                  wallFlux: {default: consistent, type: string, enum: [consistent, differentiated]},
                  tolerance: {default: 1e-8, type: number, exclusiveMinimum: 0, exclusiveMaximum: 1},
                  maxIterations: {type: integer, exclusiveMinimum: 0, maximum: 9007199254740991}
                },
              additionalProperties: false
            },
          time:
            {
              type: object,
              properties:
                {
                  end: {type: number, exclusiveMinimum: 0},
                  unit: {default: seconds, type: string, enum: [seconds, convective]},
                  scheme: {default: auto, type: string, enum: [auto, esdirk, ssp-rk, muscl-hancock, semi-implicit, semi-implicit-2]},
                  step: {type: number, exclusiveMinimum: 0},
                  tolerance: {default: 0.0001, type: number, exclusiveMinimum: 0},
                  spaceTimeOrder: {default: 3, type: number, enum: [1, 3]},
                  corrector: {default: auto, type: string, enum: [auto, implicit, explicit]},
                  passes: {type: integer, minimum: 1, maximum: 20},
                  snapshots: {default: 20, type: integer, minimum: 0, maximum: 2000},
                  disturbance: {default: 0.2, type: number, minimum: 0, maximum: 1}
                },
              required: [end],
              additionalProperties: false
            },
          adapt:
            {
              type: object,
              properties:
                {
                  output: {type: string, enum: [cl, cd, cm, massFlow, totalPressureLoss]},
                  tolerance: {type: number, exclusiveMinimum: 0},
                  hp: {default: false, type: boolean},
                  maxCycles: {default: 20, type: integer, exclusiveMinimum: 0, maximum: 9007199254740991},
                  maxUnknowns: {type: integer, exclusiveMinimum: 0, maximum: 9007199254740991},
                  maxSeconds: {type: number, exclusiveMinimum: 0}
                },
              additionalProperties: false
            }
        },
      required: [geometry],
      additionalProperties: false
    }
}
