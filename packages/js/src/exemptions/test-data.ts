import type { Exemption } from "@linted/core";
import { relativeTo } from "@linted/core/internal";

const IN_TEST_FOLDER = /(?:^|\/)(?:__tests?__|specs?|tests?)\/(?<inside>.*)/u;
const HELPER = /[._-](?:cy|spec|test)\.\w+$|common|factor|helper|mock|set-?up|support|util/iu;
const TESTING = /\b(?:assert|cy|describe|expect|it|jest|sinon|test|vi)[.(]/u;

export const testData: Exemption = {
  rules: /^linted-js\/import-/u,
  since: 2,
  reason: "A file among the tests that is no suite and no helper may be data, which a suite reads as text.",
  applies(_flagged, { path, text }, _finding, { project }) {
    const inside = IN_TEST_FOLDER.exec(relativeTo(project.root, path))?.groups?.inside;
    return inside !== undefined && !HELPER.test(inside) && !TESTING.test(text);
  },
};
