import linted from "./packages/linted/dist/index.js";

export default linted({ ignores: ["example/"], jest: ["**/test/**/*.ts", "tools/testkit/**"] });
