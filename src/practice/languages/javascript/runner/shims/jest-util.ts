// Stands in for jest-util and jest-message-util, which read files, with the little that `expect` takes from them.

export function isPromise(value: { then?: unknown } | null | undefined): boolean {
  return typeof value?.then === 'function';
}

export const pluralize = (word: string, count: number): string => `${count} ${word}${count === 1 ? '' : 's'}`;

export class ErrorWithStack extends Error {
  constructor(message?: string) {
    super(message);
  }
}

export const separateMessageFromStack = (message: string): object => ({ message, stack: '' });
export const formatStackTrace = (): string => '';
export const formatExecError = (error: unknown): string => String(error);
