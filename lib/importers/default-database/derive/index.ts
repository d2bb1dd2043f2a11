import type { EnumValues } from "../../../enums";
import type { SymbolRecord } from "../../../symbols/record";
import { emptyFacts, type Facts } from "../facts";
import type { Sdk } from "../sdk";
import { buildVocabulary } from "../vocabulary";
import { deriveEnums } from "./derive-enums";
import { deriveCategories, deriveMisfiled, matchModules } from "./derive-modules";
import { deriveSignatures } from "./derive-signatures";
import { deriveHandles, deriveUndefinedTypedefs } from "./derive-typedefs";
import { deriveValues } from "./derive-values";
import type { DeriveScope } from "./pairs";
import { indexReference } from "./reference";
import { translator } from "./translate";

/**
 * What a fuller database and its enum files know, and the importer's rules get wrong or can only
 * guess. All else is left out, so the result holds for these rules and this version of the package.
 */
export function deriveFacts(sdk: Sdk, records: readonly SymbolRecord[], values: EnumValues): Facts {
  const facts = emptyFacts();
  const reference = indexReference(records);
  const theirModule = matchModules(sdk, reference);
  const currentScope = (): DeriveScope => {
    const typeScope = { sdk, vocabulary: buildVocabulary(sdk, facts) };
    return { ...typeScope, ...translator(reference, typeScope), reference, theirModule, facts };
  };

  deriveMisfiled(sdk, reference, theirModule, facts);
  deriveCategories(sdk, reference, theirModule, facts);
  deriveHandles(currentScope());
  deriveUndefinedTypedefs(currentScope());
  const scope = currentScope();
  deriveEnums(values, scope);
  deriveValues(values, scope);
  deriveSignatures(scope);
  return facts;
}
