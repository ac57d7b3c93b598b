import { closeScope, openScope } from "@subsembly/core-kernel/internal";

/**
 * Calls `action` on each item, and frees what each call allocated, so that a long loop runs in
 * flat memory. A call that attaches an object to an older one keeps its memory instead.
 */
export function forEachInScope<T>(items: T[], action: (item: T) => void): void {
  for (let i = 0; i < items.length; i++) {
    const scope = openScope();
    action(items[i]);
    closeScope(scope);
  }
}
