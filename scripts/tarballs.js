// Packs each package into tarballs/. It is a script, since the shells that npm may use share no way to empty a folder.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";

rmSync("tarballs", { recursive: true, force: true });
execSync('npm run --silent pnpm -- --filter "./packages/*" pack --pack-destination tarballs', {
  stdio: ["inherit", "ignore", "inherit"],
});
