/** Each group is a file of synchronous functions of plain data, loaded when first needed. */
export const JOB_GROUPS = {
  solver: () => import(/* webpackChunkName: "solver" */ "./solver"),
  textbook: () => import(/* webpackChunkName: "textbook" */ "./textbook"),
  analysis: () => import(/* webpackChunkName: "analysis" */ "./analysis"),
  finder: () => import(/* webpackChunkName: "finder" */ "./finder"),
};

export type GroupName = keyof typeof JOB_GROUPS;
export type Group<Name extends GroupName> = Awaited<ReturnType<(typeof JOB_GROUPS)[Name]>>;
export type ArgumentsOf<Job> = Job extends (...args: infer Arguments) => unknown ? Arguments : never;
export type ResultOf<Job> = Job extends (...args: never[]) => infer Result ? Result : never;
