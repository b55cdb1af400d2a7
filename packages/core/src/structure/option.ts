import { anyOf, aText, type Check, isRecord, listOf, OptionError, recordOf, shape, verify } from "../options/checks.js";

/** A file, or a folder if it has `children`. */
export interface StructureNode {
  /**
   * A name, with `*`, `(a|b)`, a case such as `{kebab-case}`, or the parent's name in a case, such as `{FolderName}`.
   */
  readonly name?: string;
  /** What the folder may hold. An empty list allows anything. */
  readonly children?: readonly StructureNode[];
  /** Takes the node of that name from `rules`. */
  readonly ruleId?: string;
  /** What must exist in the folder, or beside the file. */
  readonly enforceExistence?: string | readonly string[];
  readonly folderRecursionLimit?: number;
}

export interface Structure {
  /** What the folder at `structureRoot` may hold. */
  readonly structure: StructureNode | readonly StructureNode[];
  /** Named nodes, which may refer to themselves. */
  readonly rules?: Readonly<Record<string, StructureNode>>;
  /** The folder that is described. The root, by default. */
  readonly structureRoot?: string;
  readonly ignorePatterns?: string | readonly string[];
  /** Names of your own for regular expressions, for use in braces. */
  readonly regexParameters?: Readonly<Record<string, string>>;
}

export function isWholeStructure(value: unknown): value is Structure {
  return isRecord(value) && "structure" in value;
}

const aName = aText("a name");
const someNames = anyOf(aName, listOf("an array of names", aName));

function nodesUsing(ruleIds: readonly string[]): { aNode: Check; someNodes: Check } {
  const aNode: Check = shape({
    name: aName,
    children: {
      expected: "an array of nodes",
      fits: Array.isArray,
      inside: (children, path) => someNodes.inside?.(children, path),
    },
    ruleId: {
      expected: 'a key of "structure.rules"',
      names: ruleIds,
      fits: (value) => ruleIds.includes(value as string),
    },
    enforceExistence: someNames,
    folderRecursionLimit: { expected: "a whole number", fits: Number.isInteger },
  });
  const someNodes = listOf("an array of nodes", aNode);
  return { aNode, someNodes };
}

export const aStructure: Check = {
  expected: "an array of nodes or { structure, rules }",
  fits: (value) => Array.isArray(value) || isRecord(value),
  inside(value, path) {
    const { aNode, someNodes } = nodesUsing(isRecord(value) && isRecord(value.rules) ? Object.keys(value.rules) : []);
    verify(
      value,
      anyOf(
        someNodes,
        shape({
          structure: anyOf(someNodes, aNode),
          rules: recordOf("an object of nodes", aNode),
          structureRoot: aText("the path of a folder"),
          ignorePatterns: someNames,
          regexParameters: recordOf("an object of patterns", aText("a pattern")),
        }),
      ),
      path,
    );
    if (isRecord(value) && !isWholeStructure(value)) {
      throw new OptionError(`"${path}.structure" is missing. List there what the root may hold.`);
    }
  },
};
