import { type Exchange, type Field, headerOf } from './exchange.js';

// eslint-disable-next-line no-control-regex -- a terminal acts on these when they are pasted
const CONTROL = /[\0-\x09\x0b-\x1f\x7f]/g;

const octal = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;

/** One word for any POSIX shell. No argument can hold a null character, so that is left out. */
export function shellWord(text: string): string {
  const quoted = text.replaceAll('\0', '').replaceAll("'", `'\\''`);
  return `'${quoted.replace(CONTROL, (character) => `'"$(printf '${octal(character)}')"'`)}'`;
}

/** A browser escapes the first three in a name too. curl would end the name at `=`, and might read a file after it. */
const fieldName = (name: string): string => name.replace(/["\r\n=]/g, encodeURIComponent);

function formOption({ name, value, isFile }: Field): string {
  if (!isFile) return `--form-string ${shellWord(`${fieldName(name)}=${value}`)}`;
  // Only a file in the current folder, whatever its name holds.
  const file = value.replace(/.*[/\\]/s, '').replaceAll('"', '\\"');
  return `--form ${shellWord(`${fieldName(name)}=@"./${file}"`)}`;
}

/** A command that makes the request again. */
export function asCurl({ method, url, requestHeaders, request }: Exchange): string {
  const { text, fields } = request ?? {};
  const hasBody = !!fields?.length || !!text;
  // With a form, curl has to choose the boundary.
  const headers = requestHeaders.filter(([name]) => !fields || name.toLowerCase() !== 'content-type');
  const isPiped = !!text?.includes('\0');
  const words = [
    `curl --globoff --url ${shellWord(url)}`,
    method === 'HEAD' ? '--head' : method !== (hasBody ? 'POST' : 'GET') && `--request ${shellWord(method)}`,
    ...headers.map(([name, value]) => `--header ${shellWord(value ? `${name}: ${value}` : `${name};`)}`),
    text && !headerOf(headers, 'content-type') && "--header 'content-type:'",
    ...(fields ?? []).map(formOption),
    text && (isPiped ? '--data-binary @-' : `--data-raw ${shellWord(text)}`),
  ];
  const piped = isPiped
    ? `printf %b ${shellWord((text ?? '').replace(/[\\\0]/g, (found) => (found === '\0' ? '\\0000' : '\\\\')))} | `
    : '';
  return piped + words.filter(Boolean).join(' \\\n  ');
}
