/** What we use of the npm package, which has no typings. */
declare module "macho" {
  interface Command {
    /** Of the command itself, even for a segment. */
    fileoff: number;
    name?: string;
    filesize?: number;
    sections?: { offset: number }[];
  }
  export function parse(file: Buffer): {
    bits: number;
    hsize: number;
    sizeofcmds: number;
    filetype: string;
    cmds: Command[];
  };
}
