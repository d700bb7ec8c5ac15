import { LOCAL_ADDRESS, rebaseManifest } from "../src/cli/serve/manifest";

/** The manifest for a folder at `address`. Office reloads cached function help when the version rises. */
export function manifestFor(template: string, version: string, address = LOCAL_ADDRESS): string {
  const [release] = version.split(/[-+]/);
  return rebaseManifest(template, folderAddress(address)).replace(/(?<=<Version>)[^<]*/, `${release}.0`);
}

function folderAddress(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password) {
    throw new Error(
      `The base address must be an HTTPS folder, such as https://example.com/transport/, not "${address}".`,
    );
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}
