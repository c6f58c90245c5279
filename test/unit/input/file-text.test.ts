import { expect, test, vi } from 'vitest';
import { textOfFile } from '../../../src/input/yaml/file-text';
import { readYamlData } from '../../../src/input/yaml/data';

const TEXT = 'base:\n  name: Küche\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 with the high byte first', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('a file in %s is read as it was typed', (_, bytes) => {
  const complain = vi.fn();
  expect(textOfFile(bytes, complain)).toBe(TEXT);
  expect(complain).not.toHaveBeenCalled();
});

test('a file in an older code page opens, and its first damaged line is named', () => {
  const complain = vi.fn();
  expect(textOfFile(Buffer.from(TEXT, 'latin1'), complain)).toBe('base:\n  name: K\ufffdche\n');
  expect(complain).toHaveBeenCalledWith('Line 2 has letters that cannot be read.', 'Save the file as UTF-8.');
});

test.each(['', '# Nothing yet\n'])('the file %j holds nothing, and is no mistake', (text) =>
  expect(readYamlData(text)).toBeUndefined(),
);
