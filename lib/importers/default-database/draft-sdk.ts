import { groupBy } from "../../support/group-by";
import { addAvailability } from "./availability";
import {
  categoryRuns,
  moduleByMentions,
  type ModuleGraph,
  recordedModules,
  transitiveClosure,
} from "./categories";
import { type Draft, type DraftScope, provenance } from "./draft";
import { draftAdditions, draftMacros } from "./draft-additions";
import { draftContainer, draftFunction, draftMember } from "./draft-calls";
import { draftConstant } from "./draft-constants";
import { draftEnum, draftRecord, draftTypedefs } from "./draft-types";
import { shapeEnums } from "./enums";
import { type Facts, matchingRow } from "./facts";
import { DARWIN, moduleOf } from "./modules";
import { recordShaper } from "./record-shapes";
import type { Filed, Sdk, SdkContainer } from "./sdk";
import { memberTypes, ownerName, restoreTypes } from "./signatures";
import { namesIn } from "./types";
import { buildVocabulary } from "./vocabulary";

/** The generator knows these vectors and matrices without a record. */
const BUILT_IN_RECORD = /^simd_[a-z]+\dx\d$/;

/** Every top-level symbol of the database, with its members or cases. */
export function draftSdk(sdk: Sdk, facts: Facts): Draft[] {
  const scope = {
    sdk,
    facts,
    vocabulary: buildVocabulary(sdk, facts),
    enums: shapeEnums(sdk, facts),
  };
  const isBound = (symbol: Filed): boolean => moduleOf(symbol, facts) !== DARWIN;
  const containers = new Map(
    [...sdk.classes.values(), ...sdk.protocols.values()].map((source) => [
      source,
      draftContainer(source, scope),
    ]),
  );
  const types = [...containers.values(), ...draftTypes(scope)];
  const values = [
    ...[...sdk.functions.values()].filter(isBound).map((source) => draftFunction(source, scope)),
    ...[...sdk.constants.values()]
      .filter(isBound)
      .flatMap((source) => draftConstant(source, moduleOf(source, facts), scope) ?? []),
  ];

  // A class and a protocol with one name are in one module, so one namespace will do.
  const released = types.filter(({ record }) => !record.Edition1?.Absent);
  const typeModules = new Map(released.map(({ record, module }) => [record.Name, module]));
  const graph = moduleGraph([...released, ...values], typeModules);
  // A framework with no classes of its own is plain C, and declares no categories.
  const objectiveC = new Set([...sdk.classes.values()].map((source) => moduleOf(source, facts)));
  const candidates = new Map([...typeModules].filter(([, module]) => objectiveC.has(module)));
  const runs = categoryRuns(facts);
  const additions = draftAdditions(scope);
  for (const [source, draft] of containers) {
    const recorded =
      source.kind === "class" ? recordedModules(source, runs.get(source.name) ?? []) : [];
    draft.children = draftMembers(source, recorded, { ...scope, typeModules: candidates, graph });
    draft.children.push(...(additions.get(ownerName(source)) ?? []));
  }
  const added = [...draftRefiled(scope), ...draftMacros(scope), ...(additions.get("") ?? [])];
  const drafts = withMentionedTypes([...types, ...values, ...added], facts);
  addAvailability(drafts, facts);
  for (const { record } of types.flatMap(({ children = [] }) => children)) {
    const isObsolete = record.Optional && record.Platforms?.[0]?.Deprecated;
    if (isObsolete) record.Edition1 = { ...record.Edition1, Kept: true };
  }
  return [...drafts, ...values.flatMap((draft) => retire(draft, facts))];
}

/** Marks a draft that cannot be called, and gives the inline function that edition 2 has for it. */
function retire(draft: Draft, facts: Facts): Draft[] {
  const { record } = draft;
  const [reason, Body] = matchingRow(facts["declared/retired"], record.Name) ?? [];
  if (!reason) return [];
  Object.assign(record, { Retired: reason, Guessed: undefined });
  // Only a source names the function pointer's typedef. Without one, its type is mostly lost.
  if (!Body || !facts["declared/types"].has(record.Name)) return [];
  const Declaration = record.Declaration?.replace(/^extern /, "static inline ");
  const later = { Declaration, Body, Retired: undefined, Edition1: { Absent: true } };
  return [{ ...draft, record: { ...record, ...later } }];
}

