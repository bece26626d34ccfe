import { styleText } from 'node:util';

export type Paint = (style: Parameters<typeof styleText>[0], text: string) => string;

export function paintFor(stream: NodeJS.WriteStream): Paint {
  return (style, text) => styleText(style, text, { stream });
}

/**
 * Makes a track's text safe to print. Control characters could drive the terminal,
 * and CI runners obey `##[command]` anywhere in a line and `::command::` at its start.
 */
export function printable(text: string): string {
  return text
    .replaceAll('\t', ' ')
    .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
    .replace(/##(?=(?:vso)?\[)/g, '#\uff03')
    .replace(/^(\s*):(?=:)/, '$1\uff1a');
}
