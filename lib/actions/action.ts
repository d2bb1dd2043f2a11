/** All that the worker gives an action besides its arguments. */
export interface ActionContext {
  /** Where a path among the arguments really is: each request may have a sandbox of its own. */
  locate(path: string): string;
  /**
   * A JSON file's value. Later requests that read the same bytes get the same object, so it must
   * not be changed.
   */
  readSharedJson(path: string): unknown;
}

/** What an action's bundle exports. It fails by throwing. */
export interface Action {
  run(args: string[], context: ActionContext): void | Promise<void>;
}
