import { parse } from "protobufjs";
import { UserError } from "../lib/support/user-error";
import schema from "./worker-protocol.proto";

export interface WorkRequest {
  arguments: string[];
  /** 0 for a request that must run alone; others may overlap. */
  requestId: number;
  cancel: boolean;
  verbosity: number;
  sandboxDir: string;
}

export interface WorkResponse {
  requestId: number;
  exitCode?: number;
  output?: string;
  wasCancelled?: boolean;
}

const { root } = parse(schema);
const requestType = root.lookupType("WorkRequest");
const responseType = root.lookupType("WorkResponse");

export function decodeRequest(frame: Uint8Array): WorkRequest {
  try {
    return requestType.toObject(requestType.decode(frame), { defaults: true }) as WorkRequest;
  } catch (error) {
    throw new UserError(`the worker's input is not a protobuf WorkRequest (${String(error)})`);
  }
}

/** The response with its length before it. */
export function encodeResponse(response: WorkResponse): Uint8Array {
  return responseType.encodeDelimited(response).finish();
}
