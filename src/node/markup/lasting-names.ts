import { isTag, type Span, type Tag } from './tag.js';

/** Attributes that say which element this is. Save to source writes none of them. */
const TELLING =
  /^(:|v-bind:)?(id|key|name|type|role|href|src|for|htmlFor|slot|value|data-testid|v-(if|else|else-if|for))$/;
/** `{user.name}`. Other expressions may hold a text or a class that a save changes. */
const REFERENCE = /^[A-Za-z_$][\w$?.]*$/;

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/**
 * A name for each element of a file, made of what moving it and saving to it leave alone: its component, the tags
 * around it, its telling attributes and the variables that it shows. Tags that agree in all that are told apart by their
 * order and their number. So when one of them comes or goes, all get new names, and none takes over another's.
 */
export function lastingNames(tags: Tag[], text: string): Map<Tag, string> {
  // A formatter, and git's line ends, change no name.
  const spell = ({ start, end }: Span): string => text.slice(start, end).replace(/[\s"'`]/g, '');
  const paths = new Map<Tag | undefined, string>();
  const alike = new Map<string, Tag[]>();
  for (const tag of tags) {
    const isElement = tag.kind === 'element' || tag.mayBeElement;
    const telling = tag.attributes.filter(({ name }) => tag.kind !== 'component' && TELLING.test(name));
    const around = paths.get(tag.parent) ?? tag.owners.map(({ name }) => name).join('.');
    const path = hashOf(`${around}>${tag.name} ${telling.map(spell).sort().join(' ')}`);
    paths.set(tag, path);
    if (!isElement) continue;
    const shown: string[] = [];
    for (const child of tag.children) {
      const expression =
        !isTag(child) && child.kind === 'expression' && text.slice(child.start, child.end).trim();
      if (expression && REFERENCE.test(expression)) shown.push(expression);
    }
    const name = `${tag.name.replace(/\W/g, '-')}-${hashOf(`${path} ${shown.join(' ')}`)}`;
    const others = alike.get(name);
    if (others) others.push(tag);
    else alike.set(name, [tag]);
  }
  const names = new Map<Tag, string>();
  alike.forEach((group, name) =>
    group.forEach((tag, index) =>
      names.set(tag, group.length > 1 ? `${name}-${index + 1}of${group.length}` : name),
    ),
  );
  return names;
}
