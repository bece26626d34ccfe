export type Ask = (station: string) => Promise<number>;

export async function report(station: string, ask: Ask): Promise<string> {
  throw new Error('Replace this line with your code');
}

export async function windOrNothing(station: string, ask: Ask): Promise<number | undefined> {
  throw new Error('Replace this line with your code');
}

export async function strongestWind(stations: readonly string[], ask: Ask): Promise<number | undefined> {
  throw new Error('Replace this line with your code');
}

export async function insist(station: string, ask: Ask, attempts: number): Promise<number> {
  throw new Error('Replace this line with your code');
}
