name: Convection and diffusion
notes: A sine is carried to the right and fades, until it meets the value 0 in a thin layer. Eriksson and Johnson's model problem.
geometry: { type: box }
flow: { model: convection-diffusion, convection: [1, 0], diffusivity: 0.05 }
boundaries:
  left: { type: farfield, value: sin(pi * y) }
  right: { type: farfield, value: 0 }
  lower: { type: farfield, value: 0 }
  upper: { type: farfield, value: 0 }
