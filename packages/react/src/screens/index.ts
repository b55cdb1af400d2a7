import type { Screen, Screening } from "@linted/core";
import { ACCESSIBILITY, HOOKS, REACT } from "../plugin.js";
import { accessibilityScreens } from "./accessibility.js";
import { componentScreens } from "./components.js";
import { hookScreens } from "./hooks.js";
import { markupScreens } from "./markup.js";

function under(prefix: string, screens: Readonly<Record<string, Screen>>): Record<string, Screen> {
  return Object.fromEntries(Object.entries(screens).map(([name, screen]) => [`${prefix}/${name}`, screen]));
}

/** Each screen rests on running the plugins' own test cases through both engines. The README has what differs. */
export const screening: Screening = {
  screens: {
    ...under("react-hooks", hookScreens),
    ...under("@eslint-react", { ...componentScreens, ...markupScreens }),
    ...under("jsx-a11y-x", accessibilityScreens),
  },
  compared: {
    "react-hooks": { name: HOOKS, minors: ["7.1"], setting: "react-hooks" },
    "@eslint-react": { name: REACT, minors: ["5.30"], setting: "react-x" },
    "jsx-a11y-x": { name: ACCESSIBILITY, minors: ["0.2"], setting: "jsx-a11y-x" },
  },
};
