import { parentPort, workerData } from 'node:worker_threads';

/** The part of gmsh-wasm's interface that we call. */
interface Gmsh {
  initialize(): void;
  finalize(): void;
  open(path: string): void;
  write(path: string): void;
  readonly model: { readonly mesh: { generate(dimension: number): void } };
  readonly FS: { writeFile(path: string, text: string): void; readFile(path: string): Uint8Array };
}

type Load = (options: { print(): void; printErr(): void }) => Promise<Gmsh>;

// A CommonJS build has its default export one level down.
const { default: exported } = (await import(workerData)) as { default: Load | { default: Load } };
const load = typeof exported === 'function' ? exported : exported.default;
const silent = (): void => {};
const gmsh = await load({ print: silent, printErr: silent });

parentPort?.on('message', (script: string) => {
  gmsh.initialize();
  gmsh.FS.writeFile('/in.geo', script);
  gmsh.open('/in.geo');
  gmsh.model.mesh.generate(2);
  gmsh.write('/out.msh');
  const bytes = gmsh.FS.readFile('/out.msh').slice();
  gmsh.finalize();
  parentPort?.postMessage(bytes);
});
