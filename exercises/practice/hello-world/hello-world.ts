export function radioCheck(): string {
  return 'Kssshhh';
}
