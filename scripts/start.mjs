// `npm start`: the tool if it is given a path, and else the example app.
// The tool runs in this very process, since a launcher in between would not let it hold a signal.
import "./build-cli.mjs";

/** @type {(name: string) => Promise<unknown>} */
const built = (name) => import(new URL(`../cli/dist/${name}.mjs`, import.meta.url).href);
const { readArguments, USAGE } = /** @type {typeof import("../cli/src/arguments.mts")} */ (await built("arguments"));

/** @returns {import("../cli/src/arguments.mts").Request | undefined} */
function requestWithoutPath() {
  try {
    const request = readArguments(process.argv.slice(2));
    return request.paths.length === 0 ? request : undefined;
  } catch {
    // The tool explains a bad argument.
    return undefined;
  }
}

const request = requestWithoutPath();
if (request?.action === "report") {
  (await import("tsx/esm/api")).register();
  process.exitCode = await (await import("./example.mts")).runExample(request.entries);
} else if (request?.action === "fix" || request?.action === "diff") {
  console.error(`--${request.adopts ? "init" : request.action} needs the path of a project.\n\n${USAGE}`);
  process.exitCode = 2;
} else {
  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  process.chdir(process.env.INIT_CWD ?? ".");
  await built("main");
}
