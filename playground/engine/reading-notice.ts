import type { Chosen } from "../input/choose-reading";
import { PLAIN_TEXT_NOTICE } from "../input/formats/text";
import { InputError, type Reading } from "../input/reading";
import { listOf } from "../text/words";
import type { Notice, ReadAs } from "./run-report";

export function settingsOf({ reading, others }: Chosen): ReadAs | undefined {
  if (reading instanceof InputError) return undefined;
  const hasTwin = others.some(({ format }) => format === reading.format);
  return { format: reading.format, variant: reading.variant ?? (hasTwin ? "plain" : undefined) };
}

/** The notices, followed by one that offers the readings that were not chosen. */
export function withReadingNotice(notices: Notice[], { reading, others }: Chosen): Notice[] {
  if (others.length === 0) return notices;
  const offer = ({ label, format, variant = "plain" }: Reading): NonNullable<Notice["actions"]>[number] => ({
    label: `Read as ${label}`,
    input: { format, variant },
  });
  if (reading instanceof InputError || others[0]?.isOnlyOffered)
    return [
      ...notices,
      { text: "As YAML, this text could be read, with its bare words as strings.", actions: others.map(offer) },
    ];
  return [
    // The new notice says this too.
    ...notices.filter(({ text }) => text !== PLAIN_TEXT_NOTICE),
    {
      text: `Read as ${reading.label}. It could also be ${listOf(
        others.map(({ label }) => label),
        "or",
      )}.`,
      actions: others.map(offer),
    },
  ];
}
