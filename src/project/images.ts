import { posix } from 'node:path';
import { digest } from '../support/hash.ts';
import { standaloneSvg, SvgTooDeep } from '../support/svg.ts';
import { decodeText } from '../track/decode.ts';
import type { FileReference } from '../track/model.ts';
import type { Bytes, Reader } from '../track/reader.ts';

/** A local image, ready to publish. */
export interface Image {
  /** Its file's name, made safe, after a digest of its content. */
  name: string;
  /** The text of a cleaned SVG, or else the file to copy. */
  content: string | FileReference;
  /** What had to be taken out of an SVG. */
  removed: string[];
}

export const isImage = (path: string): boolean => /\.(svg|png|jpe?g|gif|webp|avif|bmp|ico)$/i.test(path);

/** Undefined for a drawing that is over a limit, which is reported. */
export function toImage(bytes: Bytes, reader: Reader): Image | undefined {
  const safeName = posix
    .basename(bytes.path)
    .replace(/[^\w.-]/g, '_')
    .slice(-100);
  const nameFor = (content: string | Uint8Array): string => `${digest(content).slice(0, 10)}-${safeName}`;
  if (!/\.svg$/i.test(bytes.path))
    return { name: nameFor(bytes.data), content: reader.referenceTo(bytes), removed: [] };
  try {
    const { svg, removed } = standaloneSvg(decodeText(bytes.data).text);
    return { name: nameFor(svg), content: svg, removed };
  } catch (error) {
    if (!(error instanceof SvgTooDeep)) throw error;
    const message = `${bytes.path} ${error.message}, so it was left out.`;
    reader.report('limit-exceeded', reader.startOf(bytes.path), message, 'Ungroup its parts, or export it as PNG.');
    return undefined;
  }
}
