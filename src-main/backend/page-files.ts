import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { packageFile } from '../../solver/api/files.js';
import { isInside } from './folders.js';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** The component library writes style elements as it goes; scripts come only from the bundle. */
const CONTENT_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "media-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface PageFile {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer> | string;
}

/** A file of the built window, by the path of its address, as both hosts serve it. */
export async function pageFile(urlPath: string): Promise<PageFile> {
  const root = packageFile('dist/renderer');
  const file = join(root, urlPath === '/' ? 'index.html' : urlPath);
  const type = MEDIA_TYPES[extname(file)];
  const body = type && isInside(root, file) && (await readFile(file).catch(() => undefined));
  if (!body) return { status: 404, headers: {}, body: 'Not found.' };
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': CONTENT_POLICY,
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  };
  return { status: 200, headers, body };
}
