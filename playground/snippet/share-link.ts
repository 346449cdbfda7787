import { deflateSync, Inflate } from "fflate";
import { bytesOfBase64 } from "../text/base64";
import { LIMITS, megabytes } from "./limits";
import { type Snippet, toSnippet } from "./snippet";

/** Deflate expands at most about 1,000-fold, so one slice overshoots the limit by a megabyte at most. */
const INFLATE_SLICE = 1024;
const DAMAGED = "it is damaged or was cut off";

class TooLarge extends Error {}

function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 0x8000) binary += String.fromCharCode(...bytes.subarray(at, at + 0x8000));
  return btoa(binary).replace(/\+/g, "-").replace(/\//g, "_").replace(/=+$/, "");
}

function inflateText(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflate = new Inflate((chunk, final) => {
    size += chunk.length;
    if (size > LIMITS.linkBytes)
      throw new TooLarge(`it unpacks to more than the limit of ${megabytes(LIMITS.linkBytes)}`);
    text += decoder.decode(chunk, { stream: !final });
  });
  for (let at = 0; at < bytes.length; at += INFLATE_SLICE) {
    inflate.push(bytes.subarray(at, at + INFLATE_SLICE), at + INFLATE_SLICE >= bytes.length);
  }
  return text;
}

/** The fragment of a link, with its `#`. Throws if the link could not be opened again. */
export function encodeFragment(snippet: Snippet): string {
  const bytes = new TextEncoder().encode(JSON.stringify(snippet));
  if (bytes.length > LIMITS.linkBytes) throw new Error(`A link holds at most ${megabytes(LIMITS.linkBytes)}.`);
  return `#v1=${toBase64Url(deflateSync(bytes))}`;
}

export function isSnippetFragment(fragment: string): boolean {
  return /^#v\d+(=|%3D)/i.test(fragment);
}

/** Throws an error whose message completes "This link cannot be opened: …". */
export function decodeFragment(fragment: string): Snippet {
  const [, format, payload = ""] = /^#v(\d+)(?:=|%3D)([^&]*)/i.exec(fragment) ?? [];
  if (format !== "1") throw new Error(`it is in format v${format}, and this site reads v1`);
  let data: unknown;
  try {
    // Chat programs wrap long links and take in the punctuation that follows them.
    data = JSON.parse(inflateText(bytesOfBase64(decodeURIComponent(payload).replace(/\s|[.,)>=]+$/g, ""))));
  } catch (error) {
    throw new Error(error instanceof TooLarge ? error.message : DAMAGED);
  }
  return toSnippet(data);
}
