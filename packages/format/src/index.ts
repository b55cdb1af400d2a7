import { lazyModule, type Printer } from "@linted/core";
import { layersFor, RULE_ID } from "./layers.js";
import { oxfmtEntry } from "./oxfmt.js";
import type * as Session from "./session.js";

const loadSession = lazyModule<typeof Session>(import.meta.url, "./session.js");

/** Any factory finds this by itself when its `format` is `"prettier"`. */
export const printer: Printer = {
  ruleId: RULE_ID,
  layersFor,
  open: ({ project }) => loadSession().openSession(oxfmtEntry(project)),
};

export { layersFor };
