/** Takes both alphabets, with or without padding. It throws on any other character. */
export function bytesOfBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}
