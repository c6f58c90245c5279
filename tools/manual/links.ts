// Finds the links of the manual that lead nowhere. Links to other sites are not followed.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../test/harness/paths';
import { readPage, type ManualPage } from './pages';

export interface Link {
  /** From the root of the repository */
  file: string;
  heading?: string;
  /** Only a picture has this. */
  altText?: string;
}

const CODE_BLOCK = /^ *```[^]*?^ *```/gm;
const INLINE_CODE = /`[^`\n]*`/g;
const PICTURE = /!\[([^\]]*)\]\(([^)\s]+)\)/g;
/** For a picture that is given a width */
const IMG_TAG = /<img [^>]*>/g;
const LINK = /\]\(([^)\s]+)\)/g;
const OTHER_SITE = /^[a-z]+:/;

const attributeOf = (tag: string, name: string) => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? '';

export function linksIn({ path, text }: ManualPage): Link[] {
  const prose = text.replace(CODE_BLOCK, '').replace(INLINE_CODE, 'code');
  const pictures = [...prose.matchAll(PICTURE)].map(([, altText, target]) => ({ target, altText }));
  const tags = [...prose.matchAll(IMG_TAG)].map(([tag]) => ({
    target: attributeOf(tag, 'src'),
    altText: attributeOf(tag, 'alt'),
  }));
  const links = [...prose.replace(PICTURE, '').matchAll(LINK)].map(([, target]) => ({ target, altText: undefined }));
  return [...pictures, ...tags, ...links]
    .filter(({ target }) => !OTHER_SITE.test(target))
    .map(({ target, altText }) => {
      const [file, heading] = target.split('#');
      return { file: file ? join(dirname(path), file) : path, heading, altText };
    });
}

/** As GitHub makes them. */
const anchorsIn = (text: string): string[] =>
  [...text.replace(CODE_BLOCK, '').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function faultOf({ file, heading, altText }: Link, page: ManualPage): string | undefined {
  if (altText === '') return `${file} has no alt text`;
  if (file !== page.path && !existsSync(join(ROOT, file))) return `${file} does not exist`;
  if (heading === undefined) return undefined;
  const { text } = file === page.path ? page : readPage(file);
  return anchorsIn(text).includes(heading) ? undefined : `${file} has no heading #${heading}`;
}

export const brokenLinksIn = (page: ManualPage): string[] =>
  linksIn(page).flatMap((link) => {
    const fault = faultOf(link, page);
    return fault ? [`In ${page.path}: ${fault}`] : [];
  });
