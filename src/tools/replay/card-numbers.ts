/** Groups of digits, with a space, a dash or a dot between them. */
const RUN = /\d+(?:[ \u00a0.-]{1,3}\d+)*/g;

function passesLuhn(digits: string): boolean {
  const sum = [...digits].reverse().reduce((total, digit, place) => {
    const value = Number(digit) * (place % 2 ? 2 : 1);
    return total + (value > 9 ? value - 9 : value);
  }, 0);
  return sum % 10 === 0;
}

/** The digits of the longest card number in a text: 13 to 19 that start as a card does, and pass its check. */
export function cardNumberIn(text: string): string | undefined {
  let found: string | undefined;
  for (const [run] of text.normalize('NFKC').matchAll(RUN)) {
    const groups = run.length < 13 ? [] : run.split(/\D+/);
    for (let start = 0; start < groups.length; start++) {
      for (let [end, digits] = [start, '']; end < groups.length && digits.length < 19; end++) {
        digits += groups[end];
        const isLonger = digits.length > (found?.length ?? 0);
        if (isLonger && /^[2-6]\d{12,18}$/.test(digits) && passesLuhn(digits)) found = digits;
      }
    }
  }
  return found;
}
