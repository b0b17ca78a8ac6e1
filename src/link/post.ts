import { getSetup } from '../base/setup.js';
import { ROUTE } from './protocol.js';

/** Calls one of the dev server's routes. Rejects, with the cause, if it refuses or cannot be reached. */
export async function post<Answer>(action: string, body: unknown): Promise<Answer> {
  const headers = { 'content-type': 'application/json' };
  const url = new URL(`${getSetup()?.routesUrl ?? ROUTE}/${action}`, location.href);
  const response = await fetch(url, {
    method: 'POST',
    headers,
    // A backend's page is on another origin, and a paired device has to show its cookie from there too.
    credentials: 'include',
    body: JSON.stringify(body),
  }).catch((cause: unknown) => {
    // A browser does not say which.
    const orRefuses = `, or does not know this page. Name ${location.origin} in Vite's server.cors.origin`;
    throw new Error(`The dev server cannot be reached${url.origin === location.origin ? '' : orRefuses}.`, {
      cause,
    });
  });
  if (!response.ok)
    throw new Error((await response.text()).slice(0, 300) || `The dev server answered ${response.status}.`);
  return response.json() as Promise<Answer>;
}
