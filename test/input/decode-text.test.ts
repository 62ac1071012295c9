import { decodeText, decodeWithEncoding } from '../../src/input/decode-text';

const TEXT = 'Nimellisarvo (€);Yhteensä – Moody’s\r\n';
const littleEndian = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ['UTF-16LE', littleEndian(TEXT)],
  ['UTF-16LE', littleEndian(`\uFEFF${TEXT}`)],
  ['UTF-16BE', littleEndian(TEXT).swap16()],
  ['UTF-16BE', littleEndian(`\uFEFF${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from('Nimellisarvo (\x80);Yhteens\xE4 \x96 Moody\x92s\r\n', 'latin1')],
])('decodes %s (case %#)', (encoding, bytes) => {
  expect(decodeWithEncoding(bytes)).toEqual({ text: TEXT, encoding });
});

test('an empty file is empty text', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});

test('refuses binary files, and files that contradict their byte-order mark', () => {
  const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
  expect(() => decodeText(png)).toThrow('not text');
  expect(() => decodeText(Buffer.from('efbbbf41e442', 'hex'))).toThrow('starts as UTF-8');
  expect(() => decodeText(littleEndian(`\uFEFF${TEXT}`).subarray(0, -1))).toThrow('UTF-16LE');
});
