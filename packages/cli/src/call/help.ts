import { columns } from "@linted/core/command";
import { CONFIG_FLAGS, type Flags, IDLE_FLAGS, INIT_FLAGS, LINT_FLAG_GROUPS, RULES_FLAGS } from "./flags.js";

const COMMANDS = [
  {
    name: "init",
    usage: "linted init",
    flags: INIT_FLAGS,
    about: "Set a project up, with its own style and the rules of its old config",
  },
  {
    name: "explain",
    usage: "linted explain <file> [rule]",
    flags: CONFIG_FLAGS,
    about: "Say how a file is linted, and why",
  },
  {
    name: "rules",
    usage: "linted rules [filter...]",
    flags: RULES_FLAGS,
    about: "List rules: all, or those of a scope, a category, off or a word",
  },
];

function section(title: string, flags: Flags): string[] {
  const rows = Object.entries(flags).map(([name, { short, value = "", about }]) => [
    `${short === undefined ? "   " : `-${short},`} --${name} ${value}`.padEnd(36),
    about,
  ]);
  return ["", title, ...columns(rows)];
}

export function help(commandName: string | undefined): string {
  const command = COMMANDS.find(({ name }) => name === commandName);
  if (command) return [command.usage, "", `${command.about}.`, ...section("Flags", command.flags)].join("\n");
  return [
    "Usage",
    ...columns([
      ["linted [paths...]", "Lint files, folders or globs. The working directory, by default"],
      ...COMMANDS.map(({ usage, about }) => [usage, about]),
      ["linted --help, --version"],
    ]),
    ...Object.entries(LINT_FLAG_GROUPS).flatMap(([title, flags]) => section(title, flags)),
    ...section("Accepted, with no effect", IDLE_FLAGS),
    "",
    "Exit codes: 0 clean, 1 findings, 2 a bad call, config or baseline.",
  ].join("\n");
}
