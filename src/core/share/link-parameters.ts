/** The query parameter of a made link. */
export const PACKED = 'tweaklens';
/** What each query parameter of a typed link starts with. */
export const TYPED = 'tl.';

export interface SplitLink {
  /** Our parameters, decoded. */
  parameters: [name: string, value: string][];
  /** The URL without them. Everything else in it keeps its exact spelling. */
  rest: URL;
}

/** Takes our parameters out of a URL's query. */
export function splitLink(url: URL): SplitLink {
  const parameters: SplitLink['parameters'] = [];
  const kept = url.search
    .slice(1)
    .split('&')
    .filter((pair) => {
      const [parameter] = new URLSearchParams(pair);
      const ours = parameter && (parameter[0] === PACKED || parameter[0].startsWith(TYPED));
      if (ours) parameters.push(parameter);
      return !ours;
    });
  const rest = new URL(url);
  const query = kept.join('&');
  rest.search = query && `?${query}`;
  return { parameters, rest };
}
