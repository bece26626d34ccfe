export function tidyName(name: string): string {
  throw new Error('Replace this line with your code');
}

export function registration(port: string, boatNumber: number): string {
  throw new Error('Replace this line with your code');
}

export function wording(order: string): string {
  throw new Error('Replace this line with your code');
}

export function priceLine(dish: string, price: string, width: number): string {
  throw new Error('Replace this line with your code');
}