/** The constants and enums that the package files under the kernel, and that a framework has too. */
function draftRefiled(scope: DraftScope): Draft[] {
  const { sdk, facts, enums } = scope;
  const homeOf = (source: Filed): string | undefined =>
    moduleOf(source, facts) === DARWIN
      ? matchingRow(facts["declared/modules"], source.name)?.[0]
      : undefined;
  const asAdded = (draft: Draft, module: string): Draft => ({
    ...draft,
    module,
    record: { ...draft.record, Edition1: { ...draft.record.Edition1, Added: true } },
  });
  const constants = [...sdk.constants.values()].flatMap((source) => {
    const module = source.form === "integer" && homeOf(source);
    const draft = module && draftConstant(source, module, scope);
    return draft ? asAdded(draft, module) : [];
  });
  // Edition 1 has such a type as a plain number, so it gains only the cases.
  const types = [...sdk.enums.values()].flatMap((source): Draft | [] => {
    const [module, shape] = [homeOf(source), enums.get(source.name)];
    if (!module || !shape) return [];
    const { record, children = [] } = draftEnum(source, shape, scope);
    return {
      module,
      record: { ...record, Edition1: { Absent: true } },
      mentions: [],
      children: children.flatMap((child) => (child.record.Retired ? [] : asAdded(child, module))),
    };
  });
  return [...constants, ...types];
}

function draftTypes(scope: DraftScope): Draft[] {
  const { sdk, enums, facts, vocabulary } = scope;
  const shapeRecord = recordShaper(scope, enums, facts);
  const records = [...sdk.records.values()].filter(
    ({ name, size }) => size !== undefined && !BUILT_IN_RECORD.test(name),
  );
  return [
    ...[...sdk.enums.values()].flatMap((source) => {
      const shape = enums.get(source.name);
      return shape ? draftEnum(source, shape, scope) : [];
    }),
    ...records.map((source) => draftRecord(source, shapeRecord(source), scope)),
    ...draftTypedefs(vocabulary),
  ];
}

function draftMembers(
  owner: SdkContainer,
  recorded: (string | undefined)[],
  scope: DraftScope & { typeModules: ReadonlyMap<string, string>; graph: ModuleGraph },
): Draft[] {
  const own = moduleOf(owner, scope.facts);
  return owner.members.map((member, index) => {
    const typed = restoreTypes(memberTypes(owner, member, scope), scope.facts.signatures);
    const mentioned = typed.slots
      .flatMap(({ type }) => namesIn(type))
      .flatMap((name) => scope.typeModules.get(name) ?? []);
    const known = recorded[index];
    const guessed =
      owner.kind === "class" && !known ? moduleByMentions(own, mentioned, scope.graph) : undefined;
    const draft = draftMember(owner, member, typed, known ?? guessed ?? own, scope);
    const { Guessed = [], Restored = [] } = draft.record;
    Object.assign(
      draft.record,
      provenance(
        [
          ...Guessed,
          guessed !== undefined && "the declaring framework is told from the types it mentions",
        ],
        [...Restored, known !== undefined && known !== own && "module"],
      ),
    );
    return draft;
  });
}

function moduleGraph(drafts: Draft[], typeModules: ReadonlyMap<string, string>): ModuleGraph {
  const edges = new Map<string, Set<string>>();
  for (const { module, mentions } of drafts.filter(({ module }) => module !== DARWIN)) {
    const targets = edges.get(module) ?? new Set();
    for (const name of mentions) targets.add(typeModules.get(name) ?? module);
    edges.set(module, targets);
  }
  return transitiveClosure(edges);
}

/** Leaves out the types of libc and the kernel, and the unnamed ones, that nothing else needs. */
function withMentionedTypes(drafts: Draft[], facts: Facts): Draft[] {
  const isOptional = ({ module, record }: Draft): boolean =>
    /^unnamed_\d+$/.test(record.Name) ||
    (module === DARWIN && !facts.modules.has(record.Name) && !facts.typedefs.has(record.Name));
  const optional = groupBy(drafts.filter(isOptional), ({ record }) => record.Name);
  const kept = new Set(drafts.filter((draft) => !isOptional(draft)));
  const keepMentioned = (namesOf: (draft: Draft) => string[], isLater: boolean): void => {
    for (const draft of kept) {
      for (const name of [draft, ...(draft.children ?? [])].flatMap(namesOf)) {
        for (const needed of optional.get(name) ?? []) {
          if (isLater && !kept.has(needed)) needed.record.Edition1 = { Absent: true };
          kept.add(needed);
        }
      }
    }
  };
  keepMentioned(({ mentions }) => mentions, false);
  keepMentioned(({ mentions, laterMentions = [] }) => [...mentions, ...laterMentions], true);
  return drafts.filter((draft) => kept.has(draft));
}
