import { diffArrays } from 'diff';

const LINE_END = /\r\n?|\n/g;
const DIFF_TIMEOUT_MS = 5000;

/** The line end that a text uses most. */
export function usualLineEnd(text: string): string {
  const kinds = [...Map.groupBy(text.match(LINE_END) ?? [], (end) => end).values()];
  const [commonest] = kinds.sort((a, b) => b.length - a.length);
  return commonest?.[0] ?? '\n';
}

/** Gives a text with `\n` the line ends of the one that it replaces. Where those are mixed, each line keeps its own. */
export function withLineEndsOf(original: string, text: string): string {
  const usual = usualLineEnd(original);
  const oldEnds = original.match(LINE_END) ?? [];
  if (oldEnds.every((end) => end === usual)) return text.replaceAll('\n', usual);

  const ends: string[] = [];
  let position = 0;
  let replacedEnds: string[] = [];
  const runs = diffArrays(original.split(LINE_END), text.split('\n'), { timeout: DIFF_TIMEOUT_MS }) ?? [];
  for (const { added, removed, count } of runs) {
    const known = added ? replacedEnds : oldEnds.slice(position, position + count);
    if (!added) position += count;
    if (!removed) for (let line = 0; line < count; line++) ends.push(known[line] ?? usual);
    replacedEnds = removed ? known : [];
  }
  let line = 0;
  return text.replaceAll('\n', () => ends[line++] ?? usual);
}
