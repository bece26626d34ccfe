export function walkingTime(distance: number, climb: number): string {
  const exact = distance / 80 + climb / 10;
  const rounded = Math.max(5, Math.ceil(exact / 5) * 5);
  const hours = Math.floor(rounded / 60);
  const minutes = rounded % 60;

  if (hours === 0) return `${minutes} min`;
  return minutes === 0 ? `${hours} h` : `${hours} h ${minutes} min`;
}
