export type Filter = (shade: number) => number;

export function develop(picture: readonly number[], filter: Filter): number[] {
  return picture.map((shade) => filter(shade));
}

export function brighten(amount: number): Filter {
  return (shade) => Math.min(255, Math.max(0, shade + amount));
}

export function chain(filters: readonly Filter[]): Filter {
  return (shade) => {
    let result = shade;
    for (const filter of filters) {
      result = filter(result);
    }
    return result;
  };
}

export function inkMeter(): (picture: readonly number[]) => number {
  let drops = 0;
  return (picture) => {
    for (const shade of picture) {
      drops += 255 - shade;
    }
    return drops;
  };
}
