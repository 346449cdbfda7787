import { createTransformerFactory, type TwoslashRenderer } from "@shikijs/twoslash/core";
import { cachedBlock } from "./cached-checks";
import type { CheckedBlock } from "./check-block";

const MAX_HOVER_LENGTH = 160;

/** By their code. Shiki cannot wait for the worker, so a page's blocks are checked before it is highlighted. */
const checkedBlocks = new Map<string, CheckedBlock>();

/** Throws the block's type errors. */
export async function prepareHovers(code: string, language: string): Promise<void> {
  checkedBlocks.set(code, await cachedBlock(code, language));
}

/** An attribute for site/docs/type-hover.tsx to show. A popover for each name would double a page's JavaScript. */
const RENDERER: TwoslashRenderer = {
  nodeStaticInfo: ({ text }, token) => ({
    type: "element",
    tagName: "span",
    properties: { "data-type": text.length > MAX_HOVER_LENGTH ? `${text.slice(0, MAX_HOVER_LENGTH)}…` : text },
    children: [token],
  }),
};

/** A Shiki transformer that gives each name in a prepared block its type. */
export const typeHovers = createTransformerFactory(
  (code: string) => checkedBlocks.get(code) as CheckedBlock,
  RENDERER,
)({ explicitTrigger: true });
