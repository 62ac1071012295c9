/** A text file's bytes, in whichever encoding Windows or a spreadsheet saved them. */
import { InputError } from '../credit/input-error';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

/** Bytes 0x80 to 0x9F of Windows-1252. Node 20's TextDecoder reads them as Latin-1 controls. */
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const SNIFFED_BYTES = 4096;

/** Without the byte-order mark. Refuses bytes that are no text. */
export function decodeText(bytes: Uint8Array): string {
  return decodeWithEncoding(bytes).text;
}

export function decodeWithEncoding(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? 'UTF-8';
  const text = decodeStrictly(bytes, encoding);
  if (text === null && marked) {
    throw new InputError(
      `the file starts as ${marked} but has bytes that are not.`,
      'Save it again as UTF-8.',
    );
  }
  if (text?.includes('\0') ?? bytes.includes(0)) {
    throw new InputError(
      'this is not text in UTF-8, UTF-16 or Windows-1252.',
      'Check that it is the right file, and save it as UTF-8.',
    );
  }
  return text === null
    ? { text: decodeWindows1252(bytes), encoding: 'Windows-1252' }
    : { text, encoding };
}

/** By the byte-order mark or, without one, by the zero byte beside each Latin letter in UTF-16. */
function markedEncoding(bytes: Uint8Array): Encoding | null {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'UTF-8';
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';

  const head = bytes.subarray(0, SNIFFED_BYTES);
  const mostlyZero = (parity: number): boolean =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length > head.length / 4;
  if (mostlyZero(1)) return 'UTF-16LE';
  return mostlyZero(0) ? 'UTF-16BE' : null;
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | null {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // The decoder drops one mark; a file that was converted twice has two.
    return decoder.decode(bytes).replace(/^\uFEFF+/, '');
  } catch {
    return null;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (control) => WINDOWS_SIGNS[control.charCodeAt(0) - 0x80]);
}
