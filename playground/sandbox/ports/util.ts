import util from "util/";

// The port follows an old Node, so only what has not changed since is passed on.
const { promisify, callbackify, inherits, deprecate, types } = util;

export default { promisify, callbackify, inherits, deprecate, types, TextEncoder, TextDecoder };
