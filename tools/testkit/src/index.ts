export * from "./command.js";
export { fix, lint, messagesIn, summarize } from "./lint.js";
export { createProject, type Files, type ProjectSpec, repository, temporaryFolder, writeFiles } from "./project.js";
export { auditRules } from "./rule-audit.js";
