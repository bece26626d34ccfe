export function longestDrySpell(rainfall: readonly number[]): number {
  let record = 0;
  let lastWetDay = -1;
  for (let day = 0; day < rainfall.length; day++) {
    if (rainfall[day] >= 1) lastWetDay = day;
    else if (day - lastWetDay > record) record = day - lastWetDay;
  }
  return record;
}
