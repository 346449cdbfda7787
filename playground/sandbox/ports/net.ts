import ipRegex from "ip-regex";

const isIPv4 = (text: unknown): boolean => ipRegex.v4({ exact: true }).test(String(text));

/** Node allows more characters in a zone, the part after %, than the pattern does. */
function isIPv6(text: unknown): boolean {
  return !/%(?![\w.:-]+$)|%.*_/.test(String(text)) && ipRegex.v6({ exact: true }).test(String(text).replace(/%.*/, ""));
}

export default { isIPv4, isIPv6, isIP: (text: unknown): number => (isIPv4(text) ? 4 : isIPv6(text) ? 6 : 0) };
