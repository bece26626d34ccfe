export interface Donor {
  name: string;
  garden?: string;
}

export interface Packet {
  plant: string;
  seeds: number;
  depth?: number;
  donor?: Donor;
}

export function newPacket(plant: string, seeds: number): Packet {
  throw new Error('Replace this line with your code');
}

export function take(packet: Packet, count: number): Packet {
  throw new Error('Replace this line with your code');
}

export function sowingDepth(packet: Packet): number {
  throw new Error('Replace this line with your code');
}

export function label(packet: Packet): string {
  throw new Error('Replace this line with your code');
}
