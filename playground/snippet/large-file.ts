/** Each call reads from the start. `onShare` hears how much of the file has been read, if its size is known. */
export type ByteSource = (onShare?: (share: number) => void) => AsyncIterable<Uint8Array>;

/** A file that is too large to be an input's text. */
export type LargeFile = {
  /** Tells it from other files, since a blob that is sent to a worker is a new object each time. */
  id: number;
  content: Blob | ByteSource;
  /** What to say if it holds no records. */
  refusal: string;
};
