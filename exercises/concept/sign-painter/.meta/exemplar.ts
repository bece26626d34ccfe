export function tidyName(name: string): string {
  const trimmed = name.trim();
  return trimmed.slice(0, 1).toUpperCase() + trimmed.slice(1).toLowerCase();
}

export function registration(port: string, boatNumber: number): string {
  const letters = port.slice(0, 2).toUpperCase();
  const digits = String(boatNumber).padStart(3, '0');
  return `${letters}-${digits}`;
}

export function wording(order: string): string {
  return order.slice(order.indexOf(':') + 1).trim();
}

export function priceLine(dish: string, price: string, width: number): string {
  return dish.padEnd(width - price.length, '.') + price;
}
