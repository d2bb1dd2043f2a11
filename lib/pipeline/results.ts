/** A result that an earlier step has to have made. */
export function expected<T>(result: T | undefined, name: string): T {
  if (result === undefined) throw new Error(`a stage lacks its input for ${name}`);
  return result;
}

export function lookUp<T>(results: ReadonlyMap<string, T>, name: string): T {
  return expected(results.get(name), name);
}

/** One at a time, so that the first failure is the same in every run. */
export async function inTurn<T, R>(
  items: readonly T[],
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}
