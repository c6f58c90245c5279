import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';
import projectConfig from '../../../eslint.config.mjs';

/** What the project's own two rules, with the project's options, say of a src/ that has only these files. */
async function complaintsAbout(files: Record<string, string>): Promise<string[]> {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'bobbin-lint-')));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, code] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, 'src', name)), { recursive: true });
    writeFileSync(join(cwd, 'src', name), code);
  }
  const overrideConfig = [tseslint.configs.base, ...projectConfig.filter(({ plugins }) => plugins?.bobbin)];
  const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles('src');
  return results.flatMap(({ messages }) => messages.map(({ message }) => message));
}

test.each([
  "import { a } from './a';",
  "import type { A } from './a';",
  "export * from './a';",
  "export type B = import('./a').A;",
  "void import('./a');",
])('a circle closed by `%s` is refused in both files', async (code) => {
  expect(await complaintsAbout({ 'a.ts': "import './b';", 'b.ts': code })).toEqual([
    'These import each other: src/a.ts -> src/b.ts -> src/a.ts',
    'These import each other: src/b.ts -> src/a.ts -> src/b.ts',
  ]);
});

test("a circle through a folder's index is refused", async () => {
  const files = { 'a.ts': "import './room';", 'room/index.ts': "import './b';", 'room/b.ts': "import '../a';" };
  expect(await complaintsAbout(files)).toContain(
    'These import each other: src/a.ts -> src/room/index.ts -> src/room/b.ts -> src/a.ts',
  );
});

test('two ways to one file are no circle', async () => {
  expect(await complaintsAbout({ 'a.ts': "import './b'; import './c';", 'b.ts': "import './c';", 'c.ts': '' })).toEqual(
    [],
  );
});

const grammar = {
  'jinja/syntax/expressions.ts': "import './operands';",
  'jinja/syntax/operands.ts': "import './expressions'; import './scope';",
};

test("the grammar's two files may import each other", async () => {
  expect(await complaintsAbout({ ...grammar, 'jinja/syntax/scope.ts': '' })).toEqual([]);
});

test("no third file may join the grammar's circle", async () => {
  expect(await complaintsAbout({ ...grammar, 'jinja/syntax/scope.ts': "import './expressions';" })).toHaveLength(3);
});

test('a folder imports only from the folders that it is allowed', async () => {
  const files = {
    'ha/a.ts': "import type { B } from '../button';",
    'button/index.ts': '',
    'forge/a.ts': "import '../button';",
  };
  expect(await complaintsAbout(files)).toEqual(['src/ha may not import from src/button.']);
});
