name: Cylinder at Mach 0.0001
notes: The compressible solver at the incompressible limit, where the answer is potential flow.
geometry: { type: cylinder }
flow: { mach: 0.0001 }
initial: {} # A uniform stream, so that the run knows nothing of potential flow.
