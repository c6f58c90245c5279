// Finds the manual's YAML examples, and tells by its shape what each one is.
import { parse, type ScalarTag } from 'yaml';
import { isMap, type PlainMap } from '../../src/input/values';
import type { ManualPage } from './pages';

/** The first that fits is the example's kind. */
const SHAPES = {
  dashboard: (yaml) => 'views' in yaml,
  badge: (yaml) => isMap(yaml.forge) && yaml.forge.mold === 'badge',
  card: (yaml) => 'type' in yaml,
  'options of a card': (yaml) => Object.keys(yaml).every((key) => /^(uix|card_mod)$|_action$/.test(key)),
  theme: (yaml) => Object.values(yaml).every((theme) => isMap(theme) && 'uix-theme' in theme),
  automation: (yaml) => 'triggers' in yaml,
  script: (yaml) => 'sequence' in yaml,
  action: (yaml) => 'action' in yaml || 'event' in yaml,
  'foundry file': (yaml) => 'uix_foundries' in yaml,
  'stored foundry': (yaml) => 'element' in yaml,
  configuration: (yaml) => 'frontend' in yaml || 'lovelace' in yaml,
  'case for the comparison': (yaml) => 'card' in yaml && 'steps' in yaml,
  "go2rtc's own file": (yaml) => 'streams' in yaml,
} satisfies Record<string, (yaml: PlainMap) => boolean>;

export type ExampleKind = keyof typeof SHAPES;

export interface Example {
  /** Such as `docs/recipes/room.md:7` */
  place: string;
  /** Where it starts in its page's text */
  offset: number;
  text: string;
  yaml: PlainMap;
  kind: ExampleKind;
}

/** A block may be indented, as in a list. */
const YAML_BLOCK = /^(?<indent> *)```ya?ml\b.*\n(?<body>[^]*?)^ *```/gm;

/** Home Assistant resolves these when it reads the example's text. */
const FILE_TAGS = ['!include', '!include_dir_merge_named', '!secret'].map((tag): ScalarTag => ({
  tag,
  resolve: (name) => `${tag} ${name}`,
}));

/** The parser would take the path `.` for a number, which Home Assistant does not. */
const LONE_DOT: ScalarTag = { tag: 'tag:yaml.org,2002:str', default: true, test: /^\.$/, resolve: (dot) => dot };

const isKind = (name: string): name is ExampleKind => name in SHAPES;

function readExample(place: string, offset: number, text: string): Example {
  // Home Assistant reads YAML 1.1, where a bare `on` is a boolean.
  const yaml: unknown = parse(text, { version: '1.1', customTags: (own) => [LONE_DOT, ...own, ...FILE_TAGS] });
  const kinds = Object.keys(SHAPES).filter(isKind);
  const kind = isMap(yaml) && kinds.find((name) => SHAPES[name](yaml));
  if (!kind) throw new Error(`The example at ${place} cannot be run. Make it one of these: ${kinds.join(', ')}.`);
  return { place, offset, text, yaml, kind };
}

export const examplesIn = ({ path, text }: ManualPage): Example[] =>
  [...text.matchAll(YAML_BLOCK)].map(({ 1: indent, 2: body, index }) => {
    const line = text.slice(0, index).split('\n').length;
    return readExample(`${path}:${line}`, index, body.replace(new RegExp(`^${indent}`, 'gm'), ''));
  });
