// The functions that an exported test may need. Each is written into the file only if a step calls it.
export const HELPERS = {
  change: `async function change(field, value) {
  if (await field.evaluate((element) => element.localName === 'select')) await field.selectOption(value);
  else await field.fill(value);
}`,

  navigates: `async function navigates(page, action) {
  await Promise.all([page.waitForEvent('framenavigated'), action()]);
  await page.waitForLoadState();
}`,

  drag: `async function drag(element, position, path) {
  const { mouse } = element.page();
  await element.hover({ position });
  const { x, y } = await element.boundingBox();
  await mouse.down();
  for (const [across, down] of path) await mouse.move(x + position.x + across, y + position.y + down);
  await mouse.up();
}`,

  waitFor: `async function waitFor(elements, { operator = '>=', count = 1, visible = true, ...wanted }, options) {
  const allFit = (found, { properties = {}, attributes = {} }) => {
    const fits = (part, whole) =>
      part && typeof part === 'object'
        ? Object.keys(part).every((key) => fits(part[key], whole?.[key]))
        : part === whole;
    const hasAttributes = (element) =>
      Object.keys(attributes).every((name) => element.getAttribute(name) === attributes[name]);
    return found.every((element) => fits(properties, element) && hasAttributes(element));
  };
  const holds = async () => {
    const found = await elements.count();
    const isEnough = { '>=': found >= count, '==': found === count, '<=': found <= count }[operator];
    return isEnough && elements.evaluateAll(allFit, wanted);
  };
  await expect.poll(holds, options).toBe(visible);
}`,

  secret: `function secret(name) {
  if (process.env[name] === undefined) throw new Error(\`Set \${name}: a recording keeps no secret.\`);
  return process.env[name];
}`,

  applyEdits: `// Tweaklens keeps its edits in localStorage.
async function applyEdits(page, entries) {
  const store = (all) => {
    for (const [key, value] of all) localStorage.setItem(key, JSON.stringify(value));
    dispatchEvent(new StorageEvent('storage'));
  };
  await page.addInitScript(store, entries);
  if (page.url() !== 'about:blank') await page.evaluate(store, entries);
}`,
};
