import type { Tag } from "@linted/core/markup";
import type { Attribute, StartTag } from "./tokens.js";

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(" "));
}

export const VOID_ELEMENTS: ReadonlySet<string> = setOf(
  "area base basefont br col embed frame hr img input keygen link meta param source track wbr",
);

const ROW_GROUPS = "tbody tfoot thead";
const BLOCKS =
  "address article aside blockquote center details dialog div dl fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 " +
  "header hgroup hr main menu nav ol p pre search section table ul";

/** The elements whose end tag may be left out, each with the start tags that end it. */
export const ENDED_BY: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    html: "",
    head: `body frameset ${BLOCKS}`,
    body: "",
    p: BLOCKS,
    li: "li",
    dt: "dt dd",
    dd: "dt dd",
    rt: "rt rp",
    rp: "rt rp",
    option: "option optgroup hr",
    optgroup: "optgroup hr",
    caption: `colgroup col tr ${ROW_GROUPS}`,
    colgroup: `colgroup tr ${ROW_GROUPS}`,
    thead: ROW_GROUPS,
    tbody: ROW_GROUPS,
    tfoot: ROW_GROUPS,
    tr: `tr ${ROW_GROUPS}`,
    td: `td th tr ${ROW_GROUPS}`,
    th: `td th tr ${ROW_GROUPS}`,
  }).map(([name, enders]) => [name, setOf(enders)]),
);

export function attributeOf({ attributes }: StartTag, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

export function attributeText(tag: StartTag, name: string): string {
  return attributeOf(tag, name)?.value?.text ?? "";
}

export function tagOf({ name, start, end, attributes }: StartTag, page: string): Tag {
  return { name, text: page.slice(start, end), attributes: attributes.map((own) => [own.name, own.value?.text ?? ""]) };
}
