interface AuditedRule {
  meta?: { deprecated?: unknown; docs?: object };
}

/** What an upgrade has put out of step between a plugin's rules and the decisions about them. */
export function auditRules(prefix: string, rules: Record<string, AuditedRule>, decisions: Record<string, object>) {
  const lead = prefix === "" ? "" : `${prefix}/`;
  const byId = new Map(Object.entries(rules).map(([name, rule]) => [lead + name, rule]));
  const decided = Object.keys(decisions).filter((ruleId) =>
    prefix === "" ? !ruleId.includes("/") : ruleId.startsWith(lead),
  );
  return [
    ...[...byId]
      .filter(([ruleId, rule]) => !rule.meta?.deprecated && !decided.includes(ruleId))
      .map(([ruleId]) => `undecided: ${ruleId}`),
    ...decided.filter((ruleId) => !byId.has(ruleId)).map((ruleId) => `removed: ${ruleId}`),
    ...decided.filter((ruleId) => byId.get(ruleId)?.meta?.deprecated).map((ruleId) => `deprecated: ${ruleId}`),
  ];
}
