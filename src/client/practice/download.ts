import type { RuntimeFile } from '../../practice/setup.ts';

/** Its message is the file's address. */
export class DownloadFailed extends Error {}

const isGzip = ([first, second]: Uint8Array): boolean => first === 0x1f && second === 0x8b;

/** Some hosts have the browser unpack a .gz file and some do not, so its first bytes decide. */
async function unpacked(body: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<typeof body> {
  const [probe, whole] = body.tee();
  const reader = probe.getReader();
  const head: number[] = [];
  while (head.length < 2) {
    const { value } = await reader.read();
    if (!value) break;
    head.push(...value.subarray(0, 2));
  }
  reader.cancel().catch(() => undefined);
  return isGzip(Uint8Array.from(head)) ? whole.pipeThrough(new DecompressionStream('gzip')) : whole;
}

/** Calls `onBytes` with the size of each piece as it comes. */
export async function download(file: RuntimeFile, onBytes: (count: number) => void): Promise<ArrayBuffer> {
  try {
    const { ok, body } = await fetch(file.href);
    if (!ok || !body) throw new Error();
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(piece, stream) {
        onBytes(piece.length);
        stream.enqueue(piece);
      },
    });
    return await new Response((await unpacked(body)).pipeThrough(counter)).arrayBuffer();
  } catch {
    throw new DownloadFailed(file.href);
  }
}
