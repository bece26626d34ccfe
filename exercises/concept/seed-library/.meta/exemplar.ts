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
  return { plant, seeds };
}

export function take(packet: Packet, count: number): Packet {
  return { ...packet, seeds: Math.max(0, packet.seeds - count) };
}

export function sowingDepth(packet: Packet): number {
  return packet.depth ?? 10;
}

export function label(packet: Packet): string {
  const garden = packet.donor?.garden ?? 'somewhere on Tarnsey';
  return `${packet.plant} from ${garden}`;
}
