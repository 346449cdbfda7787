import type { Heading, Paragraph, Root, RootContent } from "mdast";
import { referenceFacts } from "./cached-checks";
import type { Facts } from "./gather-facts";
import { element } from "./mdx-element";
import { entryAnchor, isInternal, MINI_PREFIX, nameOf, referenceEntries } from "./reference-entries";
import { referenceFaults } from "./reference-faults";

/** Throws when the reference and the installed Zod disagree, for example when Zod has a name with no entry. */
export async function checkReference(): Promise<void> {
  const faults = referenceFaults(referenceEntries(), await referenceFacts());
  if (faults.length > 0) throw new Error(faults.join("\n"));
}

function isSectionStart(node: RootContent): node is Heading {
  return node.type === "heading" && node.depth === 2;
}

function isMiniForm(node: RootContent): node is Paragraph {
  const [first] = node.type === "paragraph" ? node.children : [];
  return first?.type === "text" && first.value.startsWith(MINI_PREFIX);
}

function withoutPrefix({ children }: Paragraph): Paragraph["children"] {
  return children.map((child, index) =>
    index === 0 && child.type === "text" ? { ...child, value: child.value.slice(MINI_PREFIX.length) } : child,
  );
}

function entryElement(heading: Heading, body: RootContent[], facts: Facts): RootContent {
  const { name, signature, since, deprecated } = facts;
  const mini = body.find(isMiniForm);
  const prose = body.filter((node) => node.type === "paragraph" && node !== mini);
  const status: Record<string, string> =
    deprecated || isInternal(name) ? { status: deprecated ? "Deprecated" : "Internal" } : {};
  return element("ReferenceEntry", { name }, [
    { ...heading, data: { hProperties: { id: entryAnchor(name) } } },
    ...prose,
    { type: "code", lang: "ts", value: signature },
    element("ReferenceFacts", { since, ...status }, mini ? withoutPrefix(mini) : []),
    ...body.filter((node) => node.type !== "paragraph"),
  ]);
}

/** Turns each section that is headed by one of Zod's names into an entry, and adds what is read from Zod. */
export async function markUpEntries(tree: Root): Promise<void> {
  const allFacts = await referenceFacts();
  const sections: RootContent[][] = [[]];
  for (const node of tree.children) {
    if (isSectionStart(node)) sections.push([]);
    sections.at(-1)?.push(node);
  }
  tree.children = sections.flatMap((section) => {
    const [heading, ...body] = section;
    if (!heading || !isSectionStart(heading)) return section;
    const [label] = heading.children;
    const facts = label?.type === "inlineCode" ? allFacts.get(nameOf(label.value)) : undefined;
    return facts ? [entryElement(heading, body, facts)] : section;
  });
}
