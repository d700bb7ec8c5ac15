import type { FunctionMetadata } from "../../wire/function-metadata";

export interface RibbonButton {
  label: string;
  tip: string;
  icon: string;
  /** Absent for the button that shows the pane. */
  action?: string;
}

/** What Excel takes from the add-in's manifest, in one language. */
export interface AddIn {
  page: string;
  namespace: string;
  metadata: FunctionMetadata;
  buttons: RibbonButton[];
}

const FOLDER = "/addin/";

async function fetched(path: string): Promise<Response> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`The add-in's build has no ${path}.`);
  return response;
}

export async function loadAddIn(language: string): Promise<AddIn> {
  const xml = await (await fetched(`${FOLDER}manifest.xml`)).text();
  const manifest = new DOMParser().parseFromString(xml, "application/xml");
  const resource = (selector: string, within: ParentNode = manifest): string => {
    const id = within.querySelector(selector)?.getAttribute("resid");
    const entry = manifest.querySelector(`Resources [id="${id}"]`);
    if (!entry) throw new Error(`The manifest has no resource for ${selector}.`);
    const override = entry.querySelector(`Override[Locale="${language}"]`);
    return override?.getAttribute("Value") ?? entry.getAttribute("DefaultValue")!;
  };
  const base = new URL(".", resource("Runtime")).href;
  const file = (selector: string, within?: ParentNode): string =>
    resource(selector, within).replace(base, FOLDER);
  return {
    page: file("Runtime"),
    namespace: resource("Namespace"),
    metadata: (await (await fetched(file("Metadata > SourceLocation"))).json()) as FunctionMetadata,
    buttons: [...manifest.querySelectorAll("Group > Control")].map((control) => ({
      label: resource("Label", control),
      tip: resource("Supertip > Description", control),
      icon: file('Image[size="64"]', control),
      action: control.querySelector("FunctionName")?.textContent ?? undefined,
    })),
  };
}
