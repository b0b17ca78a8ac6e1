import { quote } from '../../../base/errors.js';
import { type Area, type Entry, gone, isOurs, type Undo } from './area.js';

/** Only Chromium tells more than the name and the value, and only in a secure context. */
interface Cookie {
  name: string;
  value: string;
  path?: string;
  domain?: string | null;
  expires?: number | null;
  sameSite?: string;
  secure?: boolean;
  partitioned?: boolean;
}

const isHttps = (): boolean => location.protocol === 'https:';

function inDocument(): Cookie[] {
  const pairs = document.cookie ? document.cookie.split('; ') : [];
  return pairs.map((pair) => {
    const at = pair.indexOf('=');
    return { name: pair.slice(0, Math.max(at, 0)), value: pair.slice(at + 1) };
  });
}

async function allCookies(): Promise<Cookie[]> {
  const detailed = ((await window.cookieStore?.getAll().catch(() => undefined)) ?? []) as Cookie[];
  return (detailed[0]?.path ? detailed : inDocument()).filter(({ name }) => !isOurs(name));
}

function put({ name, value, path, domain, expires, sameSite, secure, partitioned }: Cookie): void {
  const attributes = [
    `Path=${path}`,
    domain && `Domain=${domain}`,
    typeof expires === 'number' && `Expires=${new Date(expires).toUTCString()}`,
    // Browsers refuse None without Secure, and report it for some cookies that have no SameSite.
    sameSite && (secure || sameSite !== 'none') && `SameSite=${sameSite}`,
    secure && 'Secure',
    partitioned && 'Partitioned',
  ];
  document.cookie = [`${name}=${value}`, ...attributes.filter(Boolean)].join('; ');
}

const expire = (cookie: Cookie): void => put({ ...cookie, expires: 0 });
const named = (name: string): Cookie[] => inDocument().filter((cookie) => cookie.name === name);

/** Removes a cookie, and gives it with what is needed to set it again. */
function take(cookie: Cookie): Cookie {
  const before = named(cookie.name).length;
  if (!cookie.path && before > 1)
    throw new Error(`This browser does not tell the cookies named ${quote(cookie.name)} apart.`);
  for (const scoped of cookie.path ? [cookie] : scopesHere().map((scope) => ({ ...cookie, ...scope }))) {
    expire(scoped);
    if (named(cookie.name).length < before) return scoped;
  }
  throw new Error(`The browser would not let the page change ${quote(cookie.name)}.`);
}

/** Each path and domain whose cookies this page sees. */
function scopesHere(): Partial<Cookie>[] {
  const steps = location.pathname.split('/');
  const paths = steps.map((_, at) => steps.slice(0, at + 1).join('/')).flatMap((path) => [path, `${path}/`]);
  const labels = location.hostname.split('.');
  const domains = [null, ...labels.map((_, at) => labels.slice(at).join('.'))];
  return domains.flatMap((domain) =>
    paths.filter(Boolean).map((path) => ({ path, domain, secure: isHttps() })),
  );
}

function checkValue(text: string): void {
  // eslint-disable-next-line no-control-regex -- Browsers drop a cookie that holds one.
  if (/[;\x00-\x1f\x7f]|^ | $/.test(text))
    throw new Error(
      'A cookie cannot hold a semicolon, a line break, or a space at its end. Percent-encode it.',
    );
}

function putOrThrow(cookie: Cookie): void {
  put(cookie);
  if (!named(cookie.name).some(({ value }) => value === cookie.value))
    throw new Error('The browser refused this cookie. It may be over 4 kB, or an HttpOnly one has its name.');
}

function entryOf({ name, value, path, domain, expires }: Cookie): Entry {
  const end = expires ? `until ${new Date(expires).toLocaleString()}` : 'for this session';
  return {
    id: JSON.stringify([name, path, domain]),
    name,
    text: value,
    note: path
      ? `Sent to ${domain ?? location.hostname}${path}, ${end}.`
      : 'This browser does not tell when a cookie ends. One that you change lasts for this session.',
  };
}

const find = async (id: string): Promise<Cookie | undefined> =>
  (await allCookies()).find((cookie) => entryOf(cookie).id === id);

async function mustFind(id: string): Promise<Cookie> {
  const cookie = await find(id);
  if (!cookie) throw gone();
  return cookie;
}

/** The cookies that scripts can see, which leaves out the HttpOnly ones. */
export const cookies: Area = {
  id: 'cookies',
  title: 'Cookies',
  isSensitive: true,

  async each(visit) {
    const all = (await allCookies()).map(entryOf).sort((a, b) => a.name.localeCompare(b.name));
    all.every(visit);
    return all.length;
  },

  read: (id) => find(id).then((cookie) => cookie && entryOf(cookie)),

  async write(id, value): Promise<Undo> {
    checkValue(value);
    const found = await mustFind(id);
    // Its path can only be learned by removing it.
    const old = found.path ? found : take(found);
    try {
      putOrThrow({ ...old, value });
    } catch (error) {
      put(old);
      throw error;
    }
    return () => put(old);
  },

  async remove(id) {
    const old = take(await mustFind(id));
    return () => put(old);
  },

  async add(name, value) {
    if (!/^[^\s;=]+$/.test(name)) throw new Error('A cookie’s name cannot hold a space, a semicolon or “=”.');
    if (named(name).length) throw new Error(`${quote(name)} is there already. Open it to change it.`);
    checkValue(value);
    const cookie = { name, value, path: '/', secure: isHttps() };
    putOrThrow(cookie);
    return () => expire(cookie);
  },
};
