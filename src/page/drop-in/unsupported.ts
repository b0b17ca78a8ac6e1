const said = new Set<string>();

/**
 * Says once that a drop-in leaves out a part of the library that it stands in for.
 * @param name As the app writes it, such as `gui.remember()`.
 */
export function warnUnsupported(library: string, name: string, instead = 'It is ignored.'): void {
  const message = `Tweaklens: ${name} of ${library} is not supported. ${instead}`;
  if (!said.has(message)) console.warn(message);
  said.add(message);
}
