/** Seeded choices, rounded as a person would type them. */
export class Draws {
  constructor(private seed: number) {}

  /** In [0, 1), by the Park-Miller generator. */
  random(): number {
    return (this.seed = (this.seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  }

  between(low: number, high: number): number {
    return Number((low + (high - low) * this.random()).toPrecision(3));
  }

  /** Evenly in the logarithm. */
  scaled(low: number, high: number): number {
    return Number((low * (high / low) ** this.random()).toPrecision(2));
  }

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.random() * items.length)];
  }

  /** So many of each kind, shuffled, so that any leading part of them is a fair sample. */
  mixed<T>(groups: readonly (readonly [count: number, make: () => T])[]): T[] {
    return groups
      .flatMap(([count, make]) => Array.from({ length: count }, make))
      .map((item) => ({ item, place: this.random() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
  }
}
