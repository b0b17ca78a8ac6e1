import { attempt } from '../../base/errors.js';

/** As the browser writes a rule out. Tailwind's own variables get no rows. */
const DECLARES = /([{;}]\s+|@property )--(?!tw-)/;

/** What a glance at the page's stylesheets tells, without the cascade. */
export interface Survey {
  /** Whether a rule declares a custom property. */
  hasVariables: boolean;
  /** The addresses of the sheets that cannot be read. */
  unreadable: string[];
}

/** The hosts of our own elements, and of the frameworks' tools for development. */
const TOOLS = /^(tl-|nextjs-|astro-dev-|nuxt-devtools|vite-error-)/;

/** Whether an element has a shadow root of the app's. */
export const isHost = (element: Element): boolean => !!element.shadowRoot && !TOOLS.test(element.localName);

export function surveySheets(): Survey {
  const survey: Survey = { hasVariables: false, unreadable: [] };
  const look = (sheet: CSSStyleSheet): void => {
    if (sheet.disabled) return;
    const rules = attempt(() => sheet.cssRules);
    if (!rules) survey.unreadable.push(sheet.href ?? '');
    for (const rule of rules ?? []) {
      if (rule instanceof CSSImportRule && rule.styleSheet) look(rule.styleSheet);
      else survey.hasVariables ||= DECLARES.test(rule.cssText);
    }
  };
  const lookIn = (tree: Document | ShadowRoot): void => {
    [...tree.styleSheets, ...tree.adoptedStyleSheets].forEach(look);
    for (const element of survey.hasVariables ? [] : tree.querySelectorAll('*'))
      if (isHost(element)) lookIn(element.shadowRoot as ShadowRoot);
  };
  lookIn(document);
  return survey;
}
