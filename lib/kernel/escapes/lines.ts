/** Closes before every line break and reopens after it, so that each line stands alone. */
export function breakLines(text: string, close: string, open: string): string {
  let result = '';
  let copied = 0;
  for (let feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', copied)) {
    const isCrlf = feed > 0 && text.charCodeAt(feed - 1) === 0x0d;
    result += text.slice(copied, isCrlf ? feed - 1 : feed) + close + (isCrlf ? '\r\n' : '\n') + open;
    copied = feed + 1;
  }
  return result + text.slice(copied);
}
