export interface Line {
  text: string;
  offset: number;
}

const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?!.*`)|~{3,})(.*)$/;

/** The lines outside fenced code, found without a full parse. An admonition's body counts as prose. */
export function* proseLines(text: string): Generator<Line> {
  const open: { fence: string; isCode: boolean }[] = [];
  let offset = 0;
  for (const line of text.split('\n')) {
    const [, fence, info = ''] = FENCE.exec(line.slice(0, 500)) ?? [];
    const innermost = open.at(-1);
    const closed = fence && !info.trim() ? open.findIndex((block) => fence.startsWith(block.fence)) : -1;
    if (closed >= 0) open.length = closed;
    else if (!innermost?.isCode) {
      if (fence) open.push({ fence, isCode: !/exercism/i.test(info) });
      else yield { text: line, offset };
    }
    offset += line.length + 1;
  }
}
