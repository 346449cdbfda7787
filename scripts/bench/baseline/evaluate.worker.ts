import { evaluate } from "./evaluate";

self.onmessage = ({ data: [code, input] }: MessageEvent<[string, string]>) => postMessage(evaluate(code, input));
