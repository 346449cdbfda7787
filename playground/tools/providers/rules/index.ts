import type { Provider } from "../../../snippet/snippet";
import { ANTHROPIC } from "./anthropic";
import { GEMINI } from "./gemini";
import { MCP } from "./mcp";
import { OPENAI } from "./openai";
import type { Rule } from "./rule";

export const RULES: Record<Provider, Rule[]> = { openai: OPENAI, anthropic: ANTHROPIC, gemini: GEMINI, mcp: MCP };
