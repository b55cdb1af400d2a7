import { createFactory, type Factory } from "@linted/core";
import { cssScope } from "@linted/css";
import { htmlScope } from "@linted/html";
import { jestScope } from "@linted/jest";
import { jsScope } from "@linted/js";
import { jsoncScope, jsonScope } from "@linted/json";
import { svelteScope } from "@linted/svelte";
import { tsScope } from "@linted/ts";
import { ymlScope } from "@linted/yml";

/** Every scope, lowest precedence first. */
export const scopes = [jsScope, tsScope, svelteScope, htmlScope, cssScope, jestScope, jsoncScope, jsonScope, ymlScope] as const;

const linted: Factory<typeof scopes> = createFactory(scopes);

export default linted;
export { createFactory, defineScope } from "@linted/core";
