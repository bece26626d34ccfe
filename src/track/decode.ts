import { isUtf8 } from 'node:buffer';

export interface Decoded {
  text: string;
  /** Set when the bytes allow more than one reading, with the first place where that shows. */
  doubt?: { offset: number; cause: string };
}

/** Byte-order marks, longest first, and the zero bytes that give the same encodings away without one. */
function wideEncoding(bytes: Buffer): 'utf-32le' | 'utf-32be' | 'utf-16le' | 'utf-16be' | undefined {
  const start = bytes.subarray(0, 4).toString('hex');
  if (/^(fffe|..00)0000$/.test(start) && start !== '00000000') return 'utf-32le';
  if (/^0000(feff|00..)$/.test(start) && start !== '00000000') return 'utf-32be';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  const sample = bytes.subarray(0, 512);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (!sample.includes(0) || bytes.length % 2 === 1) return undefined;
  if (zeros(1) > sample.length / 6 && zeros(1) > 4 * zeros(0)) return 'utf-16le';
  return zeros(0) > sample.length / 6 && zeros(0) > 4 * zeros(1) ? 'utf-16be' : undefined;
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  return Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => {
    const point = littleEndian ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4);
    return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }).join('');
}

function decodeWindows1252(bytes: Uint8Array): string {
  // Streaming sidesteps a shortcut in some Node versions that decodes it as Latin-1.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;
const UTF8_SEQUENCE_OR_STRAY_BYTE = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g');

const tidy = (text: string): string => text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');

/** UTF-8 with Windows-1252 pasted into it: each piece is read as what it is. */
function decodeMixed(raw: string): Decoded {
  const decode = (piece: string): string =>
    piece.replace(UTF8_SEQUENCE_OR_STRAY_BYTE, (match) => {
      const bytes = Buffer.from(match, 'latin1');
      return match.length > 1 ? bytes.toString() : decodeWindows1252(bytes);
    });
  const stray = raw.matchAll(UTF8_SEQUENCE_OR_STRAY_BYTE).find((match) => match[0].length === 1);
  const offset = tidy(decode(raw.slice(0, stray?.index))).length;
  return { text: tidy(decode(raw)), doubt: { offset, cause: 'mixes UTF-8 with another encoding' } };
}

/** Western text has an accent here and there. A whole word of them is another script, in a code page of its own. */
function decodeLegacy(bytes: Buffer): Decoded {
  const text = tidy(decodeWindows1252(bytes));
  const offset = text.search(/[\xa1-\xff]{4}|\0/);
  return offset < 0
    ? { text }
    : { text, doubt: { offset, cause: 'is not UTF-8, and does not look like Windows-1252 either' } };
}

/** Text with `\n` line ends and no byte-order mark, however it was saved. */
export function decodeText(bytes: Buffer): Decoded {
  const wide = wideEncoding(bytes);
  let text: string;
  if (wide?.startsWith('utf-32')) text = decodeUtf32(bytes, wide === 'utf-32le');
  else if (wide) text = new TextDecoder(wide).decode(bytes);
  else if (isUtf8(bytes)) text = bytes.toString();
  else if (UTF8_SEQUENCE.test(bytes.toString('latin1'))) return decodeMixed(bytes.toString('latin1'));
  else return decodeLegacy(bytes);

  text = tidy(text);
  const offset = text.indexOf('\0');
  return offset < 0 ? { text } : { text, doubt: { offset, cause: 'holds zero bytes, so it may be binary or damaged' } };
}
