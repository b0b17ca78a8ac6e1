import { ROUTE } from './protocol.js';

/** Calls one of the dev server's routes. Rejects, with the cause, if it refuses or cannot be reached. */
export async function post<Answer>(action: string, body: unknown): Promise<Answer> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${ROUTE}/${action}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  }).catch((cause: unknown) => {
    throw new Error('The dev server cannot be reached.', { cause });
  });
  if (!response.ok)
    throw new Error((await response.text()).slice(0, 300) || `The dev server answered ${response.status}.`);
  return response.json() as Promise<Answer>;
}
