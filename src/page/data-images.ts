/**
 * Loads an image from a `data:` URL. If the page's Content Security Policy forbids that, the error names it.
 * @param what Begins the error's sentence.
 */
export async function loadDataImage(url: string, what: string): Promise<HTMLImageElement> {
  let violation: SecurityPolicyViolationEvent | undefined;
  const controller = new AbortController();
  const note = (event: SecurityPolicyViolationEvent): unknown =>
    event.blockedURI === 'data' && (violation = event);
  document.addEventListener('securitypolicyviolation', note, { signal: controller.signal });
  const image = new Image();
  try {
    await new Promise((resolve, reject) =>
      Object.assign(image, { onload: resolve, onerror: reject, src: url }),
    );
    return image;
  } catch {
    // The violation is reported in a later task than the failure.
    await new Promise((resolve) => setTimeout(resolve, 50));
    const cause = violation
      ? `the page’s Content Security Policy forbids data: images (${violation.effectiveDirective})`
      : 'the browser could not draw it';
    throw new Error(`${what}: ${cause}.`);
  } finally {
    controller.abort();
  }
}

export function toDataUrl(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
  });
}
