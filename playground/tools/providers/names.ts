import type { Provider, SourceFile } from "../../snippet/snippet";

export const PROVIDER_NAMES: Record<Provider, string> = {
  openai: "OpenAI strict mode",
  anthropic: "Anthropic",
  gemini: "Gemini",
  mcp: "MCP",
};

const IMPORTS: [Provider, RegExp][] = [
  ["mcp", /["']@modelcontextprotocol\//],
  ["anthropic", /["'](@anthropic-ai\/|@(ai-sdk|langchain)\/anthropic|anthropic\/claude)/],
  ["gemini", /["'](@google\/(genai|generative-ai)|@ai-sdk\/google|@langchain\/google|google\/gemini)/],
  ["openai", /["'](openai["'/]|@openai\/|@(ai-sdk|langchain)\/openai)/],
];

/** The provider that the files' imports point to. */
export function suggestedProvider(files: SourceFile[]): Provider | undefined {
  return IMPORTS.find(([, pattern]) => files.some(({ text }) => pattern.test(text)))?.[0];
}
