import { type Layer, off, prefixed } from "@linted/core";

const FOLDERS = [
  "?(*[-_.])@(fixture|mock|stub|template|testdata)?(s)?([-_.]*)",
  "?(__)@(test|spec|snapshot)?(s)?(__)",
  "blueprints",
  "boilerplate?(s)",
  "generators",
  "scaffold?(s)",
  "schematics",
  "skeleton",
];
const UNREAL = off("the package is made for a test, or is filled in when it is copied");

export const fixtures: Layer = {
  purpose: "fixtures",
  since: 2,
  files: FOLDERS.map((folder) => `**/${folder}/**/package.json`),
  rules: prefixed("linted-json", {
    "no-missing-entries": UNREAL,
    "no-missing-scripts": UNREAL,
    "valid-exports": UNREAL,
    "valid-ranges": UNREAL,
  }),
};
