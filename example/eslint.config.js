// In your project: import linted from "linted";
import linted from "../packages/linted/dist/index.js";

export default linted({ edition: 2 });
