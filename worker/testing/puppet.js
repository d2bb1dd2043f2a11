// An action that does what its first argument says.
const fs = require("node:fs");
const { threadId } = require("node:worker_threads");

const hoard = [];

const commands = {
  print: (context, ...words) => console.log(words.join("|")),
  copy: (context, from, to) =>
    fs.writeFileSync(context.locate(to), JSON.stringify(context.readSharedJson(from))),
  // Says that it has started, then keeps its thread busy until the other file is there.
  meet(context, started, awaited) {
    fs.writeFileSync(context.locate(started), "");
    while (!fs.existsSync(context.locate(awaited))) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
    fs.writeFileSync(context.locate(`${started}.done`), "");
  },
  refuse() {
    throw Object.assign(new Error("that will not do"), { name: "UserError" });
  },
  crash: () => null.field,
  exit: () => process.exit(3),
  throwLater: () => new Promise(() => process.nextTick(() => commands.crash())),
  leak(context, megabytes) {
    for (let count = 0; count < megabytes; count++) hoard.push(new Array(2 ** 17).fill(0.5));
    console.log(threadId);
  },
};

exports.run = async ([command, ...args], context) =>
  void (await commands[command](context, ...args));
