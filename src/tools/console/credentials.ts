const NAME =
  /token|secret|passw|passcode|pwd|auth(?!or(?!i[sz]))|session|credential|cookie|jwt|api[-_ ]?key|signature|[cx]srf/i;
const JSON_KEY = /"([^"\\]{1,80})\\*"\s*:/g;
const JSON_WEB_TOKEN = /eyJ[\w-]{8,}\.[\w-]+\./;

/** Whether a header, field or key of this name is likely to hold a credential. */
export const namesCredential = (name: string): boolean => NAME.test(name);

/** Whether text holds a JSON Web Token, or is JSON with such a key. */
export const holdsCredential = (text: string): boolean =>
  JSON_WEB_TOKEN.test(text) || [...text.matchAll(JSON_KEY)].some(([, key = '']) => namesCredential(key));
