// The key of a record of IndexedDB as text, and back. A number and a string of its digits are different keys.

type Tagged = string | Tagged[];

function tag(key: IDBValidKey): Tagged {
  if (Array.isArray(key)) return key.map(tag);
  if (typeof key === 'string') return `s${key}`;
  if (typeof key === 'number') return `n${key}`;
  return key instanceof Date ? `d${key.getTime()}` : `b${new Uint8Array(key as ArrayBuffer).join()}`;
}

function untag(tagged: Tagged): IDBValidKey {
  if (Array.isArray(tagged)) return tagged.map(untag);
  const [type, text] = [tagged[0], tagged.slice(1)];
  if (type === 's') return text;
  if (type === 'b') return Uint8Array.from(text ? text.split(',') : [], Number);
  return type === 'd' ? new Date(Number(text)) : Number(text);
}

export const idOfKey = (key: IDBValidKey): string => JSON.stringify(tag(key));

export const keyOfId = (id: string): IDBValidKey => untag(JSON.parse(id) as Tagged);

export function nameOfKey(key: IDBValidKey): string {
  if (Array.isArray(key)) return `[${key.map(nameOfKey).join(', ')}]`;
  if (key instanceof Date) return key.toISOString();
  return typeof key === 'object' ? `bytes ${new Uint8Array(key as ArrayBuffer).join(' ')}` : String(key);
}
