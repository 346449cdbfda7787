import defaultComponents from "fumadocs-ui/mdx";
import type { MDXComponents } from "mdx/types";
import { lazy, type ReactElement, Suspense } from "react";
import { Example } from "../example/example";
import { ReferenceEntry, ReferenceFacts } from "./reference-entry";

const LazyOrderForm = lazy(async () => ({ default: (await import("../forms/order-form")).OrderForm }));

/** A chunk of its own, so that only the forms guide pays for React Hook Form and Zod. */
function OrderForm(): ReactElement {
  return (
    <Suspense fallback={null}>
      <LazyOrderForm />
    </Suspense>
  );
}

export const MDX_COMPONENTS: MDXComponents = {
  ...defaultComponents,
  Example,
  OrderForm,
  ReferenceEntry,
  ReferenceFacts,
};
