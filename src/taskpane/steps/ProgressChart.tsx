import { makeStyles, tokens } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { stepperText } from "../../messages/stepper";
import { stepsText } from "../../messages/steps";
import type { Lesson } from "../../sheet/steps/lesson";
import { Hint } from "../kit";

const [WIDTH, HEIGHT] = [296, 76];
const PLOT = { left: 8, right: WIDTH - 8, top: 18, bottom: HEIGHT - 18 };
/** The part of the height that is kept for tables with M, which lie off any scale. */
const M_BAND = 0.35;
const MOST_DOTS = 40;

const useStyles = makeStyles({
  chart: { display: "block", width: "100%", maxWidth: `${1.5 * WIDTH}px`, fontSize: "11px" },
  line: { fill: "none", stroke: tokens.colorBrandForeground1, strokeWidth: "2px", strokeLinejoin: "round" },
  dot: { fill: tokens.colorBrandForeground1 },
  current: {
    fill: tokens.colorNeutralBackground1,
    stroke: tokens.colorNeutralForeground1,
    strokeWidth: "2px",
  },
  label: { fill: tokens.colorNeutralForeground2 },
});

/** A cost falls from the top left, and a profit climbs from the bottom left. */
function pointsOf({ working: { steps, goal } }: Lesson): [x: number, y: number][] {
  const costs = steps.map(({ objective }) => (goal === "max" ? -objective : objective));
  const finite = costs.filter(Number.isFinite);
  const [worst, best] = [finite[0], finite[finite.length - 1]];
  const band = finite.length < costs.length ? M_BAND : 0;
  return costs.map((cost, index) => {
    const gained = worst === best ? 1 : (worst - cost) / (worst - best);
    const depth = Number.isFinite(cost) ? band + (1 - band) * gained : 0;
    return [
      PLOT.left + ((PLOT.right - PLOT.left) * index) / (costs.length - 1),
      PLOT.top + (PLOT.bottom - PLOT.top) * (goal === "max" ? 1 - depth : depth),
    ];
  });
}

/** The objective, table by table. `current` is the table on show, if any. */
export function ProgressChart({ lesson, current }: { lesson: Lesson; current: number }): ReactElement | null {
  const styles = useStyles();
  const points = useMemo(() => pointsOf(lesson), [lesson]);
  const { working, notation } = lesson;
  if (points.length < 2) return null;

  const text = stepperText();
  const label = stepsText().objective[working.goal];
  const ends = [0, points.length - 1];
  const values = ends.map((index) => {
    const { objective } = working.steps[index];
    return notation.say(Number.isFinite(objective) ? objective : notation.closed);
  });
  const here = points[current];
  return (
    <div>
      <Hint>{text.chartCaption(label)}</Hint>
      <svg
        role="img"
        aria-label={text.chart(label, values[0], values[1], points.length)}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        className={styles.chart}
      >
        <polyline points={points.join(" ")} className={styles.line} />
        {points.length <= MOST_DOTS &&
          points.map(([x, y]) => <circle key={x} cx={x} cy={y} r={3} className={styles.dot} />)}
        {here && <circle cx={here[0]} cy={here[1]} r={4.5} className={styles.current} />}
        {ends.map((index, end) => {
          const [x, y] = points[index];
          return (
            <text
              key={end}
              x={end === 0 ? x - 4 : x + 4}
              y={y > HEIGHT / 2 ? y + 16 : y - 8}
              textAnchor={end === 0 ? "start" : "end"}
              className={styles.label}
            >
              {values[end]}
            </text>
          );
        })}
      </svg>
    </div>
  );
}
