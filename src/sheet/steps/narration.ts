/** What happens in one table of a working, and why. Each list holds the sentences of one paragraph. */
import { stepsText } from "../../messages/steps";
import { subtract } from "../../solver/decimal";
import type { Route, Shipment } from "../../solver/types";
import type { Figure, Step, StepShift, Trial, Working } from "../../textbook/types";
import { costsIn, estimateSignOf, shownEstimate } from "./drawing";
import { cellName, cycleName, textOf, type Notation } from "./notation";

const MOST_TERMS = 8;

const findAt = (cells: Shipment[], { from, to }: Route): Shipment | undefined =>
  cells.find((cell) => cell.from === from && cell.to === to);

/** The total that a table works on, with its name. */
export function totalIn({ goal }: Working, step: Step): { label: string; figure: Figure } {
  const text = stepsText();
  if (step.timeLimit !== undefined) return { label: text.timeSum, figure: step.total };
  if (goal !== "time") return { label: text.objective[goal], figure: step.total };
  const figure = Number.isFinite(step.objective) ? step.objective : { m: 1, plus: 0 };
  return { label: text.objective.time, figure };
}

export class Narrator {
  private readonly text = stepsText();
  private readonly step: Step;

  constructor(
    private readonly notation: Notation,
    private readonly working: Working,
    private readonly index: number,
  ) {
    this.step = working.steps[index];
  }

  paragraphs(): string[][] {
    const { shift } = this.step;
    const test = [...this.setting(), ...(shift ? this.choice(shift) : this.conclusion())];
    return shift ? [test, this.shifting(shift)] : [test];
  }

  /** The cycles that the stepping-stone method tried, each with the sum that gives its estimate. */
  trials(): string[] {
    const { step, notation, text } = this;
    if (step.kind !== "stepping-stone") return [];
    const costs = costsIn(this.working.table, step);
    const sumOf = ({ cycle }: Trial): string =>
      cycle
        .map(({ from, to, sign }, k) => {
          const cost = notation.say(costs[from][to]);
          return k === 0 ? cost : `${sign > 0 ? "+" : "-"} ${cost.startsWith("-") ? `(${cost})` : cost}`;
        })
        .join(" ");
    const earlier = step.trialCount - step.trials.length;
    return [
      ...(earlier > 0 ? [text.earlierTrials(earlier)] : []),
      ...step.trials.map(
        (trial) =>
          `${trial.cycle.map(cellName).join(" → ")}: ${sumOf(trial)} = ${notation.say(trial.estimate)}`,
      ),
    ];
  }

  private setting(): string[] {
    const { step, notation, text, working } = this;
    const sentences: string[] = [];
    if (step.timeLimit !== undefined && working.steps[this.index - 1].timeLimit === undefined) {
      sentences.push(text.lowering(notation.say(step.timeLimit), notation.say(notation.closed)));
    }
    if (step.addedZeros) sentences.push(text.addedZeros(step.addedZeros.map(cellName)));
    if (step.kind === "potentials") sentences.push(text.potentials);
    if (step.kind === "breaking") sentences.push(text.breaking);
    if (step.kind === "stepping-stone" && !step.shift?.guarded) {
      sentences.push(text.trying(working.goal === "max"), ...(step.full.length > 0 ? [text.triesFull] : []));
    }
    if (step.kind === "unloading" && step.longest) {
      const { from, to } = step.longest;
      sentences.push(text.longest(cellName(step.longest), notation.say(working.table.cost[from][to])));
    }
    return sentences;
  }

  /** The sign, as it is shown, of an estimate that betters the plan, and then the other sign. */
  private signs(): ["negative", "positive"] | ["positive", "negative"] {
    const reversed = (this.working.goal === "max") !== estimateSignOf(this.step) < 0;
    return reversed ? ["positive", "negative"] : ["negative", "positive"];
  }

  private choice({ entering, guarded, cycle }: StepShift): string[] {
    const { step, text } = this;
    if (!entering || !("estimates" in step)) return [];
    const cell = cellName(entering);
    const estimate = this.notation.say(shownEstimate(step, step.estimates[entering.from][entering.to] ?? 0));
    const full = cycle[0].sign < 0 ? [text.entersFull] : [];
    if (guarded) return [text.entersGuarded(cell, estimate), ...full];
    if (step.kind === "stepping-stone") return [text.entersByTrial(cell, estimate), ...full];
    if (step.full.length > 0) return [text.entersBounded(cell, estimate), ...full];
    return [text.entersByPotentials(cell, this.signs()[0], estimate)];
  }

  private conclusion(): string[] {
    const { step, notation, text, working } = this;
    if (working.status === "infeasible") return [explainNoPlan(working)];
    if (step.kind === "unloading") {
      const time = notation.say(step.objective);
      return [step.longest ? text.cannotUnload(cellName(step.longest), time) : text.unavoidable(time)];
    }
    const [sign, other] = this.signs();
    const tied = "estimates" in step && step.estimates.some((row) => row.includes(0));
    return [
      step.full.length > 0 ? text.optimalBounded(sign, other) : text.optimal(sign),
      ...(tied ? [text.ties] : []),
    ];
  }

  /** "min(15, 5) = 5": what each corner has to give, or has room to take. */
  private thetaOf({ cycle, theta }: StepShift): string {
    const cells = [...this.step.occupied, ...this.step.full];
    const rooms = cycle.flatMap((corner) => {
      const amount = findAt(cells, corner)?.amount ?? 0;
      const maximum = this.working.table.maximum?.[corner.from][corner.to] ?? null;
      return corner.sign < 0 ? [amount] : maximum === null ? [] : [subtract(maximum, amount)];
    });
    if (rooms.length > MOST_TERMS) return textOf(theta);
    return `min(${rooms.map(textOf).join(this.text.separator)}) = ${textOf(theta)}`;
  }

  private shifting(shift: StepShift): string[] {
    const { step, notation, text, working } = this;
    const next = working.steps[this.index + 1];
    const { cycle, leaving, theta } = shift;
    const filled = cycle.some(({ from, to, sign }) => sign > 0 && from === leaving.from && to === leaving.to);
    const zeros =
      shift.entering && theta > 0 ? cycle.filter((c) => findAt(next.occupied, c)?.amount === 0) : [];
    const [before, after] = [step, next].map((table) => notation.say(totalIn(working, table).figure));
    return [
      (step.kind === "unloading" ? text.unloadingCycle : text.cycle)(cycleName(cycle)),
      theta === 0 ? text.zeroShift : text.shift(this.thetaOf(shift)),
      (filled ? text.leavesFull : text.leaves)(cellName(leaving)),
      ...(zeros.length > 0 ? [text.stayAsZeros(zeros.map(cellName))] : []),
      ...(before === after ? [] : [text.becomes(totalIn(working, step).label, before, after)]),
    ];
  }
}

function explainNoPlan({ steps, table }: Working): string {
  const { occupied, full } = steps[steps.length - 1];
  const stuck = [...occupied, ...full].filter(
    ({ from, to, amount }) => amount > 0 && typeof table.cost[from][to] !== "number",
  );
  return stepsText().noPlan(stuck.map(cellName));
}
