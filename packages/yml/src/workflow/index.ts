export { actionFaults } from "./actions.js";
export { nameFaults } from "./names.js";
export { scriptFaults } from "./scripts.js";
export { shapeFaults } from "./shape.js";
export { treeOf } from "./tree.js";
