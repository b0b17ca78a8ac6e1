// Finding things by role, from inside a page.
const IMPLICIT_ROLES = {
  button: 'button:not([role])',
  textbox: 'input:is([type=text], [type=date], :not([type])):not([role]), textarea',
  searchbox: 'input[type=search]',
  radio: 'input[type=radio]',
  slider: 'input[type=range]',
  combobox: 'select',
};

/** Every match, through shadow roots. */
export function all(selector, root = document) {
  const found = [];
  for (const scope of [root, root.shadowRoot].filter(Boolean)) {
    for (const element of scope.querySelectorAll('*')) {
      if (element.matches(selector)) found.push(element);
      if (element.shadowRoot) found.push(...all(selector, element.shadowRoot));
    }
  }
  return found;
}

const nameOf = (element) =>
  (element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent)
    .replace(/\s+/g, ' ')
    .trim();

export function allByRole(role, name, root) {
  return all([`[role=${role}]`, IMPLICIT_ROLES[role]].filter(Boolean).join(), root).filter(
    (element) => element.checkVisibility() && (name === undefined || nameOf(element) === name),
  );
}

/** The text in an element, through shadow roots. */
export function textOf(node) {
  const parts = (from) =>
    from.nodeType === Node.TEXT_NODE ? [from.data] : [...(from.shadowRoot ?? from).childNodes].flatMap(parts);
  return parts(node).join('').replace(/\s+/g, ' ').trim();
}
