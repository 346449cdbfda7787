import path from "path-browserify";

// Node's POSIX functions. The port has no `win32`, and leaving the key out makes a use of it block.
const { win32: _, ...members } = path;

export default { ...members, posix: members };
