// npm runs this when it installs the repository from git. It gathers the built packages in dist/, which is all that
// gets packed.
import { execSync } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";

function gather() {
  rmSync("dist", { recursive: true, force: true });
  for (const name of readdirSync("packages")) {
    // In a node_modules of their own, the packages find one another by name, and everything else further up.
    const target = name === "linted" ? "dist/linted" : `dist/node_modules/@linted/${name}`;
    for (const part of ["dist", "package.json"]) {
      cpSync(`packages/${name}/${part}`, `${target}/${part}`, { recursive: true });
    }
  }
}

// pnpm runs this too, when it installs the workspace.
if (process.env.npm_config_user_agent?.startsWith("npm/")) {
  // The build must see what the lockfile pins, and nothing that npm has just hoisted.
  rmSync("node_modules", { recursive: true, force: true });
  // npm's settings for the outer install, such as its prefix, must not reach ours.
  const inherited = Object.entries(process.env).filter(
    ([key]) => !/^npm_config_(?:global|prefix|local_prefix|omit|production)$/iu.test(key),
  );
  execSync("npm run --silent setup", { stdio: "inherit", env: { ...Object.fromEntries(inherited), CI: "true" } });
  gather();
}
