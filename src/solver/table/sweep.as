// The sweep of sweeper.ts in AssemblyScript, four routes to an instruction. Both must give the same bits.
// After a change, run `node scripts/embed-sweep.mjs`.
//
// Every argument but the first three is an address. Each list of choices lies `apart` bytes after its list of bests.

const LANES: usize = 16;
const GROUPS: usize = 4;
const FLOAT: usize = 4;

@inline function reducedAt(cell: usize, v: usize, u: v128, quarter: usize): v128 {
  return f32x4.sub(f32x4.sub(v128.load(cell + quarter), v128.load(v + quarter)), u);
}

@inline function keepLeast(best: usize, choice: usize, value: v128, chosen: v128): void {
  const former = v128.load(best);
  v128.store(choice, v128.bitselect(chosen, v128.load(choice), f32x4.lt(value, former)));
  v128.store(best, f32x4.pmin(former, value));
}

export function sweep(
  rows: usize, width: usize, ceiling: f32,
  cells: usize, u: usize, v: usize, jitter: usize, rowBest: usize, columnBest: usize, apart: usize,
): void {
  const limit = f32x4.splat(ceiling);
  const length = width * FLOAT;
  for (let row: usize = 0; row < rows; row++) {
    const price = v128.load32_splat(u + row * FLOAT);
    const line = cells + row * length;
    const noise = jitter + ((row * 389) & 1023) * FLOAT;
    const lanes = rowBest + row * LANES * FLOAT;
    const group = columnBest + (row % GROUPS) * length;
    for (let at: usize = 0; at < length; at += LANES * FLOAT) {
      let least = f32x4.pmin(limit, reducedAt(line + at, v + at, price, 0));
      least = f32x4.pmin(least, reducedAt(line + at, v + at, price, 16));
      least = f32x4.pmin(least, reducedAt(line + at, v + at, price, 32));
      least = f32x4.pmin(least, reducedAt(line + at, v + at, price, 48));
      if (!v128.any_true(f32x4.lt(least, limit))) continue;
      const block = i32x4.splat(<i32>(at / FLOAT));
      const thisRow = i32x4.splat(<i32>row);
      for (let quarter: usize = 0; quarter < LANES * FLOAT; quarter += 16) {
        const value = f32x4.add(reducedAt(line + at, v + at, price, quarter), v128.load(noise + at + quarter));
        keepLeast(lanes + quarter, lanes + quarter + apart, value, block);
        keepLeast(group + at + quarter, group + at + quarter + apart, value, thisRow);
      }
    }
  }
}
