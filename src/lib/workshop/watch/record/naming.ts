import type { TracedValue } from '../../program.ts';
import type { Naming } from '../step.ts';
import { arrayIn, type Scope } from './scope.ts';

/** The arrays that the running call or its callers have names for, by their ids. */
export function namedArrays(scope: Scope): Map<number, Naming> {
  const named = new Map<number, Naming>();
  const walked = new Map<number, Naming>();
  const taken = new Set<string>();
  for (const variables of [scope.variables, ...scope.callers.map((call) => call.variables).reverse()]) {
    const isOwn = variables === scope.variables;
    for (const { id, name, label } of arraysIn(variables)) {
      if (scope.isWalking(name, variables.get(name))) {
        walked.set(id, { name, label });
        continue;
      }
      // A caller's array gives way to one of the same name, which is usually its copy.
      if (taken.has(label)) continue;
      taken.add(label);
      const known = named.get(id);
      if (!known) named.set(id, { name, label });
      else
        named.set(
          id,
          isOwn ? { name, label, alias: known.alias ?? known.label } : { ...known, alias: label },
        );
    }
  }
  for (const [id, naming] of walked) if (!named.has(id) && !taken.has(naming.label)) named.set(id, naming);
  return named;
}

/** An object with only one array lends it its own, shorter name. */
function arraysIn(variables: Map<string, TracedValue>): (Naming & { id: number })[] {
  const names = [...variables.keys()].filter((name) => arrayIn(variables.get(name)) !== undefined);
  return names.map((name) => {
    const [owner] = name.split('.');
    const isOnly = names.every((other) => other === name || other.split('.')[0] !== owner);
    return { id: arrayIn(variables.get(name))!, name, label: isOnly ? owner : name };
  });
}
