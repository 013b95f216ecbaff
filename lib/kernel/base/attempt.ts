/** The result of `read`, or undefined if it throws, as a getter or a proxy of the program's may. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
