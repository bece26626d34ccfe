export type Ask = (station: string) => Promise<number>;

export async function report(station: string, ask: Ask): Promise<string> {
  const knots = await ask(station);
  return `${station}: ${knots} knots`;
}

export async function windOrNothing(station: string, ask: Ask): Promise<number | undefined> {
  try {
    return await ask(station);
  } catch {
    return undefined;
  }
}

export async function strongestWind(stations: readonly string[], ask: Ask): Promise<number | undefined> {
  const answers = await Promise.all(stations.map((station) => windOrNothing(station, ask)));
  const winds = answers.filter((wind) => wind !== undefined);
  return winds.length === 0 ? undefined : Math.max(...winds);
}

export async function insist(station: string, ask: Ask, attempts: number): Promise<number> {
  for (let attempt = 1; attempt < attempts; attempt++) {
    const wind = await windOrNothing(station, ask);
    if (wind !== undefined) return wind;
  }
  return ask(station);
}
