/** A number, or one of `+ - * / ( )`. */
export type Token = number | string;

/** Works out a sum with the usual precedence. One that is not well formed gives `NaN`. */
export function calculate(tokens: readonly Token[]): number {
  let at = 0;
  const take = (sign: string): boolean => tokens[at] === sign && !!++at;

  function factor(): number {
    const sign = take('-') ? -1 : 1;
    if (sign > 0) take('+');
    if (take('(')) {
      const inner = sum();
      return take(')') ? sign * inner : NaN;
    }
    const token = tokens[at++];
    return typeof token === 'number' ? sign * token : NaN;
  }

  function product(): number {
    for (let result = factor(); ;) {
      if (take('*')) result *= factor();
      else if (take('/')) result /= factor();
      else return result;
    }
  }

  function sum(): number {
    for (let result = product(); ;) {
      if (take('+')) result += product();
      else if (take('-')) result -= product();
      else return result;
    }
  }

  const result = sum();
  return at === tokens.length ? result : NaN;
}
