import type { Exemption, Project, SourceFile } from "@linted/core";
import { isForReact, manifestsAround } from "../files.js";

const ROUTER = /^(?:@remix-run\/|@react-router\/|react-router(?:-dom)?$|@tanstack\/react-(?:router|start)$)/u;
const THROWN_RESPONSE = /^(?:throw\s+)?(?:await\s+)?(?:new Response\b|[\w$.]+[(<]|(?:res|\w*[Rr]esponse);?$)/u;
const NAVIGATION = /^(?:navigate|[Rr]outer\.(?:invalidate|navigate|prefetch|push|replace))\(/u;
const NAVIGATOR = /\b(?:useNavigate|useRouter|create\w*Router)\b|["']next\/router/u;
const ASSET = /\brequire\(\s*["'`][^"'`]+\.(?:avif|gif|jpe?g|lottie|m4a|mp[34]|otf|pdf|png|svg|ttf|wav|webp)["'`]/u;

function hasRouter(file: SourceFile, project: Project): boolean {
  const names = manifestsAround(file, project).flatMap(({ dependencies }) => Object.keys(dependencies));
  return names.some((name) => ROUTER.test(name));
}

export const frameworkExemptions: readonly Exemption[] = [
  {
    rules: /^(?:react-hooks|@eslint-react|jsx-a11y-x)\//u,
    reason: "The file belongs to another framework, or to a package that has nothing to do with React",
    applies: (_flagged, file, _finding, { project }) => !isForReact(file, project),
  },
  {
    rules: /^(?:no-throw-literal|@typescript-eslint\/only-throw-error)$/u,
    reason: "Remix, React Router and TanStack Router catch a thrown response or redirect",
    applies: (flagged, file, _finding, { project }) => THROWN_RESPONSE.test(flagged) && hasRouter(file, project),
  },
  {
    rules: /^@typescript-eslint\/no-floating-promises$/u,
    reason: "A router shows the errors of a navigation itself",
    applies: (flagged, { text }) => NAVIGATION.test(flagged) && NAVIGATOR.test(text),
  },
  {
    rules: /^@typescript-eslint\/no-(?:require-imports|unsafe-argument|unsafe-assignment)$/u,
    reason: "React Native bundles an image, a font or a sound through `require`",
    applies: (flagged) => ASSET.test(flagged),
  },
];
