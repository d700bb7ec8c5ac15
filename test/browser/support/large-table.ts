import type { Session } from "./session";

/**
 * Puts a square table at A1, selects it, and gives its least cost. Each source has two routes that cost exactly
 * u + v and can carry all the goods. Every other route costs more, so those make the one optimal plan.
 */
export function putLargeTable({ page }: Session, size: number): Promise<number> {
  return page.evaluate((count) => {
    let seed = 1;
    const draw = (most: number): number => 1 + ((seed = (seed * 48_271) % 2_147_483_647) % most);
    const draws = (most: number): number[] => Array.from({ length: count }, () => draw(most));
    const [u, v, demand] = [draws(100), draws(100), new Array<number>(count).fill(0)];
    let optimum = 0;
    const rows = u.map((own, source) => {
      const costs = v.map((other) => own + other + draw(800));
      let supply = 0;
      for (const destination of [source, Math.min(source + 1, count - 1)]) {
        const amount = draw(50);
        costs[destination] = own + v[destination];
        supply += amount;
        demand[destination] += amount;
        optimum += amount * costs[destination];
      }
      return [`Plant ${source + 1}`, ...costs, supply];
    });
    const { excel } = window.sandbox;
    excel.set("A1", [
      ["", ...v.map((_, place) => `Shop ${place + 1}`), "Supply"],
      ...rows,
      ["Demand", ...demand],
    ]);
    excel.select(excel.offset("A1", 0, 0, count + 2, count + 2));
    return optimum;
  }, size);
}
