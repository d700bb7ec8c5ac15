import { readFileSync } from "node:fs";
import * as library from "../../src";

test.each(["README.md", "docs/library.md"])("the examples in %s give what they say", (page) => {
  const code = [...readFileSync(page, "utf8").matchAll(/```js\n([^`]+)```/g)]
    .map(([, block]) => block)
    .join("");
  const checks = code.replace(/^import .*$/gm, "").replace(/^(.+); \/\/ (.+)$/gm, "expect($1).toEqual($2);");
  expect.assertions(code.split("// ").length - 1);
  new Function("expect", ...Object.keys(library), checks)(expect, ...Object.values(library));
});
