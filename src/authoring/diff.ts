import { createTwoFilesPatch } from 'diff';
import { decodeText } from '../track/decode.ts';
import type { Change } from './changes.ts';

/** A unified diff, in which line ends and encodings do not count. */
export function diffOf({ path, original, content }: Change): string {
  const before = original ? decodeText(original).text : '';
  const after = decodeText(Buffer.from(content)).text;
  const options = { context: 2, timeout: 5000 };
  const patch = createTwoFilesPatch(original ? path : '/dev/null', path, before, after, undefined, undefined, options);
  return patch?.replace(/^(Index:.*\n)?=+\n/, '') ?? 'The two differ throughout.\n';
}
