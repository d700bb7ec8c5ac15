import { spawnSync } from "node:child_process";
import { families, seeded } from "../bench/families";

/** Solves the families with a solver of its own, which meets the given WebAssembly. */
function solveAllWith(webAssembly) {
  const real = globalThis.WebAssembly;
  globalThis.WebAssembly = webAssembly;
  try {
    jest.resetModules();
    const { solve } = jest.requireActual("../../src/solver/solve");
    return Object.values(families).map((make) => solve(make(seeded(1), 120)));
  } finally {
    globalThis.WebAssembly = real;
  }
}

test("a host without WebAssembly gets the very same plans", () => {
  const Instance = jest.fn((...parts) => new WebAssemblyInstance(...parts));
  const { Module, Memory, Instance: WebAssemblyInstance } = WebAssembly;
  const withSimd = solveAllWith({ Module, Memory, Instance });
  expect(Instance).toHaveReturned();
  expect(solveAllWith(undefined)).toEqual(withSimd);
});

test("the embedded bytes are those of sweep.as", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/embed-sweep.mjs", "--check"], {
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
