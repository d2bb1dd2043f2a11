import { getSystemErrorMap } from "node:util";
import { UserError } from "./user-error";

/** The system's name for a failure, such as `ENOENT`, if that is what `error` is. */
export function errorCode(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "code" in error
    ? String(error.code)
    : undefined;
}

/** Words a failed system call for the user. Any other error is returned as it is. */
export function fileError(error: unknown, verb: "read" | "write", path: string): unknown {
  const code = errorCode(error);
  if (code === "EISDIR") return new UserError(`cannot ${verb} ${path}: it is a folder, not a file`);
  for (const [name, description] of getSystemErrorMap().values()) {
    if (name === code) return new UserError(`cannot ${verb} ${path}: ${description}`);
  }
  return error;
}
