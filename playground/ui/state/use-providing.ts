import { useState } from "react";

/** The rows to add to those that the snippet has. */
export type Wanted = { names?: string[]; variables?: string[] };

export type Providing = {
  /** Set while the dialog for provided values is open. */
  providing?: Wanted;
  provide(wanted: Wanted | undefined): void;
};

export function useProviding(): Providing {
  const [providing, provide] = useState<Wanted>();
  return { providing, provide };
}
