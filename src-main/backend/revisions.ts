import { statSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import {
  checkpointFile,
  givenNameFile,
  MAX_MESH_MEGABYTES,
  readInputBytes,
} from '../../solver/api/files.js';

/** Differs whenever a file has been written or replaced. */
function stampOf(file: string): string {
  const status = statSync(file, { bigint: true, throwIfNoEntry: false });
  return status ? `${status.ino} ${status.size} ${status.ctimeNs}` : '';
}

/** Stands for what a result folder holds, since its name is used again. Nothing if it holds no result. */
export function resultRevision(folder: string): string | undefined {
  const file = checkpointFile(folder);
  return file && `${stampOf(file)}/${stampOf(givenNameFile(folder))}`;
}

const checksums = new Map<string, { stamp: string; checksum: number }>();

/** The checksum that a result keeps of each input file; -1 for a file that cannot be read. */
export function inputChecksum(file: string): number {
  try {
    const [stamp, known] = [stampOf(file), checksums.get(file)];
    if (known?.stamp === stamp) return known.checksum;
    const checksum = crc32(readInputBytes(file, MAX_MESH_MEGABYTES));
    checksums.set(file, { stamp, checksum });
    return checksum;
  } catch {
    // Whatever uses the file says what is wrong with it.
    return -1;
  }
}
