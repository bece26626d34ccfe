// A shared solution is "#code=VERSION.DATA". In version 1, DATA is JSON of the files, in zlib's format, in base64url.
import type { Files } from '../../practice/setup.ts';
import { isFiles } from './saved-code.ts';

const PREFIX = '#code=';
const VERSION = 1;
/** Longer links are cut or refused by too many programs. */
const FRAGMENT_LIMIT = 32_000;
/** A short link could otherwise unpack into more than a page can show. */
const BYTE_LIMIT = 200_000;

export type LinkFault = 'damaged' | 'too-large' | 'newer';

export const isShareFragment = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** Undefined when the solution is too large for a link. */
export async function encodeSolution(files: Files): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(files)]);
  if (json.size > BYTE_LIMIT) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `${PREFIX}${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  return fragment.length > FRAGMENT_LIMIT ? undefined : fragment;
}

/** Undefined as soon as the text outgrows the limit. Throws if the data fails its checksum. */
async function unpack(data: string): Promise<string | undefined> {
  const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    pieces.push(next.value);
    size += next.value.length;
    if (size > BYTE_LIMIT) {
      await reader.cancel();
      return undefined;
    }
  }
  return new Blob(pieces).text();
}

export async function decodeSolution(fragment: string): Promise<Files | LinkFault> {
  if (fragment.length > FRAGMENT_LIMIT) return 'too-large';
  const [, version, data = ''] = /^#code=(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) return 'newer';
  if (Number(version) !== VERSION) return 'damaged';
  try {
    const json = await unpack(data);
    if (json === undefined) return 'too-large';
    const files: unknown = JSON.parse(json);
    return isFiles(files) && Object.keys(files).length > 0 ? files : 'damaged';
  } catch {
    return 'damaged';
  }
}
