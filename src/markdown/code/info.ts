/** What a fence's first line says. */
export interface FenceInfo {
  /** The line less its title and its marked lines: the language's name, and any other words. */
  words: string;
  title?: string;
  /** Each is a first and a last line, counted from one. */
  markedLines: [first: number, last: number][];
}

const TITLE = /(?<=^|[\s,{}])title=(?:"([^"]*)"|'([^']*)'|([^\s"'{}]+))/;
const LINES = /\{ *(\d+(?: *[-,] *\d+)*) *\}/;
/** More ranges than anyone would write, and few enough to try on each line. */
const MOST_RANGES = 1000;

export function readFenceInfo(info: string): FenceInfo {
  const [, ...quoted] = TITLE.exec(info) ?? [];
  const untitled = info.replace(TITLE, '');
  const ranges = LINES.exec(untitled)?.[1]?.split(',', MOST_RANGES) ?? [];
  const markedLines = ranges.map((range): [number, number] => {
    const ends = range.split('-', 2).map(Number);
    return [Math.min(...ends), Math.max(...ends)];
  });
  return { words: untitled.replace(LINES, ' ').trim(), title: quoted.find(Boolean), markedLines };
}
