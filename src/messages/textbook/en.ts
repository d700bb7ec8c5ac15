import { formatNumber as n } from "../locale";

const quoted = (words: readonly string[]): string => words.map((word) => `"${word}"`).join(", ");

export const en = {
  tooLarge: (sources: number, destinations: number, most: number): string =>
    `This table is ${n(sources)} × ${n(destinations)}, and the textbook methods are worked up to ${most} × ${most}. Use Solve or TRANSPORT.SOLVE to get the optimal plan.`,
  tooLong: (tables: number): string =>
    `This working would run past ${n(tables)} tables. Use the method of potentials with a least cost or Vogel start, or use Solve to get the optimal plan.`,
  unknownOption: {
    rule: (given: string, choices: readonly string[]): string =>
      `"${given}" is not a starting rule. Use one of ${quoted(choices)}.`,
    method: (given: string, choices: readonly string[]): string =>
      `"${given}" is not a method. Use one of ${quoted(choices)}.`,
  },
  minimumOnClosedRoute:
    "No plan exists: this minimum is on a closed route. Open the route or clear the minimum.",
  minimumAboveMaximum: (maximum: number): string =>
    `No plan exists: this minimum is above the route's maximum of ${n(maximum)}. Change one of them.`,
  minimumsAbove: {
    supply: (sum: number): string =>
      `No plan exists: the minimums from this source add up to ${n(sum)}, which is more than its supply. Lower them or raise the supply.`,
    demand: (sum: number): string =>
      `No plan exists: the minimums to this destination add up to ${n(sum)}, which is more than its demand. Lower them or raise the demand.`,
  },
  noPlan:
    "No plan exists: the last table cannot be bettered, yet it still ships on a cell that costs M. Solve names the places at fault.",
  planShape: (sources: number, destinations: number): string =>
    `The plan must be ${n(sources)} × ${n(destinations)}, with a row for each source and an amount for each destination.`,
  planEntry: "An amount in the plan must be a number. Use 0 for a route that is not used.",
  cannotContinue:
    "The working cannot start from a plan that breaks a supply, a demand or a limit. Check the plan to see what it breaks.",
};
