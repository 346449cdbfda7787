import defaultComponents from "fumadocs-ui/mdx";
import type { MDXComponents } from "mdx/types";
import { lazy, type ReactElement, Suspense } from "react";
import { Example } from "../example/example";
import { useHydrated } from "../use-hydrated";

const LazyOrderForm = lazy(async () => ({ default: (await import("../forms/order-form")).OrderForm }));

/** React Hook Form and Zod would put this one page over its budget, so they load when the reader asks. */
function OrderForm(): ReactElement {
  return <Suspense fallback={null}>{useHydrated() && <LazyOrderForm />}</Suspense>;
}

export const MDX_COMPONENTS: MDXComponents = { ...defaultComponents, Example, OrderForm };
