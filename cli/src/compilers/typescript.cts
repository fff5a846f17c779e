// The tool's own TypeScript. An `import` of it would first scan all its text for exports, which takes most of a second.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import ts = require("typescript");

export = ts;
