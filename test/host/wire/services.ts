import { NotImplemented } from "../errors";
import type { Bridge } from "./bridge";
import type { InvocationResult } from "./function-metadata";
import { ApiObject } from "./members";

class CustomFunctionsService extends ApiObject {
  constructor(private readonly bridge: Bridge) {
    super();
  }

  _SetOsfControlContainerReadyForCustomFunctions(): void {
    this.bridge.functions.connect((messages) => this.bridge.send(messages));
  }

  SetInvocationResults(results: InvocationResult[]): void {
    this.bridge.functions.receive(results);
  }
}

class AddinService extends ApiObject {
  NotifyActionHandlerReady(): void {}
}

class RuntimeService extends ApiObject {
  constructor(private readonly bridge: Bridge) {
    super();
  }

  GetAppRuntimeState(): string {
    return this.bridge.paneVisible ? "Visible" : "Background";
  }

  SetAppRuntimeState(state: string): void {
    this.bridge.showPane(state === "Visible");
  }
}

/** The objects that Office.js talks to apart from the workbook. */
export function serviceNamed(name: string, bridge: Bridge): ApiObject {
  if (name.endsWith(".CustomFunctions")) return new CustomFunctionsService(bridge);
  if (name.endsWith(".AddinInternalService")) return new AddinService();
  if (name.endsWith(".AppRuntimeService")) return new RuntimeService(bridge);
  throw new NotImplemented(`the service ${name}`);
}
