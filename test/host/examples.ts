/** Dantzig's canneries (Linear Programming and Extensions, 1963), in thousands of dollars a case. */
export const DANTZIG = [
  ["", "New York", "Chicago", "Topeka", "Supply"],
  ["Seattle", 0.225, 0.153, 0.162, 350],
  ["San Diego", 0.225, 0.162, 0.126, 600],
  ["Demand", 325, 300, 275, ""],
];
