import { type Address, isAsset, readAddress } from "@linted/core/references";
import { attributeOf } from "./elements.js";
import type { Page } from "./page.js";
import type { Span } from "./templates.js";

const ATTRIBUTES = ["href", "poster", "src"];

/** The attributes of other elements, such as components, mean what their authors like. */
const ELEMENTS = new Set("a area audio embed iframe img input link script source track video".split(" "));

const PAGE = /\.html?$/iu;

export type WrittenAddress = Address & Span;

export function isPage(place: string): boolean {
  return PAGE.test(place);
}

/** The pages and assets that a page names. Any other address may be a route. */
export function addressesIn({ elements, masked }: Page): WrittenAddress[] {
  return elements
    .filter(({ name }) => ELEMENTS.has(name))
    .flatMap(({ open }) => ATTRIBUTES.flatMap((name) => attributeOf(open, name)?.value ?? []))
    .flatMap(({ start, end }) => {
      const address = readAddress(masked.slice(start, end).replaceAll("&amp;", "&"));
      const isOfFile = address && !/&#?\w+;/u.test(address.path) && (isAsset(address.path) || isPage(address.path));
      return isOfFile ? { ...address, start, end } : [];
    });
}
