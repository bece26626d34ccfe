export function radioCheck(): string {
  return 'Hello, World!';
}
