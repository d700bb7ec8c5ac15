import { buildAddIn, buildSandbox } from "../../host/sandbox/build";
import { chromiumPath } from "./chromium";

/** Builds once for all test files, which find the add-in through the environment. */
export default async function setUp(): Promise<void> {
  chromiumPath();
  process.env.TRANSPORT_ADDIN = buildAddIn();
  await buildSandbox();
}
