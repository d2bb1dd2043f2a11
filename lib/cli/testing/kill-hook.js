// Loaded by `node --require`. It kills the process in the middle of change number KILL_AT to the
// files under KILL_UNDER; if there are fewer, it prints how many there were.
const fs = require("node:fs");

const { KILL_AT, KILL_UNDER } = process.env;
let changes = 0;

for (const name of [
  "mkdirSync",
  "writeFileSync",
  "chmodSync",
  "renameSync",
  "rmSync",
  "rmdirSync",
]) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    if (String(path).startsWith(KILL_UNDER) && changes++ === Number(KILL_AT)) {
      if (name === "writeFileSync") original(path, rest[0].slice(0, rest[0].length / 2));
      process.kill(process.pid, "SIGKILL");
    }
    return original(path, ...rest);
  };
}
process.on("exit", () => fs.writeSync(1, `${changes}`));
