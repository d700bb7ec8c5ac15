export type Goal = "min" | "max" | "time";

/** A transportation problem. Sources are the rows of every table, and destinations the columns. */
export interface Problem {
  supply: number[];
  demand: number[];
  /** The cost, profit or time of one unit on each route. `null` closes the route. */
  cost: (number | null)[][];
  goal?: Goal;
  minimum?: number[][];
  /** `null` is no limit. */
  maximum?: (number | null)[][];
  productionCost?: number[];
  /** `null`: the destination must be served in full. */
  shortageCost?: (number | null)[];
  /** `null`: the source must ship everything. */
  surplusCost?: (number | null)[];
}

/** The rows of a table as views of one buffer, which a worker can take over. NaN stands for `null`. */
export type PackedTable = Float64Array[];

/** A problem whose tables are packed. Cells are read into this form. */
export interface PackedProblem extends Omit<Problem, "cost" | "minimum" | "maximum"> {
  cost: PackedTable;
  minimum?: PackedTable;
  maximum?: PackedTable;
}

export type AnyProblem = Problem | PackedProblem;

/** Indices start at 0. */
export interface Route {
  from: number;
  to: number;
}

export interface Shipment extends Route {
  amount: number;
}

/** The parts of an objective, each as a plain total. When maximising, all but `transport` come off it. */
export interface Breakdown {
  transport: number;
  production: number;
  shortage: number;
  surplus: number;
}

export interface Plan {
  /** The total cost, the total profit or the longest time. */
  objective: number;
  /** The routes that carry something, by source and then by destination. */
  shipments: Shipment[];
  unshipped: number[];
  unmet: number[];
  breakdown: Breakdown;
}

export interface OptimalSolution extends Plan {
  status: "optimal";
  /** u. Empty when the goal is "time". */
  supplyPotentials: number[];
  /** v. Empty when the goal is "time". */
  demandPotentials: number[];
  /** Used routes whose cost looks like a stand-in for "never", such as 9999 among small costs. */
  standIns: Route[];
}

export interface InfeasibleSolution {
  status: "infeasible";
  message: string;
  /** The places at fault. */
  sources: number[];
  destinations: number[];
  /** The cheapest plan that delivers as much as possible. `null` when the limits contradict each other. */
  partial: Plan | null;
}

export type Solution = OptimalSolution | InfeasibleSolution;

export interface Site {
  supply?: number;
  demand?: number;
  productionCost?: number;
  /** The most that may pass through the site. */
  throughput?: number | null;
}

export interface Lane extends Route {
  cost: number;
  minimum?: number;
  maximum?: number | null;
}

export interface Network {
  sites: Site[];
  lanes: Lane[];
  goal?: Goal;
}

export interface NetworkPlan {
  objective: number;
  /** One amount a lane. */
  flows: number[];
  /** One amount a site. */
  unshipped: number[];
  unmet: number[];
  breakdown: Breakdown;
}

export interface OptimalNetworkSolution extends NetworkPlan {
  status: "optimal";
  /** One a site. Empty when the goal is "time". */
  potentials: number[];
  /** Used lanes whose cost looks like a stand-in for "never". */
  standIns: number[];
}

export interface InfeasibleNetworkSolution {
  status: "infeasible";
  message: string;
  sites: number[];
  partial: NetworkPlan | null;
}

/** A loop of lanes without limits earns on every turn, so no plan is the best. */
export interface UnboundedNetworkSolution {
  status: "unbounded";
  message: string;
  /** The lanes of the loop, in order. */
  loop: number[];
}

export type NetworkSolution = OptimalNetworkSolution | InfeasibleNetworkSolution | UnboundedNetworkSolution;

/**
 * An entry of the input. In a problem, `index` is a place or a table's row, and `column` the table's column.
 * In a network, `index` is the site or lane that holds `field`.
 */
export interface InputPlace {
  field: keyof Problem | keyof Site | keyof Lane | keyof Network | "plan";
  index?: number;
  column?: number;
}

/** How a message refers to places and entries: by number in the library, by name and cell on a sheet. */
export interface Naming {
  source(index: number): string;
  destination(index: number): string;
  site(index: number): string;
  entry(place: InputPlace): string;
}

export interface SolveOptions {
  /** Called now and then with an estimate, from 0 to 1, of the work done. */
  onProgress?: (fraction: number) => void;
}
