import { format } from 'pretty-format';

export interface Row {
  title: string;
  values: unknown[];
}

const show = (value: unknown): string => (typeof value === 'string' ? value : format(value, { min: true }));
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** A table written as a tagged template names its columns in its first line. */
function rowsOfTemplate(heading: string, cells: unknown[]): object[] {
  const names = heading.split('|').map((name) => name.trim());
  return Array.from({ length: cells.length / names.length }, (_, row) =>
    Object.fromEntries(names.map((name, column) => [name, cells[row * names.length + column]])),
  );
}

function fillTitle(title: string, values: unknown[], index: number): string {
  const [first] = values;
  const remaining = [...values];
  return title.replace(/%[sdifjop#$%]|\$([\w.]*\w)/g, (placeholder, keys?: string) => {
    if (keys !== undefined) {
      const value = keys.split('.').reduce((holder, key) => (isObject(holder) ? holder[key] : undefined), first);
      return value === undefined ? placeholder : show(value);
    }
    if (placeholder === '%%') return '%';
    if (placeholder === '%#') return String(index);
    if (placeholder === '%$') return String(index + 1);
    return remaining.length > 0 ? show(remaining.shift()) : placeholder;
  });
}

/** The tests that Jest's `.each(table)(title, …)` stands for. */
export function expandTable(table: unknown[], cells: unknown[], title: string): Row[] {
  const rows = 'raw' in table ? rowsOfTemplate(String(table[0]), cells) : table;
  const areLists = rows.every((row) => Array.isArray(row));
  return rows.map((row, index) => {
    const values: unknown[] = areLists && Array.isArray(row) ? row : [row];
    return { title: fillTitle(title, values, index), values };
  });
}
