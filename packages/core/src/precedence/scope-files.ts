import type { Context } from "../context.js";
import { type Edition, extensionsIn, keptIn } from "../editions.js";
import { blocksIn, difference, type FileSet, intersection, union } from "../globs/file-set.js";
import { inAnyCase } from "../globs/letter-case.js";
import { anyExtension, isNegated, normalizeGlob, selectAny, selectFiles } from "../globs/user-globs.js";
import type { ScopeSettings } from "../options/types.js";
import { chainOf, inherited, type Layer, type Scope } from "../scope.js";

/** The files of one scope, as the other scopes leave them. */
export interface ScopeFiles {
  readonly scope: Scope;
  readonly own: ScopeSettings;
  /** The files that the scope matches. */
  readonly matched: FileSet;
  /** Those that get its defaults: all but the ones whose highest scope is of another language. */
  readonly reached: FileSet;
  /** Those whose highest scope it is, which get its override. */
  readonly won: FileSet;
  /** Its code blocks in the files of other scopes. */
  readonly embedded: readonly Embedded[];
  /** The scopes that add to its files. */
  readonly addOns: readonly AddOn[];
}

/** A scope that leaves its files to others, and adds its own rules there. */
export interface AddOn {
  readonly scope: Scope;
  readonly own: ScopeSettings;
  readonly files: FileSet;
}

export interface Embedded {
  readonly host: Scope;
  readonly blocks: FileSet;
  readonly layers: readonly Layer[];
}

interface Claim extends AddOn {
  /** Whether the globs are the user's. */
  readonly isGiven: boolean;
}

function claimOf(scope: Scope, own: ScopeSettings, context: Context): Claim {
  const extensions = extensionsIn(context.settings.edition, scope);
  const normalize = (globs: readonly string[]): string[] =>
    globs.map((glob) => normalizeGlob(glob, context.project.root));
  // Negations alone take files away from the defaults.
  const replacesDefaults = (globs: readonly string[]): boolean => globs.length === 0 || !globs.every(isNegated);
  const select = (globs: readonly string[]): FileSet =>
    selectFiles([...(replacesDefaults(globs) ? [] : scope.files), ...normalize(globs)], extensions);

  const selected = own.files ? select(own.files) : selectFiles(scope.files, extensions);
  const narrowed = own.within ? intersection(selected, select(own.within)) : selected;
  const isGiven = own.files !== undefined && replacesDefaults(own.files);
  return { scope, own, isGiven, files: inAnyCase(difference(narrowed, selectAny(normalize(own.ignores))), context) };
}

function addsTo(addOn: Claim, host: Claim): boolean {
  return addOn.scope.addsTo?.includes(host.scope.name) ?? false;
}

function afterYielding(claim: Claim, claims: readonly Claim[]): Claim {
  if (claim.isGiven) return claim;
  const chain = chainOf(claim.scope).map((link) => link.name);
  const rivals = claims.filter(
    (other) => other.isGiven && !addsTo(other, claim) && !addsTo(claim, other) && !chain.includes(other.scope.name),
  );
  return { ...claim, files: difference(claim.files, ...rivals.map((rival) => rival.files)) };
}

function embeddedIn(claims: readonly Claim[], guest: Scope, edition: Edition): Embedded[] {
  const name = `*${anyExtension(extensionsIn(edition, guest))}`;
  return claims.flatMap(({ scope: host, files }) =>
    keptIn(edition, host.embeds ?? [])
      .filter((embedding) => embedding.scope === guest.name)
      .map(({ layers = [] }) => ({ host, layers, blocks: blocksIn(files, name) })),
  );
}

/** Shares the files out among the scopes that are on. Scopes come lowest precedence first. */
export function filesByScope(scopes: readonly Scope[], context: Context): ScopeFiles[] {
  const { settings } = context;
  const claims = scopes
    .flatMap((scope) => {
      const own = settings.scopes.get(scope.name);
      return own ? [claimOf(scope, own, context)] : [];
    })
    .map((claim, _, all) => afterYielding(claim, all));

  const members = claims.map((claim) => {
    const { scope, own } = claim;
    const hosts = claims.filter((other) => addsTo(claim, other));
    const files = difference(claim.files, ...hosts.map((host) => host.files));
    const embedded = embeddedIn(claims, scope, settings.edition);
    const addOns = claims.filter((other) => addsTo(other, claim));
    return { scope, own, embedded, addOns, matched: union(files, ...embedded.map(({ blocks }) => blocks)) };
  });

  const ranked = members.map((member, index) => ({
    ...member,
    won: difference(member.matched, ...members.slice(index + 1).map(({ matched }) => matched)),
  }));

  return ranked.map((member) => {
    const foreign = ranked.filter(({ scope }) => inherited(scope, "language") !== inherited(member.scope, "language"));
    return { ...member, reached: difference(member.matched, ...foreign.map(({ won }) => won)) };
  });
}
