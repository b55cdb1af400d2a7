// What the rules about imports, links and manifests share. Paths are absolute, and nothing is kept between files,
// since an editor's process outlives many changes to the disk.
export { projectOf } from "../project/underway.js";
export { type Address, isAsset, isFoundAnywhere, missAnywhere, readAddress } from "./addresses.js";
export { isBuilt, isRoute } from "./builds.js";
export { isInDoubt } from "./doubt.js";
export { describeMiss, type Miss, missAmong } from "./miss.js";
export { correctionOf, didYouMean, nearestName, nearestPath } from "./nearest.js";
export { literally } from "./patterns.js";
export { changesScripts, scriptCallsIn } from "./script-calls.js";
export { describeMissingScript } from "./scripts.js";
export { exactKindOf, spellingOf } from "./spelling.js";
