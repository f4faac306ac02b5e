export const baseName = (path: string): string =>
  path.split(/[\\/]/).filter(Boolean).at(-1) ?? path;
export const stemOf = (path: string): string => baseName(path).replace(/\.[^.]*$/, '');
export const folderOf = (path: string): string => path.slice(0, -baseName(path).length - 1);

/** Whether `path` is `folder`, or lies anywhere in it. */
export const isWithin = (folder: string, path: string): boolean =>
  path.startsWith(folder) && /^([\\/]|$)/.test(path.slice(folder.length));

/** A user's name for something, made fit for a file on any system. */
export function fileNameFor(name: string): string {
  return name.replace(/[^\p{L}\p{N}.]+/gu, '-').replace(/^[-.]+|[-.]+$/g, '') || 'case';
}

export const CASE_EXTENSIONS = ['yaml', 'yml', 'json', 'sonicline'];
export const AIRFOIL_EXTENSIONS = ['dat', 'txt', 'csv', 'af'];
export const MESH_EXTENSIONS = ['msh', 'su2', 'p2dfmt', 'p3d', 'xyz', 'x'];
export const DRAWING_EXTENSIONS = ['dxf'];
export const STEP_EXTENSIONS = ['step', 'stp'];
