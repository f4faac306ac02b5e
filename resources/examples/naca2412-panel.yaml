name: NACA 2412 by the panel model
notes: Boundary layers with free transition, in milliseconds. Move its shape on the Live page, or sweep flow.alpha for a polar.
geometry: { type: airfoil, naca: '2412', nacaShape: standard }
flow: { model: panel, reynolds: 3e6, alpha: 2, transition: free }
