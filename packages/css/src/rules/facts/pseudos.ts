// What the specifications define and browsers take, without vendor prefixes.
import { wordsOf } from "./words.js";

const CLASSES = `
  active active-view-transition active-view-transition-type animated-image any-link autofill blank buffering checked
  closed current default defined dir disabled empty enabled first-child first-of-page first-of-type focus focus-visible
  focus-within fullscreen future has has-slotted heading high-value host host-context hover in-range indeterminate
  interest-source interest-target invalid is lang last-child last-of-page last-of-type link local-link low-value matches
  modal muted not nth-child nth-col nth-last-child nth-last-col nth-last-of-type nth-of-type only-child only-of-type open
  optimal-value optional out-of-range past paused picture-in-picture placeholder-shown playing popover-open read-only
  read-write required root scope seeking stalled state suboptimal-value target target-after target-before target-current
  target-within unchecked unresolved user-error user-invalid user-valid valid visited volume-locked where
  window-inactive xr-overlay`;

const ELEMENTS = `
  after backdrop before checkmark clear-icon color-swatch column content cue cue-region details-content field-component
  field-separator field-text file-selector-button first-letter first-line grammar-error highlight marker nth-fragment
  part picker picker-icon placeholder postfix prefix reveal-icon scroll-button scroll-marker scroll-marker-group
  search-text selection shadow slider-fill slider-thumb slider-track slotted spelling-error step-control step-down
  step-up target-text view-transition view-transition-group view-transition-group-children view-transition-image-pair
  view-transition-new view-transition-old`;

/** The pseudo-elements of CSS 2, which take one colon as well. */
const OLD_ELEMENTS = "after before first-letter first-line";

const OF_SCROLLBARS = `
  corner-present decrement double-button end horizontal increment no-button single-button start vertical`;

function after(colons: string, names: string): string[] {
  return wordsOf(names).map((name) => colons + name);
}

export const PSEUDOS: readonly string[] = [...after(":", `${CLASSES} ${OLD_ELEMENTS}`), ...after("::", ELEMENTS)];

/** These follow one of WebKit's `::-webkit-scrollbar` elements. */
export const SCROLLBAR_PSEUDOS: readonly string[] = after(":", OF_SCROLLBARS);

export const PAGE_PSEUDOS: readonly string[] = after(":", "blank first left nth recto right verso");

/** What a build turns into plain selectors. Svelte and Astro share `:global` with CSS modules. */
export const TOOL_PSEUDOS = {
  angular: ["::ng-deep"],
  modules: [":export", ":external", ":global", ":import", ":local"],
  vue: [":deep", "::v-deep", "::v-global", "::v-slotted", ":slotted"],
  blazor: ["::deep"],
} as const;
