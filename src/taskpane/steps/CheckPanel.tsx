import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { stepperText } from "../../messages/stepper";
import type { Area } from "../../sheet/cells/area";
import { readPlan } from "../../sheet/read";
import type { TableReading } from "../../sheet/read/reading";
import type { Verdict } from "../../textbook/types";
import { readBlock, runJob } from "../../workflow";
import { FaultMessage, RangeField, Stack, TaskProgress, useTask } from "../kit";
import { locating } from "./locating";
import { StepsPanel } from "./StepsPanel";
import { VerdictView } from "./VerdictView";

interface Checked {
  plan: number[][];
  verdict: Verdict;
}

/** Judges the user's own plan as soon as its range is given, and again on request after they edit it. */
export function CheckPanel({ reading }: { reading: TableReading }): ReactElement {
  const text = stepperText();
  const task = useTask();
  const [area, setArea] = useState<Area>();
  const [checked, setChecked] = useState<Checked>();
  const [continuing, setContinuing] = useState(false);

  const check = async (range: Area | undefined): Promise<void> => {
    setArea(range);
    setChecked(undefined);
    setContinuing(false);
    task.clearFault();
    if (!range) return task.cancel();
    const result = await task.run(async (work) => {
      const plan = readPlan(await readBlock(range, work), reading);
      const verdict = await locating(reading, () =>
        runJob("textbook", "checkPlan", [reading.problem, plan], work),
      );
      return { plan, verdict };
    });
    if (result) setChecked(result);
  };

  return (
    <Stack>
      <RangeField
        label={text.plan}
        hint={text.planHint}
        value={area}
        onChange={(range) => void check(range)}
      />
      {area && <Button onClick={() => void check(area)}>{text.check}</Button>}
      <TaskProgress task={task} />
      <FaultMessage fault={task.fault} />
      <VerdictView reading={reading} verdict={checked?.verdict} />
      {checked?.verdict.continuable && (
        <Button appearance="primary" aria-expanded={continuing} onClick={() => setContinuing(!continuing)}>
          {text.carryOn}
        </Button>
      )}
      {continuing && checked && <StepsPanel reading={reading} plan={checked.plan} />}
    </Stack>
  );
}
