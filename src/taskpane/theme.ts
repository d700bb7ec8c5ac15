import {
  createDarkTheme,
  createLightTheme,
  type BrandVariants,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

const GREEN: BrandVariants = {
  10: "#03160B",
  20: "#052912",
  30: "#063B1D",
  40: "#094624",
  50: "#0A5229",
  60: "#0C5F32",
  70: "#0F6B3C",
  80: "#107C41",
  90: "#218D51",
  100: "#55B97E",
  110: "#6FC592",
  120: "#8AD1A6",
  130: "#A0D8B9",
  140: "#B7E3C8",
  150: "#CDEBD6",
  160: "#E7F5EC",
};

const LIGHT = createLightTheme(GREEN);
const DARK = createDarkTheme(GREEN);
const SYSTEM_IS_DARK = "(prefers-color-scheme: dark)";

/** Older versions of Office give the colours only, and the oldest no theme at all. */
function officeIsDark(): boolean {
  const theme: Partial<Office.OfficeTheme> | undefined = Office.context.officeTheme;
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(theme?.bodyBackgroundColor ?? "")?.slice(1);
  if (channels) return channels.reduce((total, channel) => total + parseInt(channel, 16), 0) < 3 * 128;
  return theme?.isDarkTheme ?? false;
}

/** Excel has no event for a change of theme, so it is asked again whenever the user may have made one. */
function watchTheme(onChange: () => void): () => void {
  const system = window.matchMedia?.(SYSTEM_IS_DARK);
  system?.addEventListener("change", onChange);
  window.addEventListener("focus", onChange);
  document.addEventListener("visibilitychange", onChange);
  return () => {
    system?.removeEventListener("change", onChange);
    window.removeEventListener("focus", onChange);
    document.removeEventListener("visibilitychange", onChange);
  };
}

export function useOfficeTheme(): { theme: Theme; colorScheme: "light" | "dark" } {
  const dark = useSyncExternalStore(watchTheme, officeIsDark);
  return dark ? { theme: DARK, colorScheme: "dark" } : { theme: LIGHT, colorScheme: "light" };
}
